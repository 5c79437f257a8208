#pragma once

#include <optional>
#include <set>
#include <string>

namespace pfc {

/// Which controls the window shows. They are named as in a lesson step's `controls`.
struct Offer {
    bool everything = true;                    ///< or else the simple window
    std::optional<std::set<std::string>> only; ///< those that the step of a lesson needs
    bool usable = true;                        ///< false while that step waits for something else

    bool shows(const std::string& control) const { return !only || only->contains(control); }
    bool allows(const std::string& control) const { return !only || (usable && shows(control)); }
    bool showsAdvanced() const { return everything && !only; }
    bool operator==(const Offer&) const = default;
};

} // namespace pfc
