#include "ui/window/lab_menu.h"

#include "core/base/errors.h"
#include "ui/controls/actions.h"
#include "ui/controls/widgets.h"
#include "ui/lab/fit_dialog.h"
#include "ui/lab/studies_window.h"
#include "ui/lab/sweep_form.h"
#include "ui/window/file_controls.h"
#include "ui/window/view_controls.h"

namespace pfc {

LabMenu::LabMenu(Document& document, ViewControls& view, FileControls& files, QWidget* window)
    : QMenu(tr("&Measure"), window), document_(document), view_(view), files_(files)
{
    addAction(makeAction(this, {"lab.studies", tr("&Studies…"), {}, {Qt::CTRL | Qt::Key_T}},
                         [this] { showStudies(); }));
    addAction(makeAction(this, {"lab.sweep", tr("S&weep This Scene…")}, [this] { showSweep(); }));
    addAction(makeAction(this, {"lab.fit", tr("&Fit to a Material…")}, [this] { showFit(); }));
}

void LabMenu::connectTo(StudiesWindow* window)
{
    connect(window, &StudiesWindow::started, this, [this] { document_.setPlaying(false); });
    connect(window, &StudiesWindow::sceneChosen, this, [this](const Scene& scene) {
        parentWidget()->activateWindow();
        files_.openScene(scene);
    });
}

void LabMenu::showSweep()
{
    if (!document_.isOpen())
        return;
    try {
        const Scene scene = withStartField(files_.sceneNow(), document_.frame().snapshot->start);
        Scene bare = scene;
        bare.view = {};
        if (sweep_ && bare == swept_) {
            sweep_->show();
            sweep_->raise();
            return;
        }
        if (sweep_ && sweep_->isVisible())
            sweep_->setAttribute(Qt::WA_DeleteOnClose);
        else
            delete sweep_;
        swept_ = bare;
        auto* window = sweep_ = new StudiesWindow(parentWidget(), new SweepForm(scene));
        window->setWindowTitle(tr("Sweep: %1").arg(presetText(scene.about.title).left(80)));
        connectTo(window);
        window->show();
    } catch (const InputError& error) {
        showProblem(parentWidget(), tr("No Sweep"), QString::fromUtf8(error.what()));
    }
}

void LabMenu::showStudies()
{
    if (!studies_) {
        studies_ = new StudiesWindow(parentWidget());
        connectTo(studies_);
    }
    studies_->show();
    studies_->raise();
    studies_->activateWindow();
}

void LabMenu::showFit()
{
    auto* dialog = new FitDialog(parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &FitDialog::unitChosen, this, [this](double angstroms) {
        view_.change([=](ViewSettings& next) { next.angstroms = angstroms; });
    });
    connect(dialog, &FitDialog::liquidChosen, this, [this](double spinodalDistance) {
        const Model model = document_.model();
        // A peak's height times its curvature fixes the liquid, and the usual w has a curvature
        // of 1.
        const double k2 = std::pow(model.waveNumber(), 2);
        const Kernel::Value valley = model.w().at(k2);
        const double wanted = spinodalDistance * valley.bend / 2 * k2 * k2;
        document_.apply(SetParameter{Parameter::r, model.r + wanted - valley.w -
                                                       model.localAt(model.psi0).curvature});
    });
    connect(
        dialog, &FitDialog::sceneChosen, this,
        [this](const Scene& scene) { files_.openScene(scene); }, Qt::QueuedConnection);
    dialog->open();
}

} // namespace pfc
