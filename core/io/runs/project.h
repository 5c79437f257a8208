#pragma once

#include "core/base/field_list.h"
#include "core/scene/scene.h"
#include "core/simulation/simulation_state.h"

#include <QString>

#include <map>

class QIODevice;

namespace pfc {

/// The version of the state and the extras in a project. migration.h brings older ones up to it.
inline constexpr int projectVersion = 2;

/// A scene, and how far it has run. It is a plain value, so another thread may save it.
struct Project {
    using Extras = std::map<std::string, std::string>;

    Scene scene;
    /// With a state, the fields at its time, for other programs to read: opening leaves the list
    /// empty. Without one, it holds the ψ to start from, or nothing for the scene's own.
    FieldList<double> fields;
    std::optional<SimulationState> state;
    /// Texts that the window keeps, such as its charts and layout. Names are made of [a-z0-9_.-].
    Extras extras;
};

/// Tells one content of a project's file from another, whatever its date. Empty for no file.
using FileStamp = QByteArray;
FileStamp stampOf(QIODevice& project);
FileStamp stampOf(const QString& path);
/// What the project in a file holds, as far as that can be read without opening it.
struct ProjectOutline {
    std::optional<double> time; ///< that its run has reached
    std::string owner;          ///< the name in its notebook
};
ProjectOutline outlineOfProject(const QString& path);
/// One text of a project, such as "scene.json", if it has that. Throws InputError.
std::optional<std::string> projectEntry(const QString& path, const QString& name);

/// Writes a .pfcz, atomically. Throws RunError, also if the file that it would replace does not
/// have the `expected` stamp by then.
void saveProject(const QString& path, const Project& project,
                 const std::optional<FileStamp>& expected = {});
/// Throws InputError. Files are opened with openSource().
Project readProject(QIODevice& device);

} // namespace pfc
