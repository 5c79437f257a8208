#pragma once

#include "core/scene/presentation.h"

#include <QMenu>

namespace pfc {

class Document;
class FileControls;
class Workspace;

/// Pictures, films, charts and data of what the window shows.
class ExportMenu : public QMenu {
    Q_OBJECT
public:
    ExportMenu(Document& document, Workspace& workspace, FileControls& files, QWidget* window);

    /// Makes the action, which stands in the menu File.
    QAction* copyAsPython();

Q_SIGNALS:
    void noticed(const QString& text);
    /// A figure was saved with this layout, which the scene is to keep.
    void laidOut(const pfc::FigureLayout& figure);

private:
    template <class Dialog>
    void openDialog();
    void copyPicture();
    void exportPlot(const Plot& plot);
    std::optional<QRectF> zoomedRegion() const;

    Document& document_;
    Workspace& workspace_;
    FileControls& files_;
};

} // namespace pfc
