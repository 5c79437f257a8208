#pragma once

#include "ui/controls/offer.h"
#include "ui/document/document.h"

#include <QLabel>
#include <QPointer>
#include <QWidget>

class QGridLayout;

class QSlider;

namespace pfc {

class NumberField;

/// A slider and a number field for one parameter, always in step with the document.
class ParameterSlider : public QWidget {
    Q_OBJECT
public:
    struct Look {
        QString label;
        QString help;
        double lowest = 0; ///< of the slider; the field takes more
        double highest = 1;
        double step = 0; ///< of the arrow keys; 0 gives a cubic scale, fine near zero
    };

    ParameterSlider(Document& document, ParameterKind kind, const Look& look);
    ~ParameterSlider() override;

    const ParameterKind& kind() const { return kind_; }

    /// Adds its label and itself to a row, or as a new one.
    void addTo(QGridLayout& grid, std::optional<int> row = {});
    /// Changes the ends of a slider that has a step.
    void setSpan(double lowest, double highest);

    /// Shows a shorter label, or with an empty one its own again.
    void abbreviate(const QString& label);
    /// One that is not on offer shows only its value.
    void setOffer(const Offer& offer);

private:
    double valueAt(int position) const;
    int positionOf(double value) const;
    void follow();

    Document& document_;
    ParameterKind kind_;
    Parameter parameter_;
    Look look_;
    double positionsAUnit_;
    QPointer<QLabel> label_;
    QSlider* slider_;
    NumberField* field_;
    bool dragging_ = false;
};

} // namespace pfc
