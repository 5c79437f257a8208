#include "core/solver/spectral/spectral_solver.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/solver/spectral/descent.h"
#include "core/solver/spectral/spectral_stepper.h"
#include "core/solver/spectral/step_control.h"
#include "core/solver/spectral/working_grid.h"

#include <utility>

namespace pfc {
namespace {

constexpr double longestStep = 20;
/// At this step a crack takes a third longer, or twice as long if it is fast.
constexpr double longestDraftStep = 16;
/// Beyond this, slow modes would take up more than 2% too much of the noise.
constexpr double longestNoisyStep = 1;
/// A factor on the estimated error. The fronts of some formulas feel it more than the usual
/// model's.
constexpr double cautionWithFormulas = 1.6;
/// No bounded model comes near, and ever shorter steps would follow the fall for ever.
constexpr double bottomlessEnergy = -1e6;
constexpr int stepsBetweenGridChecks = 8;
/// So many steps after an edit, its sharp edges have decayed.
constexpr int stepsToSmooth = 4;
/// Settling ends once ten moves lower F by less than this much of the fields' variance.
constexpr double settlingTolerance = 2e-9;
constexpr int movesBetweenGridChecks = 12;

/// The exponential Adams–Bashforth solver: it chooses the shift, the step and the working grid.
template <class Real>
class SpectralSolver final : public Solver {
public:
    SpectralSolver(const SolverSettings& settings, const Medium& medium, std::uint64_t seed)
        : settings_(settings), seed_(seed), stepper_(medium), control_(settings)
    {
    }

    void start(const FieldList<double>& fields, const Medium& medium,
               const LocalTerms& terms) override
    {
        stepper_.load(fields, terms);
        stepper_.setMean(medium.model.psi0);
        medium_ = medium;
        restart();
    }

    Patch patch(std::vector<int> rows) const override
    {
        Patch patch{std::move(rows)};
        for (int field = 0; field < stepper_.fields(); ++field)
            patch.fields.add(medium_.model.kind->fields[field].name,
                             stepper_.template blend<double>(field, {1, 0, 0}, patch.rows));
        return patch;
    }

    void add(const Patch& change, const Model& model, const LocalTerms& terms, bool stroke) override
    {
        const bool goesOn =
            stroke && !settings_.dt && control_.last() > 0 && !control_.justEdited();
        stepper_.add(change, terms, goesOn);
        stepper_.setMean(model.psi0);
        medium_.model = model;
        prime();
        if (goesOn) {
            stepper_.finishEdit();
            control_.disturb();
        } else {
            control_.restart(energy());
        }
        reach_ = 0;
        untilGridCheck_ = goesOn ? untilGridCheck_ : std::min(untilGridCheck_, stepsToSmooth);
    }

    void setMedium(const Medium& medium) override
    {
        medium_ = medium;
        stepper_.setMean(medium.model.psi0);
        restart(); // a jump sets off a transient, which the step must follow
    }

    void setSource(const LocalTerm& source) override
    {
        stepper_.setSource(source);
        prime();
    }

    double proposedStep() const override
    {
        if (settings_.dt)
            return *settings_.dt;
        const Model& model = medium_.model;
        double dt = std::min(control_.proposal(),
                             settings_.maxDt.value_or(isDraft() ? longestDraftStep : longestStep));
        if (model.noise > 0)
            dt = std::min(dt, longestNoisyStep / latticeMobility() *
                                  std::min(1.0, 0.6 / std::max(0.1, lowestW() + shift(0))));
        // The error estimate looks back, so it cannot see an instability that is about to saturate.
        const double growth = stepper_.rows().coldest() - lowestW() - psi().field.curvature;
        if (growth > 0)
            dt = std::min(dt, 0.5 / (growth * latticeMobility()));
        if (stepper_.rows().source())
            dt = std::min(dt, 0.5 / std::max(1e-9, stepper_.rows().largestSourceRate()));
        return dt;
    }

    bool tryStep(double dt, const Medium& medium) override
    {
        if (untilGridCheck_ == 0)
            checkGrid();
        const double oldCurvature = largestCurvature();
        const bool starting = control_.last() == 0;
        StepReport report = advance(dt, medium);
        report.dissipative = medium == medium_ && !report.noisy && !stepper_.rows().source();
        const double curvature = largestCurvature();
        const double ceiling =
            settings_.dt ? std::max(300.0, oldCurvature) : 1.5 * oldCurvature + 0.5;
        report.bounded = std::isfinite(report.energy + report.lastTerm) && curvature <= ceiling;

        const bool falling = report.bounded && report.energy < bottomlessEnergy;

        if (falling || !control_.judge(report)) {
            stepper_.takeBack();
            measured_ = stepper_.prime(medium_);
            if (starting)
                reach_ = 0;
            if (falling)
                throw Diverged(phrase("the run diverges: with these parameters, the model's free "
                                      "energy has no lowest value"));
            if (settings_.dt || dt < 1e-30)
                throw Diverged(
                    phrase("the run diverges with dt = %1: use a smaller solver.dt, or \"auto\"",
                           {toText(dt, 4)}));
            return false;
        }
        medium_ = medium;
        takeMeans();
        reach_ = dt;
        ++steps_;
        --untilGridCheck_;
        return true;
    }

    Settled settle(int mostMoves, const std::function<bool(const Settled&)>& goOn) override
    {
        const double tolerance =
            settlingTolerance * settings_.tolerance * (std::is_same_v<Real, float> ? 1 : 0.01);
        std::optional<Descent<Real>> descent(std::in_place, stepper_, medium_, measured_,
                                             tolerance);
        Settled done;
        reach_ = 0;
        try {
            do {
                const int before = descent->evaluations();
                bool falling = descent->advance();
                done.evaluations += descent->evaluations() - before;
                ++done.moves;
                measured_ = descent->measured();
                takeMeans();
                if (energy() < bottomlessEnergy || !std::isfinite(energy())) {
                    done.state = Settled::State::Bottomless;
                    break;
                }
                if (falling && done.moves % movesBetweenGridChecks != 0)
                    continue;
                if (const WorkingGrid grid = wantedGrid(0); grid != stepper_.layout().grid()) {
                    falling = true;
                    descent.reset();
                    stepper_.regrid(grid);
                    prime();
                    descent.emplace(stepper_, medium_, measured_, tolerance);
                }
                if (!falling)
                    done.state = Settled::State::Reached;
            } while (!done.reached() && done.moves < mostMoves && goOn(done));
        } catch (const std::bad_alloc&) {
            done.state = Settled::State::OutOfMemory; // what it has done must still be recorded
        }
        restart();
        untilGridCheck_ = stepsBetweenGridChecks; // by then the steps know how slowly it changes
        return done;
    }

    const Medium& medium() const override { return medium_; }

    Observables observe() const override
    {
        const SpectrumSums sums = spectrum();
        Model::Uniform potentials{};
        for (int field = 0; field < stepper_.fields(); ++field)
            potentials[field] =
                stepper_.w(field)(0) * measured_[field].mean + measured_[field].field.potential;
        const double stiffening = 4 * medium_.model.equivalent().stiffening;
        return {energy(),      sums.stressXX,         sums.stressYY,
                sums.stressXY, stiffening * sums.kx4, stiffening * sums.ky4,
                potentials,    sums.stressZZ};
    }

    double stepError() const override { return control_.error(); }

    Box workingBox() const override { return medium_.box.dividedInto(stepper_.layout().size()); }

    ExactField field(int index) const override
    {
        return stepper_.template blend<double>(index, {1, 0, 0});
    }

    void freeScratch() const override { stepper_.freeScratch(); }

    double reach() const override { return reach_; }

    Field picture(int index, double ago) const override
    {
        const double s = std::clamp(ago, 0.0, reach_);
        // A blend of two noisy fields would be quieter than either, and show too low an S(k).
        if (s == 0 || medium_.model.noise > 0)
            return stepper_.template blend<float>(index, {1, 0, 0});
        // Lagrange's weights at s, for fields that are 0, a and b old.
        const double a = reach_;
        const double b = a + control_.before();
        if (b == a)
            return stepper_.template blend<float>(index, {1 - s / a, s / a, 0});
        return stepper_.template blend<float>(index, {(s - a) * (s - b) / (a * b),
                                                      s * (s - b) / (a * (a - b)),
                                                      s * (s - a) / (b * (b - a))});
    }

    void save(StateBag& bag) const override
    {
        stepper_.save(bag);
        control_.save(bag);
        bag.numbers["solver.steps"] = static_cast<double>(steps_);
        bag.numbers["solver.until_grid_check"] = untilGridCheck_;
    }

    void restore(const StateBag& bag, const Medium& medium, const LocalTerms& terms) override
    {
        medium_ = medium;
        stepper_.restore(bag, terms);
        measured_ = stepper_.prime(medium_);
        control_.restore(bag);
        steps_ = static_cast<std::int64_t>(bag.number("solver.steps", 0, 1e18));
        untilGridCheck_ = bag.integer("solver.until_grid_check", 0, 1000);
    }

private:
    bool isDraft() const { return settings_.method == Method::Draft; }
    double lowestW() const { return stepper_.w(0).lowest(medium_.model.waveNumber()); }
    /// The factor k² by which conserving mass speeds up the lattice's waves.
    double latticeMobility() const
    {
        return medium_.model.conserved ? std::pow(medium_.model.equivalent().lastQ, 2) : 1;
    }
    const Measured& psi() const { return measured_[0]; }
    std::span<const Measured> all() const { return std::span(measured_).first(stepper_.fields()); }

    SpectrumSums spectrum() const
    {
        SpectrumSums sums;
        for (const Measured& field : all())
            sums.add(field.spectrum, 1);
        return sums;
    }

    double largestCurvature() const
    {
        double largest = 0;
        for (const Measured& field : all())
            largest = std::max(largest, field.field.largestCurvature);
        return largest;
    }

    double energy() const { return stepper_.energyOf(measured_); }

    /// The part of the curvature ∂²f/∂u² that is treated exactly. Too little is unstable, and too
    /// much costs accuracy. In a liquid it is the curvature itself, which makes the step exact.
    double shift(int field) const
    {
        const FieldSums& sums = measured_[field].field;
        // Another field's w may be small where its mobility is high, and it is coupled to ψ. With
        // less, the steps of an alloy are up to three times as short.
        if (field > 0)
            return sums.largestCurvature + 0.1;
        // The rules are for a curvature such as 3ψ², whose least value is 0.
        const double floor = medium_.model.builtIn() ? 0 : medium_.model.equivalent().r - lowestW();
        const double mean = sums.curvature - floor;
        const double meanSquare = sums.curvatureSquared - floor * (2 * sums.curvature - floor);
        const double largest = sums.largestCurvature - floor;
        if (medium_.model.noise > 0) // its rare extremes would bias S(k)
            return floor +
                   std::max(meanSquare / std::max(std::abs(mean), 1e-30), 0.6 * largest - 0.3);
        // Where the field changes fast, accuracy limits the step. Elsewhere stability does.
        const double haste = isDraft() ? 1 : std::min(control_.speed() / 0.01, 1.0);
        const double usual = floor + std::max(mean, std::lerp(0.68, 0.6, haste) * largest);
        if (!stepper_.w(0).table())
            return usual;
        // A stiff mode of second order is stable while f″ − shift is under a third of w + shift.
        const double shortWaves =
            stepper_.w(0)(std::pow(2.5 * medium_.model.equivalent().lastQ, 2));
        return std::max(usual, 0.78 * sums.largestCurvature - 0.22 * shortWaves);
    }

    /// Where a crystal invades an unstable liquid, the faint waves ahead of it set its speed. They
    /// grow at twice the rate σ of the liquid's own, and the last term is 5/12 (c − 3ψ₀²) 2σ dt² of
    /// their change. There is no such front unless the pattern's power grows: one that makes a
    /// fiftieth of the pattern counts in full.
    double tipShare(const Model& model, double dt, double c, double oldPower) const
    {
        const double power = std::max(psi().spectrum.power, 1e-30);
        const double curvature = model.localAt(psi().mean).curvature - stepper_.rows().coldest();
        const double rate = std::min(2 * latticeMobility() * (-lowestW() - curvature),
                                     50 * (power - oldPower) / (dt * power));
        return 5.0 / 12 * latticeMobility() * (c - curvature) * std::max(rate, 0.0) * dt * dt;
    }

    /// See StepReport::freezing.
    double freezingIn(const Model& model, double dt, double oldPower) const
    {
        const auto between = [](double value, double none, double full) {
            return std::clamp((value - none) / (full - none), 0.0, 1.0);
        };
        const double depth = std::max(-model.equivalent().r, 0.01);
        const double power = std::max(psi().spectrum.power, 1e-30);
        // It falls as a crystal gets large, and the errors of its front then have far to add up.
        const double growth = (power - oldPower) / (dt * power * latticeMobility() * depth);
        // A liquid that is clearly unstable multiplies every error, and so do the rough fronts of a
        // deep quench. Both need the short steps.
        const double instability =
            stepper_.rows().coldest() - lowestW() - model.localAt(psi().mean).curvature;
        return between(growth, 0.02, 0.05) * between(instability / depth, 0.12, 0.05) *
               between(depth, 0.8, 0.7);
    }

    /// Takes the step, whatever comes of it.
    StepReport advance(double dt, const Medium& medium)
    {
        std::array<double, mostFields> shifts{};
        for (int field = 0; field < stepper_.fields(); ++field)
            shifts[field] = shift(field);
        const double c = shifts[0];
        const bool noisy = medium.model.noise > 0;
        std::optional<ThermalNoise> noise;
        if (noisy) {
            Medium onWorkingGrid = medium;
            onWorkingGrid.box = medium.box.dividedInto(stepper_.layout().size());
            noise.emplace(ThermalNoise{std::move(onWorkingGrid), seed_, steps_, dt, c});
        }
        const double fed = medium.model.conserved ? dt * psi().field.source : 0;
        // Noise makes the past rough, and a parabola through it worse than a line.
        const double before = noisy ? 0 : control_.before();
        const bool starting = control_.last() == 0;
        const double oldPower = psi().spectrum.power;
        StepWeights weights =
            starting ? StepWeights::euler(dt) : StepWeights::adams(dt, control_.last(), before);
        weights.draft = isDraft();
        const double extrapolation = control_.extrapolation();
        weights.c2 *= extrapolation;
        weights.c3 *= extrapolation;
        measured_ = stepper_.advance(medium, weights, shifts, medium.model.psi0 + fed,
                                     noisy ? &*noise : nullptr);
        double change = spectrum().change;
        if (starting) {
            measured_ =
                stepper_.advance(medium, StepWeights::corrector(dt), shifts, psi().mean, nullptr);
            stepper_.dropPredictor();
        }
        if (noisy) // the kicks, whose variance is 2 𝒟 M dt a unit of area, count as change
            change += medium.model.noise * std::min(dt, 1.0) * 0.3;
        const double power = spectrum().power;
        const double caution = medium.model.builtIn() || noisy ? 1 : cautionWithFormulas;
        return {
            .dt = dt,
            .order = before > 0 ? 3 : 2,
            .change = std::sqrt(change),
            .lastTerm = caution * std::sqrt(spectrum().lastTerm) / (before > 0 ? extrapolation : 1),
            .amplitude = std::sqrt(power),
            .tipShare = before > 0 ? caution * tipShare(medium.model, dt, c, oldPower) : 0,
            // A box that deforms adds an error of its own, which goes with the step.
            .freezing = medium.box == medium_.box ? freezingIn(medium.model, dt, oldPower) : 0,
            .energy = energy(),
            .energyScale = (psi().mean * psi().mean + power) * (1 + std::abs(medium.model.r)) / 2 +
                           psi().field.curvatureSquared / 9,
            .noisy = noisy};
    }

    void prime()
    {
        measured_ = stepper_.prime(medium_);
        control_.resetEnergy(energy());
    }

    void restart()
    {
        prime();
        control_.restart(energy());
        reach_ = 0;
        untilGridCheck_ = 0;
    }

    /// Where mass is not conserved, or a source feeds it, the means follow the fields.
    void takeMeans()
    {
        medium_.model.psi0 = psi().mean;
        for (int field = 1; field < stepper_.fields() && !medium_.model.conserved; ++field)
            if (const ParameterKind* mean = medium_.model.kind->meanOf(field))
                medium_.model.set(*mean, measured_[field].mean);
    }

    /// Whoever fixes dt or asks for double precision wants the grid as given.
    WorkingGrid wantedGrid(double speed) const
    {
        if (settings_.dt || settings_.precision != Precision::Single)
            return stepper_.layout().grid();
        std::array<const StoredSpectrum<Real>*, mostFields> spectra{};
        for (int field = 0; field < stepper_.fields(); ++field)
            spectra[field] = &stepper_.newest(field);
        return chooseWorkingGrid<Real>(medium_, stepper_.layout(),
                                       std::span(spectra).first(stepper_.fields()), spectrum(),
                                       speed);
    }

    void checkGrid()
    {
        if (const WorkingGrid grid = wantedGrid(control_.speed() / latticeMobility());
            grid != stepper_.layout().grid()) {
            stepper_.regrid(grid);
            prime();
        }
        untilGridCheck_ = control_.last() == 0 ? stepsToSmooth : stepsBetweenGridChecks;
    }

    SolverSettings settings_;
    std::uint64_t seed_;
    SpectralStepper<Real> stepper_;
    StepControl control_;
    Medium medium_;
    Measurements measured_;
    double reach_ = 0;
    std::int64_t steps_ = 0;
    int untilGridCheck_ = 0;
};

} // namespace

template <class Real>
std::unique_ptr<Solver> makeSpectralSolver(const SolverSettings& settings, const Medium& medium,
                                           std::uint64_t seed)
{
    return std::make_unique<SpectralSolver<Real>>(settings, medium, seed);
}

template std::unique_ptr<Solver> makeSpectralSolver<float>(const SolverSettings&, const Medium&,
                                                           std::uint64_t);
template std::unique_ptr<Solver> makeSpectralSolver<double>(const SolverSettings&, const Medium&,
                                                            std::uint64_t);

} // namespace pfc
