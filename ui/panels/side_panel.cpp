#include "ui/panels/side_panel.h"

#include "ui/controls/glossary.h"
#include "ui/controls/widgets.h"
#include "ui/panels/more_panel.h"
#include "ui/panels/own_sliders.h"
#include "ui/panels/phase_text.h"
#include "ui/panels/plot_panel.h"
#include "ui/style/icons.h"

#include <QGridLayout>
#include <QScreen>

namespace pfc {
namespace {

// What the sliders span in the usual model.
constexpr Range usualR{-1.2, 0.2};
constexpr double usualDensity = 0.85;

/// It wraps, and at one width never gets lower, so that the phase diagram stays under a dragging
/// hand.
class SteadyLabel : public QLabel {
public:
    explicit SteadyLabel(int lines) : lines_(lines)
    {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    }
    QSize sizeHint() const override { return {0, lines_ * fontMetrics().lineSpacing() + 2}; }
    QSize minimumSizeHint() const override { return sizeHint(); }
    int heightForWidth(int width) const override
    {
        int& highest = highest_[{width, fontMetrics().height()}];
        highest = std::max({highest, sizeHint().height(), QLabel::heightForWidth(width)});
        return highest;
    }

private:
    int lines_;
    mutable std::map<std::pair<int, int>, int> highest_;
};

} // namespace

SidePanel::SidePanel(Document& document)
    : document_(document), phase_(new SteadyLabel(2)), solid_(new SteadyLabel(1)),
      unfold_(iconButton("right", tr("More"))), more_(new MorePanel(document)),
      plots_(new PlotPanel(document))
{
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    const auto add = [&](const Parameter& parameter, const ParameterSlider::Look& look) {
        sliders_[parameter] = new ParameterSlider(document, parameter.kindIn(), look);
        sliders_[parameter]->addTo(*grid);
    };
    add(Parameter::r,
        {tr("temperature r"), explanation({"r"}), usualR.lowest, usualR.highest, 0.005});
    add(Parameter::psi0,
        {tr("mean density ψ₀"), explanation({"psi0"}), -usualDensity, usualDensity, 0.002});
    own_ = new OwnSliders(document, *grid, OwnSliders::Which::Main, this);
    add(Parameter::strainRate,
        {tr("strain rate"), explanation({"strain-rate", "strain"}), -2e-4, 2e-4});

    phase_->setObjectName("label.phase");
    phase_->setToolTip(explanation({"equilibrium", "metastable"}));
    solid_->setObjectName("label.solid");
    solid_->setToolTip(explanation({"solid-fraction", "lever-rule"}));
    solid_->setForegroundRole(QPalette::PlaceholderText);
    unfold_->setObjectName("button.more");
    unfold_->setToolTip(tr("Noise, loading, the grid and numerics"));
    unfold_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    unfold_->setCheckable(true);
    more_->hide();
    connect(unfold_, &QToolButton::toggled, this, [this](bool open) {
        more_->setVisible(open);
        unfold_->setIcon(icon(open ? "down" : "right"));
    });

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addLayout(grid);
    column->addWidget(unfold_);
    column->addWidget(more_);
    column->addWidget(phase_);
    column->addWidget(solid_);
    column->addSpacing(2);
    column->addWidget(plots_, 1);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(&document, &Document::controlsChanged, this, &SidePanel::describePhase);
    connect(&document, &Document::analysisChanged, this, &SidePanel::describePhase);
    connect(plots_, &PlotPanel::theoryChanged, this, &SidePanel::describePhase);
    for (const OwnSliders* own : findChildren<OwnSliders*>())
        connect(own, &OwnSliders::rebuilt, this, &SidePanel::followModel);
}

void SidePanel::followModel()
{
    const Model& model = document_.frame().scene->model;
    const Equivalent like = model.equivalent();
    const double shift = model.r - like.r;
    sliders_.at(Parameter::r)
        ->setSpan(usualR.lowest + shift,
                  std::max(usualR.highest + shift, model.builtIn() ? usualR.lowest : model.r));
    sliders_.at(Parameter::psi0)->setSpan(like.psi(-usualDensity), like.psi(usualDensity));
    for (ParameterSlider* slider : findChildren<ParameterSlider*>())
        slider->setOffer(offer_);
    setPresenting(presenting_);
}

QWidget* SidePanel::slider(const Parameter& parameter) const
{
    return sliders_.at(parameter);
}

void SidePanel::setPresenting(bool presenting)
{
    // In large type, the full names would leave the sliders of a small screen no room.
    const bool brief = presenting && screen()->size().width() < 1.5 * screen()->size().height();
    sliders_.at(Parameter::r)->abbreviate(brief ? QStringLiteral("r") : QString());
    sliders_.at(Parameter::psi0)->abbreviate(brief ? QStringLiteral("ψ₀") : QString());
    for (ParameterSlider* slider : own_->all())
        slider->abbreviate(brief ? QString::fromUtf8(slider->kind().symbol) : QString());
    sliders_.at(Parameter::strainRate)->abbreviate(brief ? tr("rate") : QString());
    presenting_ = presenting;
    showMore();
    plots_->setSingle(presenting);
}

void SidePanel::setOffer(const Offer& offer)
{
    offer_ = offer;
    for (ParameterSlider* slider : findChildren<ParameterSlider*>())
        slider->setOffer(offer);
    showMore();
    plots_->setOffer(offer);
}

void SidePanel::showMore()
{
    // A step may need a slider that is folded away, such as that of the noise.
    const bool needed =
        offer_.only && std::ranges::any_of(more_->findChildren<ParameterSlider*>(),
                                           [this](const ParameterSlider* slider) {
                                               return offer_.shows(slider->kind().name);
                                           });
    unfold_->setVisible(needed || (offer_.showsAdvanced() && !presenting_));
    unfold_->setChecked(needed || (unfold_->isChecked() && !unfold_->isHidden()));
}

void SidePanel::setPredicting(bool predicting)
{
    predicting_ = predicting;
    plots_->setPredicting(predicting);
    describePhase();
}

QSize SidePanel::sizeHint() const
{
    return {std::max(25 * fontMetrics().height(), screen()->availableSize().width() / 4), 400};
}

QSize SidePanel::minimumSizeHint() const
{
    return {widget()->minimumSizeHint().width() + 20, 200};
}

void SidePanel::describePhase()
{
    if (!document_.isOpen())
        return;

    const Model model = document_.model();
    const pfc::Box& grid = document_.frame().snapshot->grid;
    phase_->setText(predicting_ ? tr("This step hides what theory expects.")
                                : phaseSentence(model, grid));
    if (const AnalysisPtr& analysis = document_.analyst().analysis())
        solid_->setText(solidSentence(model, grid, *analysis, !predicting_) +
                        runLabel(*document_.frame().snapshot));
}

} // namespace pfc
