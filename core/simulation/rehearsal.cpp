#include "core/simulation/rehearsal.h"

#include "core/base/overloaded.h"
#include "core/free_energy/model_kind.h"
#include "core/painting/fixtures.h"
#include "core/painting/work.h"
#include "core/scene/validation.h"
#include "core/simulation/specimen.h"

namespace pfc {
namespace {

/// A step may move heat by one unit of length, so faster heat would need absurdly short steps.
constexpr double fastestHeat = 100;

} // namespace

EventError::EventError(const Scene& scene, std::size_t event, const InputError& cause)
    : InputError(phrase("events[%1], at t = %2: %3",
                        {std::to_string(event), toText(scene.events[event].time, 6), cause.what()}))
{
}

Rehearsal::Rehearsal(const Scene& scene) : Rehearsal(scene, {0, 0, scene.model, scene.loading})
{
    for (std::size_t k = 0; k < scene.initial.size(); ++k) {
        try {
            execute(scene.initial[k], false);
        } catch (const InputError& error) {
            throw InputError("initial[" + std::to_string(k) + "]: " + error.what());
        }
    }
}

void Rehearsal::runTo(double time)
{
    const std::vector<Event>& events = scene_.events;
    for (; state_.nextEvent < events.size() && events[state_.nextEvent].time <= time;
         ++state_.nextEvent) {
        const Event& event = events[state_.nextEvent];
        advanceRamps(event.time);
        try {
            // Each event takes the field out of the solver, and puts it back.
            if (event.gesture == 0 && Specimen::isEdit(event.command))
                work_ += static_cast<double>(scene_.grid.cells()) / 4;
            execute(event.command, event.gesture != 0);
        } catch (const InputError& error) {
            throw EventError(scene_, state_.nextEvent, error);
        }
    }
    advanceRamps(time);
}

void Rehearsal::execute(const Command& command, bool byHand)
{
    checkWorks(command, state_.model, scene_.grid);
    // What a person has painted dab by dab can be painted again, so only each dab is limited.
    const double work = workOf(command, scene_.grid);
    work_ += byHand ? 0 : work;
    if (const double asked = byHand ? work : work_; asked > mostWork(scene_.grid))
        throw InputError(phrase(
            "this is %1 times the painting that a scene may ask for at one time. Use fewer or "
            "smaller seeds, grains or shapes.",
            {toText(std::ceil(10 * asked / mostWork(scene_.grid)) / 10, 6)}));
    std::visit(Overloaded{[&](const SetParameter& change) {
                              checkRange(change.parameter.name, change.value,
                                         change.parameter.kindIn(state_.model).range);
                              state_.ramps.set(change, state_.model, state_.loading);
                              checkModel(state_.model, scene_.grid);
                          },

                          [&](const Settle&) {
                              // A ramp may have ended the noise.
                              if (const std::string obstacle = whyNoMinimum(state_.model);
                                  !obstacle.empty() && !std::isfinite(state_.ramps.timeLeft()))
                                  throw InputError(obstacle);
                          },
                          [&](const Paint& dab) { paint(dab.fill); }, [](const auto&) {}},
               command);
}

void Rehearsal::paint(const Fill& fill)
{
    const FillTraits traits = fill.traits(scene_.grid);
    const std::optional<FillTraits::Heat>& heat = traits.heat;
    if (traits.erasesHeat)
        heats_.clear(); // it may have erased any of them
    if (!heat)
        return;
    if (norm(heat->velocity) > fastestHeat)
        throw InputError(phrase("velocity: heat moves no faster than %1.", {toText(fastestHeat)}));
    const std::pair added(scene_.grid.within(heat->velocity), heat->isTorch);
    if (added.second)
        std::erase_if(heats_, [](const auto& other) { return other.second; });
    if (!heat->isNil && std::ranges::count(heats_, added) == 0)
        heats_.push_back(added);
    checkHeatCount(heats_.size());
}

void Rehearsal::advanceRamps(double until)
{
    if (until <= state_.time)
        return;
    work_ = 0;
    const auto& check = state_.model.kind->check;
    // In the steps that a run takes at the longest, so that it meets no state that was not checked.
    while (check && state_.time < until && std::isfinite(state_.ramps.timeLeft())) {
        const double dt =
            std::min({until - state_.time, state_.ramps.timeLeft(), state_.ramps.longestStep()});
        state_.ramps.apply(dt, state_.model, state_.loading);
        state_.ramps.elapse(dt);
        state_.time += dt;
        try {
            checkModel(state_.model, scene_.grid);
        } catch (const InputError& error) {
            throw EventError(phrase("A ramp goes too far, by t = %1: %2",
                                    {toText(state_.time, 4), error.what()}));
        }
    }
    state_.time = until;
}

void checkRun(const Scene& scene, double until)
{
    Rehearsal(scene).runTo(until);
}

} // namespace pfc
