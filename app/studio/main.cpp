#include "app/options/command_line.h"
#include "app/studio/launch.h"
#include "core/language/text.h"
#include "ui/window/studio.h"

#include <QApplication>

#include <cstdio>

namespace {

using namespace logos;

enum ExitStatus : std::uint8_t { Success, BadInput, BadUsage };

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

/// Reads the arguments without a display, so that --help and mistakes need none. False when there is nothing to run.
bool parse(int argc, char** argv, studio::Launch& launch) {
    const QCoreApplication console(argc, argv);
    installLanguage(Language::System);
    const options::Usage usage = launch.usage();
    if (options::parseCommandLine(QCoreApplication::arguments(), usage) == nullptr) {
        return false;
    }
    launch.check();
    if (!hasDisplay()) {
        throw std::runtime_error(
            Core::tr("there is no display. To take a screenshot without one, start the Studio through xvfb-run")
                .toStdString());
    }
    return true;
}

/// Qt aborts when no platform plugin starts, which looks like a crash.
void explainFatal(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type != QtFatalMsg) {
        std::fprintf(stderr, "%s\n", qUtf8Printable(message));
        return;
    }
    const QString advice =
        Core::tr("no window can be opened. Check that DISPLAY names a running X server, that QT_QPA_PLATFORM is unset "
                 "or right, and that the package qt6-qpa-plugins is installed. The logos command needs no display.");
    std::fprintf(stderr, "logos-studio: %s\n", qUtf8Printable(advice));
    std::_Exit(BadInput);
}

ExitStatus fail(const std::exception& error, ExitStatus status) {
    std::fprintf(stderr, "logos-studio: %s\n", error.what());
    return status;
}

} // namespace

int main(int argc, char** argv) {
    try {
        ui::Studio::prepareApplication();
        studio::Launch launch;
        if (parse(argc, argv, launch)) {
            int programOnly = 1; // Qt would take some of our flags for its own.
            const QtMessageHandler usual = qInstallMessageHandler(explainFatal);
            const QApplication application(programOnly, argv);
            qInstallMessageHandler(usual);
            launch.run();
        }
        return Success;
    } catch (const options::UsageError& error) {
        return fail(error, BadUsage);
    } catch (const std::exception& error) {
        return fail(error, BadInput);
    }
}
