#pragma once

#include "core/base/names.h"

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace pfc {

/// All the kinds of one thing, such as the models. Each puts itself here from its own file, with a
/// Registration. The rest of the program walks the list.
template <class Kind>
class Registry {
public:
    static Names names() { return list().names; }
    static const std::vector<const Kind*>& all() { return list().kinds; }

    /// Throws InputError, which begins with `key` and offers the nearest name.
    static const Kind& named(std::string_view name, std::string_view key)
    {
        const auto found = std::ranges::find(names(), name);
        return *all()[found != names().end() ? found - names().begin()
                                             : indexOfName(name, names(), key)];
    }

    /// The list is in order of rank and then of name, whichever source the linker starts first.
    static void add(std::string_view name, int rank, const Kind& kind)
    {
        List& to = list();
        if (std::ranges::count(to.names, name) > 0)
            throw std::logic_error("Two sources register the name " + std::string(name) +
                                   ". Rename one.");
        std::ptrdiff_t place = 0;
        while (place < std::ssize(to.names) &&
               std::pair(to.ranks[place], to.names[place]) < std::pair(rank, name))
            ++place;
        to.names.insert(to.names.begin() + place, name);
        to.ranks.insert(to.ranks.begin() + place, rank);
        to.kinds.insert(to.kinds.begin() + place, &kind);
    }

private:
    struct List {
        std::vector<std::string_view> names;
        std::vector<int> ranks;
        std::vector<const Kind*> kinds;
    };
    static List& list()
    {
        static List made;
        return made;
    }
};

/// A kind, which has a `name` and a `rank`, that lists itself as one of `Listed`.
template <class Kind, class Listed = Kind>
struct Registration : Kind {
    explicit Registration(Kind kind = {}) : Kind(std::move(kind))
    {
        Registry<Listed>::add(this->name, this->rank, *this);
    }
};

/// A kind, as a scene holds it: the name of one in the registry, or a value of its own.
template <class Kind>
struct Named {
    std::string name;
    std::shared_ptr<const Kind> own; ///< null for one in the registry, which is looked up on use

    Named(const char* text = "") : name(text) {}
    explicit Named(std::string_view text) : name(text) {}
    explicit Named(std::shared_ptr<const Kind> kind) : name(kind->name), own(std::move(kind)) {}

    const Kind& operator*() const { return own ? *own : Registry<Kind>::named(name, "name"); }
    const Kind* operator->() const { return &**this; }
    auto operator<=>(const Named&) const = default;
};

} // namespace pfc
