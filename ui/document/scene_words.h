#pragma once

#include "core/editing/entries.h"

#include <QStringList>

// The parts of a scene, as the user reads them.
namespace pfc {

/// A key or a name of the file format, in plain words.
QString wordsFor(std::string_view name);

/// Such as "Seed 2: disc, radius 10, 12°". A shape has no number if that is 0.
QString commandText(const Command& command, int number = 0);
/// The same for each entry, with the shapes of each kind numbered in order.
QStringList entryNames(const std::vector<SceneEntry>& entries);
/// Such as "t = 120", or "start".
QString entryTime(const SceneEntry& entry);
/// The name of its icon: that of the tool that makes it, where there is one.
QString entryIcon(const SceneEntry& entry);

} // namespace pfc
