#pragma once

#include "ui/panels/parameter_slider.h"

namespace pfc {

/// The sliders of the open model's own parameters, which come and go with it.
class OwnSliders : public QObject {
    Q_OBJECT
public:
    /// The main ones are a formula's, and those that have a label.
    enum class Which { Main, Others };

    /// It keeps the next rows of the grid for them.
    OwnSliders(Document& document, QGridLayout& grid, Which which, QWidget* parent);

    const std::vector<ParameterSlider*>& all() const { return sliders_; }

Q_SIGNALS:
    /// Another model has come.
    void rebuilt();

private:
    void follow();

    Document& document_;
    QGridLayout& grid_;
    Which which_;
    int firstRow_;
    /// Of the scene's start. Its values set the ends of a slider that has no others.
    Model model_{.kind = ""};
    std::vector<ParameterSlider*> sliders_;
};

} // namespace pfc
