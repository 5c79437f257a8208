#pragma once

#include "core/scene/scene.h"

#include <QImage>

#include <array>

namespace pfc {

enum class ImportRole { Grains, Seed, Notch, Substrate, Wall, Atoms, Psi };
inline constexpr std::array<std::string_view, 7> importRoleNames{
    "grains", "seed", "notch", "substrate", "wall", "atoms", "field"};

enum class ImportUnit { Degrees, Radians, Angstroms, Nanometres, Micrometres };
inline constexpr std::array<std::string_view, 5> importUnitNames{"degrees", "radians", "angstroms",
                                                                 "nanometres", "micrometres"};

inline constexpr Range importThresholdRange{0.1, 99};

/// What the user may choose. What is absent is guessed.
struct ImportOptions {
    ImportRole role = ImportRole::Grains;
    bool invert = false;              ///< takes a picture's background for the shape
    std::optional<QRect> crop;        ///< in the file's pixels, from the top left
    std::optional<int> page;          ///< or frame, from 1
    std::string phase;                ///< of a map, or the species of atoms: a name or a number
    std::optional<double> threshold;  ///< of a picture, in per cent of its contrast
    std::optional<double> leastAngle; ///< between the grains of a map of orientations
    std::optional<ImportUnit> unit;
    bool takesProposedGrid = false;
    bool isFlake = false; ///< atoms are laid into a liquid, even if their file has a periodic cell
};

/// What the file holds, which choices it offers, and what was taken. A choice that is absent or
/// empty has no meaning for this file.
struct ImportReport {
    int pictureSide = 0; ///< set it beforehand to get a picture, with this as its longer side
    QImage picture;      ///< of the whole file
    QSize size;          ///< the pixels that can be cropped
    int pages = 1;
    int page = 1;
    std::vector<std::string> phases;
    std::string phase;
    bool hasCell = false; ///< its atoms repeat along at least one side
    bool hasThreshold = false;
    std::optional<double> threshold;
    std::optional<double> leastAngle;
    std::vector<ImportUnit> units;
    std::optional<ImportUnit> unit;
    std::optional<Box> proposedGrid; ///< if it suits the file better than the scene's own

    std::vector<std::string> summary; ///< sentences on the result, and on all that was guessed
};

/// From "X,Y,W,H", with commas or spaces. None unless it is four whole numbers.
std::optional<QRect> parseCrop(const QString& text);

/// What a file can be taken as, by its content or its name, with the usual role first. Empty if it
/// is not one to import, as a picture that carries a scene is not.
std::vector<ImportRole> rolesOf(const QString& path);

/// The scene with the file's content in it. Grains, atoms and a field take the place of what the
/// scene began with, but for substrates, walls, reservoirs and grips. What may not be as it was
/// meant goes to warn(). Throws InputError, and the report then holds what was known by that time.
Scene importInto(Scene scene, const QString& path, const ImportOptions& options,
                 ImportReport& report);

} // namespace pfc
