#include "ui/panels/phase_text.h"

#include "ui/plots/phase_boundaries.h"

#include <QCoreApplication>

#include <array>

namespace pfc {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(PhaseText)
};

QString regionName(Region region, bool oneDimensional)
{
    switch (region) {
    case Region::Liquid:
        return Text::tr("Stable liquid: any crystal melts.");
    case Region::LiquidCrystal:
        return Text::tr("Liquid and crystal coexist.");
    case Region::Triangular:
        return Text::tr("Crystal.");
    case Region::TriangularStripe:
        return Text::tr("Stripes and crystal coexist.");
    case Region::Stripe:
        break;
    }
    return oneDimensional ? Text::tr("Periodic phase.") : Text::tr("Stripes.");
}

} // namespace

QString phaseSentence(const Model& model, bool oneDimensional)
{
    if (!hasPhaseDiagram(model))
        return (model.conserved ? Text::tr("%1 model.")
                                : Text::tr("%1 model, with mass not conserved."))
            .arg(modelName(model.kind));
    const PhaseState phase = phaseOf(model, oneDimensional);
    QString region = regionName(phase.region, oneDimensional);
    if (phase.region == Region::Liquid)
        return region;
    return (phase.liquid == LiquidState::Unstable
                ? Text::tr("%1 A uniform liquid is unstable here: any disturbance grows.")
                : Text::tr("%1 A uniform liquid is metastable here: it needs a seed."))
        .arg(region);
}

QString solidSentence(const Model& model, bool oneDimensional, const Measures& measures)
{
    if (!measures.solidFraction)
        return {};
    const int measured = qRound(100 * *measures.solidFraction);
    if (hasPhaseDiagram(model))
        if (const PhaseState phase = phaseOf(model, oneDimensional);
            phase.region == Region::LiquidCrystal)
            return Text::tr("Solid: %1% measured, %2% by the lever rule")
                .arg(measured)
                .arg(qRound(100 * phase.solidFraction));
    return Text::tr("Solid: %1% measured").arg(measured);
}

QString modelName(ModelKind kind)
{
    return std::array{Text::tr("Triangular"), Text::tr("Two-mode"), Text::tr("Uniform")}.at(
        static_cast<std::size_t>(kind));
}

} // namespace pfc
