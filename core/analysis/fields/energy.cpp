// The energy view is made for every frame, so it takes derivatives with stencils of eighth order
// and needs no transform. At dx = π/4 they err by 4·10⁻⁵ at the lattice's wave number.
#include "core/analysis/fields/fields.h"
#include "core/analysis/fields/waves.h"
#include "core/base/parallel.h"
#include "core/base/vectorised.h"
#include "core/free_energy/model_kind.h"
#include "core/grid/resampling.h"

#include <algorithm>
#include <array>
#include <deque>

namespace pfc {
namespace {

constexpr int reach = 4;
/// Central differences, by distance from the centre.
constexpr std::array<float, reach + 1> secondDerivative{-205.0F / 72, 8.0F / 5, -1.0F / 5,
                                                        8.0F / 315, -1.0F / 560};
constexpr std::array<float, reach + 1> firstDerivative{0, 4.0F / 5, -1.0F / 5, 4.0F / 105,
                                                       -1.0F / 280};

/// Copies the ends of a row into the `reach` cells beyond its other ends.
void wrapEnds(float* row, int nx)
{
    for (int d = 1; d <= reach; ++d) {
        row[-d] = row[wrap(-d, nx)];
        row[nx - 1 + d] = row[wrap(d - 1, nx)];
    }
}

/// Row j of (shift + ∇²) field, where ∇² = (1 + γ²) ∂x² + ∂y² − 2γ ∂x∂y along the sheared axes.
PFC_INLINE void helmholtzRow(const Field& field, const Box& box, float shift, int j,
                             float* __restrict scratch, float* __restrict out)
{
    const int nx = field.nx();
    const auto xx = static_cast<float>((1 + box.shear * box.shear) / (box.dx * box.dx));
    const auto yy = static_cast<float>(1 / (box.dy * box.dy));
    const auto xy = static_cast<float>(-2 * box.shear / (box.dx * box.dy));
    std::array<const float*, reach + 1> up{};
    std::array<const float*, reach + 1> down{};
    const int bottom = j - j % box.ny;
    for (int d = 0; d <= reach; ++d) {
        up[d] = field.row(bottom + wrap(j + d, box.ny));
        down[d] = field.row(bottom + wrap(j - d, box.ny));
    }

    float* row = scratch + reach;
    std::copy_n(up[0], nx, row);
    wrapEnds(row, nx);
    const float centre = shift + secondDerivative[0] * (xx + yy);
#pragma omp simd
    for (int i = 0; i < nx; ++i) {
        float sum = centre * row[i];
#pragma GCC unroll 4
        for (int d = 1; d <= reach; ++d)
            sum += secondDerivative[d] *
                   (xx * (row[i + d] + row[i - d]) + yy * (up[d][i] + down[d][i]));
        out[i] = sum;
    }
    for (int d = -reach; d <= reach && box.nz > 1; ++d) {
        const float* beyond = field.row(wrap(j + d * box.ny, field.rows()));
        const float weight = secondDerivative[std::abs(d)] / static_cast<float>(box.dz * box.dz);
        for (int i = 0; i < nx; ++i)
            out[i] += weight * beyond[i];
    }
    if (box.shear == 0)
        return;

    std::fill_n(row, nx, 0.0F);
    for (int d = 1; d <= reach; ++d)
        for (int i = 0; i < nx; ++i)
            row[i] += firstDerivative[d] * (up[d][i] - down[d][i]);
    wrapEnds(row, nx);
    for (int d = 1; d <= reach; ++d)
        for (int i = 0; i < nx; ++i)
            out[i] += xy * firstDerivative[d] * (row[i + d] - row[i - d]);
}

Field helmholtz(const Field& field, const Box& box, float shift)
{
    Field result(field.grid());
    Field scratch(field.nx() + 2 * reach, slotCount());
    parallelForSlots(field.rows(), 32, [&](int j, int slot) {
        vectorised<helmholtzRow>(field, box, shift, j, scratch.row(slot), result.row(j));
    });
    return result;
}

/// f += weight · a b
PFC_INLINE void addProduct(float weight, const Field& a, const Field& b, Field& f)
{
    const float* first = a.row(0);
    const float* second = b.row(0);
    float* sum = f.row(0);
    const std::size_t count = f.size();
#pragma omp simd
    for (std::size_t n = 0; n < count; ++n)
        sum[n] += weight * first[n] * second[n];
}

/// Adds ½ u w u, with each power of X = 1 + ∇² shared between the two u. That keeps its mean, and
/// makes it least where the lattice is perfect.
void addQuadraticEnergy(const Field& u, const Kernel& kernel, const Box& box, Field& f)
{
    if (kernel.table()) { // it has no powers to share
        const auto factor = [&](Point k) { return kernel(dot(k, k)); };
        vectorised<addProduct>(0.5F, u, toField(multiplied(toSpectrum(u), box, factor)), f);
        return;
    }
    const Polynomial& w = kernel.polynomial();
    std::vector<Field> powers; // X u, X² u, …
    const auto power = [&](int n) -> const Field& { return n == 0 ? u : powers[n - 1]; };
    while (2 * std::ssize(powers) < w.degree())
        powers.push_back(helmholtz(power(static_cast<int>(powers.size())), box, 1));
    for (int n = 0; n <= w.degree(); ++n)
        if (w.c[n] != 0)
            vectorised<addProduct>(static_cast<float>(w.c[n] / 2), power(n / 2), power((n + 1) / 2),
                                   f);
    if (w.c[1] == 0)
        return;
    // −u∇²u + ½∇²u² = |∇u|²
    Field square(u.grid());
    vectorised<addProduct>(static_cast<float>(-w.c[1] / 4), u, u, square);
    std::ranges::transform(f.values(), helmholtz(square, box, 0).values(), f.values().begin(),
                           std::plus());
}

Field filtered(const Field& field, const FilterKind& filter, const Snapshot& snapshot)
{
    const auto factor = [v = filter.v(snapshot.model, Polynomial::k2())](Point k) {
        return v(dot(k, k));
    };
    return toField(multiplied(toSpectrum(field), snapshot.box, factor));
}

/// The model's f over a snapshot.
class LocalPart {
public:
    explicit LocalPart(const Snapshot& snapshot) : f_(snapshot.model.f())
    {
        for (const auto& [name, field] : snapshot.fields)
            arguments_.push_back(&field);
        for (const FilterKind& filter : snapshot.model.kind->filters)
            arguments_.push_back(
                &filtered_.emplace_back(filtered(*arguments_[filter.field], filter, snapshot)));
    }

    /// f itself, or its derivative by an argument.
    Field operator()(std::optional<int> by) const
    {
        auto result = Field::unfilled(arguments_[0]->grid());
        Field unused(result.nx(), slotCount());
        parallelForSlots(result.rows(), 32, [&](int j, int slot) {
            Cells<float> cells{.count = result.nx()};
            std::ranges::transform(arguments_, cells.arguments.begin(),
                                   [j](const Field* field) { return field->row(j); });
            f_.apply(by.value_or(0), cells, by ? result.row(j) : unused.row(slot),
                     by ? nullptr : result.row(j));
        });
        return result;
    }

private:
    LocalEnergy f_;
    std::vector<const Field*> arguments_;
    std::deque<Field> filtered_;
};

/// Adds what substrates, walls, grips and heat add to f.
void addLocalEnergy(const Snapshot& snapshot, Field& f)
{
    const Field& psi = snapshot.psi();
    for (const LocalTerm& term : snapshot.terms) {
        const Field laplacian = term.shift ? helmholtz(psi, snapshot.box, 0) : Field();
        if (term)
            forCells(f.grid(), [&](std::size_t n) {
                f.values()[n] +=
                    term.energy(n, psi.values()[n], term.shift ? laplacian.values()[n] : 0);
            });
    }
}

} // namespace

Field localPotential(const Snapshot& snapshot)
{
    const LocalPart local(snapshot);
    Field mu = local(0);
    int argument = snapshot.fields.size() - 1;
    for (const FilterKind& filter : snapshot.model.kind->filters)
        if (++argument; filter.field == 0)
            std::ranges::transform(mu.values(),
                                   filtered(local(argument), filter, snapshot).values(),
                                   mu.values().begin(), std::plus());
    const auto laplacian = [&](const Field& in, Field& out) {
        out = helmholtz(in, snapshot.box, 0);
    };
    for (const LocalTerm& term : snapshot.terms) {
        Field scratch;
        Field moreScratch = term.shift ? Field::unfilled(mu.grid()) : Field();
        term.addPotential(snapshot.psi(), laplacian, mu, scratch, moreScratch);
    }
    return mu;
}

Field localForce(const Snapshot& snapshot, int argument)
{
    return LocalPart(snapshot)(argument);
}

Field energyField(const Snapshot& snapshot)
{
    const Model& model = snapshot.model;
    const Box& box = snapshot.box;
    Field f = LocalPart(snapshot)(std::nullopt);
    for (int field = 0; field < snapshot.fields.size(); ++field)
        addQuadraticEnergy(snapshot.fields[field], model.w(field), box, f);
    addLocalEnergy(snapshot, f);
    return smoothed(f, snapshot.latticeBox());
}

} // namespace pfc
