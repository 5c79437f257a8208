#include "ui/panels/plot_panel.h"

#include "core/scene/names.h"
#include "ui/plots/charts.h"
#include "ui/plots/phase_boundaries.h"
#include "ui/plots/phase_diagram.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QToolButton>

namespace pfc {
namespace {

double loadingSince(const Frame& frame)
{
    for (std::size_t k = frame.eventsApplied; k-- > 0;) {
        const Event& event = frame.scene->events[k];
        if (std::holds_alternative<ZeroStrain>(event.command) ||
            std::holds_alternative<SetLoadingMode>(event.command))
            return event.time;
    }
    return 0;
}

} // namespace

PlotPanel::PlotPanel(Document& document)
    : document_(document), phases_(new PhaseDiagram), choice_(new QComboBox),
      zero_(new QToolButton), logLog_(new QCheckBox(tr("log–log"))), chart_(new ChartWidget)
{
    choice_->setObjectName("choice.plot");
    choice_->setAccessibleName(tr("Plot"));
    choice_->setMaxVisibleItems(20);
    for (std::size_t k = 0; k < namesOf(Plot{}).size(); ++k)
        choice_->addItem(plotTitle(static_cast<Plot>(k)));
    zero_->setObjectName("button.zero");
    zero_->setText(tr("Zero"));
    zero_->setAccessibleName(tr("Zero the strain"));
    zero_->setToolTip(tr("Start the curve again, with strain measured from the box as it is now"));
    logLog_->setAccessibleName(tr("Logarithmic axes"));

    auto* header = new QHBoxLayout;
    header->addWidget(choice_, 1);
    header->addWidget(zero_);
    header->addWidget(logLog_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addWidget(phases_, 11);
    column->addLayout(header);
    column->addWidget(chart_, 10);

    for (QTimer* timer : {&phaseTimer_, &chartTimer_})
        timer->setSingleShot(true);
    connect(&phaseTimer_, &QTimer::timeout, this, &PlotPanel::refreshPhases);
    connect(&chartTimer_, &QTimer::timeout, this, &PlotPanel::refreshChart);
    connect(&document, &Document::controlsChanged, this, &PlotPanel::schedule);
    connect(&document, &Document::analysisChanged, this, &PlotPanel::schedule);
    connect(&document, &Document::opened, phases_, &PhaseDiagram::refit);

    connect(choice_, &QComboBox::activated, this,
            [this](int index) { Q_EMIT plotChosen(static_cast<Plot>(index)); });
    connect(zero_, &QToolButton::clicked, this, [this] { document_.apply(ZeroStrain{}); });
    connect(logLog_, &QCheckBox::toggled, this, &PlotPanel::refreshChart);
    connect(phases_, &PhaseDiagram::windowChanged, this, &PlotPanel::refreshPhases);
    connect(phases_, &PhaseDiagram::dragStarted, &document, &Document::beginGesture);
    connect(phases_, &PhaseDiagram::dragged, this, [this](double psi0, double r) {
        document_.continueGesture(SetParameter{Parameter::Psi0, psi0});
        document_.continueGesture(SetParameter{Parameter::R, r});
    });

    theory_.request([this]() -> LatestJob::Job {
        return [this] {
            prepareConvergedBoundaries();
            return [this] {
                schedule();
                Q_EMIT theoryChanged();
            };
        };
    });
    arrange();
}

void PlotPanel::setSettings(const ViewSettings& settings)
{
    settings_ = settings;
    arrange();
}

void PlotPanel::setProbe(std::optional<std::pair<Point, Point>> probe)
{
    probe_ = std::move(probe);
    refreshChart();
}

void PlotPanel::setSingle(bool single)
{
    single_ = single;
    arrange();
}

void PlotPanel::setPredicting(bool predicting)
{
    predicting_ = predicting;
    schedule();
}

void PlotPanel::arrange()
{
    const Plot plot = settings_.plot;
    choice_->setCurrentIndex(static_cast<int>(plot));
    zero_->setVisible(plot == Plot::StressStrain);
    logLog_->setVisible(plot == Plot::GrainSize);
    phases_->setVisible(!single_ || plot == Plot::PhaseDiagram);
    chart_->setVisible(plot != Plot::PhaseDiagram);
    chart_->setAccessibleName(plotTitle(plot));
    refreshPhases();
    refreshChart();
}

/// Charts cost more than the eye needs, so they follow a run at a lower rate, and a hand at once.
void PlotPanel::schedule()
{
    constexpr int byHand = 20;
    const bool running = document_.frame().playing && document_.settled();
    const bool slow = document_.frame().flatOut;
    for (const auto& [timer, period] :
         {std::pair(&phaseTimer_, slow ? 430 : 170), std::pair(&chartTimer_, slow ? 200 : 80)})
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
            frame.earlier ? RunTrace{frame.earlier->samples, *frame.earlierObservations}
                          : RunTrace{},
            loadingSince(frame),
            probe_,
            settings_.angstroms,
            logLog_->isChecked(),
            predicting_};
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

ChartData PlotPanel::chartData(Plot plot)
{
    if (plot == Plot::PhaseDiagram)
        phases_->refresh(input());
    ChartData titled = plot == Plot::PhaseDiagram ? phases_->data() : chartOf(plot, input());
    titled.title = plotTitle(plot);
    return titled;
}

} // namespace pfc
