#pragma once

#include "core/dataset/dataset.h"

#include <QSet>

#include <memory>
#include <thread>

class QLockFile;

namespace logos::store {

/// Keeps this user's other Studios from editing a dataset's frames, through whatever folder they open them. It lives
/// in the state folder, so a dataset that is only viewed is never written to, and it ends with its process.
class DatasetLock {
public:
    /// Throws a `SaveError` that says `Locked`. Where the state folder cannot be written, it holds no lock: saving
    /// must still work then, and it notices another's changes by itself.
    DatasetLock(const dataset::Dataset& dataset, const QString& stateFolder);
    ~DatasetLock();

private:
    std::unique_ptr<QLockFile> m_lock;
    QString m_claimPath;
    std::jthread m_heartbeat; ///< For file systems on which `flock` fails.
};

/// The `frameIdentity` of every frame that a running Studio has open.
QSet<QString> lockedFrames(const QString& stateFolder);

} // namespace logos::store
