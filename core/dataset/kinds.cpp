#include "core/dataset/kinds.h"

#include "core/dataset/recording.h"
#include "core/io/ros/files.h"

#include <array>

namespace logos::dataset {
namespace {

/// Any cloud that no kind has claimed.
class LooseCloud final : public Source {
public:
    explicit LooseCloud(QString path) : m_path(std::move(path)) {}

    std::vector<FrameRef> frames() const override {
        return {{.path = m_path, .name = io::withoutSuffix(io::nameOf(m_path)), .ownPath = m_path + kOwnSuffix}};
    }

    SourceTraits traits() const override { return {.isLoose = true}; }

private:
    QString m_path;
};

std::unique_ptr<Source> openSource(const QString& path) {
    const QString resolved =
        io::resolvedPath(io::folderOf(path)) + '/' + io::nameOf(path); // The folder may link into a dataset.
    for (const SourceKind& kind : sourceKinds()) {
        if (std::unique_ptr<Source> source = kind.open(path)) {
            return source;
        }
        if (std::unique_ptr<Source> linked = resolved == path ? nullptr : kind.open(resolved);
            linked && !linked->traits().isLoose) {
            return linked;
        }
    }
    return std::make_unique<LooseCloud>(path);
}

} // namespace

std::span<const SourceKind> sourceKinds() {
    static const std::array kinds{tosegKind(), semanticKittiKind(), posedCloudKind()};
    return kinds;
}

std::vector<FrameRef> framesIn(const QString& path) {
    return io::ros::isRecordingFile(path) ? allScansIn(path) : framesOf(openSource(path));
}

} // namespace logos::dataset
