#pragma once

#include "core/analysis/analysis.h"
#include "ui/render/camera.h"
#include "ui/render/layer.h"

#include <QPainter>

#include <optional>

// What is drawn over a field, in the logical pixels of a pane whose corner is the painter's origin.
// Marks are outlined and text stands on a dark plate, so they read on any colours and in any theme.
namespace pfc {

struct OverlayStyle {
    double scale = 1;                ///< of type and lines: about 1.8 for a projector
    std::optional<double> angstroms; ///< the unit of length, if lengths are to be shown in Å
    bool countsAtoms = false; ///< without that, the scale bar is in atom spacings, and not in 1/q₀
    std::optional<QColor> bareInk; ///< for a colour bar that stands beside the field, with no plate
};

/// QPainter takes a device pixel ratio below 1, as a small picture has, for 1. This mends that.
void honourPixelRatio(QPainter& painter);

/// ⊥, with its bar along the Burgers vector and its stem on the side of the extra rows.
void drawDislocations(QPainter& painter, const Analysis& analysis, const Camera& camera,
                      const OverlayStyle& style = {});

/// Triangles for atoms with too few neighbours and squares for those with too many. The others are
/// dots, if the lattice is large enough on the screen.
void drawAtoms(QPainter& painter, const Analysis& analysis, const Camera& camera,
               const OverlayStyle& style = {});

/// All the marks that the settings ask for: those two, the bonds, the trails of dislocations and
/// the grains' ids.
void drawMarks(QPainter& painter, const Analysis& analysis, const ViewSettings& view,
               const Camera& camera, const OverlayStyle& style = {});

/// In the bottom right corner of `area`, under the view's title. A curve has an axis instead.
void drawColourBar(QPainter& painter, const Layer& layer, const QRectF& area,
                   const OverlayStyle& style = {});

/// In the bottom left corner of `area`: a round length, or a round k for the diffraction pattern.
void drawScaleBar(QPainter& painter, const Layer& layer, const Camera& camera, const QRectF& area,
                  const OverlayStyle& style = {});

/// One line of plain text in the top left corner of `area`.
void drawLabel(QPainter& painter, const QString& text, const QRectF& area,
               const OverlayStyle& style = {});

} // namespace pfc
