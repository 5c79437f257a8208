#pragma once

#include "core/studies/study_plan.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;

namespace pfc {

class NumberField;

/// Says what the Studies window is to run.
class RequestForm : public QWidget {
    Q_OBJECT
public:
    using QWidget::QWidget;
    virtual StudyRequest request() const = 0;

Q_SIGNALS:
    void changed();
};

/// Chooses a study, its size and its material.
class StudyForm : public RequestForm {
    Q_OBJECT
public:
    explicit StudyForm(QWidget* parent = nullptr);

    StudyRequest request() const override;

private:
    const Study& study() const;
    StudySize studySize() const;
    void showStudy();
    void showKnobs();

    QListWidget* studies_;
    QLabel* purpose_;
    QComboBox* size_;
    NumberField* r_;
    NumberField* psi0_;
    QLineEdit* settings_;
    QCheckBox* paperSetup_;
};

} // namespace pfc
