#pragma once

#include "core/scene/presentation.h"

#include <QString>

#include <array>

// What users read about each view: translated, plain text.
namespace pfc {

inline constexpr std::array allViews{
    View::Psi,         View::Energy,   View::ChemicalPotential, View::Density,  View::Envelope,
    View::Orientation, View::StressXX, View::StressYY,          View::StressXY, View::Diffraction};

/// For a menu: "Free-energy density".
QString viewTitle(View view);
/// For a colour bar, and for the value under the pointer: "f".
QString viewSymbol(View view);
/// One paragraph on what the view shows and how to read it.
QString viewExplanation(View view);

} // namespace pfc
