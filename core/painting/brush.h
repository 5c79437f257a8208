#pragma once

#include "core/base/parallel.h"
#include "core/free_energy/model_kind.h"
#include "core/painting/canvas.h"
#include "core/painting/remapping.h"
#include "core/scene/property_table.h"

namespace pfc {

/// The cells under one shape, and the ways in which fills paint them.
class Brush {
public:
    Brush(Canvas& target, const Paint& paint);

    Canvas& canvas;
    const Coverage cells;
    const Point centre; ///< the shape's, or its first point

    /// The mean of ψ under the shape.
    double covered() const { return covered_; }
    /// The lattice of the model, as far as the box can hold it.
    const Lattice& lattice() const
    {
        return latticeIn(canvas.grid, latticeOf(canvas.model, canvas.grid));
    }
    /// A crystal of this density, or of that which it covers.
    Crystal crystalOf(const Lattice& lattice, std::optional<double> density = {}) const;
    /// That of the model's grains.
    Crystal grain() const
    {
        return crystalOf(grainLattice(canvas.grid, latticeOf(canvas.model, canvas.grid)));
    }

    /// value(cell) for each cell.
    template <class Value>
    std::vector<double> valuesOf(const Value& value) const
    {
        std::vector<double> values(cells.size());
        parallelFor(
            static_cast<int>(cells.size()), [&](int k) { values[k] = value(cells[k]); }, 2048);
        return values;
    }

    /// A pattern in each cell, at its offset from the origin across the periodic edges.
    template <class Pattern>
    std::vector<double> about(std::optional<Point> origin, const Pattern& pattern) const
    {
        // The seam of a pattern that does not fit the box lies opposite the shape, not the origin.
        const Point middle = canvas.deformed(centre);
        const Point lead = middle - canvas.deformed(origin.value_or(centre));
        return valuesOf([&](const CoveredCell& cell) {
            return pattern(lead + canvas.box.nearestImage(canvas.box.at(cell.i, cell.j) - middle));
        });
    }

    /// Blends density + values, which may be empty, into ψ. With no density it takes the one that
    /// conserves mass. Returns the density.
    double blend(std::optional<double> wanted, const std::vector<double>& values);
    /// Blends value(cell, c) into an alloy's c. Any other model is left alone.
    void compose(const std::function<double(const CoveredCell&, double)>& value);
    void compose(std::optional<double> composition);

    void spread(SharedField& field, double value) const;
    /// Draws each cell k towards target(k).
    void restrain(LocalTerm& term, double rate,
                  const std::function<double(std::size_t)>& target) const;

private:
    double area_ = 0; ///< in cells
    double covered_ = 0;
};

/// Fades a lattice out within gap/2 of a boundary that is `distance` away.
inline double outsideGap(double distance, double gap)
{
    return gap > 0 ? 0.5 * (1 + std::tanh((distance - gap / 2) / 0.7)) : 1;
}

inline constexpr std::string_view densityHelp =
    "The mean of ψ in it; that of what it covers if absent";
inline constexpr std::string_view compositionHelp = "An alloy's c in it; as it was if absent";
inline constexpr std::string_view originHelp =
    "Where an atom lies; the shape's centre or first point if absent";

/// What a file in core/fills says of its fill. `Values` is a struct with a `name` and ==. All but
/// `paint` may be left out.
template <class Values>
struct FillOf {
    int rank = 100;
    /// Lists the keys, for files, checks, the schema and the forms.
    void (*describe)(const PropertyTable<Values>&) = [](const PropertyTable<Values>&) {};
    /// It may touch only the cells under its brush.
    void (*paint)(Brush&, const Values&) = nullptr;
    FillTraits (*traits)(const Values&, const Box& grid) = [](const Values&, const Box&) {
        return FillTraits{};
    };
    /// The work of painting so many cells, as workOf() counts it.
    double (*work)(const Values&, double cells, const Box& grid) = [](const Values&, double cells,
                                                                      const Box&) { return cells; };
    /// Changes the spacings of a box that the fill covers, so that its pattern has no seam.
    void (*fitBox)(Values&, const Model&, Box& grid) = [](Values&, const Model&, Box&) {};
    /// Follows a move, or a change of the grid. A key named "origin" follows by itself.
    void (*remap)(Values&, const Remapping&) = [](Values&, const Remapping&) {};
    /// Takes points and directions that a tool gave in the plane of a slice into the box.
    void (*lift)(Values&, const Slice&) = [](Values&, const Slice&) {};
};

template <class Values>
FillKind fillKind(const FillOf<Values>& fill)
{
    const auto untyped = [](auto function) {
        return [function](auto& values, auto&&... more) {
            return function(*std::any_cast<Values>(&values), more...);
        };
    };
    return {Values::name,
            fill.rank,
            Values{},
            [](const std::any& a, const std::any& b) {
                return *std::any_cast<Values>(&a) == *std::any_cast<Values>(&b);
            },
            [fill](PropertyVisitor& visitor, std::any& values) {
                fill.describe(PropertyTable(visitor, *std::any_cast<Values>(&values)));
            },
            [fill](Brush& brush, const std::any& values) {
                fill.paint(brush, *std::any_cast<Values>(&values));
            },
            untyped(fill.traits),
            untyped(fill.work),
            untyped(fill.fitBox),
            untyped(fill.remap),
            untyped(fill.lift)};
}

} // namespace pfc
