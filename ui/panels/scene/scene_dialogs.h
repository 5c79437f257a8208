#pragma once

#include "core/scene/scene.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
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

private:
    QFormLayout* rows_;
};

/// A size, a model, and what fills the box.
class NewDialog : public SceneDialog {
    Q_OBJECT
public:
    explicit NewDialog(QWidget* parent);
    Scene scene() const override;

private:
    enum class Start { Liquid, Crystal, Bicrystal, Polycrystal };

    NumberField* addNumber(const QString& id, const QString& name, double value, double lowest,
                           double highest);
    void showRowsFor(Start start);

    GridFields* grid_;
    QComboBox* start_;
    QComboBox* model_;
    QCheckBox* conserved_;
    NumberField* strainX_ = nullptr;
    NumberField* strainY_ = nullptr;
    NumberField* angle_ = nullptr;
    NumberField* grains_ = nullptr;
    NumberField* r_ = nullptr;
    NumberField* psi0_ = nullptr;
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
    QCheckBox* scaleSizes_;
};

/// What the gallery is to say of a preset.
class DescribeDialog : public SceneDialog {
    Q_OBJECT
public:
    DescribeDialog(Scene scene, QWidget* parent);
    Scene scene() const override;

private:
    Scene scene_;
    QLineEdit* title_;
    QPlainTextEdit* description_;
};

} // namespace pfc
