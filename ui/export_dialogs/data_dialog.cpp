#include "ui/export_dialogs/data_dialog.h"

#include "ui/controls/widgets.h"
#include "ui/export_dialogs/picture_form.h"
#include "ui/exports/data.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QFormLayout>
#include <QRadioButton>

namespace pfc {

DataDialog::DataDialog(SnapshotPtr snapshot, const Scene& scene, const ViewSettings& view,
                       QWidget* parent)
    : ExportDialog(tr("Export a Field, Atoms or Grains"), scene.about, parent),
      snapshot_(std::move(snapshot)), view_(view), formats_(new QButtonGroup(this)),
      field_(viewChooser(*snapshot_, view.view))
{
    auto* content = new QWidget;
    auto* rows = new QFormLayout(content);
    rows->setContentsMargins(0, 0, 0, 8);
    const auto offer = [&](DataFormat format, const QString& name, const QString& note) {
        auto* button = new QRadioButton(name);
        button->setAccessibleName(name);
        button->setAccessibleDescription(note);
        formats_->addButton(button, static_cast<int>(format));
        QLabel* label = quietLabel(note);
        label->setContentsMargins(22, 0, 0, 6);
        rows->addRow(button);
        rows->addRow(label);
    };
    offer(DataFormat::Npy, tr("Field for NumPy (.npy)"),
          tr("An array of shape (ny, nx) or (nz, ny, nx), with row 0 at y = 0."));
    offer(DataFormat::Vti, tr("Field for ParaView (.vti)"),
          tr("Image data with the box's spacing and shear."));
    offer(DataFormat::Xyz, tr("Atoms for OVITO or ASE (.xyz)"),
          view.angstroms ? tr("Positions in ångströms, with coordination, grain and angle.")
                         : tr("Positions, with coordination, grain and angle."));
    offer(DataFormat::LabelTiff, tr("Grain labels for ImageJ (.tif)"),
          tr("A 16-bit picture with a number for each grain, and 0 in the liquid."));
    offer(DataFormat::Ctf, tr("Orientation map for MTEX or orix (.ctf)"),
          tr("Each cell has its grain's angle, and the liquid is unindexed."));
    for (const DataFormat format : {DataFormat::LabelTiff, DataFormat::Ctf})
        formats_->button(static_cast<int>(format))
            ->setEnabled(inAPlane.holds(scene.model, scene.grid));
    formats_->button(static_cast<int>(DataFormat::Npy))->setChecked(true);
    field_->setAccessibleName(tr("Field"));
    rows->addRow(tr("&Field"), field_);
    connect(formats_, &QButtonGroup::idToggled, field_, [this] {
        field_->setEnabled(formats_->checkedId() < static_cast<int>(DataFormat::Xyz));
    });
    setContent(content);
}

void DataDialog::save()
{
    const auto format = static_cast<DataFormat>(formats_->checkedId());
    const QStringList kinds{tr("NumPy array"), tr("VTK image"), tr("Extended XYZ"),
                            tr("TIFF picture"), tr("Orientation map")};
    const QStringList extensions{"npy", "vti", "xyz", "tif", "ctf"};
    view_.view = *chosenView(*field_);
    saveAs(kinds[formats_->checkedId()], extensions[formats_->checkedId()],
           [format, snapshot = snapshot_, view = view_](const QString& path, const Progress&) {
               exportData(path, format, snapshot, view);
               return true;
           });
}

} // namespace pfc
