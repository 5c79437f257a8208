#include "core/simulation/specimen.h"

#include "core/base/errors.h"
#include "core/base/job.h"
#include "core/base/memory.h"
#include "core/base/overloaded.h"
#include "core/base/warnings.h"
#include "core/loading/load_frame.h"
#include "core/model/model_kind.h"
#include "core/painting/reservoir.h"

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
void addToMean(Model& model, std::size_t field, double added, double roundOff)
{
    if (std::abs(added) <= roundOff)
        return;
    if (field == 0)
        model.psi0 += added;
    else if (const ParameterKind* mean = model.kind->fields[field].mean)
        model.set(*mean, model[*mean] + added);
}

/// The grid, if a run on it fits into the machine.
const Box& affordableGrid(const Scene& scene)
{
    const double needed =
        48.0 * static_cast<double>(scene.grid.cells() * scene.model.kind->fields.size()) *
        (scene.solver.precision == Precision::Double ? 1.8 : 1);
    if (const std::optional<double> there = installedMemory(); there && needed > *there)
        throw InputError(phrase("grid: it needs about %1 GB of memory, and this machine has %2.",
                                {toText(needed / 1e9, 3), toText(*there / 1e9, 3)}));
    return scene.grid;
}

/// The mean length of the automatic steps from a field, over a few dozen of them.
double automaticStep(std::span<const ExactField> fields, const Medium& medium,
                     const LocalTerms& terms, double fixed)
{
    const std::unique_ptr<Solver> solver = makeSolver({}, medium, 1);
    solver->start(fields, medium, terms);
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
    Canvas canvas{ExactField(grid_.nx, grid_.size().rows(), scene.model.psi0),
                  {},
                  grid_,
                  grid_,
                  scene.model,
                  seed_};
    const std::vector<FieldKind>& kinds = scene.model.kind->fields;
    const Model::Uniform means = scene.model.means();
    for (std::size_t k = 1; k < kinds.size(); ++k)
        canvas.others.emplace_back(grid_.nx, grid_.size().rows(), means[k]);
    for (std::size_t k = 0; k < scene.initial.size(); ++k) {
        const JobPart part(k, scene.initial.size());
        tryEdit(canvas, scene.initial[k]);
    }
    if (psi)
        canvas.psi = *psi;
    else
        shiftMeanTo(canvas.psi, scene.model.psi0);
    for (std::size_t k = 1; k < kinds.size(); ++k)
        if (kinds[k].mean)
            shiftMeanTo(canvas.others[k - 1], means[k]);
    solver_ = solverFor(settings_, {grid_, scene.model}, 0);
    start(std::move(canvas));
}

Specimen::Specimen(const Scene& scene, const SolverSettings& settings, const StateBag& bag)
    : grid_(affordableGrid(scene)), seed_(scene.seed), settings_(settings),
      fixtures_(Fixtures::restore(bag, grid_)),
      solversMade_(bag.integer("solvers_made", 0, 1'000'000'000))
{
    Medium medium{restoreBox(bag, "box", grid_), scene.model,
                  bag.numbers.contains("clock") ? bag.number("clock", 0, 1e18) : 0};
    for (const ParameterKind* parameter : Registry<ParameterKind>::all())
        if (const std::string key = "model." + std::string(parameter->name);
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
    for (const ParameterKind* parameter : Registry<ParameterKind>::all())
        if (parameter->name != Parameter::strainRate)
            bag.numbers["model." + std::string(parameter->name)] = medium().model[*parameter];
    saveBox(bag, "box", medium().box);
    fixtures_.save(bag);
    solver_->save(bag);
}

std::vector<ExactField> Specimen::fields() const
{
    std::vector<ExactField> all;
    while (all.size() < medium().model.kind->fields.size())
        all.push_back(solver_->field(static_cast<int>(all.size())));
    return all;
}

Canvas Specimen::blankCanvas() const
{
    return {{}, fixtures_, grid_, medium().box, medium().model, seed_, {}, medium().clock};
}

std::unique_ptr<Solver> Specimen::solverFor(const SolverSettings& settings, const Medium& medium,
                                            int number) const
{
    constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
    return makeSolver(settings, medium, seed_ + golden * number);
}

void Specimen::start(Canvas canvas)
{
    canvas.others.insert(canvas.others.begin(), std::move(canvas.psi));
    std::vector<HeatLevel> levels = heatLevelsOf(canvas.fixtures.terms.heat);
    solver_->start(canvas.others, {canvas.box, canvas.model, canvas.clock}, canvas.fixtures.terms);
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
    canvas.others.resize(patch.fields.size() - 1);
    const auto whole = [&](std::size_t field) -> ExactField& {
        return field == 0 ? canvas.psi : canvas.others[field - 1];
    };
    for (std::size_t field = 0; field < patch.fields.size(); ++field) {
        whole(field) =
            ExactField::unfilled(grid_.nx, grid_.size().rows()); // untouched, it takes no memory
        for (int k = 0; k < std::ssize(patch.rows); ++k)
            std::copy_n(patch.fields[field].row(k), grid_.nx, whole(field).row(patch.rows[k]));
    }
    pfc::edit(canvas, paint);
    for (std::size_t field = 0; field < patch.fields.size(); ++field) {
        for (int k = 0; k < std::ssize(patch.rows); ++k) {
            const double* painted = whole(field).row(patch.rows[k]);
            double* row = patch.fields[field].row(k);
            std::transform(painted, painted + grid_.nx, row, row, std::minus());
        }
        addToMean(canvas.model, field,
                  mean(patch.fields[field]) * patch.fields[field].ny() / grid_.size().rows(),
                  1e-10);
    }
    const std::vector<Heat>& heat = canvas.fixtures.terms.heat;
    std::vector<HeatLevel> levels = heat == fixtures_.terms.heat ? heatLevels_ : heatLevelsOf(heat);
    solver_->add(patch, canvas.model, canvas.fixtures.terms,
                 dragged && std::holds_alternative<Stroke>(paint.shape));
    heatLevels_ = std::move(levels);
    fixtures_ = std::move(canvas.fixtures);
}

void Specimen::edit(const std::function<void(Canvas&)>& change)
{
    Canvas canvas = blankCanvas();
    canvas.others = fields();
    canvas.psi = std::move(canvas.others.front());
    canvas.others.erase(canvas.others.begin());
    change(canvas);
    const Model::Uniform means = canvas.model.means();
    for (std::size_t k = 0; k <= canvas.others.size(); ++k)
        addToMean(canvas.model, k, mean(k == 0 ? canvas.psi : canvas.others[k - 1]) - means[k],
                  1e-7);
    start(std::move(canvas));
}

void Specimen::setSolver(const SolverSettings& settings)
{
    std::unique_ptr<Solver> next = solverFor(settings, medium(), solversMade_ + 1);
    next->start(fields(), medium(), fixtures_.terms);
    solver_ = std::move(next);
    settings_ = settings;
    ++solversMade_;
    nextCheck_ = stepsSeen_ = 0;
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
    std::vector<ExactField> then;
    while (then.size() < before.model.kind->fields.size())
        then.emplace_back(solver_->picture(static_cast<int>(then.size()), solver_->reach()));
    const double accurate = automaticStep(then, before, fixtures_.terms, dt);
    if (dt < 2 * accurate)
        return;
    nextCheck_ = std::numeric_limits<std::int64_t>::max();
    warn(phrase("solver.dt = %1 is too long at t = %2, so the run is not accurate. A step of about "
                "%3 would be, and so would \"auto\".",
                {toText(*settings_.dt, 4), toText(time, 6), toText(accurate, 2)}));
}

} // namespace pfc
