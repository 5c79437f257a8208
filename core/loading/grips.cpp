#include "core/loading/grips.h"

#include "core/base/parallel.h"
#include "core/painting/interpolation.h"

#include <algorithm>

namespace pfc {
namespace {

/// The mean column of the pinning in [begin, end), or none.
std::optional<double> gripColumn(const Fixtures& fixtures, int begin, int end)
{
    if (!fixtures.terms.pinning)
        return std::nullopt;
    const Field& rate = *fixtures.terms.pinning.stiffness;
    double weight = 0;
    double moment = 0;
    for (int j = 0; j < rate.ny(); ++j) {
        for (int i = begin; i < end; ++i) {
            weight += rate(i, j);
            moment += i * static_cast<double>(rate(i, j));
        }
    }
    return weight > 0.1 ? std::optional(moment / weight) : std::nullopt;
}

/// The field with each column i moved right by shift(i) cells.
template <class T, class Shift>
GridArray<T> displaced(const GridArray<T>& field, const Shift& shift)
{
    std::vector<Interpolator> from;
    from.reserve(field.nx());
    for (int i = 0; i < field.nx(); ++i)
        from.emplace_back(i - shift(i));
    GridArray<T> result(field.grid());
    parallelFor(field.ny(), [&](int j) {
        for (int i = 0; i < field.nx(); ++i)
            result(i, j) = static_cast<T>(from[i].alongRow(field, j));
    });
    return result;
}

} // namespace

double gripDistance(const Fixtures& fixtures, const Box& box)
{
    const std::optional<double> left = gripColumn(fixtures, 0, box.nx / 2);
    const std::optional<double> right = gripColumn(fixtures, box.nx / 2, box.nx);
    return left && right ? (*right - *left) * box.dx : 0;
}

double gripStress(const Field& psi, const Fixtures& fixtures, const Box& box)
{
    const LocalTerm& pinning = fixtures.terms.pinning;
    if (!pinning)
        return 0;
    // Moving a grip by u changes its energy as moving the field by −u would.
    double force = 0;
    for (int j = 0; j < box.ny; ++j) {
        for (int i = 0; i < box.nx; ++i) {
            const std::size_t cell = static_cast<std::size_t>(j) * box.nx + i;
            if (pinning.stiffness->values()[cell] < 1e-6)
                continue;
            const auto across = [&](int d) {
                return psi.periodic(i + d, j) - psi.periodic(i - d, j);
            };
            const double slope =
                (672 * across(1) - 168 * across(2) + 32 * across(3) - 3 * across(4)) /
                (840 * box.dx);
            force += (2 * i < box.nx ? -1 : 1) * pinning.force<double>(cell, psi(i, j), 0) * slope;
        }
    }
    return force * box.dx * box.dy / (2 * box.height());
}

void moveGrips(Canvas& canvas, double displacement)
{
    const int nx = canvas.box.nx;
    const double left = gripColumn(canvas.fixtures, 0, nx / 2).value_or(0);
    const double right = gripColumn(canvas.fixtures, nx / 2, nx).value_or(nx);
    const double cells = displacement / canvas.box.dx;

    for (auto& [name, field] : canvas.fields) {
        const double before = mean(field);
        field = displaced(field, [=](int i) {
            return cells * std::clamp((2 * i - left - right) / (right - left), -1.0, 1.0);
        });
        shiftMeanTo(field, before);
    }

    Fixtures& fixtures = canvas.fixtures;
    for (SharedField* field : {&fixtures.terms.pinning.stiffness, &fixtures.terms.pinning.pull,
                               &fixtures.masks.substrate, &fixtures.masks.wall})
        if (*field)
            *field = std::make_shared<const Field>(
                displaced(**field, [=](int i) { return 2 * i < nx ? -cells : cells; }));
}

} // namespace pfc
