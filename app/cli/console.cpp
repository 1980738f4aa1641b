#include "app/cli/console.h"

#include "core/io/error.h"
#include "core/language/text.h"

#include <cstdio>
#include <mutex>
#include <unistd.h>

namespace logos::cli {
namespace {

std::mutex errorStreamMutex;

bool isTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

// On a terminal, whatever is printed takes the place of the progress line.
void printOverProgress(const QString& text) {
    std::fputs(((isTerminal() ? "\r\033[K" : "") + text).toUtf8().constData(), stderr);
}

} // namespace

void printResult(QByteArrayView bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != static_cast<std::size_t>(bytes.size()) ||
        std::fflush(stdout) != 0) {
        throw io::FileError(Core::tr("Standard output"),
                            Core::tr("The file cannot be written: %1.").arg(qt_error_string()));
    }
}

void printMessage(const QString& message) {
    const std::scoped_lock lock(errorStreamMutex);
    printOverProgress(printable(message) + '\n');
}

void printWarnings(const QStringList& warnings) {
    for (const QString& warning : warnings) {
        printMessage(Core::tr("Warning: %1").arg(warning));
    }
}

void ProgressLine::show(std::size_t done, std::size_t total) {
    const std::scoped_lock lock(errorStreamMutex);
    const bool isLast = done == total;
    if (total > 1 && (isLast || m_sinceShown.hasExpired(isTerminal() ? 100 : 2000))) {
        m_sinceShown.restart();
        printOverProgress(Core::tr("Frames done: %1 of %2").arg(done).arg(total) +
                          (isLast || !isTerminal() ? "\n" : ""));
    }
}

} // namespace logos::cli
