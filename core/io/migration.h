#pragma once

#include "core/io/folders/file_list.h"
#include "core/io/json.h"
#include "core/io/runs/project.h"

#include <QDir>

// All that the program knows about the files of earlier releases. They are converted as they are
// loaded, so the rest of the program reads only the present format.
namespace pfc {

// A project of version 1 is converted in three parts. None of them judges whether it is damaged:
// what they cannot make sense of, they leave for the reader to refuse.

/// Converts the extras. Call this first.
void migrateExtras(Project::Extras& extras);
/// Converts the content of state/state.json. Returns whether it was of an older version.
bool migrateState(Json& state, const Project::Extras& extras);
/// Converts the arrays of such a state.
void migrateArrays(StateBag& bag, GridSize grid);

/// Releases up to 0.2 kept no list in a folder of results. Their files are known by their names,
/// and by which were written together.
QStringList unlistedResults(const QDir& folder, JobKind kind);

} // namespace pfc
