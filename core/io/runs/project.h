#pragma once

#include "core/scene/scene.h"
#include "core/simulation/simulation_state.h"

#include <QString>

#include <map>

class QIODevice;

namespace pfc {

/// A scene, and how far it has run. It is a plain value, so another thread may save it.
struct Project {
    Scene scene;
    /// With a state, ψ at its time, for other programs to read: opening leaves it empty. Without
    /// one, the field to start from, or empty for the scene's own.
    ExactField field;
    std::optional<SimulationState> state;
    /// Texts that the window keeps, such as its charts and layout. Names are made of [a-z0-9_.-].
    std::map<std::string, std::string> extras;
    std::vector<ExactField> others; ///< with a state, the model's other fields, for other programs
};

/// Writes a .pfcz, atomically. Throws RunError.
void saveProject(const QString& path, const Project& project);
/// Throws InputError. Files are opened with openSource().
Project readProject(QIODevice& device);

} // namespace pfc
