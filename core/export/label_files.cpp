#include "core/export/label_files.h"

#include "core/export/portable.h"
#include "core/io/file.h"
#include "core/io/kitti/kitti_label.h"
#include "core/io/pcd/pcd.h"
#include "core/io/ply/ply.h"
#include "core/io/staged_file.h"
#include "core/io/text/csv.h"
#include "core/io/toseg/toseg_labels.h"
#include "core/io/toseg/toseg_names.h"
#include "core/language/text.h"

namespace logos::exports {
namespace {

using ByTruth = std::array<std::uint32_t, kTruthCount>;

// SemanticKITTI's "unlabeled", "road" and "other-object"; signed obstacles are 100 plus their TOSeg class.
constexpr ByTruth kKittiClasses{0, 40, 102, 103, 104, 99};

constexpr std::uint32_t kPositiveColour = 0xED1D21;
constexpr ByTruth kResultColours{0, 0x96FF0A, kPositiveColour, kPositiveColour, 0x4472FF, kPositiveColour};

std::vector<std::uint32_t> lookUp(std::span<const Truth> classes, const ByTruth& table) {
    std::vector<std::uint32_t> values;
    values.reserve(classes.size());
    for (const Truth truth : classes) {
        values.push_back(table.at(static_cast<std::size_t>(truth)));
    }
    return values;
}

Table withLabelFields(const FrameLabels& labels) {
    Table table = labels.frame.table;
    if (labels.prediction != nullptr) {
        table.put(Column::from<Prediction>("logos_label", ScalarType::Int8, labels.prediction->predictions));
        table.put(Column::from<float>("logos_distance", ScalarType::Float32, labels.prediction->distance));
    } else {
        table.put(Column::from<Truth>("logos_truth", ScalarType::UInt8, labels.classes));
    }
    return table;
}

Table tosegResult(const FrameLabels& labels) {
    const Frame& frame = labels.frame;
    const Positions positions(frame.table);
    const ScalarType type = frame.cloud.origin == Vec3d{} ? ScalarType::Float32 : ScalarType::Float64;
    Table table{frame.table.rows, {}};
    for (const auto& [name, axis] : {std::pair{"x", &Vec3d::x}, std::pair{"y", &Vec3d::y}, std::pair{"z", &Vec3d::z}}) {
        std::vector<double> values(table.rows);
        for (std::size_t row = 0; row < table.rows; ++row) {
            // Moved by the pose, a 0,0,0 row would pass for a point.
            const Vec3d point = positions[row];
            values[row] = (isValidInFile(point) ? frame.toVehicle.apply(point) : point).*axis;
        }
        table.put(io::converted(Column::from<double>(name, ScalarType::Float64, values), type));
    }
    table.put(Column::from<std::uint32_t>("rgb", ScalarType::UInt32, lookUp(labels.classes, kResultColours)));
    return table;
}

QStringList writeCloud(const QString& path, ExportFormat format, const FrameLabels& labels) {
    Table table = format == ExportFormat::TosegResults ? tosegResult(labels) : withLabelFields(labels);
    if (format == ExportFormat::Ply || format == ExportFormat::Csv) {
        unpackColours(table);
    }
    if (format == ExportFormat::Csv) {
        io::writeFile(path, io::encodeCsv(table));
        return {};
    }
    QStringList warnings = narrowToFloats(table);
    if (format == ExportFormat::Ply) {
        narrowColours(table);
        widenIntegers(table);
    }
    io::writeFile(path, format == ExportFormat::Ply   ? io::encodePly(table, labels.comment)
                        : format == ExportFormat::Pcd ? io::encodePcd(table, io::PcdEncoding::Binary, labels.comment)
                                                      : io::encodePcd(table, io::PcdEncoding::Ascii));
    return warnings;
}

} // namespace

QStringList describeLosses(const Table& table, ExportFormat format) {
    QStringList sentences;
    for (const RaggedColumn& field : table.ragged) {
        const bool isText = field.kind == RaggedColumn::Kind::Text;
        if (format == ExportFormat::Pcd || (format == ExportFormat::Ply && isText)) {
            const QString sentence =
                isText ? Core::tr("Field %1 was left out, because it holds text. An export as CSV keeps it.")
                       : Core::tr("Field %1 was left out, because it holds lists. An export as PLY or CSV keeps it.");
            sentences.append(sentence.arg(io::excerpt(field.values.name)));
        }
    }
    return sentences;
}

void writeLabelPair(const QString& path, const dataset::LabelBytes& bytes) {
    const QString jsonPath = io::tosegSegmentsPath(path);
    // Labels without a JSON are read as class numbers, so a failure must not leave ones stored by segment without it.
    io::StagedFile labels(path, bytes.labels.value_or(QByteArray()));
    std::optional<io::StagedFile> json;
    if (bytes.companion) {
        json.emplace(jsonPath, *bytes.companion);
    }
    io::removeFile(path);
    json ? json->commit() : io::removeFile(jsonPath);
    labels.commit();
}

QStringList writeLabelFiles(const QString& path, ExportFormat format, const FrameLabels& labels) {
    if (format == ExportFormat::TosegLabels) {
        const io::TosegFiles files = io::encodeToseg(labels.classes);
        writeLabelPair(path, {files.labels, files.json});
        return {};
    }
    if (format == ExportFormat::Label) {
        io::writeFile(path, io::encodeKittiLabels(lookUp(labels.classes, kKittiClasses)));
        return {};
    }
    return writeCloud(path, format, labels);
}

} // namespace logos::exports
