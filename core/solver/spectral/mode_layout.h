#pragma once

#include "core/grid/box.h"

#include <algorithm>
#include <vector>

namespace pfc {

/// The modes with (m/x)² + ((n − tilt · m)/y)² + (p/z)² ≤ 1, for m, n and p periods along the axes.
/// It is a ball of wave vectors in the box for which it was chosen, and deforms with the lattice.
struct ModeBand {
    static constexpr double unlimited = 1e9;

    double x = unlimited;
    double y = unlimited;
    double z = unlimited;
    double tilt = 0;

    static ModeBand upTo(double k, const Box& box);
    bool operator==(const ModeBand&) const = default;
};

/// What the solver works on. Modes outside the band are damped at once, and are left out.
struct WorkingGrid {
    GridSize size;
    ModeBand band;

    bool operator==(const WorkingGrid&) const = default;
};

/// The modes of one kx and kz, in the order of their transform along y. Whole blocks of its entries
/// are stored, [0, head) and [tail, end), first their real parts and then their imaginary parts.
struct ModeLine {
    static constexpr int block = 16;

    std::size_t offset = 0;
    int head = 0;
    int tail = 0;
    int end = 0;
    int ny = 0;
    int lowest = 0; ///< the periods along y of the modes in the band; the other entries are zero
    int highest = -1;

    int length() const { return head + end - tail; }
    /// Where the real part of the mode with n periods is.
    std::size_t at(int n) const { return offset + (n >= 0 ? n : n + ny - tail + head); }

    /// Calls run(n, count) for the modes from n periods up that the line holds, within the bounds.
    template <class Run>
    void forRuns(const Run& run, int from = -(1 << 30), int to = 1 << 30) const
    {
        from = std::max(from, lowest);
        to = std::min(to, highest);
        if (from <= std::min(to, -1))
            run(from, std::min(to, -1) - from + 1);
        if (std::max(from, 0) <= to)
            run(std::max(from, 0), to - std::max(from, 0) + 1);
    }
};

/// Where the modes of a working grid lie in memory: without gaps, in the order that a step reads
/// them.
class ModeLayout {
public:
    ModeLayout() = default;
    /// `full` is the scene's grid, with which it may share no mode that is without a sign.
    ModeLayout(const WorkingGrid& grid, GridSize full);

    const WorkingGrid& grid() const { return grid_; }
    GridSize size() const { return grid_.size; }
    /// How many values of m have any modes.
    int columns() const { return static_cast<int>(lines_.size()) / grid_.size.nz; }
    /// The line with m periods along x and p along z, which is empty if there is no such line.
    const ModeLine& line(int m, int p) const;
    std::size_t numbers() const { return numbers_; }

private:
    WorkingGrid grid_;
    std::vector<ModeLine> lines_;
    std::size_t numbers_ = 0;
};

} // namespace pfc
