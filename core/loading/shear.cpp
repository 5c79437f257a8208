#include "core/loading/shear.h"

#include "core/painting/interpolation.h"

namespace pfc {
namespace {

template <class Real>
GridArray<Real> withRowsShifted(const GridArray<Real>& field, int widths, bool isMask = false)
{
    const int nx = field.nx();
    const int ny = field.ny();
    auto shifted = GridArray<Real>::unfilled(field.grid());
    for (int j = 0; j < field.rows(); ++j) {
        const double shift = -1.0 * widths * nx * (j % ny) / ny;
        Interpolator from(shift);
        for (int i = 0; i < nx; ++i, ++from.first)
            // A sharp edge would ring, and a rate must not fall below zero.
            shifted(i, j) = isMask ? field.periodic(i + static_cast<int>(std::lround(shift)), j)
                                   : static_cast<Real>(from.alongRow(field, j));
    }
    return shifted;
}

} // namespace

int widthsToMapBack(const Box& box)
{
    return std::abs(box.shear) > 1
               ? static_cast<int>(std::lround(box.shear * box.height() / box.width()))
               : 0;
}

void mapBack(Canvas& canvas, int widths)
{
    for (auto& [name, field] : canvas.fields)
        field = withRowsShifted(field, widths);
    canvas.fixtures.shearHeat(1.0 * widths * canvas.box.nx / canvas.box.ny, canvas.clock);
    canvas.fixtures.change(
        [&](const Field& field) { return withRowsShifted(field, widths, true); });
    canvas.box.shear -= widths * canvas.box.width() / canvas.box.height();
}

} // namespace pfc
