#pragma once

#include "core/base/registry.h"
#include "core/free_energy/crystal_theory.h"
#include "core/free_energy/works_in.h"
#include "core/grid/plane.h"
#include "core/scene/raster.h"

#include <any>
#include <functional>
#include <optional>

namespace pfc {

class Brush;
class PropertyVisitor;
struct Remapping;

/// What the rest of the program asks about a fill, so that it need not know the fill's type.
struct FillTraits {
    struct Heat {
        Point velocity;
        bool isTorch = false;
        bool isNil = false; ///< it adds nothing to r
    };
    struct Grains {
        int count = 0;
        double spread = 0; ///< of their angles, in degrees
    };

    WorksIn worksIn;
    std::string
        limitedBy; ///< the key that narrows `worksIn`, for a message. Empty for the fill itself

    bool isCrystal = false; ///< it fills its shape with one or more grains
    bool isFixture = false; ///< it stays, and holds or feeds the field
    bool isRandom = false;  ///< it depends on the scene's seed
    bool isNotch = false;
    bool isStretched = false;   ///< it pulls on a notch that is cut into it
    bool mayStartCrack = false; ///< afterwards, a gap in the solid may be a crack and not a melt
    bool erasesHeat = false;
    std::optional<Heat> heat;
    std::optional<Grains> grains;
    std::optional<double> fittedAngle; ///< between two grains, which fitting the box may change
    /// The degrees by which it is turned away from the angles at which it can fit a periodic box.
    double seamAngle = 0;
};

/// A kind of fill, for values of any type. fillKind() in brush.h makes one from a FillOf<Values>,
/// where the functions are explained.
struct FillKind {
    std::string_view name;
    int rank = 100;
    std::any defaults;
    bool (*equal)(const std::any&, const std::any&) = nullptr;
    std::function<void(PropertyVisitor&, std::any&)> describe;
    std::function<void(Brush&, const std::any&)> paint;
    std::function<FillTraits(const std::any&, const Box&)> traits;
    std::function<double(const std::any&, double cells, const Box&)> work;
    std::function<void(std::any&, const Model&, Box&)> fitBox;
    std::function<void(std::any&, const Remapping&)> remap;
    std::function<void(std::any&, const Slice&)> lift;
};

/// What a shape is filled with: the values of any kind of fill. Angles are in degrees,
/// anticlockwise. A fill with no `density` takes the mean of what it covers, and so conserves mass.
struct Fill {
    std::string_view name;
    std::any values;

    Fill() : Fill(*Named<FillKind>("crystal")) {}
    explicit Fill(const FillKind& kind) : name(kind.name), values(kind.defaults) {}
    template <class Values>
        requires std::is_aggregate_v<Values> && requires { Values::name.size(); }
    Fill(Values given) : name(Values::name), values(std::move(given))
    {
    }

    const FillKind& kind() const { return Registry<FillKind>::named(name, "fill"); }

    FillTraits traits(const Box& grid) const { return kind().traits(values, grid); }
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
