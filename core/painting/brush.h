#pragma once

#include "core/base/parallel.h"
#include "core/model/model_kind.h"
#include "core/painting/canvas.h"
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
    double inRadians(double angle) const
    {
        return canvas.grid.dimensions() > 1 ? angle * degree : 0;
    }
    /// With its sign, for a lattice of this density or of that which it covers.
    double amplitudeOf(Lattice lattice, std::optional<double> density) const;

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
    void restrain(Restoring& term, double rate,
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

/// `list` adds the members of Values to a PropertyTable, and `paint` takes a Brush and the values.
template <class Values, class List, class Painter>
FillKind fillKind(const List& list, const Painter& paint, int rank = 100,
                  decltype(FillKind::work) work = nullptr)
{
    return {Values::name,
            rank,
            Values{},
            [](const std::any& a, const std::any& b) {
                return *std::any_cast<Values>(&a) == *std::any_cast<Values>(&b);
            },
            [=](PropertyVisitor& visitor, std::any& values) {
                list(PropertyTable(visitor, *std::any_cast<Values>(&values)));
            },
            [=](Brush& brush, const std::any& values) {
                paint(brush, *std::any_cast<Values>(&values));
            },
            work};
}

} // namespace pfc
