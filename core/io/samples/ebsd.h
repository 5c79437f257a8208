#pragma once

#include "core/base/grid_array.h"
#include "core/base/point.h"
#include "core/io/samples/lines.h"

#include <cstdint>

// Orientation maps from electron backscatter diffraction: Oxford's .ctf and EDAX's .ang.
namespace pfc {

/// The turns that leave a crystal's diffraction pattern as it is: its Laue group.
struct CrystalSymmetry {
    int fold = 4;        ///< about its z axis
    bool flips = true;   ///< it has a twofold axis along x
    bool isCubic = true; ///< it has threefold axes along the diagonals
};

struct EbsdPhase {
    std::string name;
    int number = 0;                          ///< as the file has it
    std::optional<CrystalSymmetry> symmetry; ///< none if the file does not say
    std::size_t points = 0;
};

/// Row 0 is the bottom one. A microscope scans it last, and this program writes it first.
struct EbsdMap {
    static constexpr std::int8_t unindexed = -1;
    static constexpr std::int8_t noPoint = -2; ///< as at the end of a hexagonal grid's short rows

    GridArray<std::array<float, 3>> eulers; ///< Bunge's, in the unit of the file
    GridArray<std::int8_t> phaseOf;         ///< an index into the phases, or one of the two above
    std::vector<EbsdPhase> phases;
    Point step; ///< in µm
    bool isHexagonal = false;
    bool inDegrees = true; ///< by the convention of its format
    bool isOwn = false;    ///< this program wrote it
    int layers = 1;        ///< of a .ctf in three dimensions
};

/// Whether a text that begins like this is a .ctf or an .ang.
bool beginsAsEbsd(std::string_view start);
/// It takes the layer of that number, from 1, or else the first. Throws InputError.
EbsdMap readEbsd(QIODevice& device, std::optional<int> layer = {});

/// A .ctf of a crystal that has its axis of symmetry along z, and is turned about it by `degrees`.
/// Its x, y and angles share one right-handed frame. NaN is unindexed. `step` is in µm, and
/// `spacing`, the lattice constant, in Å.
void writeCtf(QIODevice& device, const Field& degrees, Point step, int fold, double spacing);

} // namespace pfc
