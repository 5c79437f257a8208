#include "core/free_energy/local_terms.h"

#include "core/base/parallel.h"
#include "core/base/vectorised.h"

#include <algorithm>
#include <array>

namespace pfc {

namespace {

/// Lagrange's cubic through four cells, for a field that has moved by `shift` cells.
struct Slide {
    int first;
    std::array<float, 4> weights{};

    Slide(double shift, int cells)
    {
        const double from = std::fmod(-shift, cells);

        first = static_cast<int>(std::floor(from)) - 1;
        weights = cubicWeights(from - std::floor(from));
    }
};

PFC_INLINE void addScaled(const float* __restrict in, float factor, int count,
                          float* __restrict out)
{
    for (int i = 0; i < count; ++i)
        out[i] += factor * in[i];
}

} // namespace

void LocalTerm::addRow(double clock, int row, float* scratch, float* out) const
{
    const GridSize size = stiffness->grid();
    const Point way = (clock - since) * velocity;
    const Slide x(way.x, size.nx);
    const Slide y(way.y, size.ny);
    const Slide z(way.z, size.nz);
    const int start = wrap(x.first, size.nx);
    std::fill_n(scratch, size.nx, 0.0F);
    for (int tap = 0; tap < 16; ++tap) {
        const float weight = y.weights[tap % 4] * z.weights[tap / 4];
        if (weight == 0)
            continue;
        const float* from =
            stiffness->row(wrap(row % size.ny + y.first + tap % 4, size.ny) +
                           size.ny * wrap(row / size.ny + z.first + tap / 4, size.nz));
        vectorised<addScaled>(from + start, weight, size.nx - start, scratch);
        vectorised<addScaled>(from, weight, start, scratch + size.nx - start);
    }
    for (int i = 0; i < 3; ++i)
        scratch[size.nx + i] = scratch[i % size.nx];
    for (int tap = 0; tap < 4; ++tap)
        vectorised<addScaled>(scratch + tap, x.weights[tap], size.nx, out);
}

RestingTerms LocalTerms::at(double clock) const
{
    return {LocalTerm{heatAt(heat, clock)}, pinning, waveNumber};
}

SharedField heatAt(std::span<const LocalTerm> heats, double clock)
{
    if (heats.empty())
        return nullptr;
    if (heats.size() == 1 && (!heats[0].moves() || heats[0].since == clock))
        return heats[0].stiffness;
    const GridSize size = heats[0].stiffness->grid();
    auto sum = std::make_shared<Field>(size);
    Field scratch(size.nx + 3, slotCount());
    parallelForSlots(size.rows(), 16, [&](int row, int slot) {
        for (const LocalTerm& heat : heats)
            heat.addRow(clock, row, scratch.row(slot), sum->row(row));
    });
    return sum;
}

} // namespace pfc
