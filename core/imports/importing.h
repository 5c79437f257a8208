#pragma once

#include "core/scene/scene.h"

#include <QString>

#include <array>

namespace pfc {

enum class ImportRole { Grains, Seed, Notch, Substrate, Wall, Atoms, Psi };
inline constexpr std::array<std::string_view, 7> importRoleNames{
    "grains", "seed", "notch", "substrate", "wall", "atoms", "field"};

/// What a file would be taken as, by its content or its name. None if it is not one to import, as
/// a picture that carries a scene is not.
std::optional<ImportRole> usualRoleOf(const QString& path);

/// A sentence on how many grains a map that the scene begins with has, or nothing.
std::string countOfGrains(const Scene& scene);

/// The scene with the file's content in it. Grains, atoms and a field take the place of what the
/// scene began with, but for substrates, walls, reservoirs and grips. Throws InputError.
Scene importInto(Scene scene, const QString& path, ImportRole role, bool invert = false);

} // namespace pfc
