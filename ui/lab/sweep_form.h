#pragma once

#include "ui/lab/study_form.h"

namespace pfc {

/// Chooses what to vary in a scene.
class SweepForm : public RequestForm {
    Q_OBJECT
public:
    /// Where an entry of its lists keeps its key in the scene.
    static constexpr int keyRole = Qt::UserRole + 1;

    explicit SweepForm(Scene scene);
    StudyRequest request() const override;

private:
    Scene scene_;
    std::vector<std::pair<QComboBox*, QLineEdit*>> rows_;
    NumberField* samples_;
    NumberField* until_;
    QLineEdit* stop_;
    QComboBox* fit_;
    NumberField* fitFrom_;
};

} // namespace pfc
