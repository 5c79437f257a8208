#pragma once

#include "ui/render/camera.h"
#include "ui/render/layer.h"

#include <QColor>
#include <QImage>

namespace pfc {

/// A layer of one row as a curve with a value axis. The camera places it along x only.
void drawCurve(QImage& image, const Layer& layer, const Camera& camera, const QColor& background);

} // namespace pfc
