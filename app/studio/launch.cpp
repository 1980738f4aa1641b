#include "app/studio/launch.h"

#include "core/io/error.h"
#include "core/language/text.h"
#include "ui/figures/picture.h"
#include "ui/figures/viewpoint.h"
#include "ui/tools/scene_view.h"
#include "ui/window/exports.h"
#include "ui/window/studio.h"

#include <QApplication>
#include <QTemporaryDir>

#include <cstdio>

namespace logos::studio {
namespace {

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

void warn(const QString& text) {
    std::fprintf(stderr, "logos-studio: %s\n", qUtf8Printable(text));
}

/// Throws the notice that explains why a frame, or its result, is missing.
void requireFrame(const ui::Document& document, std::size_t frame) {
    const bool isShown = document.shown->frame && document.shown->index == frame;
    const auto notice = document.notices.all().find(isShown ? ui::Topic::Result : ui::Topic::File);
    if (notice != document.notices.all().end() && notice->second.isError) {
        throw std::runtime_error(notice->second.text.toStdString());
    }
}

void writeFrames(ui::Document& document, ui::SceneView& view, const ui::Series& series) {
    const ui::SeriesOutcome outcome = ui::writeSeries(document, view, series, [](std::size_t) { return true; });
    std::ranges::for_each(outcome.problems, warn);
    if (!outcome.problems.isEmpty()) {
        throw std::runtime_error(
            Core::tr("Pictures written: %1 of %2").arg(outcome.written).arg(series.size()).toStdString());
    }
}

} // namespace

options::Usage Launch::usage() {
    options::Usage usage{
        "logos-studio",
        "Shows, tunes and labels tiny road obstacles in LiDAR scans",
        {"logos-studio --sample", "logos-studio TOSeg-Road/road_easy --eps-d 0.04",
         "logos-studio scan.pcd --color-by distance --screenshot scan.png",
         "logos-studio TOSeg-Road --viewpoint kerb --method plane --background white --screenshot fig3.pdf"},
        {}};
    options::Options& options = usage.options;
    options.text("PATH", "PATH", "A cloud, a folder of frames or a dataset; by default the last one", m_path);
    options.flag("--sample", "Open the simulated sample when no PATH is given", m_sample);
    options.choice("--color-by", "What the colours show", m_colourMode, colourChoices());
    options.choice<ui::StandardView>("--view", "Where the camera starts", m_view, kViews);
    options.text("--viewpoint", "VIEWPOINT", "Start from a frame, camera and display that were saved under this name",
                 m_viewpoint);
    options.choice<ui::Theme>("--theme", "The window's colours", m_theme, kThemes);
    options.add("--shading", "on|off", "Eye-dome lighting, which darkens the edges of things; on by default",
                [this](const QString& value) {
                    m_shading = options::Options::toIndex("--shading", value, {"on", "off"}) == 0;
                });
    m_picture.declare(options);
    m_flags.declare(options);
    return usage;
}

void Launch::check() {
    if (!m_picture.path().isEmpty() && m_path.isEmpty() && !m_sample) {
        throw options::UsageError(Core::tr("--screenshot needs a PATH, or --sample"));
    }
    if (m_view && !m_viewpoint.isEmpty()) {
        throw options::UsageError(Core::tr("Give --view or --viewpoint, not both"));
    }
    m_picture.check();
    m_choices = m_flags.choices();
}

void Launch::run() const {
    if (!m_picture.path().isEmpty()) {
        takeScreenshot();
        return;
    }
    ui::Studio studio;
    configure(studio);
    studio.offerRecoveries();
    studio.window().show();
    open(studio);
    // Connected last, so that a viewpoint's frame is asked for after the one that `resume` wants.
    QObject::connect(
        &studio.document().frames, &ui::Frames::opened, &studio, [this, &studio] { aimOnceOpen(studio.document()); },
        Qt::SingleShotConnection);
    QApplication::exec();
}

void Launch::configure(ui::Studio& studio) const {
    ui::Document& document = studio.document();
    document.jobs.threads = m_flags.threads;
    document.parameters.reset(m_choices.resolve(segment::Preset::Road), m_choices.resolve(segment::Preset::Offroad));
    if (m_choices != io::ParameterChoices()) {
        studio.tunedValues().keepForFirstDataset();
    }
    applyDisplayFlags(document);
}

void Launch::applyDisplayFlags(ui::Document& document) const {
    document.display.edit([this](ui::DisplaySettings& display) {
        display.colourMode = m_colourMode.value_or(display.colourMode);
        display.theme = m_theme.value_or(display.theme);
        display.shading = m_shading.value_or(display.shading);
        display = m_picture.settings().appliedTo(display);
    });
}

std::optional<store::Viewpoint> Launch::findViewpoint(const ui::Document& document) const {
    if (m_viewpoint.isEmpty()) {
        return std::nullopt;
    }
    const dataset::Dataset& dataset = document.editor.dataset();
    QStringList problems;
    const std::vector<store::Viewpoint> all = store::Viewpoints(dataset).list(problems);
    std::ranges::for_each(problems, warn);
    const auto count = std::ranges::count(all, m_viewpoint, &store::Viewpoint::name);
    if (count == 1) {
        return *std::ranges::find(all, m_viewpoint, &store::Viewpoint::name);
    }
    QStringList names;
    std::ranges::transform(all, std::back_inserter(names), &store::Viewpoint::name);
    throw io::FileError(
        dataset.path,
        count > 1 ? Core::tr("Several frames have a viewpoint named \"%1\". Open the folder of the one that you mean.")
                        .arg(m_viewpoint)
        : all.empty()
            ? Core::tr("No viewpoint is named \"%1\". Save one in the Studio with Ctrl+B.").arg(m_viewpoint)
            : Core::tr("No viewpoint is named \"%1\". These are saved: %2").arg(m_viewpoint, names.join(", ")));
}

void Launch::aim(ui::Document& document, const std::optional<store::Viewpoint>& viewpoint) const {
    if (viewpoint) {
        ui::lookFrom(document, *viewpoint);
        applyDisplayFlags(document);
    } else if (m_view) {
        document.camera.set(ui::Overview::of(document.shown->frame->cloud).camera(*m_view));
    }
}

void Launch::aimOnceOpen(ui::Document& document) const {
    try {
        if (const std::optional<store::Viewpoint> viewpoint = findViewpoint(document)) {
            document.frames.show(viewpoint->frame, [this, &document, viewpoint] { aim(document, viewpoint); });
        } else {
            aim(document, {});
        }
    } catch (const io::FileError& error) {
        document.notices.postError(ui::Topic::File, error.message());
    }
}

void Launch::open(ui::Studio& studio) const {
    if (!m_path.isEmpty()) {
        studio.document().frames.open(m_path, m_flags.load);
    } else if (m_sample) {
        studio.document().frames.openSample(m_flags.load);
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
    view->setFixedSize(ui::PictureSettings::kUsualSize);
    studio.window().setAttribute(Qt::WA_DontShowOnScreen);
    studio.window().show();
    open(studio);
    ui::waitForPicture(document);
    if (!document.shown->frame) {
        throw std::runtime_error(document.notices.all().at(ui::Topic::File).text.toStdString());
    }
    const std::optional<store::Viewpoint> viewpoint = findViewpoint(document);
    const std::optional<drive::FrameRange> range = m_picture.range(document.editor.dataset().frames.size());
    const std::size_t frame = range ? range->first : viewpoint ? viewpoint->frame : document.shown->index;
    document.frames.show(frame);
    ui::waitForPicture(document);
    aim(document, viewpoint);
    ui::waitForPicture(document);
    if (!range) {
        requireFrame(document, frame);
    }
    for (const auto& [topic, notice] : document.notices.all()) {
        if (topic != ui::Topic::Editing && !(range && notice.isError)) { // A series lists its own.
            warn(notice.text);
        }
    }
    const QString& path = m_picture.path();
    if (range) {
        writeFrames(document, *view, {*range, path, m_picture.settings()});
    } else {
        ui::writeOutput(document, path, ui::encodePicture(document, *view, m_picture.settings(), path));
    }
}

} // namespace logos::studio
