#pragma once

#include "ui/charts/chart_data.h"
#include "ui/lab/study_session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace pfc {

class ChartWidget;
class FitBar;
class RequestForm;

/// Runs a study while its figures fill in. It is a window of its own, also with a parent.
class StudiesWindow : public QWidget {
    Q_OBJECT
public:
    /// It owns the form, and without one offers the built-in studies.
    explicit StudiesWindow(QWidget* parent = nullptr, RequestForm* form = nullptr);
    ~StudiesWindow() override;

    const StudySession& session() const { return session_; }
    /// Writes what `pfc-cli study` writes. Throws InputError or RunError.
    void saveResults(const QString& folder) const;

Q_SIGNALS:
    /// The user wants to watch one of the study's runs.
    void sceneChosen(const pfc::Scene& scene);
    /// For a live simulation to leave the cores to the study.
    void started();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void runOrStop();
    void askToSave();
    void listRuns();
    void openRunAt(QPointF pixel);
    void showState();
    void showFigure();
    /// With its table and its fit, if it has any.
    ChartData withTable(const Figure& figure) const;

    StudySession session_;
    QStringList titles_;                    ///< of the figures in the list
    std::map<std::string, Overlay> tables_; ///< by the title of their figure
    RequestForm* form_;
    QComboBox* figures_;
    ChartWidget* chart_;
    FitBar* fit_;
    QLabel* finding_;
    QProgressBar* progress_;
    QPushButton* run_;
    QPushButton* watch_;
    QPushButton* save_;
};

} // namespace pfc
