#pragma once

#include <QString>
#include <QStringList>

class QWidget;

namespace pfc {

/// A title as the name of a file: "Three crystallites" gives "three-crystallites".
QString fileStem(const std::string& title);

/// The folder that the user last opened from or saved to.
QString lastFolder();
void rememberFolder(const QString& path);

/// A file dialog takes the "25" of "r0.25" for an extension, and adds none. This does, and asks
/// before that would replace a file. Empty if the user declines.
QString withExtension(QWidget* parent, const QString& path, const QString& extension);

/// Asks where to save. Each filter is "Kind (*.extension)", and a name without an extension gets
/// that of the chosen filter. Empty if the user cancels.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters);

} // namespace pfc
