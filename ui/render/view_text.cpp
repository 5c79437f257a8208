#include "ui/render/view_text.h"

#include <QCoreApplication>

namespace pfc {
namespace {

struct ViewText {
    const char* title;
    const char* symbol;
    const char* explanation;
};

/// In the order of View.
constexpr std::array<ViewText, allViews.size()> texts{{
    {QT_TRANSLATE_NOOP("View", "Density"), "ψ",
     QT_TRANSLATE_NOOP(
         "View", "The field ψ itself: the density of atoms, averaged over their vibrations. It is "
                 "even in a liquid and periodic in a crystal. Atoms are drawn bright, though they "
                 "are minima of ψ when ψ₀ is positive. Zoomed far out, the lattice is averaged "
                 "away; the other views still show its defects.")},
    {QT_TRANSLATE_NOOP("View", "Free-energy density"), "f",
     QT_TRANSLATE_NOOP(
         "View", "The free energy per area, smoothed over the lattice. A perfect crystal is even "
                 "and dark. Dislocations are bright spots, grain boundaries are rows of them, and "
                 "the liquid is bright too.")},
    {QT_TRANSLATE_NOOP("View", "Chemical potential"), "μ",
     QT_TRANSLATE_NOOP(
         "View", "μ = δF/δψ, smoothed over the lattice. ψ diffuses from where μ is high to where "
                 "it is low, so its slopes show the flow that feeds a growing crystal. In "
                 "equilibrium it is the same everywhere, in solid and liquid alike.")},
    {QT_TRANSLATE_NOOP("View", "Coarse-grained density"), "⟨ψ⟩",
     QT_TRANSLATE_NOOP(
         "View", "ψ averaged over a few atoms. Where a crystal and a liquid coexist it takes two "
                 "values, the ends of the tie line on the phase diagram. A vacancy shows as a spot "
                 "that spreads out.")},
    {QT_TRANSLATE_NOOP("View", "Solid and liquid"), "e",
     QT_TRANSLATE_NOOP(
         "View", "The envelope e: the local strength of the lattice's wave. It is high in a solid, "
                 "zero in a quiet liquid, and dips at defects. The solid fraction, the length of a "
                 "crack and the height of a film are measured from it.")},
    {QT_TRANSLATE_NOOP("View", "Grain orientation"), "θ",
     QT_TRANSLATE_NOOP(
         "View", "The angle of the rows of atoms, or of stripes, to the x axis. A triangular "
                 "lattice repeats every 60°, so the colours do too. Each grain has its own colour; "
                 "liquid and disordered boundaries are dark.")},
    {QT_TRANSLATE_NOOP("View", "Stress along x"), "σxx",
     QT_TRANSLATE_NOOP(
         "View", "The local stress along x: red is tension, and blue is compression. A dislocation "
                 "is compressed on the side of its extra rows and stretched on the other. The mean "
                 "over the box is the stress on the stress–strain chart.")},
    {QT_TRANSLATE_NOOP("View", "Stress along y"), "σyy",
     QT_TRANSLATE_NOOP(
         "View", "The local stress along y: red is tension, and blue is compression. When a "
                 "cracked crystal is pulled along y, stress gathers at the tips of the crack and "
                 "is relieved above and below it.")},
    {QT_TRANSLATE_NOOP("View", "Shear stress"), "σxy",
     QT_TRANSLATE_NOOP(
         "View", "The local shear stress, which makes dislocations glide. Red and blue are its two "
                 "signs. It forms lobes round a dislocation and round the tip of a crack.")},
    {QT_TRANSLATE_NOOP("View", "Diffraction"), "log₁₀ S",
     QT_TRANSLATE_NOOP(
         "View", "The structure factor S(k), as X-rays would see it, with k = 0 in the middle and "
                 "a logarithmic scale. A single crystal gives sharp spots, many grains give rings "
                 "of spots, and a warm liquid gives one diffuse ring at k = 1.")},
}};

const ViewText& textOf(View view)
{
    return texts.at(static_cast<std::size_t>(view));
}

} // namespace

QString viewTitle(View view)
{
    return QCoreApplication::translate("View", textOf(view).title);
}

QString viewSymbol(View view)
{
    return QString::fromUtf8(textOf(view).symbol);
}

QString viewExplanation(View view)
{
    return QCoreApplication::translate("View", textOf(view).explanation);
}

} // namespace pfc
