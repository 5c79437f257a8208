#include "core/solver/spectral/mode_layout.h"

#include "core/grid/fourier.h"

namespace pfc {

ModeBand ModeBand::upTo(double k, const Box& box)
{
    const double periods = k / (2 * std::numbers::pi);
    return {periods * box.width(), periods * box.height(), periods * box.depth(),
            box.shear * box.height() / box.width()};
}

ModeLayout::ModeLayout(const WorkingGrid& grid, GridSize full) : grid_(grid)
{
    constexpr int block = ModeLine::block;
    const auto inBlocks = [](int entries) { return (entries + block - 1) / block * block; };
    const auto [nx, ny, nz] = grid.size;
    const ModeBand& band = grid.band;
    const SharedModes alongY(ny, full.ny);
    const SharedModes alongZ(nz, full.nz);
    for (int m = 0; m < SharedModes(nx, full.nx).positive && m <= band.x; ++m) {
        for (int layer = 0; layer < nz; ++layer) {
            const int p = signedMode(layer, nz);
            ModeLine line{.offset = numbers_, .tail = inBlocks(ny), .end = inBlocks(ny), .ny = ny};
            const double room = 1 - std::pow(m / band.x, 2) - std::pow(p / band.z, 2);
            const double reach = band.y * std::sqrt(std::max(room, 0.0));
            const double lowest =
                std::max<double>(std::ceil(band.tilt * m - reach), -alongY.negative);
            const double highest =
                std::min<double>(std::floor(band.tilt * m + reach), alongY.positive - 1);
            if (room >= 0 && p < alongZ.positive && lowest <= highest) {
                line.lowest = static_cast<int>(lowest);
                line.highest = static_cast<int>(highest);
                line.head = inBlocks(std::max(line.highest + 1, 0));
                if (line.lowest < 0)
                    line.tail = std::max(line.head, (ny + line.lowest) / block * block);
            }
            numbers_ += 2 * static_cast<std::size_t>(line.length());
            lines_.push_back(line);
        }
    }
}

const ModeLine& ModeLayout::line(int m, int p) const
{
    static constexpr ModeLine none;
    const int nz = grid_.size.nz;
    return m >= columns() || 2 * p > nz || 2 * p <= -nz
               ? none
               : lines_[static_cast<std::size_t>(m) * nz + (p < 0 ? p + nz : p)];
}

} // namespace pfc
