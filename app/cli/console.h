#pragma once

#include <QElapsedTimer>
#include <QString>
#include <QStringList>

namespace logos::cli {

/// To standard output, as it is. Throws `FileError` when that fails, as on a full disk.
void printResult(QByteArrayView bytes);

/// One line to standard error. Safe on any thread.
void printMessage(const QString& message);
void printWarnings(const QStringList& warnings);

/// A count of finished frames on standard error: one changing line on a terminal, a line now and then in a log.
class ProgressLine {
public:
    ProgressLine() { m_sinceShown.start(); }

    /// Safe on any thread. Shows nothing for a single frame.
    void show(std::size_t done, std::size_t total);

private:
    QElapsedTimer m_sinceShown;
};

} // namespace logos::cli
