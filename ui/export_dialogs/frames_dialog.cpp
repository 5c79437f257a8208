#include "ui/export_dialogs/frames_dialog.h"

#include "core/analysis/grain_lineage.h"
#include "core/io/files.h"
#include "core/io/folders/result_folder.h"
#include "core/io/runs/recording.h"
#include "core/io/runs/series.h"
#include "core/scene/properties.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/render/ticks.h"

#include <QFormLayout>
#include <QLabel>

namespace pfc {

FramesDialog::FramesDialog(const SnapshotPtr& snapshot, Scene scene, const ViewSettings& /*view*/,
                           QWidget* parent)
    : ExportDialog(tr("Export Data over Time"), scene.about, parent), scene_(std::move(scene)),
      start_(snapshot->start), every_(new NumberField(tr("Every"), 1e-6, limits::time)),
      until_(new NumberField(tr("Until"), 0, limits::time))
{
    const double now = std::round(snapshot->sample.time);
    until_->setValue(now > 0 ? now : scene_.about.duration);
    every_->setValue(roundBelow(std::max(*until_->value(), 1.0) / 20));
    every_->setObjectName("frames.every");
    until_->setObjectName("frames.until");
    auto* content = new QWidget;
    auto* rows = new QFormLayout(content);
    const QString ids = idsRepeat(*snapshot)
                            ? tr("Each grain has the id that the window shows.")
                            : tr("The window has not followed this run's grains from its start, so "
                                 "they will have other ids. Replay the run to see those.");
    QLabel* about = plainLabel(
        tr("The scene is run again. A folder gets its fields, for NumPy and ParaView, its atoms, "
           "and tables of its grains, boundaries, dislocations and cracks.") +
        u' ' + ids);
    about->setWordWrap(true);
    rows->addRow(about);
    rows->addRow(tr("Every"), every_);
    rows->addRow(tr("Until"), until_);
    setContent(content);
}

void FramesDialog::save()
{
    saveInFolder(
        JobKind::Run, [scene = scene_, start = start_, every = *every_->value(),
                       until = *until_->value()](const QString& folder, const Progress& progress) {
            Simulation simulation = Simulation::anew(scene, start);
            Recording recording(every, until, simulation);
            ResultFolder results(folder, {});
            recording.writeTo([&](const QString& name) { return results.stage(name); });
            keepGrainIds(simulation);
            Observer::Plan plan;
            recording.addTo(plan);
            Observer observer(std::move(plan));
            observer.runTo(simulation, until, [&] { return progress(simulation.time() / until); });
            if (simulation.time() < until)
                return false;
            recording.writeIndex();
            writeFile(results.stage("series.csv"),
                      toText(seriesTable(simulation.series(), observer.observations())));
            results.commit();
            results.finish();
            return true;
        });
}

} // namespace pfc
