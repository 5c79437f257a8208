#pragma once

#include "core/analysis/observer.h"
#include "core/io/runs/saved_charts.h"
#include "core/io/scenes/source.h"

namespace pfc::python {

/// What a pfc_studio.Simulation holds. It knows nothing of Python, and one thread at a time may use
/// it. Its methods throw InputError or RunError, as the commands of pfc-cli do.
class Session {
public:
    Session(const Source& source, bool keepsIds);

    Simulation& simulation() { return simulation_; }
    /// Measures the field at each multiple of `every`, and stops early if `goOn` returns false.
    void runTo(double until, std::optional<double> every, const std::function<bool()>& goOn);

    const std::vector<Observation>& observations() const { return charts_.observations; }
    const Analysis& analysis();
    /// Call it after any change of the simulation.
    void forgetAnalysis() { analysis_.reset(); }
    /// The text of a CSV file of `run --every` by its name, with the rows of the present time.
    std::string tableText(const std::string& file);
    std::string seriesText() const;
    void save(const QString& path) const;

private:
    Simulation simulation_;
    Project::Extras extras_;
    SavedCharts charts_;
    std::optional<Analysis> analysis_;
};

} // namespace pfc::python
