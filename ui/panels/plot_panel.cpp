#include "ui/panels/plot_panel.h"

#include "core/analysis/curves.h"
#include "core/scene/names.h"
#include "ui/charts/fit_bar.h"
#include "ui/charts/line_drag.h"
#include "ui/charts/phase_diagram.h"
#include "ui/charts/plot.h"
#include "ui/controls/actions.h"
#include "ui/controls/glossary.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QToolButton>

namespace pfc {
PlotPanel::PlotPanel(Document& document)
    : document_(document), phases_(new PhaseDiagram), choice_(new QComboBox),
      zero_(new QToolButton), logLog_(new QCheckBox(tr("log–log"))),
      findLine_(new QCheckBox(tr("Find it myself"))), chart_(new ChartWidget),
      line_(new LineDrag(*chart_)), fit_(new FitBar(*chart_, true))
{
    choice_->setObjectName("choice.plot");
    choice_->setAccessibleName(tr("Plot"));
    choice_->setMaxVisibleItems(20);
    for (const PlotKind* plot : Registry<PlotKind>::all())
        choice_->addItem(textOf(plot->title));
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    findLine_->setObjectName("check.line");
    findLine_->setAccessibleName(findLine_->text());
    findLine_->setToolTip(explanation({"common-tangent", "chemical-potential"}));
    zero_->setObjectName("button.zero");
    zero_->setText(tr("Zero"));
    zero_->setAccessibleName(tr("Zero the strain"));
    zero_->setToolTip(tr("Start the curve again, with strain measured from the box as it is now"));
    logLog_->setAccessibleName(tr("Logarithmic axes"));

    auto* header = new QHBoxLayout;
    header->addWidget(choice_, 1);
    header->addWidget(zero_);
    header->addWidget(logLog_);
    header->addWidget(findLine_);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addWidget(phases_->zoomButton(), 0, Qt::AlignRight);
    column->addWidget(phases_, 11);
    column->addLayout(header);
    column->addWidget(chart_, 10);
    column->addWidget(fit_);

    for (QTimer* timer : {&phaseTimer_, &chartTimer_})
        timer->setSingleShot(true);
    connect(&phaseTimer_, &QTimer::timeout, this, &PlotPanel::refreshPhases);
    connect(&chartTimer_, &QTimer::timeout, this, &PlotPanel::refreshChart);
    connect(&document, &Document::controlsChanged, this, &PlotPanel::schedule);
    connect(&document, &Document::analysisChanged, this, &PlotPanel::schedule);
    connect(&document, &Document::opened, phases_, &PhaseDiagram::refit);

    connect(&document, &Document::opened, this, [this] {
        for (int row = 0; const PlotKind* plot : Registry<PlotKind>::all())
            setObstacle(*choice_, row++,
                        plot->worksIn.whyNot(inQuotes(plot->title.text()), document_.model(),
                                             document_.frame().scene->grid));
    });
    connect(choice_, &QComboBox::activated, this,
            [this](int index) { Q_EMIT plotChosen(Plot(Registry<PlotKind>::names()[index])); });
    connect(zero_, &QToolButton::clicked, this, [this] { document_.apply(ZeroStrain{}); });
    connect(logLog_, &QCheckBox::toggled, this, &PlotPanel::refreshChart);
    connect(findLine_, &QCheckBox::toggled, this, &PlotPanel::arrange);
    connect(line_, &LineDrag::moved, this, &PlotPanel::refreshChart);
    connect(fit_, &FitBar::changed, this, [this] {
        PlotAxes axes = settings_.axesOf(settings_.plot);
        axes.fit = fit_->fit();
        Q_EMIT axesChosen(axes);
    });
    connect(fit_, &FitBar::recorded, this, [this](const QString& text) {
        document_.editNotebook([line = text.toStdString()](Notebook& notebook) {
            notebook.notes += (notebook.notes.empty() ? "" : "\n") + line;
        });
    });
    connect(phases_, &PhaseDiagram::windowChanged, this, &PlotPanel::refreshPhases);
    connect(phases_, &PhaseDiagram::dragStarted, &document, &Document::beginGesture);
    connect(phases_, &PhaseDiagram::dragged, this, [this](double across, double r) {
        for (const SetParameter& change :
             {SetParameter{input().across(), across}, SetParameter{Parameter::r, r}})
            if (offer_.allows(change.parameter.name))
                document_.continueGesture(change);
    });

    refineTheory({}, {});
    connect(&document, &Document::opened, this,
            [this] { refineTheory(document_.model(), document_.frame().scene->grid); });
    connect(&document, &Document::controlsChanged, this, &PlotPanel::followModel);
    arrange();
}

PlotPanel::~PlotPanel()
{
    theoryJob_->cancelled = true;
}

void PlotPanel::followModel()
{
    if (!document_.isOpen())
        return;
    const Model model = document_.model();
    const Box& grid = document_.frame().scene->grid;
    if (std::exchange(kindShown_, model.kind) != model.kind) {
        phases_->refit();
        for (int row = 0; const PlotKind* plot : Registry<PlotKind>::all())
            setObstacle(*choice_, row++,
                        plot->worksIn.whyNot(inQuotes(plot->title.text()), model, grid));
    }
    if (phasesAreComing(model, grid))
        refineTheory(model, grid);
}

void PlotPanel::refineTheory(const Model& model, const Box& grid)
{
    // A diagram that is under way is of no use once a parameter other than r has moved.
    if (const std::pair material(model.kind, model.own);
        std::exchange(theoryOf_, material) != material) {
        theoryJob_->cancelled = true;
        theoryJob_ = std::make_shared<JobControl>();
    }
    theory_.request([=, this, control = theoryJob_]() -> LatestJob::Job {
        return [=, this]() -> std::function<void()> {
            try {
                const JobScope scope(control.get());
                refinePhases(model, grid);
            } catch (const Cancelled&) {
                return [] {};
            }
            return [this] {
                schedule();
                Q_EMIT theoryChanged();
            };
        };
    });
}

void PlotPanel::setSettings(const ViewSettings& settings)
{
    settings_ = settings;
    fit_->setFit(settings.axesOf(settings.plot).fit);
    arrange();
}

void PlotPanel::setProbe(std::optional<std::pair<Point, Point>> probe)
{
    probe_ = std::move(probe);
    refreshChart();
}

void PlotPanel::setFollowed(std::optional<Followed> followed)
{
    followed_ = std::move(followed);
    schedule();
}

void PlotPanel::setSingle(bool single)
{
    single_ = single;
    arrange();
}

void PlotPanel::setPredicting(bool predicting)
{
    if (std::exchange(predicting_, predicting) != predicting)
        arrange();
}

void PlotPanel::setOffer(const Offer& offer)
{
    if (std::exchange(offer_, offer).everything != offer.everything)
        phases_->refit();
    arrange();
}

void PlotPanel::setNotebook(std::vector<Observation> points)
{
    notebook_ = std::move(points);
    schedule();
}

void PlotPanel::arrange()
{
    const Plot& plot = settings_.plot;
    choice_->setCurrentIndex(indexOfName(plot.name, Registry<PlotKind>::names(), "plot"));
    choice_->setToolTip("<p>" + textOf(plot->help).toHtmlEscaped() + "</p>");
    zero_->setVisible(plot->offersZero && offer_.showsAdvanced());
    logLog_->setVisible(plot->offersLogLog && offer_.everything);
    findLine_->setVisible(plot->offersLine && !predicting_);
    line_->setOn(plot->offersLine && (findLine_->isChecked() || predicting_));
    fit_->setListening(!line_->isOn());
    phases_->setVisible(!single_ || plot == "phase-diagram");
    phases_->zoomButton()->setHidden(phases_->isHidden());
    chart_->setVisible(plot != "phase-diagram");
    chart_->setAccessibleName(textOf(plot->title));
    refreshPhases();
    refreshChart();
}

/// Charts cost more than the eye needs, so they follow a run at a lower rate, and a hand at once.
void PlotPanel::schedule()
{
    constexpr int byHand = 20;
    const bool running = document_.frame().playing && document_.upToDate();
    const bool slow = document_.frame().flatOut;
    for (const auto& [timer, period] :
         {std::pair(&phaseTimer_, slow ? 900 : 170), std::pair(&chartTimer_, slow ? 400 : 80)})
        if (const int wait = running ? period : byHand;
            !timer->isActive() || timer->remainingTime() > wait)
            timer->start(wait);
}

PlotInput PlotPanel::input() const
{
    const Frame& frame = document_.frame();
    const Analyst& analyst = document_.analyst();
    return {*frame.snapshot,
            document_.model(),
            analyst.analysis().get(),
            {frame.series->samples, *frame.observations},
            frame.earlier && !predicting_ && !frame.unchanged
                ? RunTrace{frame.earlier->samples, *frame.earlierObservations}
                : RunTrace{},
            pullStart(*frame.scene, frame.eventsApplied),
            probe_,
            settings_.angstroms,
            logLog_->isChecked(),
            predicting_,
            {},
            notebook_,
            settings_.table ? &*settings_.table : nullptr,
            followed_ ? &*followed_ : nullptr,
            frame.unchanged ? std::span(frame.unchanged->samples) : std::span<const Sample>(),
            nullptr,
            line_->isOn() ? std::optional(line_->heights()) : std::nullopt,
            !offer_.everything,
            settings_.axes,
            settlingTimes(*frame.scene, frame.eventsApplied)};
}

void PlotPanel::refreshPhases()
{
    if (document_.isOpen() && !phases_->isHidden())
        phases_->refresh(input());
}

void PlotPanel::refreshChart()
{
    if (document_.isOpen() && !chart_->isHidden())
        chart_->setData(chartOf(settings_.plot, input()));
}

ChartData PlotPanel::chartData(const Plot& plot)
{
    if (plot == "phase-diagram")
        phases_->refresh(input());
    ChartData titled = plot == "phase-diagram" ? phases_->data() : chartOf(plot, input());

    titled.title = textOf(plot->title);
    return titled;
}

} // namespace pfc
