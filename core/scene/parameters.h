#pragma once

#include "core/free_energy/model.h"
#include "core/scene/loading.h"

namespace pfc {

/// The name of a number that a command may set: a parameter of the model, or the strain rate.
struct Parameter {
    std::string name;

    Parameter(const char* text = "") : name(text) {}
    explicit Parameter(std::string text) : name(std::move(text)) {}
    auto operator<=>(const Parameter&) const = default;

    static constexpr const char* r = "r";
    static constexpr const char* psi0 = "psi0";
    static constexpr const char* noise = "noise";
    static constexpr const char* strainRate = "strain-rate";

    /// Those of Model::parameters(), and the strain rate.
    static std::vector<Parameter> allIn(const Model& model);

    /// Whether every model has it.
    bool isCommon() const;
    /// What it means in this model. Throws InputError, which begins with `key`, if it lacks it.
    const ParameterKind& kindIn(const Model& model = {}, std::string_view key = "parameter") const;
    /// Where it stands in a scene's file.
    std::string key(const Model& model = {}) const;
    double in(const Model& model, const Loading& loading) const;
    void set(double value, Model& model, Loading& loading) const;
};

} // namespace pfc
