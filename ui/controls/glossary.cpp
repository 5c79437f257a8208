#include "ui/controls/glossary.h"

#include <algorithm>
#include <array>

namespace pfc {
namespace {

constexpr std::array terms{
    Term{"psi", words("density ψ"),
         words("The density at each place, as a deviation from a reference, so it may be negative. "
               "It is flat in a liquid, and has a peak at each atom of a crystal.")},
    Term{"psi0", words("mean density ψ₀"),
         words("The mean of ψ over the box. Changing it adds or removes mass evenly.")},
    Term{"r", words("temperature r"),
         words("Lower is colder. In the usual model, crystals exist only below 0.")},
    Term{"strain", words("strain"),
         words("How much longer the box has become, as a share of its first length.")},
    Term{"strain-rate", words("strain rate"),
         words("How fast the box is stretched. To the right pulls, and to the left squeezes.")},
    Term{"stress", words("stress"),
         words("The force per length of edge that it takes to hold the box at its strain.")},
    Term{"free-energy", words("free energy"),
         words("What the material lowers as it changes. It is lowest at equilibrium.")},
    Term{"equilibrium", words("equilibrium"),
         words("The state of least free energy. The box may take long to get there, and a liquid "
               "needs a seed to begin.")},
    Term{"solid-fraction", words("solid fraction"), words("The share of the box that is crystal.")},
    Term{"coexistence", words("coexistence"),
         words("The range of ψ₀ in which the box splits into a crystal and a liquid, each with its "
               "own density.")},
    Term{"lever-rule", words("lever rule"),
         words("Mass is conserved, so the solid fraction is (ψ₀ − liquid density) ÷ (solid density "
               "− liquid density).")},
    Term{"common-tangent", words("common tangent"),
         words("The straight line that touches the free energies of both phases. It touches them "
               "at the densities that coexist.")},
    Term{"chemical-potential", words("chemical potential μ"),
         words("The slope of the free energy against the density. Mass flows until μ is the same "
               "everywhere.")},
    Term{"metastable", words("metastable"),
         words("Stable against small disturbances, though another state has less free energy.")},
    Term{"spinodal", words("spinodal"),
         words("The line in the phase diagram below which the faintest ripple in a liquid grows.")},
    Term{"approximate-theory", words("approximate theory"),
         words("The one-mode theory, which keeps only the longest waves of the crystal and can be "
               "worked on paper.")},
    Term{"atom-spacing", words("atom spacing"),
         words("The distance between neighbouring atoms. It is about 7.3 in the model’s unit of "
               "length, which is written 1/q₀.")},
    Term{"grain", words("grain"),
         words("A part of a crystal whose rows of atoms all have one direction.")},
    Term{"dislocation", words("dislocation"),
         words("A place in a crystal where an extra row of atoms ends.")},
};

} // namespace

std::span<const Term> glossary()
{
    return terms;
}

QString explanation(std::initializer_list<std::string_view> ids)
{
    const auto html = [](Words text) {
        return QString::fromStdString(text.text()).toHtmlEscaped();
    };
    QString tip;
    for (const std::string_view id : ids) {
        const Term& term = terms.at(std::ranges::find(terms, id, &Term::id) - terms.begin());
        tip += "<p><b>" + html(term.name) + ":</b> " + html(term.meaning) + "</p>";
    }
    return tip;
}

} // namespace pfc
