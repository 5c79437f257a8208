#pragma once

#include "core/analysis/analysis.h"
#include "core/free_energy/model_kind.h"
#include "core/io/runs/series.h"
#include "ui/charts/chart_data.h"
#include "ui/charts/followed.h"
#include "ui/render/layer.h"

#include <QCoreApplication>

#include <span>

namespace pfc {

/// One run over time.
struct RunTrace {
    std::span<const Sample> samples;
    std::span<const Observation> observations;
};

/// What the plots are made from. It points into the document, so it is not to be kept.
struct PlotInput {
    const Snapshot& snapshot;
    Model model; ///< the snapshot's, but with r and ψ₀ as the controls have just set them
    const Analysis* analysis = nullptr;
    RunTrace now;            ///< may reach beyond the snapshot's time
    RunTrace earlier;        ///< the run that was left for this one
    double loadingSince = 0; ///< when strain was last zeroed, or the mode changed
    std::optional<std::pair<Point, Point>> probe; ///< in the undeformed box
    std::optional<double> angstroms;
    bool logLog = false;
    bool predicting = false; ///< a student is to guess what happens, so theory must not tell
    QRectF phaseWindow;      ///< the part of the (ψ₀, r) plane to show
    std::span<const Observation> notebook;
    const Overlay* table = nullptr;
    const Followed* followed = nullptr;
    std::span<const Sample> unchangedSamples; ///< of the other run of a comparison
    /// Set for that other run, whose curves must fit the axes of the run with this model.
    const Model* axesOf = nullptr;
    /// A line that the user drags: its heights at `handleShares` of the way across, as shares of
    /// the plot's height.
    std::optional<std::array<double, 2>> line;
    static constexpr std::array handleShares{0.1, 0.9};
    bool simple = false; ///< for the simple window, which leaves out what only an expert needs
    std::span<const PlotAxes> axes; ///< what the user has chosen for any plots
    std::vector<double> settlingTimes;

    /// What lies along the phase diagram, beside r.
    Parameter across() const
    {
        return hasMixture(model, snapshot.grid) ? Parameter(model.kind->composition()->name)
                                                : Parameter(Parameter::psi0);
    }

    /// Null if the model has no phase diagram, or none yet.
    PhasesPtr phases() const { return phasesOf(model, snapshot.grid); }
    /// The two phases that coexist, if any do.
    std::optional<TieLine> tie() const;
    /// What a plot says where there are no phases.
    QString whyNoPhases() const;
};

/// All that there is to say of a plot. Each is a file in ui/plots.
struct PlotKind {
    std::string_view name;
    int rank = 100;
    Words title;
    Words help;
    ChartData (*chart)(const PlotInput&) = nullptr;
    WorksIn worksIn;
    bool offersLogLog = false;
    bool offersZero = false; ///< a button that zeroes the strain
    bool offersLine = false; ///< a line for the user to drag
};

/// For the words of plots.
struct PlotText {
    Q_DECLARE_TR_FUNCTIONS(PlotText)
};

/// Lays measured values over a chart.
void addOverlay(ChartData& chart, const Overlay& table);

/// With the notebook's points, the table and the user's axes. One that does not apply says so.
ChartData chartOf(const Plot& plot, const PlotInput& input);

using Measure = std::optional<double> Measures::*;

/// Adds a measure over time, and that of the earlier run.
void addMeasure(ChartData& chart, const PlotInput& input, Measure measure, double factor,
                const QString& name = {});
/// One of the timeCurves. `absent` says what the measure needs, and is shown while there is none.
ChartData measureChart(const PlotInput& input, std::string_view quantity, const QString& absent);
/// The same, in other units.
ChartData measureChart(const PlotInput& input, const QString& label, Measure measure, double factor,
                       const QString& absent);
/// One of the solver's own values over time, from `since` on.
ChartData sampleChart(const PlotInput& input, double Sample::* value, double since,
                      const Axis& axis);
QString withUnit(const QString& length, const PlotInput& input);
/// The thresholds, for the caption of a chart that depends on them.
QString grainRuleText(const Snapshot& snapshot);

} // namespace pfc
