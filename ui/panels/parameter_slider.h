#pragma once

#include "ui/controls/offer.h"
#include "ui/document/document.h"

#include <QWidget>

class QGridLayout;
class QLabel;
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

    ParameterSlider(Document& document, const ParameterKind& kind, const Look& look);
    /// Adds sliders for the models' own parameters: those that have a label, or the rest. Each is
    /// shown only while its model runs.
    static std::vector<ParameterSlider*> addOwn(Document& document, QGridLayout& grid,
                                                bool labelled);

    const ParameterKind& kind() const { return kind_; }

    /// Adds its label and itself as a new row.
    void addTo(QGridLayout& grid);

    /// Shows a shorter label, or with an empty one its own again.
    void abbreviate(const QString& label);
    /// One that is not on offer shows only its value.
    void setOffer(const Offer& offer);

private:
    double valueAt(int position) const;
    int positionOf(double value) const;
    void follow();

    Document& document_;
    const ParameterKind& kind_;
    Parameter parameter_;
    Look look_;
    QLabel* label_;
    QSlider* slider_;
    NumberField* field_;
    bool dragging_ = false;
};

} // namespace pfc
