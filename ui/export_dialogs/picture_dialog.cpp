#include "ui/export_dialogs/picture_dialog.h"

#include "ui/export_dialogs/picture_form.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>

namespace pfc {

PictureDialog::PictureDialog(SnapshotPtr snapshot, Scene scene, const ViewSettings& view,
                             QWidget* parent)
    : ExportDialog(tr("Export Picture"), scene.about, parent), snapshot_(std::move(snapshot)),
      scene_(std::move(scene)), form_(new PictureForm(snapshot_, view, 1920))
{
    form_->offerPrinting();
    setContent(form_);
    connect(addButton(tr("&Copy")), &QPushButton::clicked, this, &PictureDialog::copy);
}

void PictureDialog::goOnFrom(AnalysisPtr atoms)
{
    form_->goOnFrom(std::move(atoms));
}

void PictureDialog::offerRegion(const QRectF& region)
{
    form_->offerRegion(region);
}

void PictureDialog::save()
{
    const auto [kind, ending] = form_->format();
    saveAs(kind, ending,
           [options = form_->options(), snapshot = snapshot_, scene = scene_](const QString& path,
                                                                              const Progress&) {
               PictureMaker(options).save(path, {{snapshot}}, scene);
               return true;
           });
}

void PictureDialog::copy()
{
    start(tr("Drawing…"),
          [this, options = form_->options(), snapshot = snapshot_](const Progress&) {
              return [this, image = PictureMaker(options).draw(snapshot)] {
                  QGuiApplication::clipboard()->setImage(image);
                  showStatus(tr("Copied to the clipboard."));
              };
          });
}

} // namespace pfc
