#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// ψ itself, cell by cell. On a larger grid it repeats.
struct FieldFill {
    static constexpr std::string_view name = "field";
    Raster psi;
    Raster composition;
    bool operator==(const FieldFill&) const = default;
};

} // namespace pfc
