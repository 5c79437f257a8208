#include "core/simulation/specimen.h"

#include "core/base/errors.h"
#include "core/base/job.h"

#include "core/base/overloaded.h"
#include "core/base/warnings.h"
#include "core/free_energy/model_kind.h"
#include "core/loading/load_frame.h"
#include "core/painting/reservoir.h"
#include "core/simulation/memory_need.h"
#include <utility>

namespace pfc {
namespace {

template <class C>
concept FieldEdit = requires(Canvas& canvas, const C& command) { edit(canvas, command); };

/// Applies the command if it edits the field.
void tryEdit(Canvas& canvas, const Command& command)
{
    std::visit(
        Overloaded{[&](const FieldEdit auto& held) { edit(canvas, held); }, [](const auto&) {}},
        command);
}

/// Adds to the parameter that is a field's mean, if it has one, unless that is only the round-off
/// of an edit that conserves it.
void addToMean(Model& model, int field, double added, double roundOff)
{
    if (const ParameterKind* mean = model.kind->meanOf(field); mean && std::abs(added) > roundOff)
        model.set(*mean, model[*mean] + added);
}

/// The grid, if a run on it fits into the machine.
const Box& affordableGrid(const Scene& scene)
{
    checkMemory(scene);
    return scene.grid;
}

/// The mean length of the automatic steps from a field, over a few dozen of them.
double automaticStep(FieldList<double> fields, const Medium& medium, const LocalTerms& terms,
                     double fixed)
{
    // Fixed steps are not extrapolated while a crystal grows, so they must be a little shorter.
    const std::unique_ptr<Solver> solver = makeSolver({.tolerance = 0.7}, medium, 1);
    solver->start(std::exchange(fields, {}), medium, terms);
    // The first are short, to follow the edges of an edit and to get going.
    constexpr int first = 30;
    constexpr int counted = 30;
    double span = 0;
    for (int taken = 0; taken < first + counted;) {
        const double dt = solver->proposedStep();
        if (dt > fixed)
            return dt;
        if (solver->tryStep(dt, solver->medium()) && ++taken > first)
            span += dt;
    }
    return span / counted;
}

} // namespace

Specimen::Specimen(const Scene& scene, const ExactField* psi)
    : grid_(affordableGrid(scene)), seed_(scene.seed), settings_(scene.solver)
{
    Canvas canvas{.grid = grid_, .box = grid_, .model = scene.model, .seed = seed_};
    const std::vector<FieldKind>& kinds = scene.model.kind->fields;
    const Model::Uniform means = scene.model.means();
    for (const FieldKind& kind : kinds)
        canvas.fields.add(kind.name, ExactField(grid_.size(), means[canvas.fields.size()]));
    for (std::size_t k = 0; k < scene.initial.size(); ++k) {
        const JobPart part(k, scene.initial.size());
        tryEdit(canvas, scene.initial[k]);
    }
    for (int field = 0; field < canvas.fields.size(); ++field)
        if (scene.model.kind->meanOf(field))
            shiftMeanTo(canvas.fields[field], means[field]);
    if (psi)
        canvas.psi() = *psi;
    solver_ = solverFor(settings_, {grid_, scene.model}, 0);
    start(std::move(canvas));
}

Specimen::Specimen(const Scene& scene, const SolverSettings& settings, const StateBag& bag)
    : grid_(affordableGrid(scene)), seed_(scene.seed), settings_(settings),
      fixtures_(Fixtures::restore(bag, grid_)),
      solversMade_(bag.integer("solvers_made", 0, 1'000'000'000))
{
    Medium medium{restoreBox(bag, "box", grid_), scene.model, bag.number("clock", 0, 1e18)};
    for (const ParameterKind* parameter : scene.model.parameters())
        if (const std::string key = "model." + parameter->name;
            parameter->member || bag.numbers.contains(key))
            medium.model.set(*parameter,
                             bag.number(key, parameter->range.lowest == 0 ? -1e-9 : -1e4, 1e4));
    solver_ = solverFor(settings_, medium, solversMade_);
    solver_->restore(bag, medium, fixtures_.terms);
    heatLevels_ = heatLevelsOf(fixtures_.terms.heat);
}

void Specimen::save(StateBag& bag) const
{
    bag.numbers["solvers_made"] = solversMade_;
    bag.numbers["clock"] = medium().clock;
    for (const ParameterKind* parameter : medium().model.parameters())
        bag.numbers["model." + parameter->name] = medium().model[*parameter];
    saveBox(bag, "box", medium().box);
    fixtures_.save(bag);
    solver_->save(bag);
}

Canvas Specimen::blankCanvas() const
{
    return {{}, fixtures_, grid_, medium().box, medium().model, seed_, medium().clock};
}

std::unique_ptr<Solver> Specimen::solverFor(const SolverSettings& settings, const Medium& medium,
                                            int number) const
{
    constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
    return makeSolver(settings, medium, seed_ + golden * number);
}

void Specimen::start(Canvas canvas)
{

    std::vector<HeatLevel> levels = heatLevelsOf(canvas.fixtures.terms.heat);
    solver_->start(canvas.fields, {canvas.box, canvas.model, canvas.clock}, canvas.fixtures.terms);
    heatLevels_ = std::move(levels);
    fixtures_ = std::move(canvas.fixtures);
}

bool Specimen::isEdit(const Command& command)
{
    return std::visit([]<class C>(const C&) { return FieldEdit<C>; }, command);
}

void Specimen::edit(const Command& command, bool dragged)
{
    if (const auto* dab = std::get_if<Paint>(&command))
        paint(*dab, dragged);
    else
        edit([&](Canvas& canvas) { tryEdit(canvas, command); });
}

void Specimen::paint(const Paint& paint, bool dragged)
{
    Patch patch = solver_->patch(rowsUnder(paint, grid_));
    Canvas canvas = blankCanvas();
    for (const auto& [name, rows] : patch.fields) {
        auto whole = ExactField::unfilled(grid_.size()); // untouched, it takes no memory
        for (int k = 0; k < rows.ny(); ++k)
            std::copy_n(rows.row(k), grid_.nx, whole.row(patch.rows[k]));
        canvas.fields.add(name, std::move(whole));
    }
    pfc::edit(canvas, paint);
    for (int field = 0; field < patch.fields.size(); ++field) {
        for (int k = 0; k < std::ssize(patch.rows); ++k) {
            const double* painted = canvas.fields[field].row(patch.rows[k]);
            double* row = patch.fields[field].row(k);
            std::transform(painted, painted + grid_.nx, row, row, std::minus());
        }
        addToMean(canvas.model, field,
                  mean(patch.fields[field]) * patch.fields[field].ny() / grid_.size().rows(),
                  1e-10);
    }
    const std::vector<LocalTerm>& heat = canvas.fixtures.terms.heat;
    std::vector<HeatLevel> levels = heat == fixtures_.terms.heat ? heatLevels_ : heatLevelsOf(heat);
    solver_->add(patch, canvas.model, canvas.fixtures.terms,
                 dragged && std::holds_alternative<Stroke>(paint.shape));
    heatLevels_ = std::move(levels);
    fixtures_ = std::move(canvas.fixtures);
}

void Specimen::edit(const std::function<void(Canvas&)>& change)
{
    Canvas canvas = blankCanvas();
    canvas.fields = solver_->fields();
    change(canvas);
    const Model::Uniform means = canvas.model.means();
    for (int field = 0; field < canvas.fields.size(); ++field)
        addToMean(canvas.model, field, mean(canvas.fields[field]) - means[field], 1e-7);
    start(std::move(canvas));
}

void Specimen::setSolver(const SolverSettings& settings)
{
    std::unique_ptr<Solver> next = solverFor(settings, medium(), solversMade_ + 1);
    next->start(solver_->fields(), medium(), fixtures_.terms);
    solver_ = std::move(next);
    settings_ = settings;
    ++solversMade_;
    nextCheck_ = stepsSeen_ = 0;
}

std::string whyNoMinimum(const Model& model)
{
    return model.noise > 0 ? phrase("There is no minimum to settle in, since noise keeps the field "
                                    "moving. Set the noise to 0 first.")
                           : "";
}

std::string Specimen::whyNotSettle() const
{
    if (isEuler(settings_.method))
        return phrase("The paper's two methods cannot settle. Choose the default solver.");
    if (fixtures_.terms.source)
        return phrase("There is no minimum to settle in, since a reservoir keeps adding or "
                      "removing mass. Erase the reservoir first.");
    if (fixtures_.heatSpeed(grid_) > 0)
        return phrase("There is no minimum to settle in, since the heat keeps moving. Erase the "
                      "moving heat first.");
    return whyNoMinimum(medium().model);
}

Settled Specimen::settle(int mostMoves, const std::function<bool(const Settled&)>& goOn)
{
    if (const std::string obstacle = whyNotSettle(); !obstacle.empty())
        throw InputError(obstacle);
    const JobScope whole(nullptr); // it changes the fields in place, so it must not unwind
    return solver_->settle(mostMoves, goOn);
}

void Specimen::moveReservoir()
{
    if (fixtures_.follow > 0 && fixtures_.terms.source &&
        followFront(fixtures_, solver_->picture(0, 0), grid_, medium().model))
        solver_->setSource(fixtures_.terms.source);
}

void Specimen::checkStep(const Medium& before, double time, double dt)
{
    // The step's own estimate of its error only raises the suspicion, since it is rough after an
    // edit, and means little at such a length.
    if (!settings_.dt || ++stepsSeen_ < nextCheck_ || solver_->stepError() < 4)
        return;
    nextCheck_ = 2 * stepsSeen_ + 8;
    FieldList<double> then;
    for (const auto& [name, picture] : solver_->pictures(solver_->reach()))
        then.add(name, ExactField(picture));
    solver_->freeScratch();
    const double accurate = automaticStep(std::move(then), before, fixtures_.terms, dt);
    if (dt < 2 * accurate)
        return;
    nextCheck_ = std::numeric_limits<std::int64_t>::max();
    warn(phrase("solver.dt = %1 is too long at t = %2, so the run is not accurate. A step of about "
                "%3 would be, and so would \"auto\".",
                {toText(*settings_.dt, 4), toText(time, 6), toText(accurate, 2)}));
}

} // namespace pfc
