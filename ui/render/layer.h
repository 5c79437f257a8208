#pragma once

#include "core/analysis/analysis.h"
#include "core/scene/presentation.h"
#include "ui/render/colour_map.h"

#include <QColor>
#include <QImage>
#include <QString>

#include <memory>
#include <optional>

namespace pfc {

struct ValueRange {
    double low = 0;
    double high = 1;

    double span() const { return high - low; }
    bool operator==(const ValueRange&) const = default;
};

struct Layer;

/// A field of one row is drawn as a curve that fills the pane's height.
inline bool isCurve(const Box& box)
{
    return box.dimensions() == 1;
}

/// All that there is to say of a view. Each is a file in ui/views.
struct ViewKind {
    std::string_view name;
    int rank = 100;
    Words title;             ///< for a menu
    const char* symbol = ""; ///< for a colour bar, and for the value under the pointer
    Words help;              ///< one paragraph on what it shows and how to read it
    /// Gives the layer its field, colours and range. The analysis may be null, or a little older.
    void (*show)(Layer&, const AnalysisPtr&) = nullptr;
    WorksIn worksIn;
    const char* shortcut = "";
    bool needsAnalysis = false; ///< and so is too slow to make for every frame
    bool showsLattice = false;  ///< which must fade before it would give moiré
    bool inRealSpace = true;
    /// As a run goes on, a range about zero does not shrink below this many times depthOf(), so
    /// that what has healed is seen to be even.
    double heldReach = 0;

    /// For a view that has no field, and draws itself.
    void (*draw)(QImage&, const Layer&, const QColor& background) = nullptr;

    bool fits(const Snapshot& snapshot) const
    {
        return worksIn.holds(snapshot.model, snapshot.grid);
    }
};

/// Where dislocations, atoms, trails and ids can be marked on a view.
inline constexpr WorksIn marksWorkIn = inAPlane;

inline QString textOf(Words phrase)
{
    return QString::fromStdString(phrase.text());
}

/// One view of one snapshot, ready to be drawn. It is cheap to copy, and any thread may use it.
struct Layer {
    View view = "psi";
    SnapshotPtr snapshot;
    /// What the field covers: the deformed box, or a square of the k plane
    /// with k = 0 in its middle. Fit the camera to this.
    Box box;
    SharedField field;
    SharedField imaginary; ///< of an angle, whose field is the real part
    /// If there is one, the colours are dark where this is at `dark`, and full at `bright`.
    SharedField shade;
    double dark = 0;
    double bright = 1;
    Masks masks;
    SharedField heat;
    bool tinted = false; ///< where there is heat
    // In three dimensions the box and all these fields are those of the slice.
    std::optional<Slice> slice;
    SliceView depth;
    Box grid;           ///< the undeformed box, on that plane
    SharedField volume; ///< what `field` is a slice of
    AnalysisPtr atoms;
    ValueRange range; ///< in degrees for an angle
    ColourMap colours = ColourMap::Glow;
    bool reversed = false; ///< low values take the map's bright end

    ViewColours chosen;

    /// With the user's map and range. A range from high to low turns the map round. Angles keep
    /// their own.
    Layer coloured(const ViewColours& wanted) const;
    bool inRealSpace() const { return view->inRealSpace; }

    bool isCurve() const { return pfc::isCurve(box); }
    /// Absent outside the box, and for the orientation of a liquid.
    std::optional<double> valueAt(Point position) const;
    QRgb colourOf(double value) const;

    void show(Field values, ColourMap map)
    {
        field = std::make_shared<const Field>(std::move(values));
        colours = map;
    }
};

/// The range without a share `tail` of the values at each end, from some thousands of them.
ValueRange bulkOf(const Field& field, double tail);
/// Widened upwards, so that round-off in a perfect crystal is not shown as structure.
ValueRange atLeast(ValueRange range, double span);
/// Amplitudes and densities scale as √−r, stresses as r, and energies as r².
double depthOf(const Model& model);

/// Throws InputError if a view does not work on the snapshot.
void checkViews(const ViewSettings& views, const Snapshot& snapshot);

/// A view that does not fit gives way to ψ. Computes the view's field, so keep it off the GUI
/// thread. A view that needs an analysis makes its own if it is given none. While a run plays, pass
/// the range of the same view's last frame as `previous`: the range then glides and never flickers.
/// Without it, the range depends on the snapshot alone.
Layer makeLayer(SnapshotPtr snapshot, const View& view, const AnalysisPtr& analysis = {},
                std::optional<ValueRange> previous = {}, const SliceView& depth = {});

} // namespace pfc
