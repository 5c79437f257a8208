#pragma once

#include "core/free_energy/model.h"
#include "core/grid/box.h"
#include "core/scene/command.h"
#include "core/scene/grain_rule.h"
#include "core/scene/presentation.h"

#include <cstdint>
#include <vector>

namespace pfc {

/// Parameters, and commands with their times. A run depends on this alone.
struct Scene {
    About about;
    Box grid; ///< the undeformed box; its shear is 0
    Model model;
    SolverSettings solver;
    Loading loading;
    std::uint64_t seed = 1;
    /// Applied in order to a uniform field, whose mean is then shifted back to model.psi0.
    std::vector<Command> initial;
    std::vector<Event> events; ///< in order of time
    ViewSettings view;
    std::vector<LessonStep> lesson;
    GrainRule analysis;

    bool operator==(const Scene&) const = default;
};

} // namespace pfc
