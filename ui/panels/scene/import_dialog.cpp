#include "ui/panels/scene/import_dialog.h"

#include "core/base/warnings.h"
#include "core/editing/builders.h"
#include "core/simulation/simulation.h"
#include "ui/controls/widgets.h"
#include "ui/panels/scene/crop_picture.h"
#include "ui/panels/scene/import_form.h"
#include "ui/render/raster.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>
#include <QScreen>

namespace pfc {
namespace {

QImage startOf(const Scene& scene, ImportRole role, QSize previewSize, const QColor& background)
{
    const SnapshotPtr snapshot = Simulation(scene).snapshot();
    // Atoms cannot be told apart in so small a picture of a large box.
    const bool isLarge = std::max(scene.grid.nx, scene.grid.ny) > 600;
    const bool hasGrains = role == ImportRole::Grains || (isLarge && role >= ImportRole::Atoms);
    const bool showsAngles = hasGrains && View("orientation")->fits(*snapshot);
    const Layer layer = makeLayer(snapshot, showsAngles ? "orientation"
                                            : isLarge   ? "envelope"
                                                        : "psi");
    return rasterise(layer, Camera::fitted(layer.box, previewSize), background, 1);
}

QString sentenceLines(const std::vector<std::string>& sentences)
{
    QStringList parts;
    for (const std::string& sentence : sentences)
        parts << QString::fromStdString(sentence);
    return parts.join(u'\n');
}

} // namespace

struct ImportDialog::Outcome {
    std::optional<Scene> scene; ///< none if the file was refused
    ImportReport report;
    QImage start;
    std::vector<std::string> warnings;
};

ImportDialog::ImportDialog(QString path, Scene into, QWidget* parent)
    : SceneDialog(tr("Import %1").arg(QFileInfo(path).fileName()), parent), path_(std::move(path)),
      into_(std::move(into)), file_(new CropPicture), preview_(plainLabel()),
      warnings_(adviceLabel()), summary_(plainLabel()), bar_(new QProgressBar)
{
    const std::vector<ImportRole> roles = rolesOf(path_);
    form_ = new ImportForm(roles.empty() ? std::vector{ImportRole::Atoms} : roles, into_.grid);
    form_->setMinimumWidth(21 * fontMetrics().height());
    const int room = screen()->availableSize().width() - form_->minimumWidth() - 90;
    const QSize previewSize(std::clamp(room / 2, 240, 420), 320);
    file_->setObjectName("import.file");
    file_->setAccessibleName(tr("The file"));
    file_->setFixedSize(previewSize);
    preview_->setFixedSize(previewSize);
    preview_->setAlignment(Qt::AlignCenter);
    bar_->setAccessibleName(tr("Progress"));
    bar_->setMaximum(0); // it only moves
    warnings_->setObjectName("import.warnings");
    summary_->setObjectName("import.summary");
    summary_->setWordWrap(true);
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* texts = new QWidget;
    auto* column = new QVBoxLayout(texts);
    column->setContentsMargins({});
    column->addWidget(bar_);
    column->addWidget(warnings_);
    column->addWidget(summary_);
    column->addStretch();
    QWidget* scroller = scrolled(texts);
    scroller->setFixedHeight(12 * fontMetrics().height());
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(16);
    grid->addWidget(form_, 0, 0, 2, 1, Qt::AlignTop);
    grid->addWidget(quietLabel(tr("The file")), 0, 1, Qt::AlignCenter);
    grid->addWidget(quietLabel(tr("The sample that it becomes")), 0, 2, Qt::AlignCenter);
    grid->addWidget(file_, 1, 1);
    grid->addWidget(preview_, 1, 2);
    grid->addWidget(scroller, 2, 0, 1, 3);
    rows().addRow(grid);
    rows().addRow(quietLabel(tr("The scene runs again from the start. Undo takes this back.")));
    connect(form_, &ImportForm::edited, this, &ImportDialog::refresh);
    connect(file_, &CropPicture::cropped, this, [this] { form_->setCrop(file_->part()); });
    refresh();
}

ImportDialog::~ImportDialog()
{
    reading_->cancelled = true;
}

void ImportDialog::refresh()
{
    setAcceptable(false);
    file_->setPart(form_->options().crop);
    preview_->setText(tr("Reading…"));
    bar_->show();
    std::exchange(reading_, std::make_shared<JobControl>())->cancelled = true;
    const GridSize size = form_->gridSize();
    const LatestJob::Job job =
        [this, control = reading_, path = path_, options = form_->options(),
         previewSize = preview_->size(),
         into = size == into_.grid.size() ? into_ : resized(into_, size.nx, size.ny, true, size.nz),
         background = palette().color(QPalette::Window)]() -> std::function<void()> {
        WarningCatcher warnings;
        Outcome outcome{.report = {.pictureSide = 2 * previewSize.width()}};
        try {
            const JobScope cancellable(control.get());
            Scene imported = importInto(into, path, options, outcome.report);
            outcome.warnings = warnings.texts;
            outcome.start = startOf(imported, options.role, previewSize, background);
            outcome.scene = std::move(imported);
        } catch (const Cancelled&) {
            return {};
        } catch (const std::exception& error) {
            outcome.warnings = {error.what()};
            outcome.report.summary.clear();
        }
        return [this, control, outcome] {
            if (control == reading_)
                showOutcome(outcome);
        };
    };
    job_.request([job]() -> const LatestJob::Job& { return job; });
}

void ImportDialog::showOutcome(const Outcome& outcome)
{
    imported_ = outcome.scene.value_or(into_);
    bar_->hide();
    form_->showReport(outcome.report);
    file_->setFile(outcome.report.picture, outcome.report.size);
    preview_->clear();
    preview_->setPixmap(QPixmap::fromImage(outcome.start));
    warnings_->setText(sentenceLines(outcome.warnings));
    warnings_->setVisible(!outcome.warnings.empty());
    summary_->setText(sentenceLines(outcome.report.summary));
    setAcceptable(outcome.scene.has_value());
}

} // namespace pfc
