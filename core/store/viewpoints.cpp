#include "core/store/viewpoints.h"

#include "core/io/parse/lines.h"
#include "core/io/parse/words.h"
#include "core/io/save_error.h"
#include "core/language/text.h"
#include "core/store/record.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>

#include <map>

namespace logos::store {
namespace {

constexpr RecordFormat kViewpointsFormat{"logos-viewpoints", 1};
constexpr double kLargestCoordinate = 1e12;
constexpr std::chrono::seconds kLongestWait{5};

/// A frame as its folder's file names it.
QString ownNameOf(const dataset::FrameRef& frame) {
    return io::nameOf(frame.ownPath).chopped(dataset::kOwnSuffix.size());
}

io::Json encodeLook(const QVariantMap& look) {
    io::Json object = io::Json::object();
    for (const auto [key, value] : look.asKeyValueRange()) {
        io::Json& target = object[key.toStdString()];
        if (value.typeId() == QMetaType::Bool) {
            target = value.toBool();
        } else if (value.typeId() == QMetaType::QString) {
            target = value.toString().toStdString();
        } else {
            target = value.toDouble();
        }
    }
    return object;
}

QVariantMap decodeLook(const io::Json& object) {
    QVariantMap look;
    for (const auto& [key, value] : object.items()) {
        if (value.is_boolean()) {
            look.insert(toQString(key), value.get<bool>());
        } else if (value.is_string()) {
            look.insert(toQString(key), toQString(value.get<std::string>()));
        } else if (value.is_number()) {
            look.insert(toQString(key), value.get<double>());
        }
    }
    return look;
}

io::Json encodeViewpoint(const Viewpoint& viewpoint, const dataset::FrameRef& frame) {
    return {{"name", viewpoint.name.toStdString()},
            {"frame", ownNameOf(frame).toStdString()},
            {"target", {viewpoint.target.x, viewpoint.target.y, viewpoint.target.z}},
            {"heading", viewpoint.heading},
            {"pitch", viewpoint.pitch},
            {"distance", viewpoint.distance},
            {"orthographic", viewpoint.orthographic},
            {"look", encodeLook(viewpoint.look)}};
}

/// A sentence on the first key that a viewpoint does not have, or on a look that is not all read. Empty without either.
QString doubtIn(const io::Json& entry) {
    const io::Json usual = encodeViewpoint({}, {.ownPath = dataset::kOwnSuffix});
    for (const auto& [key, value] : entry.items()) {
        if (entry.is_object() && !usual.contains(key)) {
            return Core::tr("\"%1\" is not a key of a viewpoint.").arg(io::excerpt(key));
        }
        if (key == "look" && (!value.is_object() || std::cmp_not_equal(decodeLook(value).size(), value.size()))) {
            return Core::tr("look needs an object whose values are numbers, texts, true or false.");
        }
    }
    return {};
}

/// Leaves the frame to the caller.
Viewpoint decodeViewpoint(const io::LineReader& lines, const io::Json& entry) {
    const auto require = [&](bool holds, const QString& cause) {
        if (!holds) {
            lines.fail((doubtIn(entry) + ' ' + cause).trimmed()); // A misspelt key is the likely cause.
        }
    };
    const auto number = [&](const char* key, const io::Json& value, double limit = kLargestCoordinate) {
        require(value.is_number(), Core::tr("%1 needs a number.").arg(key));
        require(std::abs(value.get<double>()) <= limit,
                Core::tr("%1 must lie between %2 and %3.").arg(key).arg(-limit).arg(limit));
        return value.get<double>();
    };
    for (const char* key : {"name", "frame"}) {
        require(!textIn(entry, key).isEmpty(), Core::tr("%1 needs text in quotes.").arg(key));
    }
    const io::Json& target = member(entry, "target");
    require(target.is_array() && target.size() == 3, Core::tr("target needs three numbers, as in [10, 0, -1.5]."));
    require(number("distance", member(entry, "distance")) > 0, Core::tr("distance must be more than 0."));
    require(member(entry, "orthographic").is_boolean(), Core::tr("%1 needs true or false.").arg("orthographic"));
    return {.name = textIn(entry, "name"),
            .target = {number("target", target[0]), number("target", target[1]), number("target", target[2])},
            .heading = number("heading", member(entry, "heading")),
            .pitch = number("pitch", member(entry, "pitch"), 90),
            .distance = member(entry, "distance").get<double>(),
            .orthographic = member(entry, "orthographic") == true,
            .look = decodeLook(member(entry, "look"))};
}

/// One file of viewpoints. It may hold entries for frames that were not opened; they are kept as they are.
struct ViewpointFile {
    QString path;
    std::vector<std::pair<io::Json, Viewpoint>> entries{};
    QStringList doubts{};

    static ViewpointFile read(const QString& path) {
        ViewpointFile file{path};
        io::Input input(path, io::readIfPresent(path).value_or(QByteArray()));
        io::LineReader lines(input, io::kMaxDocumentBytes);
        bool hasHeader = false;
        while (const auto line = lines.next()) {
            if (io::trimmed(*line).empty()) {
                continue;
            }
            const io::Json entry = io::readJsonLine(input, *line, lines.lineNumber());
            if (std::exchange(hasHeader, true)) {
                file.entries.emplace_back(entry, decodeViewpoint(lines, entry));
                if (const QString doubt = doubtIn(entry); !doubt.isEmpty()) {
                    file.doubts << path + ": " + Core::tr("Line %1: %2").arg(lines.lineNumber()).arg(doubt);
                }
            } else if (const io::Json& version = member(entry, "version");
                       textIn(entry, "format") == kViewpointsFormat.name && version.is_number_unsigned() &&
                       version > 0) {
                splitRecord(path, encodeLine(entry), kViewpointsFormat); // Refuses a newer version.
            } else {
                lines.fail(Core::tr("The first line must be %1")
                               .arg(QString(encodeLine(newHeader(kViewpointsFormat)).trimmed())));
            }
        }
        return file;
    }

    /// True when there was such an entry.
    bool erase(const QString& name, const dataset::FrameRef& frame) {
        return std::erase_if(entries, [&](const auto& entry) {
                   return entry.second.name == name && textIn(entry.first, "frame") == ownNameOf(frame);
               }) > 0;
    }

    void write() const {
        QByteArray bytes = encodeLine(newHeader(kViewpointsFormat));
        for (const auto& [entry, viewpoint] : entries) {
            bytes += encodeLine(entry);
        }
        entries.empty() ? io::removeFile(path) : io::writeFile(path, bytes);
    }
};

QString datasetsFile(const QString& ownFolder) {
    return ownFolder + "/logos-viewpoints.jsonl";
}

QString usersFile(const QString& stateFolder, const QString& ownFolder) {
    return stateFolder + "/viewpoints/" +
           QCryptographicHash::hash(io::resolvedPath(ownFolder).toUtf8(), QCryptographicHash::Md5).toHex() + ".jsonl";
}

/// Waits for this user's other Studios. Where the state folder cannot be written, the change goes ahead unlocked.
std::unique_ptr<QLockFile> takeTurn(const QString& stateFolder) {
    QDir().mkpath(stateFolder);
    auto lock = std::make_unique<QLockFile>(stateFolder + "/viewpoints.lock");
    lock->tryLock(kLongestWait);
    return lock;
}

void eraseFrom(const QString& path, const QString& name, const dataset::FrameRef& frame) {
    if (ViewpointFile file = ViewpointFile::read(path); file.erase(name, frame)) {
        file.write();
    }
}

void putInto(const QString& path, const Viewpoint& viewpoint, const dataset::FrameRef& frame) {
    ViewpointFile file = ViewpointFile::read(path);
    file.erase(viewpoint.name, frame);
    file.entries.emplace_back(encodeViewpoint(viewpoint, frame), viewpoint);
    file.write();
}

/// False when the step met a place that is read-only.
template <typename Step>
bool isPermitted(const Step& step) {
    try {
        step();
        return true;
    } catch (const io::SaveError& error) {
        if (error.problem() != io::SaveProblem::ReadOnly) {
            throw;
        }
        return false;
    }
}

} // namespace

Viewpoints::Viewpoints(const dataset::Dataset& dataset, QString stateFolder)
    : m_dataset(dataset), m_stateFolder(std::move(stateFolder)) {}

std::vector<Viewpoint> Viewpoints::list(QStringList& problems) const {
    std::map<QString, std::map<QString, std::size_t>> folders;
    for (std::size_t frame = 0; frame < m_dataset.frames.size(); ++frame) {
        folders[io::folderOf(m_dataset.frames[frame].ownPath)][ownNameOf(m_dataset.frames[frame])] = frame;
    }
    const auto collect = [&](const QString& path, const auto& frames, std::vector<Viewpoint>& found) {
        try {
            const ViewpointFile file = ViewpointFile::read(path);
            problems += file.doubts;
            for (const auto& [entry, viewpoint] : file.entries) {
                if (const auto frame = frames.find(textIn(entry, "frame")); frame != frames.end()) {
                    found.emplace_back(viewpoint).frame = frame->second;
                }
            }
        } catch (const io::FileError& error) {
            problems << error.message();
        }
    };
    std::vector<Viewpoint> all;
    std::vector<Viewpoint> users;
    for (const auto& [folder, frames] : folders) {
        collect(datasetsFile(folder), frames, all);
        collect(usersFile(m_stateFolder, folder), frames, users);
    }
    // The user's own stands in for one of its name that could not be replaced.
    std::erase_if(all, [&](const Viewpoint& one) { return std::ranges::count(users, one.name, &Viewpoint::name) > 0; });
    all.insert(all.end(), users.begin(), users.end());
    std::ranges::sort(all, [](const Viewpoint& a, const Viewpoint& b) {
        return a.name == b.name ? a.frame < b.frame : io::naturalLess(a.name, b.name);
    });
    return all;
}

Viewpoints::Place Viewpoints::save(const Viewpoint& viewpoint) const {
    const std::unique_ptr<QLockFile> turn = takeTurn(m_stateFolder);
    QStringList unreadable;
    const std::vector<Viewpoint> before = list(unreadable);
    const dataset::FrameRef& frame = m_dataset.frames.at(viewpoint.frame);
    const QString folder = io::folderOf(frame.ownPath);
    const bool withDataset = isPermitted([&] { putInto(datasetsFile(folder), viewpoint, frame); });
    if (withDataset) {
        eraseFrom(usersFile(m_stateFolder, folder), viewpoint.name, frame);
    } else {
        putInto(usersFile(m_stateFolder, folder), viewpoint, frame);
    }
    // The new one is safe before the old ones go.
    for (const Viewpoint& old : before) {
        if (old.name == viewpoint.name && old.frame != viewpoint.frame) {
            const dataset::FrameRef& other = m_dataset.frames[old.frame];
            eraseFrom(usersFile(m_stateFolder, io::folderOf(other.ownPath)), old.name, other);
            isPermitted([&] { eraseFrom(datasetsFile(io::folderOf(other.ownPath)), old.name, other); });
        }
    }
    return withDataset ? Place::WithDataset : Place::WithUser;
}

void Viewpoints::remove(const Viewpoint& viewpoint) const {
    const std::unique_ptr<QLockFile> turn = takeTurn(m_stateFolder);
    const dataset::FrameRef& frame = m_dataset.frames.at(viewpoint.frame);
    const QString folder = io::folderOf(frame.ownPath);
    if (ViewpointFile own = ViewpointFile::read(usersFile(m_stateFolder, folder)); own.erase(viewpoint.name, frame)) {
        own.write();
    } else {
        eraseFrom(datasetsFile(folder), viewpoint.name, frame);
    }
}

void copyViewpoints(const dataset::Dataset& from, const dataset::Dataset& to, const QString& stateFolder) {
    QStringList unreadable;
    for (const Viewpoint& viewpoint : Viewpoints(from, stateFolder).list(unreadable)) {
        const dataset::FrameRef& frame = to.frames.at(viewpoint.frame);
        putInto(datasetsFile(io::folderOf(frame.ownPath)), viewpoint, frame);
    }
}

} // namespace logos::store
