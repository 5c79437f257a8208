#include "ui/panels/timeline_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>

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

} // namespace

TimelineBar::TimelineBar(Document& document)
    : document_(document), time_(new TimeLabel),
      draft_(new QLabel(tr("Draft: the clock is not exact"))), slider_(new QSlider(Qt::Horizontal))
{
    time_->setObjectName("label.time");
    slider_->setObjectName("slider.time");
    slider_->setAccessibleName(tr("Timeline"));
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
    draft_->setObjectName("label.draft");
    draft_->setToolTip(
        tr("Long steps give a like picture, but what moves is late by a third or more. "
           "For times and speeds, choose Spectral under More, and press R."));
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
    // While the user scrubs, it stays where they put it, between the frames that are kept.
    const bool scrubbing =
        slider_->isSliderDown() || (slider_->hasFocus() && !frame.playing && time < frame.lastTime);
    if (scrubbing || !document_.settled())
        return;
    const double span = frame.lastTime - frame.firstTime;
    const QSignalBlocker quiet(slider_);
    slider_->setValue(span > 0 ? qRound(positions * (time - frame.firstTime) / span) : 0);
}

} // namespace pfc
