#pragma once

#include "ui/controls/offer.h"
#include "ui/document/document.h"

#include <QScrollArea>

class QLabel;
class QToolButton;

namespace pfc {

class MorePanel;
class OwnSliders;
class ParameterSlider;
class PlotPanel;

/// The column beside the field: the three sliders, where they put us, and the plots.
class SidePanel : public QScrollArea {
    Q_OBJECT
public:
    explicit SidePanel(Document& document);

    PlotPanel& plots() const { return *plots_; }
    MorePanel& more() const { return *more_; }
    /// For r, ψ₀ or the strain rate.
    QWidget* slider(const Parameter& parameter) const;
    /// Keeps the sliders and one plot.
    void setPresenting(bool presenting);
    /// Hides what theory expects, while a student is to predict it.
    void setPredicting(bool predicting);
    void setOffer(const Offer& offer);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

private:
    void describePhase();
    void showMore();
    void followModel();

    Document& document_;
    std::map<Parameter, ParameterSlider*> sliders_;
    OwnSliders* own_ = nullptr;
    QLabel* phase_;
    QLabel* solid_;
    QToolButton* unfold_;
    MorePanel* more_;
    PlotPanel* plots_;
    bool predicting_ = false;
    bool presenting_ = false;
    Offer offer_;
};

} // namespace pfc
