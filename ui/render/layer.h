#pragma once

#include "core/analysis/analysis.h"
#include "core/scene/presentation.h"
#include "ui/render/colour_map.h"

#include <memory>
#include <optional>

namespace pfc {

struct ValueRange {
    double low = 0;
    double high = 1;

    double span() const { return high - low; }
    bool operator==(const ValueRange&) const = default;
};

/// One view of one snapshot, ready to be drawn. It is cheap to copy, and any thread may use it.
struct Layer {
    View view = View::Psi;
    SnapshotPtr snapshot;
    /// What the field covers: the deformed box, or for View::Diffraction a square of the k plane
    /// with k = 0 in its middle. Fit the camera to this.
    Box box;
    std::shared_ptr<const Field> field;
    std::shared_ptr<const Field> imaginary; ///< of View::Orientation, whose field is the real part
    ValueRange range;                       ///< in degrees for View::Orientation
    ColourMap colours = ColourMap::Glow;
    bool reversed = false; ///< low values take the map's bright end

    bool inRealSpace() const { return view != View::Diffraction; }
    /// A field of one row is drawn as a curve that fills the pane's height.
    bool isCurve() const { return box.ny == 1; }
    /// Absent outside the box, and for the orientation of a liquid.
    std::optional<double> valueAt(Point position) const;
    QRgb colourOf(double value) const;
};

/// Whether the view is made from an Analysis, and so is too slow to make for every frame.
bool needsAnalysis(View view);

/// Computes the view's field, so keep it off the GUI thread. Only View::Orientation uses
/// `analysis`, which may be a little older than the snapshot; without one it makes its own.
/// While a run plays, pass the range of the same view's last frame as `previous`: the range then
/// glides and never flickers. Without it, the range depends on the snapshot alone.
Layer makeLayer(SnapshotPtr snapshot, View view, AnalysisPtr analysis = {},
                std::optional<ValueRange> previous = {});

} // namespace pfc
