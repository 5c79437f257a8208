#include "core/loading/shear.h"

#include "core/painting/interpolation.h"

namespace pfc {
namespace {

template <class Real>
Array2<Real> withRowsShifted(const Array2<Real>& field, int ny, int widths, bool isMask = false)
{
    const int nx = field.nx();
    auto shifted = Array2<Real>::unfilled(nx, field.ny());
    for (int j = 0; j < field.ny(); ++j) {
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
    canvas.psi = withRowsShifted(canvas.psi, canvas.box.ny, widths);
    for (ExactField& field : canvas.others)
        field = withRowsShifted(field, canvas.box.ny, widths);
    canvas.fixtures.shearHeat(1.0 * widths * canvas.box.nx / canvas.box.ny, canvas.grid,
                              canvas.clock);
    canvas.fixtures.change(
        [&](const Field& field) { return withRowsShifted(field, canvas.box.ny, widths, true); });
    canvas.box.shear -= widths * canvas.box.width() / canvas.box.height();
}

} // namespace pfc
