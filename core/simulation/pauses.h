#pragma once

#include "core/scene/command.h"
#include "core/solver/state_bag.h"

#include <utility>

namespace pfc {

/// A reason for the window to pause.
struct Halt {
    std::string reason;
    bool asked = false; ///< by the scene. If not, the loading has stopped
};

/// The pauses that are due, or that wait for a strain.
class Pauses {
public:
    Pauses() = default;
    explicit Pauses(const StateBag& bag);
    void save(StateBag& bag) const;

    void ask(const Pause& request, double time);
    void loadingStopped(std::string reason) { due_ = {std::move(reason)}; }
    void strainMoved(double from, double to);
    std::optional<Halt> take() { return std::exchange(due_, std::nullopt); }

private:
    std::vector<double> strains_;
    std::optional<Halt> due_;
};

} // namespace pfc
