#pragma once

#include "core/model/model.h"
#include "core/scene/loading.h"

namespace pfc {

/// One of those that every scene has, which are named here, or a model's own.
struct Parameter : Named<ParameterKind> {
    using Named::Named;

    static constexpr const char* r = "r";
    static constexpr const char* psi0 = "psi0";
    static constexpr const char* noise = "noise";
    static constexpr const char* strainRate = "strain-rate";

    /// Where it stands in a scene's file.
    std::string key() const;
    double in(const Model& model, const Loading& loading) const;
    void set(double value, Model& model, Loading& loading) const;
};

} // namespace pfc
