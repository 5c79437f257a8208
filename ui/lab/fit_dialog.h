#pragma once

#include "core/scene/scene.h"
#include "core/theory/material_fit.h"
#include "ui/controls/latest_job.h"

#include <QDialog>

#include <optional>

class QLabel;

namespace pfc {

class ChartWidget;
struct SqTable;

/// Opens a measured S(q), and shows it with the model's fit to its first peak.
class FitDialog : public QDialog {
    Q_OBJECT
public:
    explicit FitDialog(QWidget* parent = nullptr);

    /// Reads and fits off the GUI thread. What is wrong with the file is shown in the dialog.
    void openTable(const QString& path);
    const std::optional<MaterialFit>& fit() const { return fit_; }

Q_SIGNALS:
    void sceneChosen(const pfc::Scene& scene);
    /// The model's unit of length 1/q₀, for ViewSettings::angstroms.
    void unitChosen(double angstroms);
    /// The r + 3ψ₀² at which the model's liquid has the measured peak.
    void liquidChosen(double spinodalDistance);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void showTable(const QString& name, const SqTable& table);
    void showFit(const SqTable& table, const QString& problem);

    std::optional<MaterialFit> fit_;
    ChartWidget* chart_;
    QLabel* result_;
    QPushButton* useUnit_;
    QPushButton* useLiquid_;
    QPushButton* useKernel_ = nullptr;
    Scene liquid_;
    LatestJob reading_;
};

} // namespace pfc
