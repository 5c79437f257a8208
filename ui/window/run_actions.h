#pragma once

#include "ui/document/document.h"

class QAction;

namespace pfc {

/// Play, step, reset, undo and their kin, in step with the document.
struct RunActions {
    RunActions(Document& document, QObject* parent);

    QAction* play;
    QAction* step;
    QAction* reset;
    QAction* replay;
    QAction* undo;
    QAction* redo;
    QAction* compare;
    QAction* settle;
};

} // namespace pfc
