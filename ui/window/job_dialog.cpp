#include "ui/window/job_dialog.h"

#include "ui/controls/widgets.h"
#include "ui/document/document.h"

#include <QDialogButtonBox>
#include <QProgressBar>
#include <QVBoxLayout>

namespace pfc {

JobDialog::JobDialog(Document& document, QWidget* window)
    : QDialog(window), document_(document), doing_(plainLabel()), bar_(new QProgressBar)
{
    setWindowTitle(tr("PFC Studio"));
    setWindowModality(Qt::WindowModal);
    bar_->setAccessibleName(tr("Progress"));
    bar_->setMinimumWidth(44 * fontMetrics().averageCharWidth());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    auto* column = new QVBoxLayout(this);
    column->addWidget(doing_);
    column->addWidget(bar_);
    column->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &JobDialog::reject);
    connect(&poll_, &QTimer::timeout, this, &JobDialog::follow);
    connect(&document, &Document::jobRequested, this, [this](const QString& doing) {
        doing_->setText(doing);
        running_.start();
        poll_.start(50);
    });
    connect(&document, &Document::caughtUp, this, [this] {
        poll_.stop();
        leave();
    });
}

void JobDialog::reject()
{
    document_.job().cancelled = true;
}

void JobDialog::leave()
{
    const bool hadKeyboard = isVisible() && isActiveWindow();
    hide();
    if (hadKeyboard)
        parentWidget()->activateWindow();
}

void JobDialog::follow()
{
    constexpr int patience = 500; ///< ms: a shorter wait needs no explanation
    const JobControl& job = document_.job();
    if (!job.running) {
        running_.start();
        leave();
        return;
    }
    // Work that reports nothing gets a bar that only moves.
    bar_->setMaximum(job.done > 0 ? 1000 : 0);
    bar_->setValue(qRound(1000 * job.done));
    if (running_.hasExpired(patience))
        show();
}

} // namespace pfc
