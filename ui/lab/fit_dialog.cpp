#include "ui/lab/fit_dialog.h"

#include "core/base/warnings.h"
#include "core/io/files.h"
#include "core/io/scenes/liquid_scene.h"
#include "core/io/sq_table.h"
#include "core/studies/report.h"
#include "core/theory/one_mode.h"
#include "ui/charts/chart_widget.h"
#include "ui/controls/file_names.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QPushButton>

namespace pfc {
namespace {

QString droppedTable(const QMimeData& data)
{
    return data.urls().value(0).toLocalFile();
}

} // namespace

FitDialog::FitDialog(QWidget* parent)
    : QDialog(parent), chart_(new ChartWidget), result_(plainLabel()),
      useUnit_(new QPushButton(tr("Show &lengths in ångströms"))),
      useLiquid_(new QPushButton(tr("Set &r to this liquid")))
{
    setWindowTitle(tr("Fit to a material"));
    setAcceptDrops(true);
    auto* open = new QPushButton(tr("&Open a table…"));
    useKernel_ = new QPushButton(tr("Use the &whole table"));
    useKernel_->setObjectName("fit.kernel");
    useKernel_->setToolTip(
        tr("Opens a liquid whose free energy has all of this S(q) as its kernel"));
    auto* close = new QPushButton(tr("Close"));
    for (QPushButton* button : {open, useUnit_, useLiquid_, useKernel_, close})
        button->setAccessibleName(button->text().remove(u'&'));
    useLiquid_->setToolTip(
        tr("Keeps ψ₀, and moves r until the model's liquid has a peak of the fitted shape"));
    chart_->setAccessibleName(tr("The measured structure factor and its fit"));
    chart_->setAcceptDrops(false);
    result_->setAccessibleName(tr("Result of the fit"));
    result_->setWordWrap(true);
    result_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    result_->setMinimumHeight(3 * fontMetrics().lineSpacing());

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(open);
    buttons->addStretch();
    buttons->addWidget(useUnit_);
    buttons->addWidget(useLiquid_);
    buttons->addWidget(useKernel_);
    buttons->addWidget(close);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(chart_, 1);
    layout->addWidget(result_);
    layout->addLayout(buttons);
    resize(760, 560);

    connect(open, &QPushButton::clicked, this, [this] {
        const QString path =
            QFileDialog::getOpenFileName(this, tr("Open a table of S(q)"), lastFolder());
        if (!path.isEmpty())
            openTable(path);
    });
    connect(useUnit_, &QPushButton::clicked, this,
            [this] { Q_EMIT unitChosen(fit_->unitLength()); });
    connect(useLiquid_, &QPushButton::clicked, this,
            [this] { Q_EMIT liquidChosen(fit_->spinodalDistance()); });
    connect(useKernel_, &QPushButton::clicked, this, [this] {
        Q_EMIT sceneChosen(liquid_);
        accept();
    });
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    showTable({}, {});
    showFit({},
            tr("The table needs a column of q, in Å⁻¹, and one of the liquid's S(q). The model's "
               "1/S = 1/S(q₀) + λ (q₀² − q²)² is fitted to the top of its main peak."));
}

void FitDialog::openTable(const QString& path)
{
    LatestJob::Job job = [=, this] {
        const QString name = QFileInfo(path).fileName();
        SqTable table;
        std::optional<MaterialFit> fit;
        QString problem;
        try {
            const std::string bytes = readFile(path, maxSqTableBytes);
            table = namingFile(name, [&] { return parseSqTable(bytes); });
            fit = namingFile(name, [&] { return fitMaterial(table.points); });
        } catch (const InputError& error) {
            problem = QString::fromUtf8(error.what());
        }
        return [=, this] {
            fit_ = fit;
            if (fit_) {
                WarningCatcher caught;
                liquid_ = sceneOfLiquid(table.points, *fit, name.toStdString());
                for (const std::string& warning : caught.texts)
                    liquid_.about.description += " " + warning;
            }
            showTable(name, table);
            showFit(table, problem);
        };
    };
    reading_.request([job] { return job; });
}

void FitDialog::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedTable(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void FitDialog::dropEvent(QDropEvent* event)
{
    openTable(droppedTable(*event->mimeData()));
}

void FitDialog::showTable(const QString& name, const SqTable& table)
{
    ChartData chart{.title = name, .x = {tr("q (Å⁻¹)")}, .y = {tr("S(q)")}};
    // Three times q₀ shows the peak among its neighbours.
    const double last = table.points.empty() ? 0 : table.points.back().x;
    const double end = fit_ ? std::min(last, 3 * fit_->q0) : last;
    Curve measured{tr("measured"), {}, Mark::Line, -1};
    Curve fitted{tr("points that were fitted"), {}, Mark::Points, 0};
    const std::size_t stride = 1 + table.points.size() / 2000;
    for (std::size_t i = 0; i < table.points.size() && table.points[i].x <= end; i += stride) {
        const auto [q, s, unused] = table.points[i];
        measured.points.append({q, s});
        if (fit_ && q >= fit_->from && q <= fit_->to)
            fitted.points.append({q, s});
    }
    if (table.points.empty())
        chart.message = tr("Open a table of S(q), or drop one here");
    else
        chart.curves.append(measured);
    if (fit_) {
        chart.y.low = 0;
        Curve model{tr("model"), {}, Mark::Line, 1};
        const auto formula = [this](double q) { return fit_->structureFactor(q); };
        for (const Point& point : graphOf(formula, 0, end, 400))
            model.points.append({point.x, point.y});
        chart.curves << model << fitted;
    }
    chart_->setData(std::move(chart));
}

void FitDialog::showFit(const SqTable& table, const QString& problem)
{
    useUnit_->setEnabled(fit_.has_value());
    useLiquid_->setEnabled(fit_.has_value());
    useKernel_->setEnabled(fit_.has_value());
    if (!fit_) {
        result_->setText(problem);
        return;
    }
    const auto text = [](double value) { return numberText(value, 4); };
    QStringList lines{
        tr("q₀ = %1 Å⁻¹,  S(q₀) = %2,  λ = %3 Å⁴,  so r + 3ψ₀² = %4.")
            .arg(text(fit_->q0), text(fit_->peak), text(fit_->lambda),
                 text(fit_->spinodalDistance())),
        tr("The unit of length is %1 Å, and the crystal's lattice constant %2 Å.")
            .arg(text(fit_->unitLength()), text(one_mode::latticeConstant * fit_->unitLength())),
        (table.fromNanometres ? tr("q is column %1, converted from nm⁻¹, and S is column %2.")
                              : tr("q is column %1, and S is column %2."))
            .arg(table.qColumn + 1)
            .arg(table.sColumn + 1)};
    for (const std::string& warning : fit_->warnings)
        lines << tr("Warning: %1").arg(QString::fromStdString(warning));
    result_->setText(lines.join(u'\n'));
}

} // namespace pfc
