#pragma once

#include "core/base/memo.h"
#include "core/free_energy/formula/expression.h"
#include "core/free_energy/model_kind.h"

namespace pfc {

/// A formula that has been parsed. Any thread may use it.
class TypedEnergy {
public:
    /// What it comes to at some values of r and its parameters.
    struct Evaluated {
        Material material;
        /// The built-in model that has the same w and f there, or null.
        const ModelKind* spells = nullptr;
        /// Why no run can use these values, or empty. The material is then the usual one.
        std::string fault;
    };

    /// Throws InputError, which names the key and the place of a mistake.
    explicit TypedEnergy(Formula typed);

    const Formula formula;

    /// It takes up to a millisecond. The last few answers are kept.
    std::shared_ptr<const Evaluated> at(const Model& model) const;

private:
    using Values = std::array<double, Formula::mostParameters + 1>;

    void parse() const;
    Material materialAt(const Values& values) const;

    mutable std::mutex mutex_; ///< for the two expressions
    mutable std::unique_ptr<Expression> w_;
    mutable std::unique_ptr<Expression> f_;
    mutable Memo<Values, std::shared_ptr<const Evaluated>> known_{8};
};

/// The model that has this formula. Equal formulas give equal models. Throws InputError if it
/// cannot be parsed. Whether it can be run depends on its parameters, and is for ModelKind::check
/// to say.
Named<ModelKind> formulaKind(const Formula& formula);

/// The same free energy as a formula, with the same values, so that it can be changed.
Model asFormula(const Model& model);

} // namespace pfc
