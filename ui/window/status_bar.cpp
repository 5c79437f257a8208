#include "ui/window/status_bar.h"

#include "core/grid/fourier.h"
#include "ui/controls/glossary.h"
#include "ui/controls/widgets.h"
#include "ui/document/document.h"
#include "ui/panels/phase_text.h"
#include "ui/viewer/viewer.h"

namespace pfc {

StatusBar::StatusBar(Document& document, Viewer& viewer)
    : document_(document), counts_(quietLabel())
{
    QLabel* readout = plainLabel();
    readout->setObjectName("label.readout");
    readout->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    readout->setFixedWidth(42 * fontMetrics().averageCharWidth());
    counts_->setObjectName("label.counts");
    counts_->setToolTip(explanation({"grain", "dislocation", "atom-spacing"}));
    counts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setSizeGripEnabled(false);
    setContentsMargins(6, 0, 6, 0);
    addWidget(counts_, 1);
    addPermanentWidget(readout);

    connect(&viewer, &Viewer::readoutChanged, this,
            [readout, &viewer] { readout->setText(viewer.readout()); });
    connect(&document, &Document::analysisChanged, this, &StatusBar::showCounts);
    connect(&document, &Document::noticed, this, &StatusBar::notice);
    connect(&document, &Document::frameChanged, this, [this] {
        const QString settling = tr("Settling… Press Z to stop.");
        if (document_.frame().settling)
            showMessage(settling);
        else if (currentMessage() == settling)
            clearMessage();
    });
    connect(&document, &Document::opened, this, [this] {
        clearMessage();
        const Box& grid = document_.frame().scene->grid;
        if (grid.cells() > 100'000 && (isSlowLength(grid.nx) || isSlowLength(grid.ny)))
            notice(tr("This grid has a large prime factor. %1 × %2 may run faster: see Edit, Grid "
                      "Size.")
                       .arg(fastLengthNear(grid.nx))
                       .arg(fastLengthNear(grid.ny)));
    });
}

void StatusBar::notice(const QString& text)
{
    showMessage(text, 10'000);
}

void StatusBar::showCounts()
{
    const Measures& measures = document_.analyst().analysis()->measures;
    const Box& grid = document_.frame().snapshot->grid;
    QStringList parts{tr("%1 cells").arg(QString::fromStdString(toText(grid.size())))};
    for (const auto& [count, text] : {std::pair(measures.atoms, tr("atoms: %L1")),
                                      std::pair(measures.grains, tr("grains: %L1")),
                                      std::pair(measures.dislocations, tr("dislocations: %L1"))})
        if (count)
            parts << text.arg(qRound(*count));
    if (measures.bccShare)
        parts << tr("bcc: %1%").arg(qRound(100 * *measures.bccShare));
    counts_->setText(parts.join(QStringLiteral("   ·   ")) + runLabel(*document_.frame().snapshot));
}

} // namespace pfc
