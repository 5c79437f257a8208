#pragma once

#include "core/base/point.h"
#include "core/io/samples/lines.h"

#include <array>
#include <functional>

// Atoms from other programs: XYZ, LAMMPS and particle trackers.
namespace pfc {

/// One frame, in the units of its file.
struct AtomFile {
    std::vector<Point> positions;
    std::vector<std::string> species; ///< of each atom, or empty
    std::array<Point, 3> edges{};     ///< of the cell
    std::array<bool, 3> repeats{};    ///< along each edge
    std::optional<double> angstroms;  ///< in one of its units, if the format or the file says
    bool isOwn = false;               ///< this program wrote it
    int frames = 1;
    std::vector<std::string> guesses; ///< sentences on what the file left open
};

/// Tells the format by the content. It takes the frame of that number, from 1, or else the last.
/// Throws InputError.
AtomFile readAtoms(QIODevice& device, std::optional<int> frame = {});
/// Whether a text that begins like this is XYZ, or a file of LAMMPS.
bool beginsAsAtoms(std::string_view start);

// The formats, and what they share.

AtomFile readXyz(LineReader& reader, std::optional<int> frame);
AtomFile readLammpsDump(LineReader& reader, std::optional<int> frame);
AtomFile readLammpsData(LineReader& reader);
AtomFile readAtomTable(std::string_view text, std::optional<int> frame);

/// A frame as text. Only the one that is taken is parsed.
struct FrameText {
    std::vector<std::string> head;
    std::vector<std::string> atoms;
    qint64 firstAtomLine = 0;
    int frames = 0; ///< in the file
};

/// Calls readHead(frame) before each frame's atoms. That returns their number, or none at the end.
FrameText chooseFrame(LineReader& reader, std::optional<int> wanted,
                      const std::function<std::optional<double>(FrameText&)>& readHead);
void checkAtomCount(double count);
/// Throws InputError if a page or a frame is asked for that the file lacks.
void checkPage(std::optional<int> wanted, int pages);

} // namespace pfc
