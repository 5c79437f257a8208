#include "core/solver/spectral/descent.h"

#include <utility>

namespace pfc {
namespace {

constexpr std::size_t movesToJudge = 10;
constexpr int mostTrials = 12;
/// The rms of one move, in u, over that of the fields. Longer ones could leap into another valley.
constexpr double longestMove = 0.05;
/// Below this, a change of F may be round-off.
constexpr double energyRoundOff = 1e-7;

template <class Real>
PFC_INLINE double product(const Real* a, const Real* b, std::size_t count)
{
    Real sum = 0;
#pragma omp simd reduction(+ : sum)
    for (std::size_t n = 0; n < count; ++n)
        sum += a[n] * b[n];
    return sum;
}

/// out = keep · out + factor · in
template <class Real>
PFC_INLINE void mix(Real keep, Real factor, const Real* __restrict in, std::size_t count,
                    Real* __restrict out)
{
    for (std::size_t n = 0; n < count; ++n)
        out[n] = keep * out[n] + factor * in[n];
}

/// Adds factor · scale · in to both parts of a line of modes.
template <class Real>
PFC_INLINE void addScaled(Real factor, const Real* scale, const Real* in, int length,
                          Real* __restrict out)
{
    for (int part = 0; part < 2; ++part, in += length, out += length)
        for (int n = 0; n < length; ++n)
            out[n] += factor * scale[n] * in[n];
}

/// scale · (w h + g) for a run of modes, whose w is 1/scale² − shift.
template <class Real>
PFC_INLINE void scaledForce(const Real* scale, Real shift, const Real* h, const Real* g, int count,
                            int length, Real* __restrict out)
{
#pragma omp simd
    for (std::ptrdiff_t n = 0; n < count; ++n) {
        const Real stiffness = scale[n] / std::max(scale[n] * scale[n], Real(1e-30));
        const Real linear = stiffness - scale[n] * shift;
        out[n] = linear * h[n] + scale[n] * g[2 * n];
        out[n + length] = linear * h[n + length] + scale[n] * g[2 * n + 1];
    }
}

/// `next` becomes `next − gradient`, and `gradient` becomes what `next` was.
template <class Real>
PFC_INLINE void takeGradient(Real* __restrict next, std::size_t count, Real* __restrict gradient)
{
    for (std::size_t n = 0; n < count; ++n) {
        const Real value = next[n];
        next[n] = value - gradient[n];
        gradient[n] = value;
    }
}

} // namespace

template <class Real>
Descent<Real>::Descent(SpectralStepper<Real>& stepper, const Medium& medium,
                       const Measurements& measured, double tolerance)
    : stepper_(stepper), medium_(medium), measured_(measured), tolerance_(tolerance),
      numbers_(stepper.layout().numbers()), scale_(stepper.fields() * numbers_ / 2),
      gradient_(stepper.fields() * numbers_), columnSums_(stepper.layout().columns())
{
    for (Pair& pair : pairs_)
        pair = {Vector(stepper.fields() * numbers_), Vector(stepper.fields() * numbers_)};
    stepper_.forgetPast();
    precondition();
    gradientSquared_ = gradientInto(gradient_.data(), gradient_.data());
}

template <class Real>
template <class Body>
typename Descent<Real>::Sums Descent<Real>::sumOverColumns(const Body& body)
{
    const ModeLayout& layout = stepper_.layout();
    Sums total{};
    for (int field = 0; field < stepper_.fields(); ++field) {
        parallelForSlots(layout.columns(), 1 + 4000 / layout.size().rows(), [&](int m, int slot) {
            const std::size_t begin = layout.line(m, 0).offset;
            const std::size_t end =
                m + 1 < layout.columns() ? layout.line(m + 1, 0).offset : numbers_;
            columnSums_[m] = body(field, m, slot, field * numbers_ + begin, end - begin);
        });
        for (int m = 0; m < layout.columns(); ++m)
            for (std::size_t k = 0; k < total.size(); ++k)
                total[k] += (isSelfConjugate(m, layout.size().nx) ? 1 : 2) * columnSums_[m][k];
    }
    return total;
}

template <class Real>
void Descent<Real>::precondition()
{
    const Model& model = medium_.model;
    for (int field = 0; field < stepper_.fields(); ++field) {
        // w + ⟨f″⟩ is the stiffness of a mode in a liquid. Where that is small or negative, the
        // crystal's own stiffness counts, which goes with the largest f″.
        const FieldSums& sums = measured_[field].field;
        const double lowest = stepper_.w(field).lowest(model.waveNumber());
        shifts_[field] =
            std::max(sums.curvature,
                     0.25 * std::max({sums.largestCurvature, std::abs(lowest), 0.01}) - lowest);
    }
    sumOverColumns([&](int field, int m, int, std::size_t begin, std::size_t count) {
        std::fill_n(scale_.data() + begin / 2, count / 2, Real{});
        if (model.kind->fields[field].mobility(model) == 0)
            return Sums{};
        Real* scale = scale_.data() + field * numbers_ / 2;
        const Kernel& w = stepper_.w(field);
        stepper_.forLines(m, [&](const Waves<Real>& waves, int) {
            const ModeLine& line = waves.line;
            for (int n = line.lowest; n <= line.highest; ++n) {
                const double ky = waves.ky0 + waves.kyStep * static_cast<double>(n);
                const double k2 = waves.kx * waves.kx + ky * ky + waves.kz * waves.kz;
                scale[line.at(n) - line.offset / 2] =
                    static_cast<Real>(1 / std::sqrt(std::max(w(k2) + shifts_[field], 1e-6)));
            }
        });
        if (m == 0 && model.conserved)
            *scale = 0;
        return Sums{};
    });
}

template <class Real>
double Descent<Real>::gradientInto(Real* gradient, const Real* direction)
{
    return sumOverColumns([&](int field, int m, int slot, std::size_t begin, std::size_t count) {
        const std::complex<Real>* g = stepper_.forces(field, m, slot);
        const Real* scale = scale_.data() + field * numbers_ / 2;
        std::fill_n(gradient + begin, count, Real{});
        stepper_.forLines(m, [&](const Waves<Real>& waves, int offset) {
            const ModeLine& line = waves.line;
            line.forRuns([&](int n, int run) {
                vectorised<scaledForce<Real>>(
                    scale + line.at(n) - line.offset / 2, static_cast<Real>(shifts_[field]),
                    stepper_.newest(field).data() + line.at(n),
                    reinterpret_cast<const Real*>(g + offset + wrap(n, line.ny)), run,
                    line.length(), gradient + field * numbers_ + line.at(n));
            });
        });
        return Sums{vectorised<product<Real>>(gradient + begin, direction + begin, count)};
    })[0];
}

template <class Real>
double Descent<Real>::chooseDirection()
{
    // The two loops of L-BFGS, on the coefficients of the vectors in place of the vectors. One pass
    // over memory then makes the direction: −scale g + Σ (ofChange · change + ofMove · move).
    std::array<double, memory> alphas{};
    std::array<double, memory> ofMove{};
    for (int i = known_ - 1; i >= 0; --i) {
        double dot = pairs_[i].length * pairs_[i].directionDot;
        for (int j = i + 1; j < known_; ++j)
            dot -= alphas[j] * moveProducts_[i][j];
        alphas[i] = dot / moveProducts_[i][i];
    }
    const int last = known_ - 1;
    const double scale = known_ > 0 ? moveProducts_[last][last] / changeProducts_[last][last] : 0.5;
    for (int i = 0; i < known_; ++i) {
        double dot = scale * pairs_[i].changeDot;
        for (int j = 0; j < known_; ++j)
            dot -= scale * alphas[j] * changeProducts_[i][j] + ofMove[j] * moveProducts_[j][i];
        ofMove[i] = dot / moveProducts_[i][i] - alphas[i];
    }

    const bool full = known_ == memory;
    Pair& next = pairs_[full ? 0 : known_];
    const Sums sums = sumOverColumns([&](int, int, int, std::size_t begin, std::size_t count) {
        Real* out = next.direction.data() + begin;
        const auto add = [&](double keep, double factor, const Vector& in) {
            vectorised<mix<Real>>(static_cast<Real>(keep), static_cast<Real>(factor),
                                  in.data() + begin, count, out);
        };
        if (!full)
            std::fill_n(out, count, Real{});
        add(full ? ofMove[0] * next.length : 0, -scale, gradient_);
        for (int i = 0; i < known_; ++i) {
            add(1, scale * alphas[i], pairs_[i].change);
            if (&pairs_[i] != &next)
                add(1, ofMove[i] * pairs_[i].length, pairs_[i].direction);
        }
        return Sums{vectorised<product<Real>>(out, gradient_.data() + begin, count),
                    vectorised<product<Real>>(out, out, count)};
    });
    if (full) {
        std::ranges::rotate(pairs_, pairs_.begin() + 1);
        for (auto* products : {&moveProducts_, &changeProducts_}) {
            std::ranges::rotate(*products, products->begin() + 1);
            for (auto& row : *products)
                std::ranges::rotate(row, row.begin() + 1);
        }
        --known_;
    }
    directionSquared_ = sums[1];
    return pairs_[known_].directionDot = sums[0];
}

template <class Real>
typename Descent<Real>::Trial Descent<Real>::moveBy(double length)
{
    const Pair& pair = pairs_[known_];
    const ModeLayout& layout = stepper_.layout();
    sumOverColumns([&](int field, int m, int, std::size_t, std::size_t) {
        const StoredSpectrum<Real>& h = stepper_.newest(field);
        stepper_.forLines(m, [&](const Waves<Real>& waves, int) {
            const std::size_t at = field * numbers_ + waves.line.offset;
            vectorised<addScaled<Real>>(static_cast<Real>(length), scale_.data() + at / 2,
                                        pair.direction.data() + at, waves.line.length(),
                                        h.data() + waves.line.offset);
        });
        if (isSelfConjugate(m, layout.size().nx))
            h.makeHermitian(layout, m);
        return Sums{};
    });
    for (int field = 0; field < stepper_.fields() && !medium_.model.conserved; ++field)
        if (const ParameterKind* mean = medium_.model.kind->meanOf(field))
            medium_.model.set(*mean, *stepper_.newest(field).data());
    measured_ = stepper_.prime(medium_);
    ++evaluations_;
    return {gradientInto(pair.change.data(), pair.direction.data()), stepper_.energyOf(measured_)};
}

template <class Real>
double Descent<Real>::search(double slope)
{
    const double start = stepper_.energyOf(measured_);
    const double roundOff = energyRoundOff * (std::abs(start) + variance());
    const double longest = longestMove * std::sqrt((variance() + 1e-4) / directionSquared_);
    double& length = pairs_[known_].length = 0;
    double next = std::min(1.0, longest);
    bool overshot = false;
    Trial trial{};
    for (int tried = 0; tried < mostTrials; ++tried) {
        trial = moveBy(next - length);
        length = next;
        // Where the slope would be zero if F were a parabola.
        const double level = length * slope / (slope - trial.slope);
        if (!(trial.energy <= start + roundOff && trial.slope <= -0.9 * slope)) {
            next = level > 0 ? std::clamp(level, 0.1 * length, 0.7 * length) : 0.3 * length;
            overshot = true;
        } else if (trial.slope < 0.9 * slope && length < longest && !overshot) {
            next = std::min(4 * length, longest);
        } else {
            break;
        }
    }
    return -length * (slope + trial.slope) / 2;
}

template <class Real>
void Descent<Real>::remember()
{
    Pair& newest = pairs_[known_];
    const Sums sums = sumOverColumns([&](int, int, int, std::size_t begin, std::size_t count) {
        Real* gradient = gradient_.data() + begin;
        const Real* change = newest.change.data() + begin;
        vectorised<takeGradient<Real>>(newest.change.data() + begin, count, gradient);
        Sums own{vectorised<product<Real>>(gradient, gradient, count),
                 vectorised<product<Real>>(change, change, count)};
        for (int i = 0; i <= known_; ++i) {
            own[2 + 2 * i] =
                vectorised<product<Real>>(pairs_[i].direction.data() + begin, gradient, count);
            own[3 + 2 * i] =
                vectorised<product<Real>>(pairs_[i].change.data() + begin, gradient, count);
        }
        return own;
    });
    gradientSquared_ = sums[0];
    // A product with the newest change is the difference of those with the last two gradients.
    for (int i = 0; i <= known_; ++i) {
        Pair& pair = pairs_[i];
        moveProducts_[i][known_] = pair.length * (sums[2 + 2 * i] - pair.directionDot);
        changeProducts_[i][known_] = changeProducts_[known_][i] =
            i == known_ ? sums[1] : sums[3 + 2 * i] - pair.changeDot;
        pair.directionDot = sums[2 + 2 * i];
        pair.changeDot = sums[3 + 2 * i];
    }
    // A move along which F does not curve upwards says nothing of where its minimum is.
    if (moveProducts_[known_][known_] > 0)
        ++known_;
}

template <class Real>
double Descent<Real>::variance() const
{
    double sum = 0;
    for (int field = 0; field < stepper_.fields(); ++field)
        sum += measured_[field].spectrum.power;
    return sum;
}

template <class Real>
bool Descent<Real>::advance()
{
    // Round-off in the force, of the size of the fields themselves, is no slope.
    const double size = variance() + std::pow(measured_[0].mean, 2);
    if (gradientSquared_ <= size * std::pow(std::numeric_limits<Real>::epsilon(), 2) / 16 + 1e-30)
        return false;
    double slope = chooseDirection();
    if (!(slope < 0)) {
        known_ = 0;
        slope = chooseDirection();
    }
    falls_.push_back(search(slope));
    remember();
    if (falls_.size() > movesToJudge)
        falls_.pop_front();
    return falls_.size() < movesToJudge ||
           std::accumulate(falls_.begin(), falls_.end(), 0.0) > tolerance_ * variance();
}

template class Descent<float>;
template class Descent<double>;

} // namespace pfc
