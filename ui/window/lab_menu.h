#pragma once

#include "core/scene/scene.h"

#include <QMenu>

namespace pfc {

class Document;
class FileControls;
class StudiesWindow;
class ViewControls;

/// The studies and the fit to a material, and what their results do to the open simulation.
class LabMenu : public QMenu {
    Q_OBJECT
public:
    LabMenu(Document& document, ViewControls& view, FileControls& files, QWidget* window);

private:
    void showStudies();
    void showSweep();
    void showFit();
    void connectTo(StudiesWindow* window);

    Document& document_;
    ViewControls& view_;
    FileControls& files_;
    StudiesWindow* studies_ = nullptr;
    StudiesWindow* sweep_ = nullptr; ///< it keeps its results while the scene stays the same
    Scene swept_;
};

} // namespace pfc
