#include "ui/panels/speed_control.h"

#include "ui/controls/actions.h"
#include "ui/controls/number_field.h"
#include "ui/controls/slider.h"
#include "ui/controls/widgets.h"

#include <QBoxLayout>

#include <cmath>

namespace pfc {
namespace {

constexpr double positionsADecade = 20;

} // namespace

SpeedControl::SpeedControl(Document& document)
    : document_(document), slider_(new Slider(tr("Speed"))),
      fastest_(makeToggle(this, {"run.fastest", tr("As &Fast as Possible"), "fastest", {Qt::Key_F}},
                          [this](bool) { send(); }))
{
    slider_->setObjectName("slider.speed");
    slider_->setRange(-10, 80);
    slider_->setPageStep(6); // twice or half
    slider_->setFixedWidth(110);
    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        setPace(QString::number(std::pow(10, position / positionsADecade), 'g', 2).toDouble());
    });
    actions_ = {makeAction(this, {"run.slower", tr("S&lower"), {}, {Qt::Key_BracketLeft}},
                           [this] { slider_->triggerAction(QSlider::SliderPageStepSub); }),
                makeAction(this, {"run.faster", tr("F&aster"), {}, {Qt::Key_BracketRight}},
                           [this] { slider_->triggerAction(QSlider::SliderPageStepAdd); }),
                fastest_};

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 0, 0, 0);
    row->addWidget(plainLabel(tr("speed")));
    row->addWidget(slider_);
    QToolButton* button = actionButton(fastest_);
    button->setIconSize({20, 20});
    row->addWidget(button);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    connect(&document, &Document::opened, this,
            [this] { setPace(document_.frame().scene->view.pace); });
}

void SpeedControl::setPace(double pace)
{
    pace_ = pace;
    hurried_ = false;
    const QSignalBlocker quiet(slider_);
    slider_->setValue(qRound(positionsADecade * std::log10(std::max(pace, 1e-3))));
    slider_->setToolTip(tr("%1 units of time a second").arg(numberText(pace)));
    fastest_->setChecked(false);
    send();
}

void SpeedControl::hurry(bool on)
{
    if (std::exchange(hurried_, on) != on)
        send();
}

void SpeedControl::send()
{
    document_.setPace(fastest_->isChecked() ? Simulation::forever : hurried_ ? 3 * pace_ : pace_);
}

} // namespace pfc
