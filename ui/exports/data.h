#pragma once

#include "core/scene/presentation.h"
#include "core/simulation/snapshot.h"

#include <QString>

namespace pfc {

enum class DataFormat { Npy, Vti, Xyz, LabelTiff, Ctf, LabelPng };

/// By the extension. Throws InputError for any other.
DataFormat dataFormatOf(const QString& path);

/// Writes the field of `view.view` on the scene's grid (the diffraction pattern on its own), or
/// the atoms, which are in ångströms if the view is, or the map of the grains. Atomic. Throws
/// RunError.
void exportData(const QString& path, DataFormat format, const SnapshotPtr& snapshot,
                const ViewSettings& view);

} // namespace pfc
