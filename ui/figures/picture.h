#pragma once

#include "ui/figures/picture_settings.h"

#include <QImage>

namespace logos::ui {

class SceneView;
class State;

/// The bytes of the view's picture, in the format that `path` names. Throws `FileError`.
QByteArray encodePicture(State& state, SceneView& view, const PictureSettings& settings, const QString& path);

/// The same picture, drawn with few pixels. Null if it cannot be drawn.
QImage previewPicture(State& state, SceneView& view, const PictureSettings& settings);

enum class PictureFormat : std::uint8_t { Png, Jpeg, Pdf };

/// PNG unless the name says otherwise. Throws `FileError` for the name of a picture format that is not written.
PictureFormat pictureFormatOf(const QString& path);

} // namespace logos::ui
