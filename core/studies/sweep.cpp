#include "core/studies/sweep.h"

#include "core/analysis/curves.h"
#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/io/runs/series.h"

#include "core/io/scenes/source.h"
#include "core/io/text.h"
#include "core/studies/statistics.h"
#include "core/studies/stop_rule.h"
#include "core/studies/sweep_curves.h"
#include "core/theory/slope_fit.h"

#include <QString>

namespace pfc {
namespace {

/// With fewer, each grain meets its own images round the box, and coarsening stalls.
constexpr int fewestGrains = 10;
constexpr std::array<std::string_view, 3> coarseningQuantities{"grains", "grain_size",
                                                               "orientation_length"};

struct Variation {
    std::string key;
    std::vector<std::string> values;

    bool isOfNumbers() const
    {
        return std::ranges::all_of(
            values, [](const std::string& value) { return parseNumber(value).has_value(); });
    }
};

std::string trimmed(std::string_view text)
{
    return QString::fromUtf8(text).trimmed().toStdString();
}

/// Commas within brackets and quotes belong to a value.
Variation variationOf(std::string_view text)
{
    const std::size_t equals = text.find('=');
    Variation variation{trimmed(text.substr(0, equals)), {""}};
    int depth = 0;
    bool quoted = false;
    for (const char c : equals == text.npos ? "" : text.substr(equals + 1)) {
        quoted = quoted != (c == '"');
        depth += quoted ? 0 : int{c == '[' || c == '{'} - int{c == ']' || c == '}'};
        if (c == ',' && depth == 0 && !quoted)
            variation.values.emplace_back();
        else
            variation.values.back() += c;
    }
    std::ranges::transform(variation.values, variation.values.begin(), trimmed);
    if (variation.key.empty() || std::ranges::count(variation.values, "") > 0)
        throw InputError(phrase("vary: %1 is not of the form KEY=V1,V2,…, such as "
                                "model.r=-0.25,-0.3.",
                                {inQuotes(text)}));
    return variation;
}

/// "strain rate" for loading.strain_rate.
std::string plainNameOf(const std::string& key)
{
    if (key == "model.r")
        return phrase("temperature r");
    if (key == "model.psi0")
        return phrase("mean density ψ₀");
    QString name = QString::fromStdString(key).section(u'.', -1).replace(u'_', u' ');
    for (const auto& [part, axis] : {std::pair("[0]", " x"), {"[1]", " y"}, {"[2]", " z"}})
        name.replace(part, axis);
    return name.toStdString();
}

bool hasChance(const Scene& scene)
{
    const auto draws = [&](const Command& command) {
        const auto* paint = std::get_if<Paint>(&command);
        const auto* set = std::get_if<SetParameter>(&command);
        return std::holds_alternative<ScatterSeeds>(command) ||
               (set && set->parameter == Parameter::noise) ||
               (paint && paint->fill.traits(scene.grid).isRandom);
    };
    return scene.model.noise > 0 || std::ranges::any_of(scene.initial, draws) ||
           std::ranges::any_of(scene.events, draws, &Event::command);
}

/// The table repeats these, with "followed_" before their names, for scripts that read those
/// columns.
constexpr std::array<const char*, 2> repeatedQuantities{"grains", "grain_size"};

/// One sample has no standard error.
void addEstimate(std::vector<double>& row, const Estimate& found)
{
    row.insert(row.end(), {found.mean, found.samples > 1 ? found.error : missing});
}

class SweepStudy : public Study {
public:
    explicit SweepStudy(SweepRequest request)
        : Study("sweep", 0), request_(std::move(request)), stop_(StopRule::parse(request_.stop))
    {
        if (const std::vector<std::string_view> names = quantityNames(); !request_.fit.empty()) {
            request_.fit = names[indexOfName(request_.fit, names, "fit")];
            if (request_.fitFrom >= request_.until)
                throw InputError(phrase("from: the fit would begin after the runs have ended."));
        }
        for (const std::string& text : request_.vary) {
            Variation variation = variationOf(text);
            if (std::ranges::count(variations_, variation.key, &Variation::key) > 0)
                throw InputError(phrase("vary: %1 is given twice.", {inQuotes(variation.key)}));
            cases_ *= variation.values.size();
            if (cases_ * request_.samples > mostSweepRuns)
                throw InputError(phrase("vary: that is more than the limit of %1 runs.",
                                        {std::to_string(mostSweepRuns)}));
            variations_.push_back(std::move(variation));
        }
    }

    std::string title() const override { return phrase("Sweep"); }
    std::string purpose() const override
    {
        return phrase("Runs a scene for each combination of some values.");
    }
    Design design(StudySize /*size*/) const override { return {request_.scene}; }

    std::vector<Run> plan(const Design& design) const override
    {
        std::vector<Run> runs;
        for (std::size_t index = 0; index < cases_; ++index) {
            const Design varied{changedScene(design.scene, settingsOf(index))};
            for (int sample = 0; sample < request_.samples; ++sample)
                runs.push_back(
                    {varied.sample(sample),
                     request_.until,
                     {{"case", index}, {"sample", sample + 1}},
                     nameOf(index) + (request_.samples > 1
                                          ? ", " + phrase("sample %1", {std::to_string(sample + 1)})
                                          : "")});
        }
        if (request_.samples > 1 && std::ranges::none_of(runs, hasChance, &Run::scene))
            warn(phrase("Nothing in this scene depends on its seed, so all samples are the same. "
                        "Add noise to make them differ."));
        return runs;
    }
    void measure(Experiment& experiment) const override
    {
        // An analysis costs as much as some tens of steps.
        const int stride = experiment.simulation().scene().grid.cells() > 512 * 512 ? 10 : 4;
        Observer observer({.samples = evenTimes(0, request_.until, closeLooksAtARun),
                           .measures = evenTimes(0, request_.until, looksAtARun / stride)});
        Readings& readings = experiment.readings;
        const Simulation& simulation = experiment.simulation();
        const std::vector<std::string_view> quantities = quantityNames();
        std::size_t recorded = 0;
        const auto recordNew = [&] {
            for (; recorded < observer.observations().size(); ++recorded)
                if (const Observation& now = observer.observations()[recorded];
                    isUsualLook(now.sample.time, request_.until))
                    recordAll(readings, now);
            readings.values["pull_start"] =
                pullStart(simulation.scene(), simulation.eventsApplied());
        };
        bool isStopped = false;
        experiment.runObserved(observer, [&] {
            recordNew();
            isStopped = stop_.isMetBy(simulation);
            return isStopped;
        });
        observer.measureNow(simulation);
        recordNew();
        if (!isUsualLook(simulation.time(), request_.until))
            recordAll(readings, observer.observations().back());
        recordShortPull(readings, observer.observations());
        readings.values["stopped"] = isStopped ? 1 : 0;
        for (const std::string_view quantity : quantities)
            readings.values[std::string(quantity)] =
                quantityNamed(observer.observations().back(), quantity).value_or(missing);
        for (const std::string quantity : repeatedQuantities)
            readings.values["followed_" + quantity] = readings[quantity];
        readings.values["finished"] = 1;
        readings.values["quasi_static"] = simulation.wasQuasiStatic() ? 1 : 0;
        readings.values["draft"] = simulation.isDraft() ? 1 : 0;
    }

    Report report(const Design& /*design*/, const Runs& runs) const override
    {
        Report report{.summary = Json::Object{{"vary", Json::Array(request_.vary.begin(),
                                                                   request_.vary.end())},
                                              {"samples", request_.samples},
                                              {"until", request_.until}},
                      .table = tableOf(runs),
                      .figures = figuresOf(runs)};
        std::vector<std::string> curves;
        for (const std::string_view quantity : quantityNames())
            if (quantity != "time")
                curves.emplace_back(quantity);
        report.curves = withKeys(tableOfCurves(runs, {"case", "sample"}, "time", curves));
        if (request_.samples > 1)
            report.more["means.csv"] = meansOf(runs);
        if (!request_.fit.empty())
            addFits(report, runs);
        if (!request_.stop.empty())
            addStopping(report, runs);
        report.addToFinding(cautionAboutRests(runs));
        report.summary["draft"] = !where(runs, "draft", 1).empty();
        if (!where(runs, "quasi_static", 1).empty())
            report.addToFinding(
                phrase("The pull was quasi-static, so time only measures the strain."));
        return report;
    }

private:
    Runs samplesOf(const Runs& runs, std::size_t index) const
    {
        return where(runs, "case", static_cast<double>(index));
    }

    /// A row for each case, with the mean of each quantity at the end, and its standard error.
    CsvTable meansOf(const Runs& runs) const
    {
        CsvTable table{{"case", "samples"}};
        for (const std::string_view quantity : quantityNames())
            table.columns.insert(table.columns.end(),
                                 {std::string(quantity), std::string(quantity) + "_error"});
        for (std::size_t index = 0; index < cases_; ++index) {
            const Runs samples = samplesOf(runs, index);
            std::vector<double> row{static_cast<double>(index),
                                    1.0 * estimate(samples, "time").samples};
            for (const std::string_view quantity : quantityNames())
                addEstimate(row, estimate(samples, std::string(quantity)));
            if (!request_.stop.empty())
                row.push_back(static_cast<double>(where(samples, "stopped", 1).size()));
            table.rows.push_back(std::move(row));
        }
        if (!request_.stop.empty())
            table.columns.emplace_back("stopped");
        return withKeys(std::move(table));
    }

    std::optional<SlopeFit> fitOf(const Readings& run) const
    {
        return fitSlope(run.curve(request_.fit), request_.fitFrom - Simulation::sameTime,
                        Simulation::forever, true);
    }

    /// The points of one run are not independent, but the runs are. So each gives one exponent.
    void addFits(Report& report, const Runs& runs) const
    {
        CsvTable table{{"case", "exponent", "exponent_error", "samples", "quantity", "from", "to"}};
        table.words["quantity"] = {request_.fit};
        std::string found;
        for (std::size_t index = 0; index < cases_; ++index) {
            std::vector<double> exponents;
            double from = missing;
            double to = missing;
            for (const Readings& run : samplesOf(runs, index)) {
                if (const std::optional<SlopeFit> fit = fitOf(run)) {
                    exponents.push_back(fit->slope);
                    from = std::fmin(from, fit->from);
                    to = std::fmax(to, fit->to);
                }
            }
            const Estimate exponent = estimate(exponents);
            std::vector<double>& row = table.rows.emplace_back(1, static_cast<double>(index));
            addEstimate(row, exponent);
            row.insert(row.end(), {1.0 * exponent.samples, 0, from, to});
            if (exponent.samples > 0 && index < 6)
                found += (found.empty() ? "" : "; ") + titleOf(index) + ": " +
                         toText(exponent.mean, 3) +
                         (exponent.samples > 1 ? " ± " + toText(exponent.error, 2) : "");
        }
        report.more["fits.csv"] = withKeys(std::move(table));
        report.table.columns.emplace_back("exponent");
        for (std::size_t n = 0; n < runs.size(); ++n)
            report.table.rows[n].push_back(
                fitOf(runs[n]).value_or(SlopeFit{.slope = missing}).slope);
        if (!found.empty())
            report.finding = phrase("The exponent of %1 in time. %2.", {request_.fit, found});
        else if (estimate(runs, "finished").samples > 0)
            report.finding = phrase(
                "No exponent was fitted: no run has three positive values of %1 from t = %2 on.",
                {request_.fit, toText(request_.fitFrom)});
        const auto hasFewGrains = [](const Readings& run) { return run["grains"] < fewestGrains; };
        if (!found.empty() && std::ranges::count(coarseningQuantities, request_.fit) > 0 &&
            std::ranges::any_of(runs, hasFewGrains))
            report.addToFinding(phrase("A run ends with fewer than %1 grains, so the size of "
                                       "the box affects the exponent.",
                                       {std::to_string(fewestGrains)}));
    }

    void addStopping(Report& report, const Runs& runs) const
    {
        if (const std::size_t unmet = where(runs, "stopped", 0).size(); unmet > 0)
            report.addToFinding(
                phrase("%1 of the %2 runs reached t = %3 and never met the rule %4.",
                       {std::to_string(unmet), std::to_string(runs.size()), toText(request_.until),
                        inQuotes(request_.stop)}));
    }

    /// The last key changes fastest.
    std::size_t choiceOf(std::size_t index, std::size_t key) const
    {
        for (std::size_t later = variations_.size() - 1; later > key; --later)
            index /= variations_[later].values.size();
        return index % variations_[key].values.size();
    }

    SceneSettings settingsOf(std::size_t index) const
    {
        SceneSettings settings;
        for (std::size_t key = 0; key < variations_.size(); ++key)
            settings.push_back(variations_[key].key + "=" +
                               variations_[key].values[choiceOf(index, key)]);
        return settings;
    }

    std::string nameOf(std::size_t index) const
    {
        std::string text;
        for (const std::string& setting : settingsOf(index))
            text += (text.empty() ? "" : ", ") + setting;
        return text.empty() ? phrase("the scene") : text;
    }

    /// The same for a legend, from the key of that number on.
    std::string titleOf(std::size_t index, std::size_t first = 0) const
    {
        std::string text;
        for (std::size_t key = first; key < variations_.size(); ++key)
            text += (text.empty() ? "" : ", ") + plainNameOf(variations_[key].key) + " = " +
                    variations_[key].values[choiceOf(index, key)];
        return variations_.empty() ? nameOf(index) : text;
    }

    /// Puts a column for each key in place of the first, which numbers the cases.
    CsvTable withKeys(CsvTable table) const
    {
        table.columns.erase(table.columns.begin());
        for (std::size_t key = 0; key < variations_.size(); ++key) {
            table.columns.insert(table.columns.begin() + std::ptrdiff_t(key), variations_[key].key);
            if (!variations_[key].isOfNumbers())
                table.words[variations_[key].key] = variations_[key].values;
        }
        for (std::vector<double>& row : table.rows) {
            std::vector<double> cells;
            for (std::size_t key = 0; key < variations_.size(); ++key) {
                const std::size_t choice = choiceOf(static_cast<std::size_t>(row.front()), key);
                cells.push_back(table.words.contains(variations_[key].key)
                                    ? static_cast<double>(choice)
                                    : *parseNumber(variations_[key].values[choice]));
            }
            cells.insert(cells.end(), row.begin() + 1, row.end());
            row = std::move(cells);
        }
        return table;
    }

    CsvTable tableOf(const Runs& runs) const
    {
        std::vector<std::string> columns{"case", "sample"};
        const std::vector<std::string_view> quantities = quantityNames();
        const auto newer = quantities.begin() + quantitiesOfVersion02;
        columns.insert(columns.end(), quantities.begin(), newer);
        columns.insert(columns.end(), {"finished", "draft"});
        for (const std::string quantity : repeatedQuantities)
            columns.push_back("followed_" + quantity);
        columns.insert(columns.end(), newer, quantities.end());
        if (!request_.stop.empty())
            columns.emplace_back("stopped");
        CsvTable table = withKeys(tableOfValues(runs, columns));
        table.words["stopped"] = table.words["finished"] = table.words["draft"] = {"false", "true"};
        return table;
    }

    std::vector<Figure> figuresOf(const Runs& runs) const
    {
        const auto figure = [&](const std::string& file, const std::string& x, const std::string& y,
                                const std::function<Trace(const Runs&)>& trace) {
            Figure made{file, phrase("%1 against %2", {y, x}), x, y};
            for (std::size_t index = 0; index < std::min<std::size_t>(cases_, 40); ++index) {
                made.traces.push_back(trace(samplesOf(runs, index)));
                made.traces.back().label = titleOf(index);
                made.traces.back().key = nameOf(index);
                made.traces.back().colour = static_cast<int>(index);
                made.traces.back().runs = {static_cast<int>(index) * request_.samples};
            }
            return made;
        };
        const auto occurs = [&](std::string_view quantity) {
            return std::ranges::any_of(runs, [&](const Readings& run) {
                return std::ranges::any_of(run.curve(std::string(quantity)),
                                           [](Point p) { return p.y != 0; });
            });
        };
        std::vector<Figure> figures;
        if (occurs("strain")) {
            const PullAxis axis = pullAxis(std::ranges::any_of(runs, [](const Readings& run) {
                return !run.curve("reads_load").empty() && run.curve("reads_load").back().y == 1;
            }));
            figures.push_back(figure("stress-strain", phrase("strain"), axis.label.text(),
                                     [&](const Runs& some) { return pullCurve(some, axis); }));
            figures.back().yColumn = phrase("stress");
        }
        for (const TimeCurve& each : timeCurves())
            if (occurs(each.quantity) || &each == &timeCurves().back())
                figures.push_back(figure(
                    std::string(each.quantity), phrase("time"), each.label.text(),
                    [&](const Runs& some) {
                        Trace trace = meanOverSamples(some, std::string(each.quantity));
                        // A line would bridge the times at which there is no such value.
                        const auto gap = [&](Point a, Point b) {
                            return b.x - a.x > 0.105 * request_.until;
                        };
                        if (std::ranges::adjacent_find(trace.points, gap) != trace.points.end())
                            trace.style = TraceStyle::Points;
                        return trace;
                    }));
        for (const TimeCurve& each : timeCurves())
            if (!variations_.empty() && variations_.front().isOfNumbers() && occurs(each.quantity))
                figures.push_back(endsOf(runs, each));
        return figures;
    }

    /// A quantity at the end against the first key, with a line for each choice of the others.
    Figure endsOf(const Runs& runs, const TimeCurve& plotted) const
    {
        const Variation& first = variations_.front();
        const std::string label = phrase("%1 at the end", {plotted.label.text()});
        Figure made{std::string(plotted.quantity) + "_end",
                    phrase("%1 against %2", {label, plainNameOf(first.key)}),
                    plainNameOf(first.key), label};
        made.xColumn = first.key;
        const std::size_t lines = cases_ / first.values.size();
        for (std::size_t line = 0; line < std::min<std::size_t>(lines, 40); ++line) {
            Runs along;
            for (std::size_t k = 0; k < first.values.size(); ++k)
                for (const Readings& run :
                     where(runs, "case", static_cast<double>(k * lines + line)))
                    along.push_back({{{"x", *parseNumber(first.values[k])},
                                      {"y", run[std::string(plotted.quantity)]}}});
            made.traces.push_back(
                meansBy(along, "x", "y",
                        {titleOf(line, 1), TraceStyle::LinePoints, static_cast<int>(line)}));
            if (lines > 1)
                made.traces.back().key = nameOf(line).substr(settingsOf(line).front().size() + 2);
            for (const Point point : made.traces.back().points) {
                const auto k = static_cast<std::size_t>(
                    std::ranges::find(first.values, point.x, parseNumber) - first.values.begin());
                made.traces.back().runs.push_back(static_cast<int>(k * lines + line) *
                                                  request_.samples);
            }
        }
        return made;
    }

    SweepRequest request_;
    StopRule stop_;
    std::vector<Variation> variations_;
    std::size_t cases_ = 1;
};

} // namespace

std::shared_ptr<const Study> sweepStudy(const SweepRequest& request)
{
    return std::make_shared<SweepStudy>(request);
}

} // namespace pfc
