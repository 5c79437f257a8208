#pragma once

#include "ui/render/camera.h"
#include "ui/render/layer.h"

#include <QColor>
#include <QImage>

namespace pfc {

/// The layer as the camera sees it, in an opaque image of camera.size × pixelRatio device pixels
/// that has this device pixel ratio. It averages when zoomed out and interpolates when zoomed in,
/// and tints substrates, walls and reservoirs. Any thread may call it. It is threaded unless in a
/// SerialScope, and throws std::bad_alloc if the image does not fit in memory.
QImage rasterise(const Layer& layer, const Camera& camera, const QColor& background,
                 double pixelRatio = 1);

/// The same, into an image of Format_RGB32 that already has that size and ratio.
void rasteriseInto(QImage& image, const Layer& layer, const Camera& camera,
                   const QColor& background);

} // namespace pfc
