#pragma once

#include "core/scene/scene.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace pfc {

class GridFields;
class NumberField;

/// A form with OK and Cancel, whose result is a scene.
class SceneDialog : public QDialog {
    Q_OBJECT
public:
    virtual Scene scene() const = 0;

protected:
    SceneDialog(const QString& title, QWidget* parent);
    QFormLayout& rows() const { return *rows_; }
    /// Under the form. Empty texts are left out.
    void showAdvice(const std::vector<std::string>& texts);
    void setAcceptable(bool acceptable);

private:
    QFormLayout* rows_;
    QLabel* advice_;
};

/// The same scene on another grid.
class ResizeDialog : public SceneDialog {
    Q_OBJECT
public:
    ResizeDialog(Scene scene, QWidget* parent);
    Scene scene() const override;

private:
    Scene scene_;
    GridFields* grid_;
    QComboBox* keep_;
};

/// The title and the description of a preset, a lesson or a handout.
class DescribeDialog : public SceneDialog {
    Q_OBJECT
public:
    /// `purpose` is a sentence under the form.
    DescribeDialog(Scene scene, const QString& title, const QString& purpose, QWidget* parent);
    Scene scene() const override;

private:
    Scene scene_;
    QLineEdit* title_;
    QPlainTextEdit* description_;
};

} // namespace pfc
