#pragma once

#include "core/grid/plane.h"
#include "core/scene/fill.h"
#include "core/scene/loading.h"
#include "core/scene/parameters.h"
#include "core/scene/shape.h"
#include "core/solver/settings.h"

#include <variant>

// Everything that changes a simulation is one of these values.
namespace pfc {

/// Blends a fill into the field under the mask ½ (1 − tanh(distance outside the shape / edge)).
struct Paint {
    Shape shape;
    Fill fill;
    double edge = 1.5; ///< 0 is sharp
    /// In three dimensions, the shape goes right through the box along this. A polygon or a picture
    /// always does, by default along z.
    std::optional<Direction> through;
    bool operator==(const Paint&) const = default;
};

enum class SeedKind {
    Crystal, ///< a disc of lattice at a random angle
    Noise,   ///< the paper's: a square of Gaussian noise, 2 · radius wide
};

/// Seeds at random places, kept apart where there is room.
struct ScatterSeeds {
    int count = 10;
    double radius = 10;
    SeedKind kind = SeedKind::Crystal;
    int seed = 0;
    bool operator==(const ScatterSeeds&) const = default;
};

/// Flattens the atom nearest to a point: a vacancy.
struct RemoveAtom {
    Point at;
    bool operator==(const RemoveAtom&) const = default;
};

/// Displaces the field so that it has opposite dislocations at two points. The Burgers vector is
/// the local lattice vector closest to the line between them.
struct InsertDislocations {
    Point from;
    Point to;
    bool operator==(const InsertDislocations&) const = default;
};

/// Sets a parameter at once, or over `duration` in a straight line. It ends any ramp of it.
struct SetParameter {
    Parameter parameter = Parameter::r;
    double value = 0;
    double duration = 0;
    bool operator==(const SetParameter&) const = default;
};

/// Sets the strain rate that reaches `strain` after `duration`, and then stops.
struct RampStrain {
    double strain = 0.02;
    double duration = 1000;
    bool operator==(const RampStrain&) const = default;
};

/// Holds a stress, until a strain rate other than zero is set.
struct HoldStress {
    std::optional<double> stress; ///< without one, the strain is held where it is
    bool operator==(const HoldStress&) const = default;
};

struct SetLoadingMode {
    LoadingMode mode = LoadingMode::X;
    bool operator==(const SetLoadingMode&) const = default;
};

/// Sets Loading::quasiStatic.
struct SetQuasiStatic {
    bool on = true;
    bool operator==(const SetQuasiStatic&) const = default;
};

/// Measures strain from the box as it is now.
struct ZeroStrain {
    bool operator==(const ZeroStrain&) const = default;
};

struct SetSolver {
    SolverSettings settings;
    bool operator==(const SetSolver&) const = default;
};

/// Pauses the window, now or when the strain reaches a value. `pfc-cli` runs through it.
struct Pause {
    std::optional<double> atStrain;
    bool operator==(const Pause&) const = default;
};

/// Splits the run in two. Whatever is done by hand afterwards, or at the same time, changes only
/// one of them, and the other goes on unchanged.
struct Compare {
    bool on = true; ///< false ends the comparison
    bool operator==(const Compare&) const = default;
};

/// Goes to the nearest minimum of F, at fixed means and in a fixed box. No time passes.
struct Settle {
    /// If above 0, it stops after so many, even short of the minimum. This records where a user
    /// stopped it.
    int moves = 0;
    bool operator==(const Settle&) const = default;
};

using Command = std::variant<Paint, ScatterSeeds, RemoveAtom, InsertDislocations, SetParameter,
                             RampStrain, SetLoadingMode, ZeroStrain, SetSolver, Pause, HoldStress,
                             Compare, Settle, SetQuasiStatic>;

struct Event {
    double time = 0;
    Command command;
    /// Above 0 for what was recorded from a user's hand; the events of one drag share the number.
    /// Such an event came between two steps, so no step is shortened to meet it.
    int gesture = 0;
    bool operator==(const Event&) const = default;
};

} // namespace pfc
