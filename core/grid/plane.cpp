#include "core/grid/plane.h"

#include <array>

namespace pfc {

Box planeOf(const Box& box, Direction normal)
{
    if (box.nz == 1 || normal == Direction::Z)
        return {box.nx, box.ny, box.dx, box.dy, box.shear};
    return normal == Direction::X ? Box{box.ny, box.nz, box.dy, box.dz}
                                  : Box{box.nx, box.nz, box.dx, box.dz};
}

std::optional<Slice> Slice::through(const Box& box, Direction normal, double share)
{
    return box.nz > 1 ? std::optional(Slice{box, normal, share}) : std::nullopt;
}

Point Slice::toBox(Point onPlane) const
{
    const double length = flattened(box.extent(), normal).z;
    return lifted({onPlane.x, onPlane.y, std::round(100 * share * length) / 100}, normal);
}

Field Slice::cut(const Field& field) const
{
    const GridSize size = field.grid();
    const Point cells = flattened({1.0 * size.nx, 1.0 * size.ny, 1.0 * size.nz}, normal);
    const Point strides = flattened({1, 1.0 * size.nx, 1.0 * size.nx * size.ny}, normal);
    const auto across = static_cast<std::size_t>(strides.x);
    const auto up = static_cast<std::size_t>(strides.y);
    const int first = static_cast<int>(std::floor(share * cells.z)) - 1;
    const std::array<float, 4> weights = cubicWeights(share * cells.z - first - 1);
    Field slice(static_cast<int>(cells.x), static_cast<int>(cells.y));
    for (int tap = 0; tap < 4; ++tap) {
        const float* plane = field.row(0) + static_cast<std::size_t>(strides.z) *
                                                wrap(first + tap, static_cast<int>(cells.z));
        for (int j = 0; j < slice.ny(); ++j)
            for (int i = 0; i < slice.nx(); ++i)
                slice(i, j) += weights[tap] * plane[i * across + j * up];
    }
    return slice;
}

} // namespace pfc
