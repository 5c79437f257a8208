#pragma once

#include "core/base/numbers.h"
#include "core/scene/names.h"

#include <functional>

// One description of every value in a scene. The file reader and writer, validation, the JSON
// Schema and the forms that edit by number are all visitors of it.
namespace pfc {

namespace limits {
inline constexpr int side = 1 << 20;           ///< cells along one edge
inline constexpr std::size_t cells = 1 << 26;  ///< 8192²
inline constexpr std::size_t shapes = 100'000; ///< commands in one list
inline constexpr std::size_t events = 1'000'000;
inline constexpr std::size_t points = 100'000; ///< of one stroke or polygon
inline constexpr std::size_t items = 1000;     ///< of any other list
inline constexpr std::size_t text = 100'000;   ///< bytes of one text
inline constexpr double time = 1e12;
} // namespace limits

inline constexpr Range coordinateRange{-1e7, 1e7};
inline constexpr Range answerRange{-1e15, 1e15};
inline constexpr Range pointsRange{0, 1000};

struct Property {
    std::string_view key;
    std::string_view help;
    Range range;            ///< of a number, or of the length of a list
    bool required = false;  ///< a file must give it
    bool isDefault = false; ///< it has the value that it gets where a file leaves it out
};

/// Is shown each value in turn, and may change it. The references last only for the call. A method
/// that is not overridden leaves its value alone, or goes on into its parts.
class PropertyVisitor {
public:
    /// Shows the members of an object to a visitor.
    using Members = std::function<void(PropertyVisitor&)>;

    /// A variant: a Command, Shape or Fill. Its members are those of the alternative it holds.
    struct Alternatives {
        std::string_view family; ///< "command", "shape" or "fill"
        Names names;
        int index = 0;
        std::function<void(int)> choose; ///< another alternative starts from its defaults
        Members members;
    };

    /// A list of objects, or an optional object: a list of none or one.
    struct Items {
        std::size_t count = 0;
        std::function<void(std::size_t)> resize;
        std::function<void(PropertyVisitor&, std::size_t)> members;
    };

    /// An object whose keys the user chooses. All its values have one type.
    struct Entries {
        std::function<void(const std::vector<std::string>&)> setKeys;
        Members members;
    };

    virtual ~PropertyVisitor() = default;

    virtual void number(const Property&, double&) {}
    virtual void optionalNumber(const Property&, std::optional<double>&) {}
    virtual void integer(const Property&, int&) {}
    virtual void seed(const Property&, std::uint64_t&) {}
    virtual void flag(const Property&, bool&) {}
    virtual void text(const Property&, std::string&) {}
    virtual void texts(const Property&, std::vector<std::string>&) {}
    virtual void point(const Property&, Point&) {}
    virtual void optionalPoint(const Property&, std::optional<Point>&) {}
    virtual void points(const Property&, std::vector<Point>&) {}
    /// The range is that of its values.
    virtual void raster(const Property&, Raster&) {}
    virtual void choice(const Property&, int& /*index*/, Names) {}
    virtual void optionalChoice(const Property&, std::optional<int>& /*index*/, Names) {}

    /// The name of one. Which there are depends on the model.
    virtual void parameter(const Property& property, std::string& name) { text(property, name); }

    virtual void object(const Property& property, const Members& members);
    virtual void dictionary(const Property& property, const Entries& entries)
    {
        object(property, entries.members);
    }
    virtual void optionalObject(const Property& property, const Items& items);
    virtual void list(const Property& property, const Items& items);
    /// In a file, the key "type" names the alternative, and its members stand beside that key.
    virtual void alternatives(const Alternatives& variant);
};

void describe(PropertyVisitor& visitor, Scene& scene);
void describe(PropertyVisitor& visitor, Model& model);
void describe(PropertyVisitor& visitor, Event& event);
void describe(PropertyVisitor& visitor, Command& command);
void describe(PropertyVisitor& visitor, Shape& shape);
void describe(PropertyVisitor& visitor, Fill& fill);
void describe(PropertyVisitor& visitor, SolverSettings& solver);
void describe(PropertyVisitor& visitor, ViewSettings& view);

} // namespace pfc
