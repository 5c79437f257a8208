#pragma once

#include "core/base/grid_array.h"

#include <cmath>
#include <memory>

namespace pfc {

/// Values that a scene carries in itself, such as an imported picture. Row 0 is the bottom one.
/// Copies share them.
struct Raster {
    static constexpr std::size_t mostValues = std::size_t{4096} * 4096;

    SharedField values; ///< may be null

    Raster() = default;
    /// The layers of a field of three dimensions are kept one above another.
    explicit Raster(Field field)
    {
        const GridSize rows{field.nx(), field.rows()};
        values = std::make_shared<const Field>(std::move(field).reshaped(rows));
    }

    /// The value at shares of its width and height. It repeats beyond 0 and 1.
    float at(double across, double up) const
    {
        const auto index = [](double share, int count) {
            return wrap(static_cast<int>((share - std::floor(share)) * count), count);
        };
        return (*values)(index(across, values->nx()), index(up, values->ny()));
    }

    bool operator==(const Raster& other) const
    {
        return values == other.values || (values && other.values && *values == *other.values);
    }
};

} // namespace pfc
