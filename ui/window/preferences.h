#pragma once

#include <QList>

class QAction;
class QWidget;

namespace pfc {

class Document;

/// Gives the history the memory that the user chose last. Returns the actions that choose the theme
/// and that memory.
QList<QAction*> preferenceActions(Document& document, QWidget* window);

/// Before any widget is made.
void applySavedTheme();

} // namespace pfc
