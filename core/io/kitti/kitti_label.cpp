#include "core/io/kitti/kitti_label.h"

#include "core/io/parse/fields.h"
#include "core/language/text.h"

#include <QtEndian>

namespace logos::io {

std::vector<std::uint32_t> readKittiLabels(Input& input) {
    if (input.size() % sizeof(std::uint32_t) != 0) {
        input.fail(
            Core::tr("The file is cut off: its %1 bytes are not a whole number of 4-byte labels.").arg(input.size()));
    }
    checkPointLimit(input, input.size() / sizeof(std::uint32_t));
    std::vector<std::uint32_t> labels(input.size() / sizeof(std::uint32_t));
    if (!labels.empty()) {
        qFromLittleEndian<std::uint32_t>(input.read(0, input.size()).constData(), std::ssize(labels), labels.data());
    }
    return labels;
}

QByteArray encodeKittiLabels(std::span<const std::uint32_t> labels) {
    QByteArray bytes(static_cast<qsizetype>(labels.size_bytes()), '\0');
    if (!labels.empty()) {
        qToLittleEndian<std::uint32_t>(labels.data(), std::ssize(labels), bytes.data());
    }
    return bytes;
}

} // namespace logos::io
