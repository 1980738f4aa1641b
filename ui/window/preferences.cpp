#include "ui/window/preferences.h"

#include "core/io/error.h"
#include "core/io/parameter_file.h"
#include "core/io/paths.h"
#include "core/language/text.h"

#include <QCryptographicHash>
#include <QStandardPaths>

#include <span>

namespace logos::ui {
namespace {

constexpr int kFormatVersion = 1;
constexpr qsizetype kRecentCount = 8;

// In the order of their enums.
constexpr std::array kThemes{"dark", "light"};
constexpr std::array kPalettes{"colour-blind-safe", "toseg"};
constexpr std::array kGaussianColours{"verdict", "slope", "offset"};
constexpr std::array kLanguages{"system", "en", "de", "zh_CN"};

template <typename Enum>
Enum choiceOf(const QVariant& stored, std::span<const char* const> words) {
    const auto found = std::ranges::find_if(words, [&](const char* word) { return stored.toString() == word; });
    return found == words.end() ? Enum{} : static_cast<Enum>(found - words.begin());
}

template <typename Enum>
QString wordOf(Enum choice, std::span<const char* const> words) {
    return words[static_cast<std::size_t>(choice)];
}

QString datasetKey(const QString& dataset) {
    return QCryptographicHash::hash(io::resolvedPath(dataset).toUtf8(), QCryptographicHash::Md5).toHex();
}

QString tunedKey(const QString& dataset, segment::Preset terrain) {
    return "tuned/" + datasetKey(dataset) + '-' + toQString(keyOf(terrain));
}

} // namespace

QString Preferences::defaultPath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation) + "/settings.ini";
}

bool Preferences::isNewer(const QString& path) {
    return QSettings(path, QSettings::IniFormat).value("format_version").toInt() > kFormatVersion;
}

Preferences::Preferences(const QString& path) : m_settings(isNewer(path) ? QString() : path, QSettings::IniFormat) {
    if (!m_settings.contains("format_version")) {
        m_settings.setValue("format_version", kFormatVersion);
    }
}

DisplaySettings Preferences::display() const {
    DisplaySettings display;
    display.theme = choiceOf<Theme>(m_settings.value("display/theme"), kThemes);
    display.palette = choiceOf<ClassPalette>(m_settings.value("display/palette"), kPalettes);
    display.gaussianColour = choiceOf<GaussianColour>(m_settings.value("display/gaussian_colour"), kGaussianColours);
    display.pointSize = std::clamp(m_settings.value("display/point_size", display.pointSize).toInt(), 1,
                                   DisplaySettings::kLargestPoint);
    for (const LayerSpec& layer : layers()) {
        display.*layer.member = m_settings.value(QString("layers/") + layer.key, display.*layer.member).toBool();
    }
    return display;
}

void Preferences::setDisplay(const DisplaySettings& display) {
    m_settings.setValue("display/theme", wordOf(display.theme, kThemes));
    m_settings.setValue("display/palette", wordOf(display.palette, kPalettes));
    m_settings.setValue("display/gaussian_colour", wordOf(display.gaussianColour, kGaussianColours));
    m_settings.setValue("display/point_size", display.pointSize);
    for (const LayerSpec& layer : layers()) {
        m_settings.setValue(QString("layers/") + layer.key, display.*layer.member);
    }
}

Language Preferences::language() const {
    return choiceOf<Language>(m_settings.value("language"), kLanguages);
}

void Preferences::setLanguage(Language language) {
    m_settings.setValue("language", wordOf(language, kLanguages));
}

Preferences::Layout Preferences::layout() const {
    return {m_settings.value("layout/geometry").toByteArray(), m_settings.value("layout/docks").toByteArray(),
            m_settings.value("layout/splitter").toByteArray(), m_settings.value("layout/drawer").toString()};
}

void Preferences::setLayout(const Layout& layout) {
    m_settings.setValue("layout/geometry", layout.geometry);
    m_settings.setValue("layout/docks", layout.docks);
    m_settings.setValue("layout/splitter", layout.splitter);
    m_settings.setValue("layout/drawer", layout.drawerPage);
}

QStringList Preferences::recent() const {
    return m_settings.value("recent").toStringList();
}

void Preferences::clearRecent() {
    m_settings.remove("recent");
}

QString Preferences::lastDataset() const {
    return m_settings.value("last_dataset").toString();
}

dataset::OpenOptions Preferences::lastOpenOptions() const {
    return {m_settings.value("last_topic").toString(), std::max(1, m_settings.value("last_every").toInt()),
            std::max(0.0, m_settings.value("last_every_metres").toDouble()),
            io::ifExists(m_settings.value("last_poses").toString())};
}

void Preferences::setLastOpenOptions(const dataset::OpenOptions& options) {
    m_settings.setValue("last_topic", options.topic);
    m_settings.setValue("last_every", options.every);
    m_settings.setValue("last_every_metres", options.everyMetres);
    m_settings.setValue("last_poses", options.poseFile.isEmpty() ? QString() : io::resolvedPath(options.poseFile));
}

QString Preferences::lastFrame() const {
    return m_settings.value("last_frame").toString();
}

void Preferences::setLastFrame(const QString& relativePath) {
    m_settings.setValue("last_frame", relativePath);
}

void Preferences::setLastDataset(const QString& path) {
    m_settings.setValue("last_dataset", path);
    if (!path.isEmpty()) {
        QStringList paths = recent();
        paths.removeAll(path);
        paths.prepend(path);
        m_settings.setValue("recent", paths.mid(0, kRecentCount));
    }
}

std::optional<segment::Parameters> Preferences::tuned(const QString& dataset, segment::Preset terrain) const {
    try {
        io::Input toml(m_settings.fileName(), m_settings.value(tunedKey(dataset, terrain)).toString().toUtf8());
        return io::readParameters(toml).resolve(terrain);
    } catch (const io::FileError&) {
        return std::nullopt;
    }
}

void Preferences::setTuned(const QString& dataset, segment::Preset terrain,
                           const std::optional<segment::Parameters>& parameters) {
    const QString key = tunedKey(dataset, terrain);
    parameters ? m_settings.setValue(key, QString(io::encodeParameters(*parameters))) : m_settings.remove(key);
}

QString Preferences::scheme(const QString& dataset) const {
    return m_settings.value("schemes/" + datasetKey(dataset)).toString();
}

void Preferences::setScheme(const QString& dataset, const QString& scheme) {
    const QString key = "schemes/" + datasetKey(dataset);
    scheme.isEmpty() ? m_settings.remove(key) : m_settings.setValue(key, scheme);
}

PictureSettings Preferences::picture() const {
    PictureSettings picture;
    const auto side = [this](const char* key, int usual) {
        return std::clamp(m_settings.value(key, usual).toInt(), PictureSettings::kShortestSide,
                          PictureSettings::kLongestSide);
    };
    picture.pixels = {side("picture/width", picture.pixels.width()), side("picture/height", picture.pixels.height())};
    picture.textPercent = std::clamp(m_settings.value("picture/text_size", picture.textPercent).toInt(),
                                     PictureSettings::kLeastTextPercent, PictureSettings::kMostTextPercent);
    for (const Choice<Backdrop>& choice : kBackdrops) {
        if (m_settings.value("picture/background").toString() == toQString(choice.key)) {
            picture.backdrop = choice.value;
        }
    }
    for (const LayerSpec& layer : layers()) {
        if (const QVariant chosen = m_settings.value(QString("picture_layers/") + layer.key); chosen.isValid()) {
            picture.layers.emplace(layer.key, chosen.toBool());
        }
    }
    return picture;
}

void Preferences::setPicture(const PictureSettings& picture) {
    m_settings.setValue("picture/width", picture.pixels.width());
    m_settings.setValue("picture/height", picture.pixels.height());
    m_settings.setValue("picture/text_size", picture.textPercent);
    m_settings.setValue("picture/background", toQString(kBackdrops.at(static_cast<std::size_t>(picture.backdrop)).key));
    m_settings.remove("picture_layers");
    for (const auto& [key, shown] : picture.layers) {
        m_settings.setValue("picture_layers/" + key, shown);
    }
}

QString Preferences::lastFigure() const {
    return m_settings.value("last_figure").toString();
}

void Preferences::setLastFigure(const QString& path) {
    m_settings.setValue("last_figure", path);
}

} // namespace logos::ui
