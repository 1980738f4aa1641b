#include "core/io/staged_file.h"

#include "core/io/disk.h"
#include "core/io/file.h"
#include "core/io/save_error.h"
#include "core/language/text.h"

#include <QDateTime>
#include <QDir>
#include <QSet>
#include <QUuid>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <mutex>

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

namespace logos::io {
namespace {

// Hidden, and without the target's name, since other tools take whatever has ".label" in its name for a frame.
constexpr QLatin1StringView kDraftPrefix(".logos-draft-");
constexpr qint64 kAbandonedAfterSeconds = 3600;

/// A signal handler may take no lock, so the paths of the named drafts stand in a fixed table.
std::array<std::atomic<const char*>, 2048> namedDrafts;
std::atomic<bool> isEnding;

void exchangeDraft(const char* from, const char* to) {
    for (std::atomic<const char*>& slot : namedDrafts) {
        if (const char* expected = from; slot.compare_exchange_strong(expected, to)) {
            break;
        }
    }
}

/// A thread that comes by while another handles the signal must neither add a draft nor free a path.
void stopIfEnding(const QByteArray& draft) {
    while (isEnding) {
        ::unlink(draft);
        ::pause();
    }
}

void removeDraftsAndEnd(int signal) {
    isEnding = true;
    for (const std::atomic<const char*>& slot : namedDrafts) {
        if (const char* path = slot) {
            ::unlink(path);
        }
    }
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

/// For those that `kill -9` or a power cut left. Each folder is looked through once.
void removeAbandonedDrafts(const QString& folder) {
    static std::mutex mutex;
    static QSet<QString> seen;
    const std::scoped_lock lock(mutex);
    if (seen.contains(folder)) {
        return;
    }
    seen.insert(folder);
    for (const QFileInfo& draft : QDir(folder).entryInfoList({kDraftPrefix + '*'}, QDir::Files | QDir::Hidden)) {
        if (draft.lastModified().secsTo(QDateTime::currentDateTime()) > kAbandonedAfterSeconds) {
            QFile::remove(draft.filePath());
        }
    }
}

QByteArray newDraftPath(const QString& folder) {
    return QFile::encodeName(folder + '/' + kDraftPrefix + QUuid::createUuid().toString(QUuid::Id128));
}

QByteArray pathOfDescriptor(int descriptor) {
    return "/proc/self/fd/" + QByteArray::number(descriptor);
}

} // namespace

StagedFile::StagedFile(const QString& path, QByteArrayView bytes) : m_path(path) {
    const QFileInfo info(path);
    if (info.exists() && !info.isFile()) {
        throw SaveError(SaveProblem::Other, path,
                        Core::tr("This is a folder or a device, so no file can be written here."));
    }
    makeFolder(folderOf(path));
    m_target = QFile::encodeName(resolvedPath(info.isSymLink() ? info.symLinkTarget() : path));
    checkNotProtected(path, path);
    checkNotProtected(folderOf(QFile::decodeName(m_target)), path);
    if (::access(m_target, W_OK) != 0 && errno != ENOENT) {
        failToWrite(path, errno);
    }
    try {
        open();
        takeAttributes();
        writeAndSync(path, m_descriptor, bytes);
    } catch (...) {
        discard();
        throw;
    }
}

StagedFile::~StagedFile() {
    discard();
}

void StagedFile::open() {
    const QString folder = folderOf(QFile::decodeName(m_target));
    m_descriptor = ::open(QFile::encodeName(folder), O_TMPFILE | O_WRONLY | O_CLOEXEC, DEFFILEMODE);
    if (m_descriptor >= 0 && ::access(pathOfDescriptor(m_descriptor), F_OK) == 0) {
        return;
    }
    discard();
    removeAbandonedDrafts(folder);
    m_draft = newDraftPath(folder);
    exchangeDraft(nullptr, m_draft.constData());
    m_descriptor = ::open(m_draft, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, DEFFILEMODE);
    if (m_descriptor < 0) {
        failToWrite(m_path, errno);
    }
    stopIfEnding(m_draft);
}

// Failures are passed over: a disk formatted for Windows has none of these, and only root gives a file away.
void StagedFile::takeAttributes() const {
    struct stat old{};
    if (::stat(m_target, &old) != 0) {
        return;
    }
    if (::fchown(m_descriptor, old.st_uid, old.st_gid) != 0) {
        std::ignore = ::fchown(m_descriptor, static_cast<uid_t>(-1), old.st_gid);
    }
    ::fchmod(m_descriptor, old.st_mode & ALLPERMS);
    constexpr const char* kAccessList = "system.posix_acl_access";
    std::array<char, 4096> list{};
    if (const ssize_t size = ::getxattr(m_target, kAccessList, list.data(), list.size()); size > 0) {
        ::fsetxattr(m_descriptor, kAccessList, list.data(), size, 0);
    }
}

void StagedFile::commit() {
    const auto linkAs = [this](const QByteArray& name) {
        return ::linkat(AT_FDCWD, pathOfDescriptor(m_descriptor), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
    };
    if (m_draft.isEmpty() && !linkAs(m_target)) {
        if (errno != EEXIST) {
            failToWrite(m_path, errno);
        }
        m_draft = newDraftPath(folderOf(QFile::decodeName(m_target))); // Only a rename can replace a file.
        exchangeDraft(nullptr, m_draft.constData());
        if (!linkAs(m_draft)) {
            failToWrite(m_path, errno);
        }
        stopIfEnding(m_draft);
    }
    // A network file system may tell of a full quota only now.
    if (::close(std::exchange(m_descriptor, -1)) != 0 || (!m_draft.isEmpty() && ::rename(m_draft, m_target) != 0)) {
        failToWrite(m_path, errno);
    }
    syncFolderOf(QFile::decodeName(m_target));
}

void StagedFile::discard() {
    if (m_descriptor >= 0) {
        ::close(std::exchange(m_descriptor, -1));
    }
    if (!m_draft.isEmpty()) {
        ::unlink(m_draft);
        exchangeDraft(m_draft.constData(), nullptr);
        stopIfEnding(m_draft);
        m_draft.clear();
    }
}

void removeDraftsOnSignals() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        if (std::signal(signal, removeDraftsAndEnd) == SIG_IGN) {
            std::signal(signal, SIG_IGN); // As under nohup.
        }
    }
}

} // namespace logos::io
