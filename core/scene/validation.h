#pragma once

#include "core/base/grid_array.h"
#include "core/scene/properties.h"

namespace pfc {

/// Throws InputError, which names the key, if a value is out of range or contradicts another.
/// Whether its commands can be carried out in their order is for checkRun() to say.
void validate(Scene scene);
void validate(Command command);

/// Throws InputError if F has no lowest value at these parameters, or the grid cannot hold its
/// waves.
void checkModel(const Model& model, const Box& grid);
/// Throws InputError if the command does not work with this model on this grid.
void checkWorks(const Command& command, const Model& model, const Box& grid);

/// False for a key that only another model, or three dimensions, has a use for.
bool appliesTo(std::string_view key, const Scene& scene);
/// Throws InputError unless the field lies on this grid.
void checkShape(const ExactField& field, const Box& grid);
/// A field to start from must fit the grid, and have values of the order of 1.
void checkField(const ExactField& field, const Box& grid);

// These throw InputError, with a message that begins with `key`.
void checkRange(const std::string& key, double value, Range range);
void checkLength(const std::string& key, std::size_t items, Range range);

} // namespace pfc
