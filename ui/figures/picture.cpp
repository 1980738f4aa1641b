#include "ui/figures/picture.h"

#include "core/io/error.h"
#include "ui/figures/page.h"
#include "ui/figures/temporary_display.h"
#include "ui/tools/scene_view.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QPainter>

namespace logos::ui {
namespace {

constexpr int kJpegQuality = 95; // From 91 on, Qt keeps the colour of single pixels.
constexpr double kMetresPerInch = 0.0254;

struct Picture {
    Q_DECLARE_TR_FUNCTIONS(Picture)
};

std::span<QRgb> pixelsIn(QImage& image) {
    return {reinterpret_cast<QRgb*>(image.bits()), image.sizeInBytes() / sizeof(QRgb)};
}

/// VTK's translucent pass leaves a wrong alpha. What differs between a black and a white background gives the right
/// one.
QImage clearPicture(SceneView& view, QSize pixels, double scale) {
    QImage onBlack = view.picture(pixels, scale, Qt::black);
    const QImage onWhite = view.picture(pixels, scale, Qt::white);
    if (onBlack.isNull() || onWhite.isNull()) {
        return {};
    }
    onBlack.reinterpretAsFormat(QImage::Format_ARGB32_Premultiplied);
    const auto* white = reinterpret_cast<const QRgb*>(onWhite.constBits());
    for (QRgb& pixel : pixelsIn(onBlack)) {
        const int cover = std::min(255, 255 - qGreen(*white++) + qGreen(pixel));
        pixel = qRgba(std::min(qRed(pixel), cover), qGreen(pixel), std::min(qBlue(pixel), cover), cover);
    }
    return onBlack;
}

/// Gives each clear pixel the colour of the nearest drawn one. Viewers scale colour and cover apart, so any other
/// colour there would seep into the edges of the points.
void spreadColours(QImage& image) {
    if (!image.hasAlphaChannel()) {
        return;
    }
    image.convertTo(QImage::Format_ARGB32);
    const std::span<QRgb> pixels = pixelsIn(image);
    std::vector<std::uint8_t> steps(pixels.size());
    std::ranges::transform(pixels, steps.begin(), [](QRgb pixel) { return qAlpha(pixel) > 0 ? 0 : 255; });
    const auto take = [&](std::size_t to, std::size_t from) {
        if (from < pixels.size() && steps[from] + 1 < steps[to]) {
            steps[to] = static_cast<std::uint8_t>(steps[from] + 1);
            pixels[to] = pixels[from] & RGB_MASK;
        }
    };
    const auto width = static_cast<std::size_t>(image.width());
    for (std::size_t at = 0; at < pixels.size(); ++at) {
        take(at, at - 1);
        take(at, at - width);
    }
    for (std::size_t at = pixels.size(); at-- > 0;) {
        take(at, at + 1);
        take(at, at + width);
    }
}

QImage pictureOn(Backdrop backdrop, PictureFormat format, SceneView& view, QSize pixels, double scale) {
    if (format != PictureFormat::Jpeg && (backdrop == Backdrop::Clear || backdrop == Backdrop::ClearOnDark)) {
        return clearPicture(view, pixels, scale);
    }
    const bool white = backdrop == Backdrop::White || backdrop == Backdrop::Clear;
    return view.picture(pixels, scale, white ? std::optional<QColor>(Qt::white) : std::nullopt);
}

void paintMarksOnto(QImage& image, SceneView& view, QSizeF size) {
    QPainter painter(&image);
    Page{size, [&](QPainter& page) { view.paintPictureMarks(page, size); }}.paintInto(painter, image.size());
}

} // namespace

double PictureSettings::scale() const {
    const auto area = [](QSizeF size) { return size.width() * size.height(); };
    return std::max(1.0, std::sqrt(area(pixels) / area(kUsualSize)));
}

DisplaySettings PictureSettings::appliedTo(DisplaySettings display) const {
    if (backdrop != Backdrop::OfTheme) {
        display.theme = backdrop == Backdrop::ClearOnDark ? Theme::Dark : Theme::Light;
    }
    for (const LayerSpec& layer : ui::layers()) {
        if (const auto chosen = layers.find(layer.key); chosen != layers.end()) {
            display.*layer.member = chosen->second;
        }
    }
    return display;
}

QByteArray encodePicture(State& state, SceneView& view, const PictureSettings& settings, const QString& path) {
    const PictureFormat format = pictureFormatOf(path);
    const TemporaryDisplay display(state.display, settings.appliedTo(*state.display));
    QImage image = pictureOn(settings.backdrop, format, view, settings.pixels, settings.scale());
    if (image.isNull()) {
        throw io::FileError(path, Picture::tr("the graphics driver cannot draw a picture this large"));
    }
    const QSizeF size = settings.pageSize();
    if (format == PictureFormat::Pdf) {
        spreadColours(image);
        const auto paint = [&](QPainter& painter) {
            painter.drawImage(QRectF({}, size), image);
            view.paintPictureMarks(painter, size);
        };
        return Page{size, paint}.toPdf();
    }
    paintMarksOnto(image, view, size);
    spreadColours(image);
    // In a document it then takes the room that its PDF would.
    image.setDotsPerMeterX(qRound(kPageUnitsPerInch * image.width() / size.width() / kMetresPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    QBuffer file;
    if (!(format == PictureFormat::Jpeg ? image.save(&file, "JPEG", kJpegQuality) : image.save(&file, "PNG"))) {
        throw io::FileError(path, Picture::tr("Qt cannot write a picture of this format."));
    }
    return file.data();
}

QImage previewPicture(State& state, SceneView& view, const PictureSettings& settings) {
    const TemporaryDisplay display(state.display, settings.appliedTo(*state.display));
    QImage image = pictureOn(settings.backdrop, PictureFormat::Png, view, settings.pixels / settings.scale(), 1);
    if (!image.isNull()) {
        paintMarksOnto(image, view, settings.pageSize());
    }
    return image;
}

PictureFormat pictureFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (QStringList{"avif", "bmp", "emf", "eps", "gif", "ppm", "ps", "svg", "tif", "tiff", "webp"}.contains(suffix)) {
        throw io::FileError(
            path, QCoreApplication::translate("FileKinds", "The name of a picture must end in .png, .jpg or .pdf."));
    }
    if (suffix == "jpg" || suffix == "jpeg") {
        return PictureFormat::Jpeg;
    }
    return suffix == "pdf" ? PictureFormat::Pdf : PictureFormat::Png;
}

} // namespace logos::ui
