#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/options/shared_flags.h"
#include "core/dataset/listing.h"
#include "core/dataset/placement_advice.h"
#include "core/dataset/recording.h"
#include "core/io/json.h"
#include "core/io/parse/fields.h"
#include "core/language/text.h"

#include <QDir>

#include <nlohmann/json.hpp>

namespace logos::cli {
namespace {

struct Bounds {
    Vec3d min;
    Vec3d max;
};

/// Of the valid points, in the file's own coordinates.
std::optional<Bounds> boundsOf(const Table& table) {
    const Positions positions(table);
    std::optional<Bounds> bounds;
    for (std::size_t row = 0; row < table.rows; ++row) {
        if (const Vec3d p = positions[row]; isValidInFile(p)) {
            const auto [min, max] = bounds.value_or(Bounds{p, p});
            bounds = {{std::min(min.x, p.x), std::min(min.y, p.y), std::min(min.z, p.z)},
                      {std::max(max.x, p.x), std::max(max.y, p.y), std::max(max.z, p.z)}};
        }
    }
    return bounds;
}

std::string typeName(const Column& column) {
    const bool isSigned = visitScalar(column.type, []<typename T>(T) { return std::is_signed_v<T>; });
    const std::string kind = io::isFloat(column.type) ? "float" : isSigned ? "int" : "uint";
    return kind + std::to_string(8 * sizeOf(column.type)) +
           (column.count > 1 ? '[' + std::to_string(column.count) + ']' : "");
}

struct FieldInfo {
    std::string name;
    std::string type;
};

std::vector<FieldInfo> describeFields(const Table& table) {
    std::vector<FieldInfo> fields;
    io::forEachField(
        table, [&](const Column& column) { fields.push_back({column.name, typeName(column)}); },
        [&](const RaggedColumn& field) {
            const bool isText = field.kind == RaggedColumn::Kind::Text;
            fields.push_back({field.values.name, isText ? "text" : typeName(field.values) + "[]"});
        });
    return fields;
}

io::Json describeAsJson(const Frame& frame, const QStringList& warnings) {
    const std::optional<Bounds> bounds = boundsOf(frame.table);
    const auto triple = [](Vec3d p) { return io::Json{p.x, p.y, p.z}; };
    io::Json json{{"points", frame.table.rows},
                  {"valid", frame.validCount},
                  {"min", bounds ? triple(bounds->min) : io::Json()},
                  {"max", bounds ? triple(bounds->max) : io::Json()}};
    for (const FieldInfo& field : describeFields(frame.table)) {
        json["fields"].push_back(field.name);
        json["types"].push_back(field.type);
    }
    json["warnings"] = io::Json::array();
    for (const QString& warning : warnings) {
        json["warnings"].push_back(warning.toStdString());
    }
    return json;
}

io::Json topicsAsJson(const std::vector<io::ros::Topic>& topics) {
    io::Json list = io::Json::array();
    for (const io::ros::Topic& topic : topics) {
        list.push_back({{"name", topic.name.toStdString()},
                        {"type", topic.type.toStdString()},
                        {"messages", topic.messages},
                        {"scans", topic.holdsScans()}});
    }
    return list;
}

QByteArray topicsAsText(const std::vector<io::ros::Topic>& topics) {
    qsizetype width = 0;
    for (const io::ros::Topic& topic : topics) {
        width = std::max(width, topic.name.size());
    }
    QString text;
    for (const io::ros::Topic& topic : topics) {
        text +=
            QString("topic   %1 %2  %3\n")
                .arg(topic.name.leftJustified(width), QString::number(topic.messages).rightJustified(7), topic.type);
    }
    return text.toUtf8();
}

QByteArray describeAsText(const Frame& frame) {
    QString text = QString("points  %1\nvalid   %2\n").arg(frame.table.rows).arg(frame.validCount);
    if (const std::optional<Bounds> bounds = boundsOf(frame.table)) {
        for (const auto& [name, p] : {std::pair{"min", bounds->min}, std::pair{"max", bounds->max}}) {
            text += QString("%1     %2 %3 %4\n").arg(name).arg(p.x, 0, 'f', 4).arg(p.y, 0, 'f', 4).arg(p.z, 0, 'f', 4);
        }
    }
    QStringList fields;
    for (const FieldInfo& field : describeFields(frame.table)) {
        fields.append(toQString(io::headerWord(field.name) + ':' + field.type));
    }
    return (text + "fields  " + fields.join(' ') + '\n').toUtf8();
}

class InfoCommand : public Command {
public:
    options::Usage usage() override {
        options::Usage usage{
            "info",
            "Show the points, bounds and fields of a cloud file, or the topics of a recording",
            {"logos info scan.pcd", "logos info drive.mcap", "logos info sweep.bin --bin-floats 5 --json"},
            {}};
        usage.options.text("FILE", "", "A PCD, PLY, LAS, NPY, .bin or text cloud, a recording, or a folder", m_path)
            .require();
        usage.options.flag("--json", "Print JSON", m_asJson);
        options::declareLoadFlags(usage.options, m_load);
        return usage;
    }

    Exit run() override {
        if (dataset::isRecording(m_path) || QFileInfo(m_path).isDir()) {
            describeDataset();
            return Exit::Success;
        }
        QStringList warnings;
        const Frame frame = makeFrame(io::readTable(m_path, m_load.read, &warnings), m_load.placement.pose());
        if (const auto advice = dataset::suggestPlacement(frame, m_load.placement)) {
            warnings.append(advice->withFlags());
        }
        for (const QString& warning : warnings) {
            printWarnings({m_path + ": " + warning});
        }
        printResult(m_asJson ? io::encodeJson(describeAsJson(frame, warnings)) : describeAsText(frame));
        return Exit::Success;
    }

private:
    /// Returns the topics of them all.
    std::vector<io::ros::Topic> describeRecordings(io::Json& json, QByteArray& text) const {
        std::vector<io::ros::Topic> all;
        for (const QString& path : dataset::listClouds(QFileInfo(m_path).absoluteFilePath()).recordings) {
            try {
                const std::vector<io::ros::Topic> topics = dataset::topicsIn(path);
                const QString name = QDir(QFileInfo(m_path).absoluteFilePath()).relativeFilePath(path);
                json["recordings"].push_back({{"path", name.toStdString()}, {"topics", topicsAsJson(topics)}});
                text += (text.isEmpty() ? "file    " : "\nfile    ") + name.toUtf8() + '\n' + topicsAsText(topics);
                io::ros::addTopics(all, topics);
            } catch (const io::FileError&) {
                continue; // Opening the folder reports it.
            }
        }
        return all;
    }

    // This is where users look for a topic's name, so it asks for none and describes the first that has scans.
    void describeDataset() {
        io::Json json = io::Json::object();
        QByteArray text;
        const bool isOne = dataset::isRecording(m_path);
        const std::vector<io::ros::Topic> topics = isOne ? dataset::topicsIn(m_path) : describeRecordings(json, text);
        text = isOne ? topicsAsText(topics) : text;
        const auto first = std::ranges::find_if(topics, &io::ros::Topic::holdsScans);
        if (m_load.open.topic.isEmpty() && first != topics.end()) {
            m_load.open.topic = first->name;
        }
        const auto print = [&] {
            json["topics"] = topicsAsJson(topics);
            printResult(m_asJson ? io::encodeJson(json) : text);
        };
        try {
            const dataset::Dataset dataset = dataset::openDataset(m_path, m_load.open);
            const dataset::FrameRef& ref = dataset.frames.front();
            QStringList warnings;
            const Frame frame = dataset::loadFrame(ref, m_load, &warnings);
            const bool hasPose = dataset::vehicleToWorld(ref, frame).has_value();
            printWarnings(warnings);
            json.update(describeAsJson(frame, warnings));
            json.update({{"topic", ref.topic.toStdString()}, {"frames", dataset.frames.size()}, {"poses", hasPose}});
            text += QString(text.isEmpty() ? "" : "\n")
                        .append("frames  %1%2\nposes   %3\n\nfirst   %4\n")
                        .arg(QString::number(dataset.frames.size()), ref.topic.isEmpty() ? "" : " of " + ref.topic,
                             hasPose ? "yes" : "no", ref.topic.isEmpty() ? ref.relativePath : ref.name)
                        .toUtf8() +
                    describeAsText(frame);
        } catch (const io::FileError&) {
            print();
            throw;
        }
        print();
    }

    QString m_path;
    bool m_asJson = false;
    dataset::LoadOptions m_load;
};

} // namespace

std::unique_ptr<Command> makeInfoCommand() {
    return std::make_unique<InfoCommand>();
}

} // namespace logos::cli
