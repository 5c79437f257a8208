#include "ui/export_dialogs/strip_dialog.h"

#include "core/base/errors.h"
#include "ui/controls/number_field.h"
#include "ui/export_dialogs/picture_form.h"
#include "ui/exports/strip.h"

namespace pfc {

StripDialog::StripDialog(const SnapshotPtr& snapshot, Scene scene, const ViewSettings& view,
                         QWidget* parent)
    : ExportDialog(tr("Export a Strip of Times"), scene.about, parent), scene_(std::move(scene)),
      start_(snapshot->start), form_(new PictureForm(snapshot, view, 2400)), times_(new QLineEdit)
{
    const double end =
        snapshot->sample.time >= 8 ? snapshot->sample.time : std::max(scene_.about.duration, 8.0);
    QStringList usual;
    for (const double share : {0.125, 0.25, 0.5, 1.0})
        usual << QString::number(QString::number(std::round(share * end), 'g', 2).toDouble(), 'f',
                                 0);
    times_->setObjectName("strip.times");
    times_->setAccessibleName(tr("Times"));
    times_->setText(usual.join(", "));
    times_->setMinimumWidth(28 * fontMetrics().averageCharWidth());
    form_->addRow(tr("&Times"), {times_});
    form_->offerPrinting();
    setContent(form_);
    const auto layOut = [this] {
        form_->setSizing([count = times().size()](PictureOptions picture) {
            picture.moments = std::max(static_cast<int>(count), 1);
            return picture;
        });
    };
    connect(times_, &QLineEdit::textEdited, this, layOut);
    layOut();
}

void StripDialog::offerRegion(const QRectF& region)
{
    form_->offerRegion(region);
}

std::vector<double> StripDialog::times()
{
    try {
        std::vector<double> parsed = parseTimes(times_->text().toStdString());
        showStatus(tr("The scene is run again. The preview shows the present in each panel."));
        return parsed;
    } catch (const InputError& error) {
        showStatus(QString::fromUtf8(error.what()));
        return {};
    }
}

void StripDialog::save()
{
    const std::vector<double> wanted = times();
    if (wanted.empty())
        return;
    const auto [kind, ending] = form_->format();
    saveAs(kind, ending,
           [wanted, options = form_->options(), scene = scene_,
            start = start_](const QString& path, const Progress& progress) {
               Simulation simulation = Simulation::anew(scene, start);
               return saveStrip(path, simulation, wanted, options, progress);
           });
}

} // namespace pfc
