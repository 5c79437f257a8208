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

Field sliceOf(const Field& field, GridSize size, Direction normal, double share)
{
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
