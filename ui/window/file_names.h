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

/// Asks where to save. Each filter is "Kind (*.extension)", and a name without an extension gets
/// that of the chosen filter. Empty if the user cancels.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters);

} // namespace pfc
