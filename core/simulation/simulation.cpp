#include "core/simulation/simulation.h"

#include "core/base/errors.h"
#include "core/base/job.h"
#include "core/base/overloaded.h"
#include "core/base/warnings.h"
#include "core/free_energy/model_kind.h"
#include "core/scene/validation.h"
#include "core/simulation/settling_watcher.h"
#include <utility>

namespace pfc {
namespace {

/// After an edit, the load frame looks for liquid this soon.
constexpr int stepsAfterEdit = 16;
/// A settling that finds no minimum must still end. It then says so, and can be started again.
constexpr int mostMoves = 20'000;
/// It stands before each name of the unchanged run in the state of a comparison.
constexpr std::string_view unchangedPrefix = "unchanged.";

/// With the mean of the field that it starts from as ψ₀. Throws InputError if it cannot start.
Scene startingFrom(Scene scene, const ExactField* field)
{
    if (field) {
        checkShape(*field, scene.grid);
        scene.model.psi0 = mean(*field);
    }
    checkRun(scene, 0);
    return scene;
}

SolverSettings settingsAfter(const Scene& scene, std::size_t events)
{
    SolverSettings settings = scene.solver;
    const auto follow = [&](const Command& command) {
        if (const auto* change = std::get_if<SetSolver>(&command))
            settings = change->settings;
    };
    std::ranges::for_each(scene.initial, follow);
    std::ranges::for_each(std::span(scene.events).first(events), follow, &Event::command);
    return settings;
}

} // namespace

Simulation::Simulation(Scene scene, std::shared_ptr<const ExactField> start)
    : scene_(startingFrom(std::move(scene), start.get())), start_(std::move(start)),
      specimen_(scene_, start_.get()), frame_{scene_.loading, scene_.grid}
{
    if (scene_.loading.stress)
        hold({scene_.loading.stress});
    for (Command& command : scene_.initial)
        if (!Specimen::isEdit(command))
            execute(command, 0);
    applyDueEvents();
    series_.offer(sample());
}

Simulation::Simulation(Scene scene, const SimulationState& state)
    : scene_(std::move(scene)),
      nextEvent_(state.bag.integer("events_applied", 0, static_cast<int>(scene_.events.size()))),
      specimen_(scene_, settingsAfter(scene_, nextEvent_), state.bag),
      frame_(LoadFrame::restore(state.bag, scene_.grid)),
      ramps_(Ramps::restore(state.bag, scene_.model)), pauses_(state.bag), series_(state.series),
      lineage_(state.lineage), time_(state.bag.number("time", 0, 1e18)),
      steps_(static_cast<std::int64_t>(state.bag.number("steps", 0, 1e18))),
      lastDt_(state.bag.number("dt"))
{
    if (state.bag.arrays.contains("start"))
        start_ = state.bag.array<double>("start", scene_.grid.size());
    if (state.bag.numbers.contains("split.time"))
        restoreComparison(state);
    try {
        applyDueEvents();
    } catch (const EventError&) {
        return; // a run that has stopped at such an event still opens, and its next step says why
    }
}

Simulation Simulation::anew(Scene scene, const std::shared_ptr<const ExactField>& start)
{
    if (!start)
        return Simulation(std::move(scene));
    if (start->grid() != scene.grid.size())
        throw InputError(phrase("grid: this run began from a field of %1 cells, so it cannot "
                                "start again on another grid.",
                                {toText(start->grid())}));
    ExactField field = *start;
    shiftMeanTo(field, scene.model.psi0);
    return {std::move(scene), field};
}

SimulationState Simulation::state() const
{
    StateBag bag;
    bag.numbers = {{"time", time_},
                   {"events_applied", static_cast<double>(nextEvent_)},
                   {"steps", static_cast<double>(steps_)},
                   {"dt", lastDt_}};
    if (start_)
        bag.arrays["start"] = start_;
    specimen_.save(bag);
    frame_.save(bag);
    ramps_.save(bag);
    pauses_.save(bag);
    if (!unchanged_)
        return {std::move(bag), series_, lineage_};
    SimulationState other = unchanged_->state();
    bag.numbers["split.time"] = split_.time;
    bag.numbers["split.events"] = static_cast<double>(split_.events);
    for (const auto& [name, number] : other.bag.numbers)
        bag.numbers[std::string(unchangedPrefix) + name] = number;
    for (const auto& [name, array] : other.bag.arrays)
        bag.arrays[std::string(unchangedPrefix) + name] = array;
    return {std::move(bag), series_, lineage_, std::move(other.series)};
}

void Simulation::restoreComparison(const SimulationState& state)
{
    split_ = {state.bag.number("split.time", 0, 1e18),
              static_cast<std::size_t>(
                  state.bag.integer("split.events", 0, static_cast<int>(nextEvent_)))};
    SimulationState other{.series = state.unchangedSeries};
    const auto take = [](const auto& from, auto& into) {
        for (const auto& [name, value] : from)
            if (name.starts_with(unchangedPrefix))
                into[name.substr(unchangedPrefix.size())] = value;
    };
    take(state.bag.numbers, other.bag.numbers);
    take(state.bag.arrays, other.bag.arrays);
    other.bag.numbers.erase("split.time"); // only a damaged file has a comparison within one
    unchanged_ = std::make_unique<Simulation>(split_.unchangedScene(scene_), other);
}

void Simulation::compare(const Compare& request)
{
    unchanged_.reset();
    if (!request.on)
        return;
    split_ = {time_, nextEvent_};
    SimulationState now = state();
    now.lineage = nullptr;
    unchanged_ = std::make_unique<Simulation>(split_.unchangedScene(scene_), now);
}

void Simulation::apply(const Command& command, int gesture)
{
    rehearsal().execute(command, true);
    // What is carried out must also be recorded, so the memory for that comes first.
    Event event{time_, command, gesture};
    std::vector<Event>& events = scene_.events;
    if (events.size() == events.capacity())
        events.reserve(2 * events.size() + 1);
    series_.samples.reserve(Series::capacity);
    if (unchanged_ && !split_.setsApart(event))
        unchanged_->apply(command, gesture);
    execute(event.command, gesture);
    events.insert(events.begin() + static_cast<std::ptrdiff_t>(nextEvent_++), std::move(event));
    series_.offer(sample());
}

Rehearsal Simulation::rehearsal() const
{
    return {scene_, {time_, nextEvent_, model(), frame_.loading, ramps_}};
}

void Simulation::checkEventsUpTo(double time) const
{
    rehearsal().runTo(time);
}

void Simulation::applyDueEvents()
{
    std::vector<Event>& events = scene_.events;
    const std::size_t first = nextEvent_;
    std::size_t end = first;
    while (end < events.size() && events[end].time <= time_ + sameTime)
        ++end;
    if (end > first)
        checkEventsUpTo(events[end - 1].time);
    for (; nextEvent_ < end; ++nextEvent_) {
        const JobPart part(nextEvent_ - first, end - first);
        try {
            execute(events[nextEvent_].command, events[nextEvent_].gesture);
        } catch (const InputError& error) {
            throw EventError(scene_, nextEvent_, error);
        }
    }
}

void Simulation::set(const SetParameter& change)
{
    Medium medium = specimen_.medium();
    ramps_.set(change, medium.model, frame_.loading);
    if (medium != specimen_.medium())
        specimen_.solver().setMedium(medium);
    if (change.parameter == Parameter::strainRate && change.value != 0)
        frame_.loading.stress.reset();
}

void Simulation::hold(const HoldStress& request)
{
    set({Parameter::strainRate, 0});
    frame_.loading.stress = request.stress;
}

void Simulation::edit(const Command& command, bool dragged)
{
    specimen_.edit(command, dragged);
    const auto* paint = std::get_if<Paint>(&command);
    if (paint && paint->fill.traits(scene_.grid).isNotch && frame_.wetness == Wetness::Dry)
        frame_.wetness = Wetness::Wet;
    frame_.stepsToWetness = std::min(frame_.stepsToWetness, stepsAfterEdit);
}

void Simulation::settle(Settle& request)
{
    const int most = request.moves > 0 ? request.moves : mostMoves;
    settled_ = specimen_.settle(
        most, [this](const Settled& soFar) { return SettlingWatcher::goesOn(*this, soFar); });
    frame_.stepsToWetness = 0;
    if (settled_.reached())
        return;
    if (std::string failure = settled_.failure(); !failure.empty())
        warn(std::move(failure));
    if (settled_.moves < most)
        request.moves = settled_.moves;
    else if (request.moves == 0)
        warn(phrase("Settling ended after %1 moves, and the free energy was still falling. Settle "
                    "again to go on.",
                    {std::to_string(most)}));
}

void Simulation::execute(Command& command, int gesture)
{
    const bool goesOn =
        gesture != 0 && nextEvent_ > 0 && scene_.events[nextEvent_ - 1].gesture == gesture;
    std::visit(
        Overloaded{[&](const SetParameter& change) { set(change); },
                   [&](const RampStrain& ramp) {
                       const double duration = std::max(ramp.duration, 1e-3);
                       frame_.loading.strainRate = (ramp.strain - frame_.strain(box())) / duration;
                       frame_.loading.stress.reset();
                       ramps_.start(Parameter::strainRate, 0, 0, duration);
                   },
                   [&](const HoldStress& request) { hold(request); },
                   [&](const SetLoadingMode& change) { frame_.loading.mode = change.mode; },
                   [&](const ZeroStrain&) {
                       frame_ = {.loading = frame_.loading,
                                 .reference = box(),
                                 .wasQuasiStatic = frame_.wasQuasiStatic};
                   },
                   [&](const SetQuasiStatic& change) { frame_.loading.quasiStatic = change.on; },
                   [&](const SetSolver& change) { specimen_.setSolver(change.settings); },
                   [&](const Compare& request) { compare(request); },
                   [&](const Pause& request) { pauses_.ask(request, time_); },
                   [&](const Settle&) { settle(std::get<Settle>(command)); },
                   [&](const auto&) { edit(command, goesOn); }},
        std::as_const(command));
}

void Simulation::setPresentation(const About& about, const ViewSettings& view)
{
    scene_.about = about;
    scene_.view = view;
}

Sample Simulation::sample() const
{
    const Observables now = specimen_.solver().observe();
    Sample sample{.time = time_,
                  .psi0 = model().psi0,
                  .freeEnergy = now.energy,
                  .r = model().r,
                  .dt = lastDt_,
                  .steps = steps_};
    sample.c0 = model().means()[1];
    sample.chemicalPotential = now.potentials[0];
    frame_.read(box(), now, specimen_.pressureTerm(now), sample);
    return sample;
}

Sample Simulation::sampleAt(double time) const
{
    const double ago = std::clamp(time_ - time, 0.0, specimen_.solver().reach());
    return ago > 0
               ? sampleBetween(sampleBefore_, sample(), ago == time_ - time ? time : time_ - ago)
               : sample();
}

bool Simulation::isDraft() const
{
    // A method that was replaced at t = 0 took no step.
    const auto applied = std::span(scene_.events).first(nextEvent_);
    const auto later = std::ranges::upper_bound(applied, 0.0, {}, &Event::time);
    return frame_.wasQuasiStatic ||
           settingsAfter(scene_, later - applied.begin()).method == Method::Draft ||
           std::any_of(later, applied.end(), [](const Event& event) {
               const auto* change = std::get_if<SetSolver>(&event.command);
               return change && change->settings.method == Method::Draft;
           });
}

bool Simulation::wasCut() const
{
    const auto cutsOrStrains = [this](const Command& command) {
        const auto* paint = std::get_if<Paint>(&command);
        return paint && paint->fill.traits(scene_.grid).mayStartCrack;
    };
    return start_ || std::ranges::any_of(scene_.initial, cutsOrStrains) ||
           std::ranges::any_of(std::span(scene_.events).first(nextEvent_), cutsOrStrains,
                               &Event::command);
}

bool Simulation::mayCrack() const
{
    // No crystal cracks by itself at a smaller strain.
    const auto loaded = [](const Sample& sample) { return std::abs(sample.strain) > 0.01; };
    return wasCut() || std::ranges::any_of(series_.samples, loaded);
}

Snapshot Simulation::lookAt(double time) const
{
    const Solver& solver = specimen_.solver();
    const Fixtures& fixtures = specimen_.fixtures();
    const double ago = std::clamp(time_ - time, 0.0, solver.reach());
    Snapshot seen{scene_.grid,
                  box(),
                  model(),
                  specimen_.settings(),
                  frame_.loading,
                  sampleAt(time),
                  solver.pictures(ago),
                  fixtures.masks,
                  start_,
                  fixtures.terms.at(specimen_.medium().clock - ago),
                  mayCrack()};
    seen.draft = isDraft();
    seen.quasiStatic = wasQuasiStatic();
    seen.grainRule = scene_.analysis;
    seen.lineage = lineage_;
    seen.heat = seen.terms.front().stiffness;
    seen.waveNumber = model().waveNumber();
    if (ago > 0) {

        for (const auto value : {&Box::dx, &Box::dy, &Box::dz, &Box::shear})
            seen.box.*value = std::lerp(seen.box.*value, boxBefore_.*value, ago / solver.reach());
        seen.model.r = seen.sample.r;
        seen.model.psi0 = seen.sample.psi0;
    }
    if (unchanged_) {
        Snapshot other = unchanged_->lookAt(time);
        other.grainRule = seen.grainRule;
        split_.label(std::span(scene_.events).first(nextEvent_), seen, other);
        seen.comparedSince = split_.time;
        seen.unchanged = std::make_shared<const Snapshot>(std::move(other));
    }
    return seen;
}

SnapshotPtr Simulation::snapshotAt(double time) const
{
    return std::make_shared<const Snapshot>(lookAt(time));
}

void Simulation::show(Watcher* watcher, double end) const
{
    while (watcher && watcher->next < end)
        watcher->next = watcher->see([&] {
            Snapshot seen = lookAt(watcher->next);
            seen.sample.time = watcher->next; // the Euler methods cannot look into their tiny steps
            return std::make_shared<const Snapshot>(std::move(seen));
        });
}

} // namespace pfc
