#pragma once

#include "core/io/json.h"
#include "core/scene/properties.h"

namespace pfc {

/// A Raster as a file holds it.
struct RasterText {
    int nx = 1;
    int ny = 1;
    std::string data;

    void describe(PropertyVisitor& visitor);
    /// Throws InputError, which begins with `key`.
    Raster unpacked(const std::string& key) const;
};

Json toJson(const Raster& raster);

} // namespace pfc
