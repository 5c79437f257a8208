#include "core/model/heat.h"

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

void Heat::addRow(GridSize size, double clock, int row, float* scratch, float* out) const
{
    const Point shift = (clock - since) * velocity;
    const Slide x(shift.x, size.nx);
    const Slide y(shift.y, size.ny);
    const Slide z(shift.z, size.nz);
    const int start = wrap(x.first, size.nx);
    std::fill_n(scratch, size.nx, 0.0F);
    for (int tap = 0; tap < 16; ++tap) {
        const float weight = y.weights[tap % 4] * z.weights[tap / 4];
        if (weight == 0)
            continue;
        const float* from = deltaR->row(wrap(row % size.ny + y.first + tap % 4, size.ny) +
                                        size.ny * wrap(row / size.ny + z.first + tap / 4, size.nz));
        vectorised<addScaled>(from + start, weight, size.nx - start, scratch);
        vectorised<addScaled>(from, weight, start, scratch + size.nx - start);
    }
    for (int i = 0; i < 3; ++i)
        scratch[size.nx + i] = scratch[i % size.nx];
    for (int tap = 0; tap < 4; ++tap)
        vectorised<addScaled>(scratch + tap, x.weights[tap], size.nx, out);
}

std::shared_ptr<const Field> heatAt(std::span<const Heat> heats, GridSize size, double clock)
{
    if (heats.empty())
        return nullptr;
    if (heats.size() == 1 && (!heats[0].moves() || heats[0].since == clock))
        return heats[0].deltaR;
    auto sum = std::make_shared<Field>(size.nx, size.rows());
    Field scratch(size.nx + 3, slotCount());
    parallelForSlots(size.rows(), 16, [&](int row, int slot) {
        for (const Heat& heat : heats)
            heat.addRow(size, clock, row, scratch.row(slot), sum->row(row));
    });
    return sum;
}

} // namespace pfc
