#pragma once

#include "core/imports/importing.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;

namespace pfc {

class GridFields;
class NumberField;

/// The choices of an import. It shows only those that the file offers, with what was guessed.
class ImportForm : public QWidget {
    Q_OBJECT
public:
    ImportForm(const std::vector<ImportRole>& roles, const Box& grid);

    const ImportOptions& options() const { return options_; }
    GridSize gridSize() const;
    /// Emits edited().
    void setCrop(std::optional<QRect> part);
    void showReport(const ImportReport& report);

Q_SIGNALS:
    void edited();

private:
    void connectFields();

    ImportOptions options_;
    QFormLayout* rows_;
    QComboBox* role_;
    QCheckBox* invert_;
    QCheckBox* flake_;
    QLineEdit* crop_;
    NumberField* page_;
    QComboBox* phase_;
    NumberField* threshold_;
    NumberField* leastAngle_;
    QComboBox* unit_;
    GridFields* grid_;
    QCheckBox* proposed_;
};

} // namespace pfc
