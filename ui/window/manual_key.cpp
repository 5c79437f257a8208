#include "ui/window/manual_key.h"

#include "ui/controls/actions.h"
#include "ui/manual/manual_window.h"
#include "ui/toolbox/tool.h"
#include "ui/toolbox/tool_box.h"
#include "ui/toolbox/tool_kind.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QKeyEvent>

namespace pfc {

const QList<std::pair<const char*, const char*>>& ManualKey::topics()
{
    static const QList<std::pair<const char*, const char*>> all{
        {"pfc::PhaseDiagram", "plots.md"},
        {"pfc::PlotPanel", "plots.md"},
        {"pfc::AxesDialog", "plots.md#change-the-axes"},
        {"pfc::ColoursDialog", "analysis.md#views"},
        {"pfc::PictureDialog", "figures.md"},
        {"pfc::StripDialog", "figures.md"},
        {"pfc::FilmDialog", "exports.md#films"},
        {"pfc::FramesDialog", "cli.md#frames"},
        {"pfc::DataDialog", "exports.md#fields-atoms-and-grains"},
        {"pfc::ImportDialog", "real-samples.md"},
        {"pfc::MaterialDialog", "materials.md"},
        {"pfc::SceneDialog", "window.md#building-a-scenario"},
        {"pfc::ScenePanel", "window.md#building-a-scenario"},
        {"pfc::EventDialog", "formats.md#commands"},
        {"pfc::FitDialog", "studies.md#fitting-a-material"},
        {"pfc::StudiesWindow", "studies.md#running-a-study"},
        {"pfc::TableDialog", "window.md#the-notebook-and-your-own-data"},
        {"pfc::NotebookWindow", "window.md#the-notebook-and-your-own-data"},
        {"pfc::HandInDialog", "teaching.md#do-homework"},
        {"pfc::MarksWindow", "teaching.md#mark-homework"},
        {"pfc::LessonEditor", "lessons.md"},
        {"pfc::SidePanel", "window.md#running"},
        {"pfc::TimelineBar", "window.md#running"},
    };
    return all;
}

ManualKey::ManualKey(Workspace& workspace) : QObject(&workspace), workspace_(workspace)
{
    actions_ = {makeAction(this, {"help.manual", tr("M&anual")},
                           [this] { ManualWindow::openFor(workspace_.window(), "README.md"); }),
                makeAction(this, {"help.here", tr("Manual for What Is in &Hand"), {}, {Qt::Key_F1}},
                           [this] {
                               // The pointer says more than the focus, which mostly stays on the
                               // field.
                               QWidget* pointed = QApplication::widgetAt(QCursor::pos());
                               const bool isOurs = pointed && workspace_.isAncestorOf(pointed);
                               openAt(isOurs ? pointed : workspace_.window()->focusWidget());
                           })};
    qApp->installEventFilter(this);
}

/// The main window's shortcuts do not reach its dialogs.
bool ManualKey::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_F1)
        return false;
    auto* widget = qobject_cast<QWidget*>(watched);
    if (!widget || qobject_cast<ManualWindow*>(widget->window()))
        return false;
    openAt(widget);
    return true;
}

void ManualKey::openAt(QWidget* widget)
{
    QWidget* window = widget ? widget->window() : workspace_.window();
    for (; widget; widget = widget->isWindow() ? nullptr : widget->parentWidget()) {
        for (const auto& [type, place] : topics()) {
            if (!widget->inherits(type))
                continue;
            const std::string plot = widget->inherits("pfc::PhaseDiagram") ? "phase-diagram"
                                     : widget->inherits("pfc::PlotPanel")
                                         ? workspace_.viewSettings().plot.name
                                         : "";
            ManualWindow::openFor(window, place, QString::fromStdString(plot));
            return;
        }
    }
    const Tool* tool = workspace_.tools().current();
    if (window == workspace_.window() && tool)
        ManualWindow::openFor(window, "window.md#tools", QString::fromUtf8(tool->kind().name));
    else
        ManualWindow::openFor(window, "README.md");
}

} // namespace pfc
