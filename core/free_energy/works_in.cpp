#include "core/free_energy/works_in.h"

#include "core/base/errors.h"
#include "core/free_energy/model_kind.h"

namespace pfc {

/// The sentence has the subject as %1, the given model as %2 and the wanted one as %3.
std::optional<Words> WorksIn::obstacle(const Model& given, const Box& box) const
{
    if (box.dimensions() > dimensions.highest)
        return words("%1 does not work in three dimensions.");
    if (box.dimensions() < dimensions.lowest)
        return dimensions.lowest == 3 ? words("%1 needs three dimensions.")
                                      : words("%1 needs more than one row of cells.");
    if (!model.empty() && model != given.kind.name)
        return words("%1 is not for the model %2, but for %3.");
    const ModelKind& kind = *given.kind;
    if (needsAtoms && !given.hasAtoms())
        return words("%1 needs a lattice, and the model %2 has none.");
    if (needsComposition && !kind.composition())
        return words("%1 needs an alloy, and the model %2 is none.");
    if (needsPlainField &&
        (kind.fields.size() > 1 || !kind.filters.empty() || kind.fields[0].mobility(given) != 1))
        return words("%1 runs one unfiltered field of unit mobility, and so not the model %2.");
    if (needsUsualKernel && !given.builtIn() &&
        given.w().polynomial().slope().c != Material::usual(0).w.polynomial().slope().c)
        return words("%1 changes the 1 in (1 - k^2)^2, so it needs a w of that form. A pinned "
                     "substrate works with any formula.");
    return std::nullopt;
}

std::string WorksIn::whyNot(const std::string& subject, const Model& given, const Box& box) const
{
    const std::optional<Words> sentence = obstacle(given, box);
    return sentence
               ? phrase(sentence->english, {subject, inQuotes(given.kind.name), inQuotes(model)})
               : "";
}

void WorksIn::require(const std::string& subject, const Model& given, const Box& box) const
{
    if (!holds(given, box))
        throw InputError(whyNot(subject, given, box));
}

} // namespace pfc
