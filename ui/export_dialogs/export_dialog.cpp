#include "ui/export_dialogs/export_dialog.h"

#include "core/base/warnings.h"
#include "core/io/folders/result_folder.h"
#include "core/scene/presentation.h"
#include "ui/controls/file_names.h"
#include "ui/controls/widgets.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>
#include <QVBoxLayout>

namespace pfc {
namespace {

constexpr int barSteps = 1000;

} // namespace

ExportDialog::ExportDialog(const QString& title, const About& about, QWidget* parent)
    : QDialog(parent), baseName_(fileStem(about.title)), status_(plainLabel()),
      bar_(new QProgressBar), buttons_(new QDialogButtonBox(QDialogButtonBox::Cancel)),
      poll_(new QTimer(this))
{
    setWindowTitle(title);
    status_->setObjectName("status");
    status_->setWordWrap(true);
    status_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    bar_->setAccessibleName(tr("Progress"));
    bar_->hide();
    save_ = buttons_->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    connect(save_, &QPushButton::clicked, this, &ExportDialog::save);
    connect(buttons_, &QDialogButtonBox::rejected, this, &ExportDialog::reject);
    connect(poll_, &QTimer::timeout, this, [this] {
        // Work that reports nothing gets a bar that only moves.
        bar_->setMaximum(done_ > 0 ? barSteps : 0);
        bar_->setValue(qRound(done_ * barSteps));
    });
}

ExportDialog::~ExportDialog()
{
    control_.cancelled = true;
}

void ExportDialog::reject()
{
    if (job_.busy())
        control_.cancelled = true;
    else
        QDialog::reject();
}

void ExportDialog::setContent(QWidget* content)
{
    content_ = content;
    auto* column = new QVBoxLayout(this);
    column->addWidget(content, 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(status_, 1);
    foot->addWidget(bar_, 1);
    foot->addWidget(buttons_, 0, Qt::AlignBottom);
    column->addLayout(foot);
    // Only a button that is in the dialog can become its default.
    save_->setDefault(true);
}

QPushButton* ExportDialog::addButton(const QString& text)
{
    return buttons_->addButton(text, QDialogButtonBox::ActionRole);
}

void ExportDialog::showStatus(const QString& text)
{
    status_->setText(text);
}

void ExportDialog::setBusy(bool busy)
{
    content_->setEnabled(!busy);
    for (QAbstractButton* button : buttons_->buttons())
        button->setEnabled(!busy || buttons_->buttonRole(button) == QDialogButtonBox::RejectRole);
    bar_->setMaximum(0);
    bar_->setVisible(busy);
    if (busy)
        poll_->start(50);
    else
        poll_->stop();
}

void ExportDialog::start(const QString& doing, Work work)
{
    done_ = 0;
    control_.cancelled = false;
    setBusy(true);
    showStatus(doing);
    const LatestJob::Job job = [this, work = std::move(work)]() -> std::function<void()> {
        std::function<void()> then;
        QString problem;
        const WarningCatcher warnings;
        try {
            const JobScope cancellable(&control_);
            then = work([this](double done) {
                done_ = done;
                return !control_.cancelled;
            });
        } catch (const Cancelled&) {
            problem = tr("Cancelled.");
        } catch (const std::bad_alloc&) {
            problem = tr("There is not enough memory. Try a smaller size.");
        } catch (const std::exception& error) {
            problem = QString::fromUtf8(error.what());
        }
        return [this, then, problem, texts = warnings.texts] {
            setBusy(false);
            showStatus(problem);
            if (then)
                then();
            showWarnings(parentWidget() ? parentWidget() : this, texts);
        };
    };
    job_.request([job]() -> const LatestJob::Job& { return job; });
}

QFileDialog* ExportDialog::makeChooser()
{
    auto* chooser = new QFileDialog(this, windowTitle(), lastFolder());
    chooser->setAttribute(Qt::WA_DeleteOnClose);
    chooser->setAcceptMode(QFileDialog::AcceptSave);
    return chooser;
}

void ExportDialog::saveAs(const QString& kind, const QString& extension, Write write)
{
    QFileDialog* chooser = makeChooser();
    chooser->setNameFilter(QStringLiteral("%1 (*.%2)").arg(kind, extension));
    chooser->setDefaultSuffix(extension);
    chooser->selectFile(baseName_ + u'.' + extension);
    connect(chooser, &QFileDialog::fileSelected, this,
            [this, extension, write = std::move(write)](const QString& typed) {
                if (const QString path = withExtension(this, typed, extension); !path.isEmpty())
                    startWriting(path, write);
            });
    chooser->open();
}

void ExportDialog::saveInFolder(JobKind kind, Write write)
{
    // As a name to save under, since a chooser of folders takes only one that exists.
    QFileDialog* chooser = makeChooser();
    chooser->setOption(QFileDialog::DontConfirmOverwrite);
    chooser->setLabelText(QFileDialog::FileName, tr("New folder:"));
    chooser->selectFile(baseName_ + "-data");
    connect(chooser, &QFileDialog::fileSelected, this,
            [this, kind, write = std::move(write)](const QString& path) {
                const auto mayReplace = [&](const QString& folder) {
                    return confirm(this, tr("Replace the Results?"),
                                   tr("The folder %1 holds earlier results. Replace them?")
                                       .arg(QFileInfo(folder).fileName()));
                };
                // The chooser goes into a folder that exists, so that is how one is named again.
                if (const QString around = QFileInfo(path).path();
                    ResultFolder::holdsResults(around, kind) && mayReplace(around))
                    startWriting(around, write);
                else if (!ResultFolder::holdsResults(path, kind) || mayReplace(path))
                    startWriting(path, write);
            });
    chooser->open();
}

void ExportDialog::startWriting(const QString& path, const Write& write)
{
    start(tr("Writing %1…").arg(QFileInfo(path).fileName()),
          [=, this](const Progress& progress) -> std::function<void()> {
              if (!write(path, progress))
                  throw Cancelled();
              return [this, path] {
                  rememberFolder(path);
                  Q_EMIT exported(path);
                  accept();
              };
          });
}

} // namespace pfc
