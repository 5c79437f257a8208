#include "ui/window/export_menu.h"

#include "core/base/errors.h"
#include "core/io/scenes/python_script.h"
#include "core/scene/names.h"
#include "ui/charts/chart_export.h"
#include "ui/controls/actions.h"
#include "ui/controls/file_names.h"
#include "ui/controls/widgets.h"
#include "ui/export_dialogs/data_dialog.h"
#include "ui/export_dialogs/film_dialog.h"
#include "ui/export_dialogs/frames_dialog.h"
#include "ui/export_dialogs/picture_dialog.h"
#include "ui/export_dialogs/picture_form.h"
#include "ui/export_dialogs/strip_dialog.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/side_panel.h"
#include "ui/style/icons.h"
#include "ui/viewer/viewer.h"
#include "ui/window/file_controls.h"
#include "ui/window/workspace.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>

namespace pfc {

ExportMenu::ExportMenu(Document& document, Workspace& workspace, FileControls& files,
                       QWidget* window)
    : QMenu(tr("&Export"), window), document_(document), workspace_(workspace), files_(files)
{
    setIcon(pfc::icon("export"));
    const auto add = [this](const ActionInfo& info, const std::function<void()>& act) {
        addAction(makeAction(this, info, [this, act] {
            if (document_.isOpen())
                act();
        }));
    };
    add({"export.picture", tr("&Picture…"), {}, {Qt::CTRL | Qt::Key_E}},
        [this] { openDialog<PictureDialog>(); });
    add({"export.copy", tr("&Copy the View"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_C}},
        [this] { copyPicture(); });
    add({"export.strip", tr("&Strip of Times…")}, [this] { openDialog<StripDialog>(); });
    add({"export.film", tr("&Film…")}, [this] { openDialog<FilmDialog>(); });
    addSeparator();
    add({"export.plot", tr("P&lot…")}, [this] { exportPlot(workspace_.viewSettings().plot); });
    add({"export.phases", tr("P&hase Diagram…")}, [this] { exportPlot("phase-diagram"); });
    add({"export.data", tr("Field, &Atoms or Grains…")}, [this] { openDialog<DataDialog>(); });
    add({"export.frames", tr("&Data over Time…")}, [this] { openDialog<FramesDialog>(); });
    addSeparator();
    addAction(files.savePreset);
}

QAction* ExportMenu::copyAsPython()
{
    return makeAction(
        this,
        {"file.python",
         tr("Copy as P&ython"),
         {},
         {},
         tr("Copy a script that repeats all that was done, up to now")},
        [this] {
            if (!document_.isOpen())
                return;
            try {
                const Frame& frame = document_.frame();
                const std::string script =
                    pythonScript(withStartField(files_.sceneNow(), frame.snapshot->start),
                                 frame.eventsApplied, frame.snapshot->sample.time);
                QGuiApplication::clipboard()->setText(QString::fromStdString(script));
            } catch (const InputError& error) {
                showProblem(parentWidget(), tr("No Script"), QString::fromUtf8(error.what()));
            }
        });
}

template <typename Dialog>
void ExportMenu::openDialog()
{
    auto* dialog = new Dialog(document_.frame().snapshot, files_.sceneNow(),
                              workspace_.viewSettings(), parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if constexpr (requires { dialog->offerRegion({}); })
        if (const std::optional<QRectF> region = zoomedRegion())
            dialog->offerRegion(*region);
    if (PictureForm* form = dialog->template findChild<PictureForm*>()) {
        form->offerPlots(
            [this](const Plot& plot) { return workspace_.side().plots().chartData(plot); });
        if (!std::is_same_v<Dialog, FilmDialog>)
            connect(dialog, &ExportDialog::exported, this,
                    [=, this] { Q_EMIT laidOut(*form->options().viewToKeep().figure); });
    }
    if constexpr (std::is_same_v<Dialog, PictureDialog>)
        dialog->goOnFrom(document_.analyst().analysis());
    connect(dialog, &ExportDialog::exported, this, [this](const QString& path) {
        Q_EMIT noticed(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    });
    // The export needs the cores, and the user the moment that they chose.
    connect(dialog, &QDialog::finished, this,
            [this, wasPlaying = document_.playing()] { document_.setPlaying(wasPlaying); });
    document_.setPlaying(false);
    dialog->open();
}

std::optional<QRectF> ExportMenu::zoomedRegion() const
{
    const Viewer& viewer = workspace_.viewer();
    if (viewer.viewpoint().zoom <= 1 || viewer.panes().empty() ||
        !viewer.panes().front().layer.inRealSpace())
        return std::nullopt;
    const Camera& camera = viewer.panes().front().camera;
    return QRectF(toQt(camera.toPosition({0, camera.size.height()})),
                  toQt(camera.toPosition({camera.size.width(), 0})));
}

void ExportMenu::copyPicture()
{
    QGuiApplication::clipboard()->setImage(workspace_.viewer().grab().toImage());
    Q_EMIT noticed(tr("The view is on the clipboard."));
}

void ExportMenu::exportPlot(const Plot& plot)
{
    const ChartData chart = workspace_.side().plots().chartData(plot);
    const QString path = askSavePath(
        parentWidget(), tr("Export the Plot"),
        lastFolder() + u'/' + QString::fromUtf8(plot.name.c_str()),
        {tr("Picture (*.png)"), tr("PDF (*.pdf)"), tr("SVG (*.svg)"), tr("Table (*.csv)")});
    if (path.isEmpty())
        return;
    try {
        exportChart(chart, path);
        rememberFolder(path);
        Q_EMIT noticed(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    } catch (const std::exception& error) {
        showProblem(parentWidget(), tr("Not Saved"), QString::fromUtf8(error.what()));
    }
}

} // namespace pfc
