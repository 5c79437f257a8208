#include "ui/panels/parameter_slider.h"

#include "core/scene/names.h"
#include "core/scene/properties.h"
#include "ui/controls/number_field.h"
#include "ui/controls/slider.h"
#include "ui/controls/widgets.h"
#include "ui/render/layer.h"

#include <QGridLayout>
#include <QLabel>

#include <cmath>
#include <utility>

namespace pfc {
namespace {

constexpr int cubicPositions = 50;
/// The positions round the middle of a cubic scale that all mean zero, so that it is easy to hit.
constexpr int deadZone = 3;

} // namespace

ParameterSlider::ParameterSlider(Document& document, ParameterKind kind, const Look& look)
    : document_(document), kind_(std::move(kind)), parameter_(kind_.name), look_(look),
      positionsAUnit_(
          look.step > 0 ? std::max(1000.0, std::pow(10, -std::floor(std::log10(look.step)))) : 0),
      label_(plainLabel(look.label)), slider_(new Slider(look.label)),
      field_(new NumberField(look.label, kind_.range.lowest, kind_.range.highest))
{
    const QString name = QString::fromStdString(kind_.name);
    slider_->setObjectName("slider." + name);
    setSpan(look.lowest, look.highest);
    slider_->setSingleStep(look.step > 0 ? qRound(look.step * positionsAUnit_) : deadZone + 1);
    slider_->setPageStep(5 * slider_->singleStep());
    field_->setObjectName("field." + name);
    field_->setDigits(4);
    field_->setStep(look.step > 0 ? look.step : look.highest / 40);
    setToolTip(look.help);
    label_->setToolTip(look.help);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    row->addWidget(slider_, 1);
    for (const int way : {-1, 1}) {
        QToolButton* nudge = iconButton(
            way < 0 ? "left" : "right",
            (way < 0 ? tr("Lower %1 a little") : tr("Raise %1 a little")).arg(look.label));
        nudge->setObjectName((way < 0 ? "less." : "more.") + name);
        nudge->setIconSize({12, 12});
        nudge->setAutoRepeat(true);
        nudge->setFocusPolicy(Qt::NoFocus); // the slider has the arrow keys
        connect(nudge, &QToolButton::clicked, this, [this, way] {
            slider_->setValue(slider_->value() +
                              way * (look_.step > 0 ? 1 : slider_->singleStep()));
        });
        row->addWidget(nudge);
    }
    row->addWidget(field_);

    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        if (!std::exchange(dragging_, slider_->isSliderDown()))
            document_.beginGesture();
        document_.continueGesture(SetParameter{parameter_, valueAt(position)});
    });
    connect(slider_, &QSlider::sliderReleased, this, [this] { dragging_ = false; });
    connect(field_, &NumberField::edited, this, [this] {
        field_->isReadOnly() ? follow()
                             : document_.apply(SetParameter{parameter_, *field_->value()});
    });
    connect(&document, &Document::controlsChanged, this, &ParameterSlider::follow);
}

ParameterSlider::~ParameterSlider()
{
    field_->blockSignals(true); // it would commit what is being typed as it loses the focus
    delete label_;
}

void ParameterSlider::addTo(QGridLayout& grid, std::optional<int> row)
{
    const int place = row.value_or(grid.rowCount());
    grid.addWidget(label_, place, 0);
    grid.addWidget(this, place, 1);
}

void ParameterSlider::setSpan(double lowest, double highest)
{
    look_.lowest = lowest;
    look_.highest = highest;
    const QSignalBlocker quiet(slider_);
    slider_->setRange(positionOf(lowest), positionOf(highest));
}

void ParameterSlider::abbreviate(const QString& label)
{
    label_->setText(label.isEmpty() ? look_.label : label);
}

void ParameterSlider::setOffer(const Offer& offer)
{
    for (QWidget* part : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        part->setEnabled(part == field_ || offer.allows(parameter_.name));
        part->setVisible(part == field_ || offer.shows(parameter_.name));
    }
    dragging_ = dragging_ && slider_->isEnabled();
    field_->setReadOnly(!offer.allows(parameter_.name));
    field_->setFrame(!field_->isReadOnly());
    field_->setFocusPolicy(field_->isReadOnly() ? Qt::NoFocus : Qt::StrongFocus);
    layout()->setAlignment(field_, offer.shows(parameter_.name) ? Qt::Alignment() : Qt::AlignLeft);
}

double ParameterSlider::valueAt(int position) const
{
    if (look_.step > 0)
        return static_cast<double>(position) / positionsAUnit_;
    if (std::abs(position) <= deadZone)
        return 0;
    const double value =
        look_.highest * std::pow(static_cast<double>(position) / cubicPositions, 3);
    return QString::number(value, 'g', 2).toDouble();
}

int ParameterSlider::positionOf(double value) const
{
    value = std::clamp(value, look_.lowest, look_.highest);
    return qRound(look_.step > 0 ? value * positionsAUnit_
                                 : cubicPositions * std::cbrt(value / look_.highest));
}

void ParameterSlider::follow()
{
    const double value = document_.parameter(parameter_);
    // A mean that drifts about 0 would otherwise show as a long number with an exponent.
    field_->setValue(parameter_ == Parameter::psi0 || *kind_.label.english
                         ? std::round(value * 1e5) / 1e5
                         : value);
    if (!slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        slider_->setValue(positionOf(value));
    }
}

} // namespace pfc
