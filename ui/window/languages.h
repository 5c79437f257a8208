#pragma once

#include <QStringList>

class QAction;
class QWidget;

namespace pfc {

/// The first of the preferred languages that is English or among the translated ones, such as "de".
/// Qt's own search would pass over English, for which there is no file.
QString firstLanguageAmong(const QStringList& preferred, const QStringList& translated);

/// For the language that the user chose, or else that of the system. Before any widget is made.
void installTranslations();

/// Lets the user choose that language.
QAction* languageAction(QWidget* window);

} // namespace pfc
