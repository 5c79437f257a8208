#include "core/analysis/curves.h"

#include <algorithm>
#include <array>

namespace pfc {

namespace {

constexpr std::array<TimeCurve, 13> allTimeCurves{{
    {"crack_length", words("crack length"), true},
    {"grain_size", words("grain diameter"), true},
    {"orientation_length", words("orientation length"), true},
    {"grains", words("grains")},
    {"dislocations", words("dislocations")},
    {"film_height", words("film height"), true},
    {"solid_fraction", words("solid fraction")},
    {"solid_composition_high", words("composition of the richer solid")},
    {"solid_composition_low", words("composition of the poorer solid")},
    {"bcc_share", words("share of bcc")},
    {"strain", words("strain")},
    {"stress", words("stress")},
    {"free_energy", words("free energy")},
}};

} // namespace

std::span<const TimeCurve> timeCurves()
{
    return allTimeCurves;
}

const TimeCurve& timeCurveOf(std::string_view quantity)
{
    return allTimeCurves.at(std::ranges::find(allTimeCurves, quantity, &TimeCurve::quantity) -
                            allTimeCurves.begin());
}

PullAxis pullAxis(bool endReadsLoad)
{
    return endReadsLoad ? PullAxis{"load", &Sample::load, words("load")}
                        : PullAxis{"stress", &Sample::stress, words("stress")};
}

std::vector<double> settlingTimes(const Scene& scene, std::size_t eventsApplied)
{
    std::vector<double> times;
    for (const Event& event : std::span(scene.events).first(eventsApplied))
        if (std::holds_alternative<Settle>(event.command))
            times.push_back(event.time);
    return times;
}

double pullStart(const Scene& scene, std::size_t eventsApplied)
{
    for (std::size_t k = eventsApplied; k-- > 0;) {
        const Event& event = scene.events[k];
        if (std::holds_alternative<ZeroStrain>(event.command) ||
            std::holds_alternative<SetLoadingMode>(event.command))
            return event.time;
    }
    return 0;
}

} // namespace pfc
