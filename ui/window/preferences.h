#pragma once

#include <QList>

class QAction;
class QWidget;

namespace pfc {

class Document;

/// Gives the history the memory that the user chose last. Returns the actions that choose the
/// theme, that memory and the number of cores.
QList<QAction*> preferenceActions(Document& document, QWidget* window);

/// Before any widget is made.
void applySavedTheme();
void applySavedThreads();

} // namespace pfc
