#include "core/store/lock.h"

#include "core/io/save_error.h"
#include "core/language/text.h"
#include "core/store/journal.h"

#include <QDateTime>
#include <QDir>
#include <QLockFile>
#include <QUuid>

#include <condition_variable>
#include <csignal>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

namespace logos::store {
namespace {

constexpr int kTurnMilliseconds = 3000;
constexpr std::chrono::seconds kLapse{120};
constexpr QLatin1StringView kClaimSuffix(".frames");
constexpr QLatin1StringView kLockSuffix(".lock");

QString lockFolder(const QString& stateFolder) {
    return stateFolder + "/locks-1"; // The number is the version of the files inside.
}

bool kernelCanLock(const QString& path) {
    QFile file(path);
    return !file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly) ||
           ::flock(file.handle(), LOCK_EX | LOCK_NB) == 0 || errno == EWOULDBLOCK;
}

/// Without the kernel's word, a lock has lapsed when its process is gone or has stopped touching it.
bool hasLapsed(const QLockFile& lock, const QString& path) {
    qint64 process = 0;
    QString host;
    const bool isOursToAsk = lock.getLockInfo(&process, &host, nullptr) && host == QSysInfo::machineHostName();
    return (isOursToAsk && ::kill(static_cast<pid_t>(process), 0) != 0 && errno == ESRCH) ||
           QFileInfo(path).lastModified().secsTo(QDateTime::currentDateTime()) > kLapse.count();
}

// A process number may have been given out again, so the kernel's lock decides: Qt removes no file that still has one.
bool take(QLockFile& lock) {
    lock.setStaleLockTime(0);
    if (lock.tryLock(0) || lock.error() != QLockFile::LockFailedError) {
        return lock.isLocked();
    }
    const QString path = lock.fileName();
    const bool isFreed =
        kernelCanLock(path) ? lock.removeStaleLockFile() : hasLapsed(lock, path) && QFile::remove(path);
    return isFreed && lock.tryLock(0);
}

void keepFresh(const std::stop_token& stop, const QByteArray& path) {
    std::mutex mutex;
    std::condition_variable_any never;
    std::unique_lock lock(mutex);
    while (!never.wait_for(lock, stop, kLapse / 6, [&] { return stop.stop_requested(); })) {
        ::utimensat(AT_FDCWD, path, nullptr, 0);
    }
}

} // namespace

DatasetLock::DatasetLock(const dataset::Dataset& dataset, const QString& stateFolder) {
    const QString folder = lockFolder(stateFolder);
    QDir().mkpath(folder);
    // Two Studios that start together take turns, so that one of them sees the other.
    QLockFile turn(folder + "/turn");
    if (!take(turn) && turn.error() == QLockFile::LockFailedError) {
        turn.tryLock(kTurnMilliseconds);
    }
    const QSet<QString> locked = lockedFrames(stateFolder);
    QByteArray claim;
    for (const dataset::FrameRef& frame : dataset.frames) {
        const QString identity = frameIdentity(frame);
        if (locked.contains(identity)) {
            throw io::SaveError(
                io::SaveProblem::Locked, dataset.path,
                Core::tr("Another LOGOS Studio has these frames open, or some of them. Close them there to "
                         "edit them here."));
        }
        claim += identity.toUtf8() + '\0';
    }
    const QString base = folder + '/' + QUuid::createUuid().toString(QUuid::Id128);
    m_lock = std::make_unique<QLockFile>(base + kLockSuffix);
    m_claimPath = base + kClaimSuffix;
    if (QFile file(m_claimPath); take(*m_lock) && file.open(QIODevice::WriteOnly)) {
        file.write(claim);
        m_heartbeat = std::jthread(keepFresh, QFile::encodeName(m_lock->fileName()));
    }
}

DatasetLock::~DatasetLock() {
    QFile::remove(m_claimPath);
}

QSet<QString> lockedFrames(const QString& stateFolder) {
    QSet<QString> frames;
    for (const QFileInfo& claim : QDir(lockFolder(stateFolder)).entryInfoList({'*' + kClaimSuffix}, QDir::Files)) {
        QFile file(claim.filePath());
        if (QLockFile lock(claim.filePath().chopped(kClaimSuffix.size()) + kLockSuffix); take(lock)) {
            file.remove();
        } else if (lock.error() == QLockFile::LockFailedError && file.open(QIODevice::ReadOnly)) {
            for (const QByteArray& identity : file.readAll().split('\0')) {
                frames.insert(QString::fromUtf8(identity));
            }
        }
    }
    return frames;
}

} // namespace logos::store
