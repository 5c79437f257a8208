#include "ui/lab/studies_window.h"

#include "ui/charts/chart_fit.h"
#include "ui/charts/chart_widget.h"
#include "ui/charts/fit_bar.h"
#include "ui/charts/plot.h"
#include "ui/controls/file_names.h"
#include "ui/controls/widgets.h"
#include "ui/exports/study_figures.h"
#include "ui/lab/study_form.h"
#include "ui/lab/table_dialog.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QShortcut>

namespace pfc {

using State = StudySession::State;

StudiesWindow::StudiesWindow(QWidget* parent, RequestForm* form)
    : QWidget(parent, Qt::Window), form_(form ? form : new StudyForm), figures_(new QComboBox),
      chart_(new ChartWidget), fit_(new FitBar(*chart_, false)), finding_(plainLabel()),
      progress_(new QProgressBar), run_(new QPushButton),
      watch_(new QPushButton(tr("&Watch a run"))), save_(new QPushButton(tr("&Save results…")))
{
    setWindowTitle(tr("Studies"));
    figures_->setAccessibleName(tr("Figure"));
    chart_->setAccessibleName(tr("Results of the study"));
    finding_->setAccessibleName(tr("Finding"));
    finding_->setWordWrap(true);
    finding_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    finding_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    progress_->setAccessibleName(tr("Progress"));
    progress_->setRange(0, 1000);
    run_->setAccessibleName(tr("Run or stop"));
    watch_->setAccessibleName(tr("Watch a run"));
    watch_->setToolTip(tr("Open one of the study's runs in the main window"));
    watch_->setMenu(new QMenu(watch_));
    save_->setAccessibleName(tr("Save results"));
    save_->setToolTip(tr("Write the table, the summary and the figures into a folder"));

    auto* left = new QVBoxLayout;
    left->addWidget(form_, 1);
    left->addWidget(run_);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(progress_, 1);
    auto* lay = new QPushButton(tr("Lay a &table over it…"));
    lay->setObjectName("study.table");
    connect(lay, &QPushButton::clicked, this, [this] {
        const std::vector<Figure>& figures = session_.report().figures;
        if (const int index = figures_->currentIndex(); index >= 0 && index < std::ssize(figures))
            TableDialog::ask(this, chartOf(figures[index]),
                             [this, title = figures[index].title](const Overlay& table) {
                                 tables_[title] = table;
                                 showFigure();
                             });
    });
    bottom->addWidget(lay);
    bottom->addWidget(watch_);
    bottom->addWidget(save_);
    auto* right = new QVBoxLayout;
    right->addWidget(figures_);
    right->addWidget(chart_, 1);
    right->addWidget(fit_);
    right->addWidget(finding_);
    right->addLayout(bottom);
    auto* layout = new QHBoxLayout(this);
    layout->setSpacing(10);
    layout->addLayout(left);
    layout->addLayout(right, 1);
    form_->setFixedWidth(40 * fontMetrics().averageCharWidth());
    resize(980, 600);

    connect(form_, &RequestForm::changed, this, [this] { session_.choose(form_->request()); });
    connect(&session_, &StudySession::changed, this, &StudiesWindow::showState);
    connect(figures_, &QComboBox::currentIndexChanged, fit_, &FitBar::clear);
    connect(figures_, &QComboBox::activated, this, &StudiesWindow::showFigure);
    connect(fit_, &FitBar::changed, this, &StudiesWindow::showFigure);
    connect(fit_, &FitBar::clicked, this, &StudiesWindow::openRunAt);
    connect(run_, &QPushButton::clicked, this, &StudiesWindow::runOrStop);
    connect(save_, &QPushButton::clicked, this, &StudiesWindow::askToSave);
    connect(watch_->menu(), &QMenu::aboutToShow, this, &StudiesWindow::listRuns);
    connect(new QShortcut(QKeySequence::Close, this), &QShortcut::activated, this, &QWidget::close);
    session_.choose(form_->request());
}

StudiesWindow::~StudiesWindow()
{
    // A field that loses the focus as the window goes would reach the session after its end.
    form_->disconnect(this);
}

void StudiesWindow::saveResults(const QString& folder) const
{
    std::vector<ResultFolder::File> files = filesOfReport(session_.report());
    for (const Figure& figure : session_.report().figures)
        if (const ChartData chart = withTable(figure); chart != chartOf(figure))
            std::ranges::move(
                filesOfChart(chart, figure.name + (tables_.contains(figure.title) ? "-with-table"
                                                                                  : "-with-fit")),
                std::back_inserter(files));
    ResultFolder results(folder, {JobKind::Study});
    results.publish(files);
    results.finish();
}

ChartData StudiesWindow::withTable(const Figure& figure) const
{
    ChartData chart = chartOf(figure);
    if (const auto table = tables_.find(figure.title); table != tables_.end())
        addOverlay(chart, table->second);
    return chart.title == figures_->currentText() ? withFit(std::move(chart), fit_->fit()) : chart;
}

void StudiesWindow::closeEvent(QCloseEvent* event)
{
    session_.stop();
    QWidget::closeEvent(event);
}

void StudiesWindow::runOrStop()
{
    if (session_.isRunning()) {
        session_.stop();
        return;
    }
    run_->setFocus(); // a field takes what was typed into it when it loses the focus
    session_.start(form_->request());
    Q_EMIT started();
}

void StudiesWindow::askToSave()
{
    const QString folder =
        QFileDialog::getExistingDirectory(this, tr("Save the results in"), lastFolder());
    if (folder.isEmpty() || session_.state() != State::Complete)
        return;
    // A folder of its own, so that no earlier results are overwritten.
    const QString stem =
        folder + u'/' + QString::fromStdString(session_.runner()->plan().request.name);
    QString path = stem;
    for (int copy = 2; QFileInfo::exists(path); ++copy)
        path = stem + u'-' + QString::number(copy);
    try {
        saveResults(path);
        progress_->setFormat(tr("Saved in %1").arg(QFileInfo(path).fileName()));
    } catch (const std::runtime_error& error) {
        showProblem(this, tr("The results were not saved"), QString::fromUtf8(error.what()));
    }
}

void StudiesWindow::listRuns()
{
    QMenu* menu = watch_->menu();
    menu->clear();
    if (!session_.runner())
        return;
    for (const Run& run : session_.runner()->plan().runs)
        menu->addAction(QString::fromStdString(describeRun(run)), this,
                        [this, scene = run.scene] { Q_EMIT sceneChosen(scene); });
}

void StudiesWindow::openRunAt(QPointF pixel)
{
    const std::vector<Figure>& figures = session_.report().figures;
    const int index = figures_->currentIndex();
    if (!session_.runner() || index < 0 || index >= std::ssize(figures))
        return;
    const ChartLayout& layout = chart_->chartLayout();
    std::optional<int> run;
    double least = 0.6 * fontMetrics().height();
    for (const Trace& trace : figures[index].traces)
        for (std::size_t n = 0; n < trace.points.size() && !trace.runs.empty(); ++n) {
            const auto pixelOf = [&](std::size_t k) {
                return layout.toPixel({trace.points[k].x, trace.points[k].y});
            };
            // A curve of one run can be hit between its points too.
            const QPointF step =
                trace.runs.size() == 1 && n > 0 ? pixelOf(n - 1) - pixelOf(n) : QPointF();
            const double along = QPointF::dotProduct(pixel - pixelOf(n), step) /
                                 (QPointF::dotProduct(step, step) + 1e-9);
            if (const double distance =
                    QLineF(pixel, pixelOf(n) + std::clamp(along, 0.0, 1.0) * step).length();
                distance < least) {
                least = distance;
                run = trace.runs[std::min(n, trace.runs.size() - 1)];
            }
        }
    if (const std::vector<Run>& runs = session_.runner()->plan().runs;
        run && *run < std::ssize(runs))
        Q_EMIT sceneChosen(runs[*run].scene);
}

void StudiesWindow::showState()
{
    const State state = session_.state();
    const StudyRunner* runner = session_.runner();
    const int runs = runner ? static_cast<int>(runner->plan().runs.size()) : 0;
    const int done = runner ? runs - static_cast<int>(runner->pending().size()) : 0;

    form_->setEnabled(!session_.isRunning());
    run_->setText(state == State::Stopping   ? tr("Stopping…")
                  : state == State::Running  ? tr("S&top")
                  : state == State::Complete ? tr("&Run again")
                  : done > 0                 ? tr("&Resume")
                                             : tr("&Run"));
    watch_->setEnabled(runner);
    save_->setEnabled(state == State::Complete);
    progress_->setValue(runner ? static_cast<int>(progress_->maximum() * runner->progress()) : 0);
    progress_->setFormat(runner ? tr("Runs done: %1 of %2").arg(done).arg(runs) : QString());
    if (!runner && state != State::Failed)
        return; // the last figure stays for the moment that planning takes

    const Report& report = session_.report();
    const QString finding = QString::fromStdString(report.finding);
    finding_->setText(state == State::Failed ? session_.problem()
                      : state == State::Complete || finding.isEmpty()
                          ? finding
                          : tr("So far: %1").arg(finding));
    QStringList titles;
    for (const Figure& figure : report.figures)
        titles.append(QString::fromStdString(figure.title));
    if (titles != titles_) {
        titles_ = titles;
        figures_->clear();
        figures_->addItems(titles);
    }
    showFigure();
}

void StudiesWindow::showFigure()
{
    const std::vector<Figure>& figures = session_.report().figures;
    const int index = figures_->currentIndex();
    ChartData chart;
    if (index >= 0 && index < std::ssize(figures))
        chart = withTable(figures[index]);
    chart.title.clear(); // it stands in the list above
    if (session_.state() == State::Failed)
        chart.message = tr("The study cannot run: see below");
    else if (std::ranges::all_of(chart.curves, [](const Curve& c) { return c.points.isEmpty(); }))
        chart.message = session_.isRunning() ? tr("Waiting for the first results")
                                             : tr("Nothing has been measured");
    chart_->setData(std::move(chart));
}

} // namespace pfc
