#pragma once

#include "ui/render/camera.h"
#include "ui/render/layer.h"

#include <QImage>

namespace pfc {

/// Draws the layer's atoms over the whole image, with the edges of their box and of the slice.
void drawSpheres(QImage& image, const Layer& layer, const QColor& background);

} // namespace pfc
