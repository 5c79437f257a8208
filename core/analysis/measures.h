#pragma once

#include "core/scene/sample.h"

#include <array>
#include <map>
#include <memory>
#include <optional>
#include <string_view>

namespace pfc {

/// The numbers that analysis finds in a field. Each is absent where it does not exist. Lengths are
/// in units of 1/q₀.
struct Measures {
    std::optional<double> solidFraction; ///< of the area; stripes count as solid
    std::optional<double> solidDensity;  ///< ψ well inside the solid
    std::optional<double> liquidDensity;
    std::optional<double> atoms;
    std::optional<double> latticeConstant;
    std::optional<double> triangularShare; ///< of the ordered atoms; the others are square
    std::optional<double> dislocations;
    std::optional<double> grains;
    std::optional<double> grainSize; ///< the diameter of a disc of the mean grain area
    std::optional<double> crackLength;
    std::optional<double> filmHeight; ///< the mean, above the substrate
    std::optional<double> filmWidth;  ///< the standard deviation of the height

    // Of an alloy: c well inside each phase. The solid's are the middles of its poorer and its
    // richer half.
    std::optional<double> solidCompositionLow;
    std::optional<double> solidCompositionHigh;
    std::optional<double> liquidComposition;

    std::optional<double> bccShare; ///< of the atoms, in three dimensions

    /// The distance over which the lattice loses half of the memory of its direction.
    std::optional<double> orientationLength;
    // The thresholds with which the grains were counted.
    std::optional<double> leastAngle; ///< in degrees
    std::optional<double> leastAtoms;

    // Of a honeycomb: the rings of five atoms or fewer, and of seven or more.
    std::optional<double> fiveRings;
    std::optional<double> sevenRings;
    std::optional<double> fccShare; ///< in place of bccShare, where the lattice is fcc

    bool operator==(const Measures&) const = default;
};

/// What is known of a run at one time.
struct Observation {
    Sample sample;
    Measures measures; ///< all absent where the field was not analysed
    /// By id. Null unless the field was analysed, and the run keeps its grains' ids.
    std::shared_ptr<const std::map<int, double>> grainAreas;
    std::shared_ptr<const Observation> unchanged; ///< the other run of a comparison, or null
};

/// A measure under its name as a column of series.csv, a JSON key and a lesson's quantity.
struct MeasureColumn {
    std::string_view name;
    std::optional<double> Measures::* value;
};

inline constexpr std::array<MeasureColumn, 22> measureColumns{{
    {"solid_fraction", &Measures::solidFraction},
    {"solid_density", &Measures::solidDensity},
    {"liquid_density", &Measures::liquidDensity},
    {"atoms", &Measures::atoms},
    {"lattice_constant", &Measures::latticeConstant},
    {"triangular_share", &Measures::triangularShare},
    {"dislocations", &Measures::dislocations},
    {"grains", &Measures::grains},
    {"grain_size", &Measures::grainSize},
    {"crack_length", &Measures::crackLength},
    {"film_height", &Measures::filmHeight},
    {"film_width", &Measures::filmWidth},
    {"solid_composition_low", &Measures::solidCompositionLow},
    {"solid_composition_high", &Measures::solidCompositionHigh},
    {"liquid_composition", &Measures::liquidComposition},
    {"bcc_share", &Measures::bccShare},
    {"orientation_length", &Measures::orientationLength},
    {"least_angle", &Measures::leastAngle},
    {"least_atoms", &Measures::leastAtoms},
    {"five_rings", &Measures::fiveRings},
    {"seven_rings", &Measures::sevenRings},
    {"fcc_share", &Measures::fccShare},
}};

/// Absent if the measure is, or if no measure has this name.
inline std::optional<double> measureNamed(const Measures& measures, std::string_view name)
{
    for (const MeasureColumn& column : measureColumns)
        if (column.name == name)
            return measures.*column.value;
    return std::nullopt;
}

} // namespace pfc
