#include "core/model/bicrystal_fit.h"

#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/model/lattice.h"
#include "core/model/model_kind.h"

#include <algorithm>
#include <optional>

namespace pfc {
namespace {

/// Calls visit(fit, strain) for each angle whose period is no longer than about the box's height.
template <class Visit>
void forEachBicrystal(const Model& model, const Box& box, const Visit& visit)
{
    // The lattice vector (i, aspect j) a/2, turned onto the y axis, is the height. In a triangular
    // lattice i + j is even, and in a square one both are.
    const Lattice lattice = latticeIn(box, model.kind->lattice);
    const bool square = lattice != Lattice::Triangular;
    const double aspect = square ? 1 : std::numbers::sqrt3;
    const double a = latticeSpacing(model, lattice);
    const int stride = square ? 2 : 1;
    for (int j = stride; j <= stride * (2 + box.height() / (0.7 * a)); j += stride) {
        for (int i = j % 2; i <= j; i += 2) {
            const double length = a * std::hypot(i, aspect * j) / 2;
            visit(BicrystalFit{2 * std::atan(i / (aspect * j)) / degree, length},
                  std::abs(std::log(length / box.height())));
        }
    }
}

/// The like angle from 0 to 60°, or to 90° for a square or cubic lattice.
double foldedAngle(const Model& model, const Box& box, double angle)
{
    return std::abs(std::remainder(
        angle, latticeIn(box, model.kind->lattice) == Lattice::Triangular ? 120 : 180));
}

} // namespace

BicrystalFit nearestBicrystal(const Model& model, const Box& box, double wanted)
{
    BicrystalFit nearest;
    double least = 1e9;
    forEachBicrystal(model, box, [&](const BicrystalFit& fit, double strain) {
        const double cost =
            std::abs(fit.angle - std::abs(wanted)) + (strain > 0.12 ? 1000 : 3) * strain;
        if (cost < least) {
            least = cost;
            nearest = fit;
        }
    });
    return nearest;
}

void warnIfBicrystalMisfits(const Model& model, const Box& box, double angle)
{
    constexpr double sameAngle = 0.3;
    constexpr double mostStrain = 0.025;
    const double wanted = foldedAngle(model, box, angle);
    std::optional<double> below;
    std::optional<double> above;
    forEachBicrystal(model, box, [&](const BicrystalFit& fit, double strain) {
        if (strain < mostStrain && fit.angle <= wanted)
            below = std::max(below.value_or(0), fit.angle);
        else if (strain < mostStrain)
            above = std::min(above.value_or(180), fit.angle);
    });
    if (below > wanted - sameAngle || (above && *above < wanted + sameAngle))
        return;

    std::string text = phrase("Grains that are %1° apart do not fit the height of this box, so "
                              "they will turn to another angle.",
                              {toText(angle, 4)});
    if (below && above)
        text += " " + phrase("The nearest angles that fit are %1° and %2°.",
                             {toText(*below, 4), toText(*above, 4)});
    else if (below || above)
        text += " " +
                phrase("The nearest angle that fits is %1°.", {toText(below ? *below : *above, 4)});
    const BicrystalFit nearest = nearestBicrystal(model, box, wanted);
    warn(text + " " +
         phrase("With grid.dy = %1, grains %2° apart would fit without strain.",
                {toText(nearest.height / box.ny, 6), toText(nearest.angle, 4)}));
}

} // namespace pfc
