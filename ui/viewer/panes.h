#pragma once

#include "ui/render/camera.h"
#include "ui/render/layer.h"

#include <QImage>
#include <QTransform>
#include <chrono>

namespace pfc {

/// The zoom and pan that all panes share.
struct Viewpoint {
    double zoom = 1;        ///< 1 fits the box
    Point centre{0.5, 0.5}; ///< as a share of the box's sides, so that it stays on the same atoms
    bool operator==(const Viewpoint&) const = default;
};

/// One view, drawn.
struct Pane {
    QRect area; ///< in the viewer
    Layer layer;
    Camera camera;
    QImage image;
    QRect legend; ///< for the colour and scale bars: a strip below the area, or a column beside it

    bool isUnchangedRun = false; ///< of a comparison. Tools do not act on it

    std::chrono::steady_clock::time_point layerMade;

    Point positionAt(QPointF pixel) const { return camera.toPosition(pixel - area.topLeft()); }
    /// From the undeformed box to the viewer's pixels.
    QTransform shapeToPixel() const;
};

struct PaneRequest {
    SnapshotPtr snapshot;
    AnalysisPtr analysis;
    std::vector<View> views;
    Viewpoint viewpoint;
    QSize size;
    double pixelRatio = 1;
    QColor background;
    bool playing = false;
    double legendScale = 1;
    ViewSettings settings; ///< for its colours
    bool turning = false;  ///< the user is dragging the spheres round
};

/// Side by side or one above the other, whichever shows the box larger. A comparison has the first
/// view of both runs. `last` are the panes of the last request, whose layers are used again where
/// they still hold. It is slow: not for the GUI thread.
std::vector<Pane> drawPanes(const PaneRequest& request, const std::vector<Pane>& last);

/// The viewpoint from which the pane's camera would be `wanted`, kept on the box.
Viewpoint viewpointOf(const Camera& wanted, const Pane& pane);
Camera cameraFor(const Layer& layer, QSizeF size, const Viewpoint& viewpoint);

} // namespace pfc
