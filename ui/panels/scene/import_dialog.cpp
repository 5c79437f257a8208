#include "ui/panels/scene/import_dialog.h"

#include "core/base/warnings.h"
#include "core/editing/builders.h"
#include "core/imports/pixels.h"
#include "core/scenarios/advice.h"
#include "core/simulation/simulation.h"
#include "ui/controls/widgets.h"
#include "ui/panels/scene/grid_fields.h"
#include "ui/render/raster.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>

namespace pfc {
namespace {

constexpr QSize previewSize(480, 300);

QImage startOf(const Scene& scene, ImportRole role, const QColor& background)
{
    const SnapshotPtr snapshot = Simulation(scene).snapshot();
    // Atoms cannot be told apart in so small a picture of a large box.
    const Layer layer = makeLayer(snapshot, role == ImportRole::Grains ? "orientation"
                                            : scene.grid.nx > 600      ? "envelope"
                                                                       : "psi");
    return rasterise(layer, Camera::fitted(layer.box, previewSize), background, 1);
}

} // namespace

ImportDialog::ImportDialog(QString path, Scene into, QWidget* parent)
    : SceneDialog(tr("Import %1").arg(QFileInfo(path).fileName()), parent), path_(std::move(path)),
      into_(std::move(into)), role_(new QComboBox),
      invert_(new QCheckBox(tr("Take the background for the shape"))),
      grid_(new GridFields(into_.grid)), preview_(plainLabel()), bar_(new QProgressBar)
{
    const auto offer = [this](ImportRole role, const QString& text) {
        role_->addItem(text, static_cast<int>(role));
    };
    if (isPicture(path_)) {
        offer(ImportRole::Grains, tr("Grains, one for each colour"));
        offer(ImportRole::Seed, tr("The shape of a seed"));
        offer(ImportRole::Notch, tr("The shape of a notch"));
        offer(ImportRole::Substrate, tr("The shape of a substrate"));
        offer(ImportRole::Wall, tr("The shape of a wall"));
    } else if (usualRoleOf(path_) == ImportRole::Psi) {
        offer(ImportRole::Psi, tr("The field ψ"));
        offer(ImportRole::Grains, tr("Grains, from their angles in degrees"));
    } else {
        offer(ImportRole::Atoms, tr("Atoms"));
    }
    role_->setObjectName("choice.role");
    role_->setAccessibleName(tr("Take it as"));
    preview_->setFixedSize(previewSize);
    preview_->setAlignment(Qt::AlignCenter);
    rows().addRow(tr("Take it as"), role_);
    rows().addRow(QString(), invert_);
    rows().addRow(tr("Size"), grid_);
    rows().addRow(preview_);
    bar_->setAccessibleName(tr("Progress"));
    bar_->setMaximum(0); // it only moves
    rows().addRow(bar_);
    rows().addRow(quietLabel(tr("The scene runs again from the start. Undo takes this back.")));
    connect(role_, &QComboBox::currentIndexChanged, this, &ImportDialog::refresh);
    connect(invert_, &QCheckBox::toggled, this, &ImportDialog::refresh);
    connect(grid_, &GridFields::edited, this, &ImportDialog::refresh);
    refresh();
}

ImportDialog::~ImportDialog()
{
    reading_->cancelled = true;
}

void ImportDialog::refresh()
{
    const auto role = static_cast<ImportRole>(role_->currentData().toInt());
    invert_->setEnabled(role > ImportRole::Grains && role < ImportRole::Atoms);
    grid_->setEnabled(role != ImportRole::Psi);
    setAcceptable(false);
    preview_->setText(tr("Reading…"));
    bar_->show();
    std::exchange(reading_, std::make_shared<JobControl>())->cancelled = true;
    const bool sameGrid = grid_->nx() == into_.grid.nx && grid_->ny() == into_.grid.ny &&
                          grid_->nz() == into_.grid.nz;
    const LatestJob::Job job =
        [this, role, control = reading_, path = path_, invert = invert_->isChecked(),
         into = sameGrid ? into_ : resized(into_, grid_->nx(), grid_->ny(), true, grid_->nz()),
         background = palette().color(QPalette::Window)]() -> std::function<void()> {
        WarningCatcher warnings;
        std::optional<Scene> scene;
        QImage start;
        try {
            const JobScope cancellable(control.get());
            Scene imported = importInto(into, path, role, invert);
            start = startOf(imported, role, background);
            std::ranges::move(adviceOn(imported), std::back_inserter(warnings.texts));
            warnings.texts.push_back(role == ImportRole::Grains ? countOfGrains(imported) : "");
            scene = std::move(imported);
        } catch (const Cancelled&) {
            return {};
        } catch (const std::exception& error) {
            warnings.texts = {error.what()};
        }
        return [=, this, texts = warnings.texts] {
            if (control != reading_)
                return;
            imported_ = scene.value_or(into);
            bar_->hide();
            preview_->clear();
            preview_->setPixmap(QPixmap::fromImage(start));
            showAdvice(texts);
            setAcceptable(scene.has_value());
        };
    };
    job_.request([job]() -> const LatestJob::Job& { return job; });
}

} // namespace pfc
