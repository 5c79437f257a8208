#include "ui/panels/timeline_bar.h"

#include "ui/controls/slider.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

constexpr int positions = 1000;

/// As wide as its longest text, so that the window is not laid out again for every frame.
class TimeLabel : public QLabel {
public:
    QSize sizeHint() const override
    {
        return fontMetrics().size(0, QStringLiteral("t = 0,000,000"));
    }
    QSize minimumSizeHint() const override { return sizeHint(); }
};

Scene withoutDrafts(Scene scene)
{
    const auto mend = [](SolverSettings& settings) {
        settings.method = settings.method == Method::Draft ? Method::Spectral : settings.method;
    };
    const auto mendCommand = [&](Command& command) {
        if (auto* change = std::get_if<SetSolver>(&command))
            mend(change->settings);
        if (auto* change = std::get_if<SetQuasiStatic>(&command))
            change->on = false;
    };
    scene.loading.quasiStatic = false;
    mend(scene.solver);
    std::ranges::for_each(scene.initial, mendCommand);
    std::ranges::for_each(scene.events, mendCommand, &Event::command);
    return scene;
}

} // namespace

TimelineBar::TimelineBar(Document& document)
    : document_(document), time_(new TimeLabel), draft_(new QWidget),
      slider_(new Slider(tr("Timeline")))
{
    time_->setObjectName("label.time");
    slider_->setObjectName("slider.time");
    slider_->setToolTip(
        tr("Drag to go back in time. Change anything there, and the run goes on differently."));
    slider_->setRange(0, positions);
    slider_->setSingleStep(positions / 50);
    slider_->setPageStep(positions / 10);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2, 0, 0, 0);
    row->addWidget(time_);
    row->addWidget(slider_, 1);
    row->addWidget(draft_);
    auto* exactly = new QPushButton(tr("Run It Exactly"));
    exactly->setObjectName("button.exactly");
    exactly->setToolTip(tr("Start again with the default solver, and repeat what you did"));
    connect(exactly, &QPushButton::clicked, this, [this] {
        document_.replaceScene(withoutDrafts(*document_.frame().scene));
        document_.setPlaying(true);
    });
    auto* draft = new QHBoxLayout(draft_);
    draft->setContentsMargins(0, 0, 0, 0);
    draft->addWidget(new QLabel);
    draft->addWidget(exactly);
    draft_->hide();

    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        const Frame& frame = document_.frame();
        document_.scrubTo(
            std::lerp(frame.firstTime, frame.lastTime, static_cast<double>(position) / positions));
    });
    connect(&document, &Document::frameChanged, this, &TimelineBar::follow);
}

void TimelineBar::follow()
{
    const Frame& frame = document_.frame();
    const double time = frame.snapshot->sample.time;
    time_->setText(tr("t = %L1").arg(time, 0, 'f', time < 100 ? 1 : 0));
    draft_->setVisible(frame.snapshot->draft);
    draft_->findChild<QLabel*>()->setText(frame.snapshot->quasiStatic
                                              ? tr("Quasi-static: there is no clock")
                                              : tr("Draft: the clock is not exact"));
    // While the user scrubs, it stays where they put it, between the frames that are kept.
    const bool scrubbing =
        slider_->isSliderDown() || (slider_->hasFocus() && !frame.playing && time < frame.lastTime);
    if (scrubbing || !document_.upToDate())
        return;
    const double span = frame.lastTime - frame.firstTime;
    const QSignalBlocker quiet(slider_);
    // A lesson that was opened in mid-run has no past to go back to.
    slider_->setEnabled(span > 0 || time == 0);
    slider_->setValue(span > 0   ? qRound(positions * (time - frame.firstTime) / span)
                      : time > 0 ? positions
                                 : 0);
}

} // namespace pfc
