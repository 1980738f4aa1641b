#include "app/studio/picture_flags.h"

#include "core/io/error.h"
#include "core/language/text.h"
#include "ui/figures/picture.h"

#include <QRegularExpression>

namespace logos::studio {
namespace {

using Settings = ui::PictureSettings;

QStringList layerKeys() {
    QStringList keys;
    for (const ui::LayerSpec& layer : ui::layers()) {
        keys << layer.key;
    }
    return keys;
}

} // namespace

void PictureFlags::declare(options::Options& options) {
    options.startGroup("Pictures");
    options.text("--screenshot", "OUT.png", "Write a picture with its legend and exit; OUT.jpg and OUT.pdf work too",
                 m_path);
    options.add("--screenshot-size", "WxH", "In pixels; by default 1280x800",
                [this](const QString& value) { takeSize(value); });
    options.integer("--screenshot-scale", "N", "1 to 4 times that size", m_scale, 1, 4);
    options.integer("--text-size", "PERCENT", "Of the legend and all text, for a figure that is printed small",
                    m_settings.textPercent, Settings::kLeastTextPercent, Settings::kMostTextPercent);
    options.choice<ui::Backdrop>("--background", "Behind the picture", m_settings.backdrop, ui::kBackdrops);
    options.add("--frames", "RANGE", "Write OUT-0001.png and so on, for frames such as 3-10, 3- or all; the first is 1",
                [this](const QString& value) { takeFrames(value); });
    options
        .add("--show", "LAYERS", "Layers to draw, with commas between them: " + layerKeys().join(", ").toStdString(),
             [this](const QString& value) { takeLayers("--show", value, true); })
        .isRepeated = true;
    options
        .add("--hide", "LAYERS", "Layers to leave out",
             [this](const QString& value) { takeLayers("--hide", value, false); })
        .isRepeated = true;
}

void PictureFlags::takeSize(const QString& value) {
    static const QRegularExpression size(R"(^(\d+)\s*[xX×]\s*(\d+)$)");
    const QRegularExpressionMatch match = size.match(value.trimmed());
    if (!match.hasMatch()) {
        throw options::UsageError(Core::tr("--screenshot-size takes a size such as 1920x1080, not \"%1\"").arg(value));
    }
    const auto side = [&](int group) {
        return options::Options::toInteger("--screenshot-size", match.captured(group), Settings::kShortestSide,
                                           Settings::kLongestSide);
    };
    m_settings.pixels = {side(1), side(2)};
}

void PictureFlags::takeFrames(const QString& value) {
    static const QRegularExpression range(R"(^(\d{1,9})(-(\d{1,9})?)?$)");
    const QRegularExpressionMatch match = range.match(value == "all" ? "1-" : value.trimmed());
    const std::size_t first = match.captured(1).toUInt();
    const std::size_t last = match.hasCaptured(3) ? match.captured(3).toUInt() : first;
    if (first == 0 || last < first) {
        throw options::UsageError(
            Core::tr("--frames takes a range such as 3-10, 3- or all, counted from 1, not \"%1\"").arg(value));
    }
    m_first = first - 1;
    m_last = match.captured(2) == "-" ? std::nullopt : std::optional(last - 1);
}

void PictureFlags::takeLayers(const std::string& flag, const QString& value, bool shown) {
    const QStringList keys = layerKeys();
    for (const QString& key : value.split(',')) {
        m_settings.layers[keys[static_cast<qsizetype>(options::Options::toIndex(flag, key.trimmed(), keys))]] = shown;
    }
}

void PictureFlags::check() const {
    if (m_path.isEmpty() && (m_first || m_settings != Settings())) {
        throw options::UsageError(Core::tr("The flags for pictures need --screenshot"));
    }
    if (const QSize pixels = settings().pixels; std::max(pixels.width(), pixels.height()) > Settings::kLongestSide) {
        throw options::UsageError(Core::tr("A picture's side can have at most %1 pixels").arg(Settings::kLongestSide));
    }
    try {
        ui::pictureFormatOf(m_path);
    } catch (const io::FileError& error) {
        throw options::UsageError(error.message());
    }
}

ui::PictureSettings PictureFlags::settings() const {
    Settings settings = m_settings;
    settings.pixels *= m_scale;
    return settings;
}

std::optional<drive::FrameRange> PictureFlags::range(std::size_t frames) const {
    if (!m_first) {
        return std::nullopt;
    }
    if (m_last.value_or(*m_first) >= frames) {
        throw options::UsageError(Core::tr("--frames goes beyond the dataset's last frame, which is %1").arg(frames));
    }
    return drive::FrameRange{*m_first, m_last.value_or(frames - 1)};
}

} // namespace logos::studio
