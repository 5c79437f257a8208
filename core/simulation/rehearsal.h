#pragma once

#include "core/base/errors.h"
#include "core/scene/scene.h"
#include "core/simulation/ramps.h"

#include <limits>

namespace pfc {

/// An event of a scene cannot be carried out. The message names the event.
class EventError : public InputError {
public:
    using InputError::InputError;
    EventError(const Scene& scene, std::size_t event, const InputError& cause);
};

/// Goes through a scene's commands without its field, to refuse beforehand what would stop its
/// run. It follows all that is known without running: the parameters with their ramps, the
/// velocities of heat, and the work that is asked for at one time.
class Rehearsal {
public:
    static constexpr double forever = std::numeric_limits<double>::infinity();

    /// Where a run stands.
    struct State {
        double time = 0;
        std::size_t nextEvent = 0;
        Model model;
        Loading loading;
        Ramps ramps;
    };

    /// From the start. Throws InputError if one of the initial commands cannot be carried out.
    explicit Rehearsal(const Scene& scene);
    Rehearsal(const Scene& scene, State state) : scene_(scene), state_(std::move(state)) {}

    /// Goes through the events up to that time. Throws EventError.
    void runTo(double time);
    /// Carries out a command now. Throws InputError.
    void execute(const Command& command, bool byHand);

private:
    void paint(const Fill& fill);
    void advanceRamps(double until);

    const Scene& scene_;
    State state_;
    double work_ = 0; ///< asked for at the present time
    /// The velocity of each heat that is certain to be there, and whether it is a torch.
    std::vector<std::pair<Point, bool>> heats_;
};

/// Throws InputError if the scene cannot run from its start up to that time.
void checkRun(const Scene& scene, double until = Rehearsal::forever);

} // namespace pfc
