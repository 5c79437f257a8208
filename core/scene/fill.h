#pragma once

#include "core/base/point.h"
#include "core/base/registry.h"
#include "core/model/lattice.h"
#include "core/scene/raster.h"

#include <any>
#include <functional>
#include <optional>

// What a shape is filled with. Angles are in degrees, anticlockwise. A fill with no `density` takes
// the mean of what it covers, and so conserves mass.
namespace pfc {

/// At angle 0, close-packed rows run along x (stripes run along y), with an atom at the origin.
struct CrystalFill {
    static constexpr std::string_view name = "crystal";

    Lattice lattice = Lattice::Triangular;
    double angle = 0;
    std::optional<Point> origin; ///< the shape's centre or first point if absent
    std::optional<double> density;
    std::optional<double> amplitude; ///< of one-mode theory if absent
    std::optional<double> spacing;   ///< the relaxed lattice constant if absent
    double strainX = 0;              ///< stretches the lattice along the box's x
    double strainY = 0;
    std::optional<double> composition; ///< of an alloy; it stays as it is if absent
    std::optional<Point> axis;         ///< of the angle, in three dimensions; z if absent
    bool operator==(const CrystalFill&) const = default;
};

enum class BoundaryKind {
    Tilt,  ///< about z
    Twist, ///< about x, in three dimensions
};

/// Two grains turned by ± angle/2, which meet in boundaries along y at x = 0 and at half the width.
struct BicrystalFill {
    static constexpr std::string_view name = "bicrystal";

    double angle = 10;
    double gap = 6; ///< the width of the liquid left at each boundary
    BoundaryKind boundary = BoundaryKind::Tilt;
    bool operator==(const BicrystalFill&) const = default;
};

/// Periodic Voronoi grains, with orientations spread evenly over `spread` sixtieths of all that
/// there are.
struct PolycrystalFill {
    static constexpr std::string_view name = "polycrystal";

    int grains = 9;
    double gap = 3;
    int seed = 0; ///< mixed with the scene's seed
    double spread = 60;
    bool operator==(const PolycrystalFill&) const = default;
};

/// Uniform liquid. It also clears substrates, walls, grips, reservoirs and heat: it is the eraser.
struct LiquidFill {
    static constexpr std::string_view name = "liquid";
    std::optional<double> density;
    std::optional<double> composition;
    bool operator==(const LiquidFill&) const = default;
};

/// Liquid of the density that coexists with the crystal, so that it stays open. It adds mass.
struct NotchFill {
    static constexpr std::string_view name = "notch";

    bool operator==(const NotchFill&) const = default;
};

/// Adds Gaussian noise to each cell, once.
struct NoiseFill {
    static constexpr std::string_view name = "noise";

    double amplitude = 0.1;
    int seed = 0;
    double composition = 0; ///< the amplitude in an alloy's c
    bool operator==(const NoiseFill&) const = default;
};

enum class SubstrateKind {
    Pinned,     ///< adds strength · (ψ − lattice)² to the free energy
    WaveNumber, ///< the paper's: the material there prefers the wave number q = 1 + misfit
};

/// A crystal of lattice constant a / (1 + misfit). At angle 0 a whole number fits the box's width.
struct SubstrateFill {
    static constexpr std::string_view name = "substrate";

    SubstrateKind kind = SubstrateKind::Pinned;
    double misfit = 0.05;
    double angle = 0;
    std::optional<Point> origin;
    std::optional<double> density;
    double strength = 0.2;
    bool operator==(const SubstrateFill&) const = default;
};

/// Pins ψ to a uniform value, so that no crystal enters.
struct WallFill {
    static constexpr std::string_view name = "wall";

    std::optional<double> density;
    double strength = 0.2;
    bool operator==(const WallFill&) const = default;
};

/// The source rate · (density − ψ), which feeds a growing crystal.
struct ReservoirFill {
    static constexpr std::string_view name = "reservoir";

    std::optional<double> density;
    double rate = 0.3;
    /// If given, the reservoir moves along y to keep its middle this far above the solid below it.
    std::optional<double> follow;
    bool operator==(const ReservoirFill&) const = default;
};

/// Pins the field as it stands. Loading mode `grips` moves the grips of the two halves apart.
struct GripFill {
    static constexpr std::string_view name = "grip";

    double strength = 0.25;
    bool operator==(const GripFill&) const = default;
};

enum class HeatMode {
    Add,
    Replace, ///< so that the dabs of a brush do not pile up
    Torch,   ///< it adds, and puts out the last torch
};

/// Makes r into r + (deltaR + gradient · offset from the shape's centre) under the shape, which
/// then moves at `velocity`. It leaves ψ alone.
struct HeatFill {
    static constexpr std::string_view name = "heat";
    double deltaR = 0.2;
    Point velocity;
    Point gradient;
    HeatMode mode = HeatMode::Add;

    bool operator==(const HeatFill&) const = default;
};

/// Sets an alloy's c, and leaves ψ alone.
struct CompositionFill {
    static constexpr std::string_view name = "composition";
    double composition = 0.3;

    bool operator==(const CompositionFill&) const = default;
};

/// A grain for each region of one angle in a map, which is stretched over the box.
struct GrainMapFill {
    static constexpr std::string_view name = "grain-map";
    Raster angles;               ///< below 0 is liquid
    std::optional<double> width; ///< of the map, if it repeats within the box
    std::optional<double> height;
    double gap = 3;
    bool operator==(const GrainMapFill&) const = default;
};

/// A peak at each point, and liquid where there are none.
struct AtomsFill {
    static constexpr std::string_view name = "atoms";
    std::vector<Point> points;
    bool operator==(const AtomsFill&) const = default;
};

/// ψ itself, cell by cell. On a larger grid it repeats.
struct FieldFill {
    static constexpr std::string_view name = "field";
    Raster psi;
    Raster composition;
    bool operator==(const FieldFill&) const = default;
};

struct Box;
class Brush;
class PropertyVisitor;

/// What a file in core/fills says of a fill. fillKind() in brush.h makes it.
struct FillKind {
    std::string_view name;
    int rank = 100;
    std::any defaults;
    bool (*equal)(const std::any&, const std::any&) = nullptr;
    std::function<void(PropertyVisitor&, std::any&)> describe;
    std::function<void(Brush&, const std::any&)> paint;
    /// Its work over so many cells, as workOf() counts it. Null if that is one unit a cell.
    double (*work)(const std::any& values, double cells, const Box& grid) = nullptr;
};

/// The values of any kind of fill: a struct with a `name` and ==. It stands above only if other
/// code makes such fills.
struct Fill {
    std::string_view name;
    std::any values;

    Fill() : Fill(CrystalFill{}) {}
    explicit Fill(const FillKind& kind) : name(kind.name), values(kind.defaults) {}
    template <class Values>
        requires std::is_aggregate_v<Values> && requires { Values::name.size(); }
    Fill(Values given) : name(Values::name), values(std::move(given))
    {
    }

    const FillKind& kind() const { return Registry<FillKind>::named(name, "fill"); }

    /// Null if it is of another kind.
    template <class Values>
    const Values* as() const
    {
        return std::any_cast<Values>(&values);
    }

    bool operator==(const Fill& other) const
    {
        return name == other.name && kind().equal(values, other.values);
    }
};

} // namespace pfc
