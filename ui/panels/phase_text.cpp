#include "ui/panels/phase_text.h"

#include "ui/charts/plot.h"

#include <QCoreApplication>

#include <array>

namespace pfc {
namespace {

struct PhaseText {
    Q_DECLARE_TR_FUNCTIONS(PhaseText)
};

} // namespace

QString phaseSentence(const Model& model, const Box& grid)
{
    if (hasMixture(model, grid)) {
        const MixtureBand band = bandAt(model.kind->mixture(model), model.means()[1]);
        if (!band.splits)
            return band.solidAtLow
                       ? PhaseText::tr(
                             "At equilibrium, there is one crystal, with the elements mixed.")
                       : PhaseText::tr("Stable liquid: any crystal melts.");
        return band.solids() == 2
                   ? PhaseText::tr("At equilibrium, two crystals of different composition coexist.")
               : band.solids() == 1
                   ? PhaseText::tr(
                         "At equilibrium, a crystal and a liquid of different composition coexist.")
                   : PhaseText::tr("At equilibrium, two liquids of different composition coexist.");
    }
    const PhasesPtr phases = phasesOf(model, grid);
    if (!phases && phasesAreComing(model, grid))
        return PhaseText::tr("Working out the phases…");
    if (!phases)
        return (model.conserved ? PhaseText::tr("Model: %1.")
                                : PhaseText::tr("Model: %1, with mass not conserved."))
            .arg(textOf(model.kind->title));
    const PhaseState phase = phases->at(model);
    QString region = textOf(phases->regions[phase.region].sentence)
                         .replace("%1", textOf(phases->regions[phase.region].name));
    if (phase.liquid == LiquidState::Stable)
        return region;
    return (phase.liquid == LiquidState::Unstable
                ? PhaseText::tr("%1 Any ripple in a liquid grows.")
                : PhaseText::tr("%1 A liquid is metastable, and needs a seed."))
        .arg(region);
}

QString runLabel(const Snapshot& snapshot)
{
    return snapshot.unchanged ? " (" + QString::fromStdString(snapshot.label) + u')' : QString();
}

QString solidSentence(const Model& model, const Box& grid, const Analysis& analysis,
                      bool withTheory)
{
    const Measures& measures = analysis.measures;
    if (analysis.patternIsUnknown)
        return PhaseText::tr(
            "The pattern is no lattice that the program knows, so counts of grains mean little.");
    if (!measures.solidFraction)
        return {};
    const int measured = qRound(100 * *measures.solidFraction);
    if (const PhasesPtr phases = withTheory ? phasesOf(model, grid) : nullptr)
        if (const PhaseState phase = phases->at(model); phase.region + 2 == phases->regions.size())
            return PhaseText::tr("Solid fraction: %1% measured, %2% by the lever rule")
                .arg(measured)
                .arg(qRound(100 * phase.solidFraction));
    return PhaseText::tr("Solid fraction: %1% measured").arg(measured);
}

} // namespace pfc
