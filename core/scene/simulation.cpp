#include "core/scene/simulation.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/scene/simulation_impl.h"

#include <algorithm>
#include <utility>

namespace pfc {
namespace {

std::string pauseKey(std::size_t index)
{
    return "pause_strain" + (index == 0 ? "" : "." + std::to_string(index));
}

} // namespace

Simulation::Impl::Impl(Scene start, const SimulationState& state)
    : scene(std::move(start)), series(state.series)
{
    const StateBag& bag = state.bag;
    time = bag.number("time", 0, 1e18);
    nextEvent = bag.integer("events_applied", 0, static_cast<int>(scene.events.size()));
    steps_ = static_cast<std::int64_t>(bag.number("steps", 0, 1e18));
    lastDt_ = bag.number("dt");
    solversMade_ = bag.integer("solvers_made", 0, 1'000'000'000);
    while (bag.numbers.contains(pauseKey(pauseStrains_.size())))
        pauseStrains_.push_back(bag.number(pauseKey(pauseStrains_.size())));
    if (bag.arrays.contains("start"))
        startField = bag.array<double>("start", scene.grid.nx, scene.grid.ny);
    fixtures_ = Fixtures::restore(bag, scene.grid);
    frame_ = LoadFrame::restore(bag, scene.grid);
    ramps_ = Ramps::restore(bag);

    Medium medium{restoreBox(bag, "box", scene.grid), scene.model};
    medium.model.r = bag.number("model.r", -100, 100);
    medium.model.psi0 = bag.number("model.psi0", -100, 100);
    medium.model.noise = bag.number("model.noise", -1e-9, 100);
    medium.model.r1 = bag.number("model.r1", -100, 100);

    SolverSettings settings = scene.solver;
    const auto follow = [&](const Command& command) {
        if (const auto* change = std::get_if<SetSolver>(&command))
            settings = change->settings;
    };
    std::ranges::for_each(scene.initial, follow);
    for (std::size_t k = 0; k < nextEvent; ++k)
        follow(scene.events[k].command);
    settings_ = settings;
    solver = solverFor(settings, solversMade_);
    solver->restore(bag, medium, fixtures_.terms);
    applyDueEvents();
}

SimulationState Simulation::Impl::state() const
{
    StateBag bag;
    const Medium& medium = solver->medium();
    bag.numbers = {{"time", time},
                   {"events_applied", static_cast<double>(nextEvent)},
                   {"steps", static_cast<double>(steps_)},
                   {"dt", lastDt_},
                   {"solvers_made", solversMade_},
                   {"model.r", medium.model.r},
                   {"model.psi0", medium.model.psi0},
                   {"model.noise", medium.model.noise},
                   {"model.r1", medium.model.r1}};
    for (std::size_t k = 0; k < pauseStrains_.size(); ++k)
        bag.numbers[pauseKey(k)] = pauseStrains_[k];
    if (startField)
        bag.arrays["start"] = startField;
    saveBox(bag, "box", medium.box);
    fixtures_.save(bag);
    frame_.save(bag);
    ramps_.save(bag);
    solver->save(bag);
    return {std::move(bag), series};
}

Sample Simulation::Impl::sample() const
{
    const Medium& medium = solver->medium();
    const Observables now = solver->observe();
    Sample sample{.time = time,
                  .psi0 = medium.model.psi0,
                  .freeEnergy = now.energy,
                  .r = medium.model.r,
                  .dt = lastDt_,
                  .steps = steps_};
    frame_.read(medium, now, sample);
    return sample;
}

bool Simulation::Impl::mayCrack() const
{
    const auto cutsOrStrains = [](const Command& command) {
        const auto* paint = std::get_if<Paint>(&command);
        if (!paint)
            return false;
        if (const auto* crystal = std::get_if<CrystalFill>(&paint->fill))
            return crystal->strainX != 0 || crystal->strainY != 0;
        return std::holds_alternative<NotchFill>(paint->fill) ||
               std::holds_alternative<LiquidFill>(paint->fill);
    };
    // No crystal cracks by itself at a smaller strain.
    const auto loaded = [](const Sample& sample) { return std::abs(sample.strain) > 0.01; };
    return startField || std::ranges::any_of(series.samples, loaded) ||
           std::ranges::any_of(scene.initial, cutsOrStrains) ||
           std::ranges::any_of(std::span(scene.events).first(nextEvent), cutsOrStrains,
                               &Event::command);
}

Snapshot Simulation::Impl::snapshot(double at) const
{
    Medium medium = solver->medium();
    const double ago = std::clamp(time - at, 0.0, solver->reach());
    Sample shown = sample();
    if (ago > 0) {
        shown = sampleBetween(sampleBefore_, shown, ago == time - at ? at : time - ago);
        for (const auto value : {&Box::dx, &Box::dy, &Box::shear})
            medium.box.*value =
                std::lerp(medium.box.*value, mediumBefore_.box.*value, ago / solver->reach());
        medium.model.r = shown.r;
        medium.model.psi0 = shown.psi0;
    }
    return {scene.grid, medium.box,           medium.model,    settings_,  frame_.loading,
            shown,      solver->picture(ago), fixtures_.masks, startField, fixtures_.terms,
            mayCrack()};
}

void Simulation::Impl::show(Watcher* watcher, double end) const
{
    while (watcher && watcher->next < end)
        watcher->next = watcher->see([&] {
            Snapshot seen = snapshot(watcher->next);
            seen.sample.time = watcher->next; // the Euler methods cannot look into their tiny steps
            return std::make_shared<const Snapshot>(std::move(seen));
        });
}

Simulation::Simulation(Scene scene) : impl_(std::make_unique<Impl>(std::move(scene), nullptr)) {}

Simulation::Simulation(Scene scene, const ExactField& field)
    : impl_(std::make_unique<Impl>(std::move(scene), &field))
{
}

Simulation::Simulation(Scene scene, const SimulationState& state)
    : impl_(std::make_unique<Impl>(std::move(scene), state))
{
}

Simulation Simulation::anew(Scene scene, const std::shared_ptr<const ExactField>& start)
{
    if (!start)
        return Simulation(std::move(scene));
    if (start->nx() != scene.grid.nx || start->ny() != scene.grid.ny)
        throw InputError(phrase("grid: this run began from a field of %1 × %2 cells, so it cannot "
                                "start again on another grid.",
                                {std::to_string(start->nx()), std::to_string(start->ny())}));
    ExactField field = *start;
    shiftMeanTo(field, scene.model.psi0);
    return {std::move(scene), field};
}

Simulation::~Simulation() = default;
Simulation::Simulation(Simulation&&) noexcept = default;
Simulation& Simulation::operator=(Simulation&&) noexcept = default;

void Simulation::step(double limit, Watcher* watcher)
{
    impl_->step(limit, watcher);
}

void Simulation::runTo(double time, const std::function<bool()>& goOn, Watcher* watcher)
{
    impl_->show(watcher, impl_->time + sameTime);
    while (impl_->time < time) {
        impl_->step(time, watcher);
        if (goOn && !goOn())
            return;
    }
}

void Simulation::apply(const Command& command, int gesture)
{
    // What is carried out must also be recorded, so the memory for that comes first.
    Event event{impl_->time, command, gesture};
    std::vector<Event>& events = impl_->scene.events;
    if (events.size() == events.capacity())
        events.reserve(2 * events.size() + 1);
    impl_->series.samples.reserve(Series::capacity);
    impl_->execute(command);
    events.insert(events.begin() + static_cast<std::ptrdiff_t>(impl_->nextEvent++),
                  std::move(event));
    impl_->series.offer(impl_->sample());
}

std::optional<Halt> Simulation::takePause()
{
    return std::exchange(impl_->pause, std::nullopt);
}

const Scene& Simulation::scene() const
{
    return impl_->scene;
}

void Simulation::setPresentation(const About& about, const ViewSettings& view)
{
    impl_->scene.about = about;
    impl_->scene.view = view;
}

std::size_t Simulation::eventsApplied() const
{
    return impl_->nextEvent;
}

double Simulation::time() const
{
    return impl_->time;
}

const Model& Simulation::model() const
{
    return impl_->solver->medium().model;
}

const Box& Simulation::box() const
{
    return impl_->solver->medium().box;
}

Sample Simulation::sample() const
{
    return impl_->sample();
}

const Series& Simulation::series() const
{
    return impl_->series;
}

Box Simulation::workingBox() const
{
    return impl_->solver->workingBox();
}

const std::shared_ptr<const ExactField>& Simulation::startField() const
{
    return impl_->startField;
}

ExactField Simulation::field() const
{
    return impl_->solver->field();
}

SnapshotPtr Simulation::snapshot() const
{
    return snapshotAt(impl_->time);
}

SnapshotPtr Simulation::snapshotAt(double time) const
{
    return std::make_shared<const Snapshot>(impl_->snapshot(time));
}

SimulationState Simulation::state() const
{
    return impl_->state();
}

} // namespace pfc
