#include "core/simulation/memory_need.h"

#include "core/base/errors.h"
#include "core/base/memory.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/free_energy/model_kind.h"

namespace pfc {
namespace {

constexpr double programBytes = 40e6;
// For each cell. docs/performance.md has the measured peaks.
constexpr double fieldBytes = 52;
constexpr double doubleFieldBytes = 95;
constexpr double fixtureBytes = 34;
constexpr double heatBytes = 8;

/// For each cell, for what is painted to stay.
double bytesOfPaint(const Scene& scene)
{
    double most = 0;
    const auto note = [&](const Command& command) {
        const auto* paint = std::get_if<Paint>(&command);
        const FillTraits traits = paint ? paint->fill.traits(scene.grid) : FillTraits{};
        most = std::max(most, traits.heat ? heatBytes : traits.isFixture ? fixtureBytes : 0);
    };
    std::ranges::for_each(scene.initial, note);
    std::ranges::for_each(scene.events, note, &Event::command);
    return most;
}

} // namespace

double memoryNeed(const Scene& scene)
{
    const double ofFields =
        static_cast<double>(scene.model.kind->fields.size()) *
        (scene.solver.precision == Precision::Double ? doubleFieldBytes : fieldBytes);
    return programBytes +
           static_cast<double>(scene.grid.cells()) * (ofFields + bytesOfPaint(scene));
}

std::string memoryText(double bytes)
{
    return bytes < 995e6 ? std::to_string(10 * std::lround(bytes / 1e7)) + " MB"
                         : toText(bytes / 1e9, 3) + " GB";
}

void checkMemory(const Scene& scene)
{
    // Finding the memory reads files, which a small run that is started often should not.
    if (const double need = memoryNeed(scene); need > 2 * programBytes)
        if (const std::optional<double> there = usableMemory(); there && need > *there)
            throw InputError(phrase("grid: a run on it needs about %1 of memory, and only %2 can "
                                    "be used here. Choose a smaller grid.",
                                    {memoryText(need), memoryText(*there)}));
}

} // namespace pfc
