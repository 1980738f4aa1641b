#include "core/dataset/pose_file.h"

#include "core/io/paths.h"
#include "core/language/text.h"

#include <QDir>
#include <QRegularExpression>

namespace logos::dataset {
namespace {

/// KITTI's scanner as its camera sees it, by design. Some of KITTI's calib.txt files have the cameras alone.
constexpr Pose kNominalMount{{{{0, -1, 0}, {0, 0, -1}, {1, 0, 0}}}, {0, -0.08, -0.27}};
constexpr double kSameStretchOfTime = 60; ///< Seconds. A stamp further from all of a file's is by another clock.

/// A camera looks along z, and a scanner's z is up.
bool travelsAlongZ(const std::vector<Pose>& poses) {
    double along = 0;
    double across = 0;
    for (std::size_t row = 1; row < poses.size(); ++row) {
        const Vec3d step = poses[row - 1].inverse().apply(poses[row].translation);
        along += std::abs(step.z);
        across += length(step.xy());
    }
    return along > 2 * across;
}

/// A time since 1970 in any usual unit, or any number with a fraction. A plain small number counts frames.
std::optional<double> stampInName(const QString& name) {
    static const QRegularExpression stamp(R"((?<![\d.])(?:(\d{10})[._-](\d{9})|(\d+)\.(\d+)|(\d{9,19}))(?![\d.]))");
    const QRegularExpressionMatch match = stamp.match(name);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return io::inSeconds(match.captured().replace('_', '.').replace('-', '.').toDouble());
}

/// The folder of the scans, or the one above where that is the drive's.
QString driveFolder(const QString& scans, const QString& opened) {
    static const QRegularExpression holdsScans(
        R"(^(velodyne|lidar|scans?|(point_?)?clouds?|points|pcds?|ply|bin|frames)$|_kitti_bin$)",
        QRegularExpression::CaseInsensitiveOption);
    const bool isBelow = io::nameOf(scans).contains(holdsScans) ||
                         (io::folderOf(scans) == opened && QFileInfo::exists(opened + "/poses.txt"));
    return isBelow && !QFileInfo::exists(scans + "/poses.txt") ? io::folderOf(scans) : scans;
}

QString poseFileOf(const QString& drive) {
    // KITTI's odometry benchmark keeps those of sequences/05 in poses/05.txt.
    const bool isSequence = io::nameOf(io::folderOf(drive)) == "sequences";
    const QString apart = io::folderOf(io::folderOf(drive)) + "/poses/" + io::nameOf(drive) + ".txt";
    const QString beside = io::ifExists(drive + "/poses.txt");
    return beside.isEmpty() && isSequence ? io::ifExists(apart) : beside;
}

/// For a cloud that was opened alone: its place among the others decides its row.
QStringList namesBeside(const QString& cloud) {
    QStringList names = QDir(io::folderOf(cloud)).entryList({"*." + QFileInfo(cloud).suffix()}, QDir::Files);
    names.removeIf(
        [](const QString& name) { return QStringList{"poses.txt", "times.txt", "calib.txt"}.contains(name); });
    std::ranges::sort(names, io::naturalLess);
    return names;
}

QStringList namesOf(const std::vector<FrameRef*>& frames) {
    QStringList names;
    for (const FrameRef* frame : frames) {
        names.append(io::nameOf(frame->listedPath()));
    }
    return names;
}

} // namespace

PoseFile::PoseFile(QString path, Drive drive) : m_path(std::move(path)), m_drive(std::move(drive)) {
    for (const QString& name : m_drive.scans) {
        m_order.insert(name, m_order.size());
    }
}

QStringList PoseFile::files() const {
    return {m_path, m_drive.folder + "/calib.txt", m_drive.folder + "/times.txt"};
}

const PoseFile::Content& PoseFile::content() const {
    const std::scoped_lock lock(m_mutex);
    if (!m_content) {
        io::Input input(m_path);
        Content content{io::readTrack(input), {}};
        content.travelsAlongZ = travelsAlongZ(content.track.poses);
        if (const QString times = m_drive.folder + "/times.txt";
            !content.track.byTime.empty() && QFileInfo::exists(times)) {
            io::Input list(times);
            content.times = io::readTimes(list);
        }
        m_content = std::move(content);
    }
    return *m_content;
}

std::optional<std::size_t> PoseFile::rowByOrder(const FrameRef& frame, std::size_t rows, int every) const {
    const std::size_t scans = m_order.size();
    const std::size_t place = m_order.value(io::nameOf(frame.listedPath()));
    const std::size_t step = rows == scans ? 1 : every;
    return rows == (scans + step - 1) / step && place % step == 0 ? std::optional(place / step) : std::nullopt;
}

// With a row for each scan the order decides. Otherwise the scans are a part of the drive, and named by their numbers.
std::optional<std::size_t> PoseFile::rowOf(const FrameRef& frame, std::size_t rows, int every) const {
    if (const std::optional<std::size_t> row = rowByOrder(frame, rows, every)) {
        return row;
    }
    bool isNumber = false;
    const std::size_t number = frame.name.toULongLong(&isNumber);
    return isNumber && number < rows ? std::optional(number) : std::nullopt;
}

std::optional<double> PoseFile::stampOf(const FrameRef& frame) const {
    const auto& [track, times, isAlongZ] = content();
    const std::optional<std::size_t> line = rowOf(frame, times.size(), 1);
    for (const std::optional<double> stamp :
         {frame.source->stamp(frame), stampInName(frame.name), line ? std::optional(times[*line]) : std::nullopt}) {
        if (stamp && *stamp > track.byTime.front().time - kSameStretchOfTime &&
            *stamp < track.byTime.back().time + kSameStretchOfTime) {
            return stamp;
        }
    }
    return std::nullopt;
}

std::optional<Pose> PoseFile::find(const FrameRef& frame) const {
    const io::Track& track = content().track;
    if (const std::optional<double> stamp = track.byTime.empty() ? std::nullopt : stampOf(frame)) {
        return io::poseAt(track.byTime, *stamp);
    }
    const std::optional<std::size_t> row = rowOf(frame, track.poses.size(), m_drive.every);
    return row ? std::optional(track.poses[*row]) : std::nullopt;
}

// KITTI's own poses are the camera's. Those that another program made of the same scans may be either.
bool PoseFile::isCameras(const FrameRef& frame, bool isAlongZ) const {
    const bool isKittis =
        m_path == m_drive.folder + "/poses.txt" && content().track.byTime.empty() && !frame.source->traits().isLoose;
    return (isKittis || isAlongZ) && !frame.source->traits().hasScannerPoses &&
           QFileInfo::exists(m_drive.folder + "/calib.txt");
}

Pose PoseFile::poseOf(const FrameRef& frame) const {
    const std::optional<Pose> pose = find(frame);
    if (!pose) {
        throw io::FileError(m_path, Core::tr("There is no pose for frame %1.").arg(frame.name) + ' ' +
                                        Core::tr("Poses in the file: %1. Scans in the drive: %2.")
                                            .arg(content().track.poses.size())
                                            .arg(m_order.size()));
    }
    if (isCameras(frame, content().travelsAlongZ)) {
        io::Input calibration(m_drive.folder + "/calib.txt");
        const Pose toCamera = io::readCalibration(calibration).value_or(kNominalMount);
        return toCamera.inverse() * *pose * toCamera;
    }
    return *pose;
}

// Nothing where the scans find their rows by number or by stamp, for which they need the whole file.
io::Content PoseFile::rowsOf(const std::vector<FrameRef*>& scans) const {
    io::Content kept;
    try {
        QByteArray text;
        const QByteArrayList rows = io::readRows(m_path, text);
        for (const FrameRef* scan : scans) {
            const std::optional<std::size_t> row = rowByOrder(*scan, rows.size(), m_drive.every);
            if (!row) {
                return std::nullopt;
            }
            text += rows[static_cast<qsizetype>(*row)];
        }
        io::Input input(m_path, kept.emplace(text));
        if (!content().track.byTime.empty() && stampOf(*scans.front())) {
            return std::nullopt;
        }
        // Too few rows may be left to show that they are a camera's. The scanner's take their place.
        if (isCameras(*scans.front(), content().travelsAlongZ) &&
            !isCameras(*scans.front(), travelsAlongZ(io::readTrack(input).poses))) {
            kept->clear();
            for (const FrameRef* scan : scans) {
                *kept += io::encodePose(poseOf(*scan)).simplified() + '\n';
            }
        }
    } catch (const io::FileError&) {
        return kept; // Times are no poses, and broken poses must not keep edits from being saved.
    }
    return kept;
}

std::shared_ptr<const PoseFile> PoseFile::inCopy(const QString& path, const QString& folder,
                                                 const std::vector<FrameRef*>& scans) const {
    if (!scans.front()->topic.isEmpty() || std::ssize(scans) == m_order.size()) {
        return std::make_shared<const PoseFile>(path, Drive{folder, m_drive.scans, m_drive.every});
    }
    for (const auto& [from, to] : {std::pair<QString, QString>{m_path, path},
                                   {m_drive.folder + "/poses.txt", folder + "/poses.txt"},
                                   {m_drive.folder + "/times.txt", folder + "/times.txt"}}) {
        if (const io::Content rows = PoseFile(from, m_drive).rowsOf(scans)) {
            io::writeFile(to, *rows);
        }
    }
    return std::make_shared<const PoseFile>(path, Drive{folder, namesOf(scans)});
}

std::optional<Pose> worldPoseOf(const FrameRef& frame) {
    return frame.poseFile ? frame.poseFile->poseOf(frame) : frame.source->worldPose(frame);
}

void attachPoseFiles(Dataset& dataset, const OpenOptions& options) {
    const bool isNamed = !options.poseFile.isEmpty();
    std::map<QString, std::vector<FrameRef*>> drives;
    for (FrameRef& frame : dataset.frames) {
        if (isNamed || (frame.sequence.isEmpty() && frame.topic.isEmpty())) {
            drives[io::folderOf(frame.listedPath())].push_back(&frame);
        }
    }
    if (isNamed && drives.size() > 1) {
        throw io::FileError(dataset.path,
                            Core::tr("A pose file goes with one drive, but there are %1 here.").arg(drives.size()));
    }
    for (const auto& [scans, frames] : drives) {
        PoseFile::Drive drive{driveFolder(scans, dataset.path), namesOf(frames), options.every};
        const QString path = isNamed ? QFileInfo(options.poseFile).absoluteFilePath() : poseFileOf(drive.folder);
        if (path.isEmpty()) {
            continue;
        }
        if (frames.front()->listedPath() == dataset.path) {
            drive.scans = namesBeside(dataset.path);
        }
        dataset.root = io::commonFolder(io::commonFolder(dataset.root, drive.folder), isNamed ? drive.folder : path);
        const auto file = std::make_shared<const PoseFile>(path, drive);
        for (FrameRef* frame : frames) {
            frame->poseFile = file;
            frame->sequence = io::nameOf(drive.folder);
        }
        if (isNamed) {
            file->poseOf(*frames[frames.size() / 2 / options.every * options.every]); // A wrong file shows at once.
        }
    }
}

} // namespace logos::dataset
