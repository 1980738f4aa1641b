#include "app/studio/launch.h"

#include "core/language/text.h"
#include "ui/tools/scene_view.h"
#include "ui/window/exports.h"
#include "ui/window/studio.h"

#include <QApplication>
#include <QTemporaryDir>

#include <cstdio>

namespace logos::studio {
namespace {

constexpr QSize kScreenshotSize{1280, 800};

constexpr std::array<Choice<ui::Theme>, 2> kThemes{{{ui::Theme::Dark, "dark", ""}, {ui::Theme::Light, "light", ""}}};
constexpr std::array<Choice<ui::StandardView>, 4> kViews{{{ui::StandardView::Perspective, "perspective", ""},
                                                          {ui::StandardView::Top, "top", ""},
                                                          {ui::StandardView::Side, "side", ""},
                                                          {ui::StandardView::Driver, "driver", ""}}};

std::span<const Choice<ui::ColourMode>> colourChoices() {
    static const auto choices = [] {
        std::vector<Choice<ui::ColourMode>> all;
        for (const ui::ColourModeSpec& spec : ui::colourModes()) {
            if (spec.mode != ui::ColourMode::Changes) { // Nothing is pinned at the start.
                all.push_back({spec.mode, spec.key, ""});
            }
        }
        return all;
    }();
    return choices;
}

} // namespace

options::Usage Launch::usage() {
    options::Usage usage{"logos-studio",
                         "Shows, tunes and labels tiny road obstacles in LiDAR scans",
                         {"logos-studio --sample", "logos-studio TOSeg-Road/road_easy --eps-d 0.04",
                          "logos-studio scan.pcd --color-by distance --screenshot scan.png"},
                         {}};
    options::Options& options = usage.options;
    options.text("PATH", "PATH", "A cloud, a folder of frames or a dataset; by default the last one", m_path);
    options.flag("--sample", "Open the simulated sample when no PATH is given", m_sample);
    options.text("--screenshot", "OUT.png", "Write the first frame's picture, with its legend, and exit", m_screenshot);
    options.integer("--screenshot-scale", "N", "1 to 4 times 1280 x 800 pixels", m_screenshotScale, 1, 4);
    options.choice("--color-by", "What the colours show", m_colourMode, colourChoices());
    options.choice<ui::StandardView>("--view", "Where the camera starts", m_view, kViews);
    options.choice<ui::Theme>("--theme", "The window's colours", m_theme, kThemes);
    m_flags.declare(options);
    return usage;
}

void Launch::check() {
    if (!m_screenshot.isEmpty() && m_path.isEmpty() && !m_sample) {
        throw options::UsageError(Core::tr("--screenshot needs a PATH, or --sample"));
    }
    m_choices = m_flags.choices();
}

void Launch::run() const {
    if (!m_screenshot.isEmpty()) {
        takeScreenshot();
        return;
    }
    ui::Studio studio;
    configure(studio);
    studio.offerRecoveries();
    studio.window().show();
    open(studio);
    QApplication::exec();
}

void Launch::configure(ui::Studio& studio) const {
    ui::Document& document = studio.document();
    document.threads = m_flags.threads;
    document.parameters.reset(m_choices.resolve(segment::Preset::Road), m_choices.resolve(segment::Preset::Offroad));
    if (m_choices != io::ParameterChoices()) {
        studio.tunedValues().keepForFirstDataset();
    }
    document.display.edit([this](ui::DisplaySettings& display) {
        display.colourMode = m_colourMode.value_or(display.colourMode);
        display.theme = m_theme.value_or(display.theme);
    });
    if (const std::optional<ui::StandardView> view = m_view) {
        QObject::connect(
            &document.frames, &ui::Frames::opened, &studio,
            [&document, view] { document.camera.set(ui::Overview::of(document.shown->frame->cloud).camera(*view)); },
            Qt::SingleShotConnection);
    }
}

void Launch::open(ui::Studio& studio) const {
    if (!m_path.isEmpty()) {
        studio.document().frames.open(m_path, m_flags.load);
    } else if (m_sample) {
        studio.document().frames.openSample();
    } else {
        studio.resume(m_flags.load);
    }
}

// The user's settings are neither read nor changed, so that a script gets the same picture for everyone.
void Launch::takeScreenshot() const {
    const QTemporaryDir scratch;
    ui::Studio studio(scratch.filePath("settings.ini"));
    ui::Document& document = studio.document();
    ui::SceneView* view = studio.window().view();
    if (view == nullptr) {
        throw std::runtime_error(ui::MainWindow::noOpenGlMessage().toStdString());
    }
    configure(studio);
    view->setFixedSize(kScreenshotSize);
    studio.window().setAttribute(Qt::WA_DontShowOnScreen);
    studio.window().show();
    open(studio);
    while (document.frames.isOpening() || document.segmenter.isBusy()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    for (const auto& [topic, notice] : document.notices.all()) {
        if ((topic == ui::Topic::File && !document.shown->frame) || (topic == ui::Topic::Result && notice.isError)) {
            throw std::runtime_error(notice.text.toStdString());
        }
        if (topic != ui::Topic::Editing) {
            std::fprintf(stderr, "logos-studio: %s\n", qUtf8Printable(notice.text));
        }
    }
    QApplication::processEvents();
    ui::writeScreenshot(document, *view, m_screenshot, m_screenshotScale);
}

} // namespace logos::studio
