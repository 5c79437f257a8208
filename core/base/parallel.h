#pragma once

#include "core/base/grid_array.h"

namespace pfc {

/// Limits the threads of every parallel loop in the process. 0 means one for each core.
void setThreadCount(int threads);
int threadCount();

/// How many values the `slot` of a parallel loop can take.
int slotCount();

namespace detail {
using LoopBody = void (*)(const void* context, int index, int slot);
void parallelFor(int count, int grain, LoopBody body, const void* context);
} // namespace detail

/// Calls body(index, slot) for each index in [0, count), with subnormal numbers flushed to zero.
/// No two calls of one loop run at once with the same slot, so it can pick scratch space. Results
/// must not depend on it: keep a sum for each index, and add them in order.
template <class Body>
void parallelForSlots(int count, int grain, const Body& body)
{
    const detail::LoopBody call = [](const void* context, int index, int slot) {
        (*static_cast<const Body*>(context))(index, slot);
    };
    detail::parallelFor(count, grain, call, &body);
}

/// Calls body(index) for each index in [0, count), at least `grain` of them to a task.
template <class Body>
void parallelFor(int count, const Body& body, int grain = 1)
{
    parallelForSlots(count, grain, [&body](int index, int) { body(index); });
}

/// Calls body(index) for each cell of a grid, in whole rows of about 8000 cells to a task.
template <class Body>
void forCells(GridSize grid, const Body& body)
{
    const std::size_t nx = grid.nx;
    const auto row = [&](int j) {
        for (std::size_t i = j * nx; i < (j + 1) * nx; ++i)
            body(i);
    };
    parallelFor(grid.rows(), row, 1 + 8000 / grid.nx);
}

/// While it lives, the parallel loops of this thread run on this thread alone. Work beside a
/// running solver uses it, and the solver's loops then leave it one core.
class SerialScope {
public:
    SerialScope();
    ~SerialScope();
    SerialScope(const SerialScope&) = delete;
    SerialScope& operator=(const SerialScope&) = delete;

private:
    bool wasSerial_;
};

} // namespace pfc
