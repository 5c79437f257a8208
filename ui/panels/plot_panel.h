#pragma once

#include "ui/charts/chart_data.h"
#include "ui/charts/followed.h"
#include "ui/charts/plot.h"
#include "ui/controls/offer.h"
#include "ui/document/document.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QToolButton;

namespace pfc {

class ChartWidget;
class FitBar;
class LineDrag;
class PhaseDiagram;

/// The phase diagram, and under it the plot that the user chose.
class PlotPanel : public QWidget {
    Q_OBJECT
public:
    explicit PlotPanel(Document& document);
    ~PlotPanel() override;

    void setSettings(const ViewSettings& settings);
    void setFollowed(std::optional<Followed> followed);
    void setProbe(std::optional<std::pair<Point, Point>> probe);
    /// Shows the chosen plot alone.
    void setSingle(bool single);
    void setPredicting(bool predicting);
    void setOffer(const Offer& offer);
    void setNotebook(std::vector<Observation> points);

    PhaseDiagram* phaseDiagram() const { return phases_; }
    ChartWidget* chart() const { return chart_; }
    /// Up to date and with a title, for export.
    ChartData chartData(const Plot& plot);

Q_SIGNALS:
    void plotChosen(const pfc::Plot& plot);
    void axesChosen(const pfc::PlotAxes& axes);
    /// Converged theory is known now.
    void theoryChanged();

private:
    PlotInput input() const;
    void followModel();
    void refineTheory(const Model& model, const Box& grid);
    void arrange();
    void schedule();
    void refreshPhases();
    void refreshChart();

    Document& document_;
    ViewSettings settings_;
    std::optional<Followed> followed_;
    std::optional<std::pair<Point, Point>> probe_;
    std::vector<Observation> notebook_;
    bool single_ = false;
    bool predicting_ = false;
    Offer offer_;
    PhaseDiagram* phases_;
    QComboBox* choice_;
    QToolButton* zero_;
    QCheckBox* logLog_;
    QCheckBox* findLine_;
    ChartWidget* chart_;
    LineDrag* line_;
    FitBar* fit_;
    QTimer phaseTimer_;
    QTimer chartTimer_;
    Named<ModelKind> kindShown_;
    /// The model and its own parameters, of the theory that was last asked for.
    std::pair<Named<ModelKind>, std::map<std::string, double>> theoryOf_;
    std::shared_ptr<JobControl> theoryJob_ = std::make_shared<JobControl>();
    LatestJob theory_;
};

} // namespace pfc
