#pragma once

#include "ui/lab/study_form.h"

namespace pfc {

/// Chooses what to vary in a scene.
class SweepForm : public RequestForm {
    Q_OBJECT
public:
    explicit SweepForm(Scene scene);
    StudyRequest request() const override;

private:
    Scene scene_;
    std::vector<std::pair<QComboBox*, QLineEdit*>> rows_;
    NumberField* samples_;
    NumberField* until_;
};

} // namespace pfc
