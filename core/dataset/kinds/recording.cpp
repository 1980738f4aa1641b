#include "core/dataset/recording.h"

#include "core/io/ros/clouds.h"
#include "core/io/ros/files.h"
#include "core/io/ros/motion.h"
#include "core/language/text.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace logos::dataset {
namespace {

namespace ros = io::ros;

constexpr std::size_t kHeaderBytes = 2048; ///< Enough for a message's stamp and the name of its frame.
constexpr int kNumberDigits = 6;

/// The files of a recording, with their indexes read.
struct OpenedRecording {
    QString folder; ///< Where its frames would lie, were they files.
    ros::Parts parts;
    ros::Parts earlier; ///< The first file of a split recording, if a later one was opened alone. It has /tf_static.
    QStringList remarks;
};

/// A file's name without its suffix, unless another file has that too.
QString folderForScans(const QString& path) {
    const QString stem = io::withoutSuffix(path);
    const bool isShared = std::ranges::any_of(std::array{".bag", ".mcap", ".db3"}, [&](const char* suffix) {
        return stem + suffix != path && QFileInfo::exists(stem + suffix);
    });
    return isShared ? stem + '-' + QFileInfo(path).suffix() : stem;
}

OpenedRecording openRecording(QString path, const std::stop_token& stop) {
    path = io::nameOf(path) == ros::kMetadataName ? QFileInfo(path).path() : path;
    const bool isFolder = QFileInfo(path).isDir();
    OpenedRecording opened{isFolder ? path : folderForScans(path), {}, {}, {}};
    std::optional<io::FileError> fault;
    for (const QString& file : isFolder ? ros::partsIn(path) : QStringList{path}) {
        try {
            if (opened.parts.emplace_back(ros::openStorage(file, stop))->isCutOff()) {
                opened.remarks << file + ": " +
                                      Core::tr("The recording is cut off, as by a crash. The whole scans before the "
                                               "cut are read.");
            }
        } catch (const io::FileError& error) {
            fault = fault.value_or(error);
            opened.remarks << error.message() + ' ' + Core::tr("The rest of the recording is read without it.");
        }
    }
    if (opened.parts.empty()) {
        throw fault.value_or(io::FileError(path, Core::tr("There is no point cloud in this folder.")));
    }
    if (const QStringList split = isFolder ? QStringList() : ros::partsIn(io::folderOf(path));
        split.indexOf(path) > 0) {
        try {
            opened.earlier.push_back(ros::openStorage(split.front(), stop));
        } catch (const io::FileError& error) {
            opened.remarks << error.message() + ' ' + Core::tr("The rest of the recording is read without it.");
        }
    }
    return opened;
}

ros::Parts allPartsOf(const OpenedRecording& opened) {
    ros::Parts parts = opened.earlier;
    parts.insert(parts.end(), opened.parts.begin(), opened.parts.end());
    return parts;
}

QString bareName(const QString& topic) {
    return topic.mid(topic.startsWith('/') ? 1 : 0);
}

QString plainName(const QString& topic) {
    static const QRegularExpression odd("[^A-Za-z0-9_]");
    return bareName(topic).replace(odd, "_");
}

/// No other topic has this for either name. /lidar_top keeps its plain one, and /lidar/top becomes lidar-top.
QString exactName(const QString& topic) {
    return bareName(topic).toUtf8().toPercentEncoding("/", ".-").replace('/', '-') +
           (topic.startsWith('/') ? "" : "+relative");
}

/// The scans of one topic. A frame's key is its number among them.
class RecordedTopic final : public Source {
public:
    RecordedTopic(OpenedRecording opened, QString topic)
        : m_opened(std::move(opened)), m_topic(std::move(topic)), m_motion(allPartsOf(m_opened)) {
        for (const auto& part : m_opened.parts) {
            const auto found = std::ranges::find_if(
                part->topics(), [&](const ros::Topic& one) { return one.name == m_topic && one.holdsScans(); });
            if (found != part->topics().end()) {
                m_firstKeys.push_back(m_streams.empty() ? 0 : m_firstKeys.back() + m_streams.back().size());
                m_streams.emplace_back(part, found - part->topics().begin());
            }
        }
        m_files.root = io::folderOf(m_opened.parts.front()->path());
        for (const auto& part : allPartsOf(m_opened)) {
            m_files.parts.append(part->path());
        }
        if (ros::partsIn(m_files.root).contains(m_files.parts.front())) {
            m_files.parts.append(m_files.root + '/' + ros::kMetadataName);
        }
    }

    // Our files go by the scan's file, topic and number there, which stay the same however the recording is opened.
    std::vector<FrameRef> frames() const override {
        const QString prefix = (hasTwin(plainName) ? exactName(m_topic) : plainName(m_topic)) + '-';
        QString ownFolder = ".logos/topic." + bareName(m_topic).toUtf8().toPercentEncoding("/", ".").replace('/', '.');
        if (hasTwin(bareName) && !QFileInfo::exists(m_streams.front().path() + ownFolder)) {
            ownFolder += m_topic.startsWith('/') ? "+absolute" : "+relative";
        }
        const int digits = std::max<int>(
            kNumberDigits, static_cast<int>(QString::number(m_firstKeys.back() + m_streams.back().size()).size()));
        const QString subset = io::nameOf(m_opened.folder);
        std::vector<FrameRef> frames;
        for (const ros::Stream& stream : m_streams) {
            for (std::size_t number = 0; number < stream.size(); ++number) {
                const QString name = prefix + QString::number(frames.size()).rightJustified(digits, '0');
                frames.push_back({.key = frames.size(),
                                  .path = stream.path(),
                                  .name = name,
                                  .subset = subset,
                                  .sequence = m_motion.mayHavePoses() ? m_topic : QString(),
                                  .ownPath = stream.path() + ownFolder + '/' +
                                             QString::number(number).rightJustified(kNumberDigits, '0') + kOwnSuffix,
                                  .topic = m_topic,
                                  .place = m_opened.folder + '/' + name});
            }
        }
        frames.front().remarks = m_opened.remarks;
        return frames;
    }

    SourceFiles files(const FrameRef& /*frame*/) const override { return m_files; }

    Table points(const FrameRef& frame, const io::ReadOptions& /*options*/, QStringList& warnings) const override {
        try {
            const auto [stream, number] = locate(frame);
            return ros::decodeCloud(frame.path, stream.topic(), stream.read(stream.find(number)), warnings);
        } catch (const io::FileError& error) {
            throw io::FileError(frame.path, frame.name + ": " + error.cause());
        }
    }

    Pose mounting(const FrameRef& frame, QStringList& /*warnings*/) const override {
        return m_motion.mounting(momentOf(frame));
    }

    std::optional<Pose> worldPose(const FrameRef& frame) const override { return m_motion.worldPose(momentOf(frame)); }

    std::optional<double> stamp(const FrameRef& frame) const override {
        const ros::ScanMoment moment = momentOf(frame);
        return ros::toSeconds(moment.header.stamp == ros::Time() ? moment.recorded : moment.header.stamp);
    }

    std::optional<double> elapsed(const FrameRef& frame) const override {
        const auto [stream, number] = locate(frame);
        return std::max(0.0, ros::toSeconds(stream.roughTime(number) - m_streams.front().roughTime(0)));
    }

    std::shared_ptr<const Source> inCopy(const std::function<QString(const QString&)>& moved) const override {
        OpenedRecording copy = m_opened;
        copy.folder = moved(copy.folder);
        for (ros::Parts* parts : {&copy.parts, &copy.earlier}) {
            for (auto& part : *parts) {
                part = ros::openStorage(moved(part->path()));
            }
        }
        if (!std::ranges::equal(ros::topicsOf(copy.parts), ros::topicsOf(m_opened.parts), {}, &ros::Topic::messages,
                                &ros::Topic::messages)) {
            throw io::FileError(m_streams.front().path(),
                                Core::tr("The file changed or the disk failed while it was being read."));
        }
        return std::make_shared<RecordedTopic>(std::move(copy), m_topic);
    }

private:
    bool hasTwin(QString (*name)(const QString&)) const {
        return std::ranges::any_of(ros::topicsOf(m_opened.parts), [&](const ros::Topic& other) {
            return other.holdsScans() && other.name != m_topic && name(other.name) == name(m_topic);
        });
    }

    std::pair<const ros::Stream&, std::size_t> locate(const FrameRef& frame) const {
        const std::size_t part = std::ranges::upper_bound(m_firstKeys, frame.key) - m_firstKeys.begin() - 1;
        return {m_streams[part], frame.key - m_firstKeys[part]};
    }

    ros::ScanMoment momentOf(const FrameRef& frame) const {
        const auto [stream, number] = locate(frame);
        const ros::Stream::Message message = stream.find(number);
        return {ros::Wire(frame.path, stream.read(message, kHeaderBytes), stream.topic().encoding).header(),
                message.entry.time};
    }

    OpenedRecording m_opened;
    QString m_topic;
    ros::Motion m_motion;
    std::deque<ros::Stream> m_streams; ///< One for each part that has the topic.
    std::vector<FrameKey> m_firstKeys;
    SourceFiles m_files;
};

std::vector<ros::Topic> withScans(std::vector<ros::Topic> topics) {
    std::erase_if(topics, [](const ros::Topic& topic) { return !topic.holdsScans(); });
    return topics;
}

} // namespace

bool isRecording(const QString& path) {
    const QFileInfo info(path);
    if (info.isDir() || info.fileName() == ros::kMetadataName) {
        return !ros::partsIn(info.isDir() ? path : info.path()).isEmpty();
    }
    return ros::isRecordingFile(path);
}

std::vector<ros::Topic> topicsIn(const QString& path) {
    return ros::topicsOf(openRecording(path, {}).parts);
}

RecordedScans scansIn(const QString& path, const QString& topic, const std::stop_token& stop) {
    const OpenedRecording opened = openRecording(path, stop);
    const std::vector<ros::Topic> all = ros::topicsOf(opened.parts);
    const std::vector<ros::Topic> topics = withScans(all);
    if (topics.empty()) {
        const bool isCutOff = std::ranges::any_of(opened.parts, [](const auto& part) { return part->isCutOff(); });
        throw io::FileError(path,
                            (isCutOff ? Core::tr("The file is cut off.") + ' ' : QString()) + ros::explainNoScans(all));
    }
    QStringList names;
    for (const ros::Topic& one : topics) {
        names.append(one.name);
    }
    for (const QString& name :
         {topic.isEmpty() && names.size() == 1 ? names.front() : topic, QString('/' + topic), bareName(topic)}) {
        if (names.contains(name)) {
            return {framesOf(std::make_shared<RecordedTopic>(opened, name)), topics};
        }
    }
    throw TopicNeeded(path,
                      topic.isEmpty()
                          ? Core::tr("Several topics hold scans. Choose one with --topic: %1").arg(names.join(", "))
                          : Core::tr("There are no scans on the topic %1. These have some: %2")
                                .arg(topic.simplified(), names.join(", ")),
                      topics);
}

std::vector<FrameRef> allScansIn(const QString& path) {
    const OpenedRecording opened = openRecording(path, {});
    std::vector<FrameRef> frames;
    for (const ros::Topic& topic : withScans(ros::topicsOf(opened.parts))) {
        std::ranges::move(framesOf(std::make_shared<RecordedTopic>(opened, topic.name)), std::back_inserter(frames));
    }
    return frames;
}

} // namespace logos::dataset
