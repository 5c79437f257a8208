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
constexpr double doubleFieldBytes = 100;
constexpr double fixtureBytes = 36;

bool paintsFixtures(const Scene& scene)
{
    const auto paints = [&](const Command& command) {
        const auto* paint = std::get_if<Paint>(&command);
        const FillTraits traits = paint ? paint->fill.traits(scene.grid) : FillTraits{};
        return traits.isFixture || traits.heat;
    };
    return std::ranges::any_of(scene.initial, paints) ||
           std::ranges::any_of(scene.events, paints, &Event::command);
}

} // namespace

double memoryNeed(const Scene& scene)
{
    const double ofFields =
        static_cast<double>(scene.model.kind->fields.size()) *
        (scene.solver.precision == Precision::Double ? doubleFieldBytes : fieldBytes);
    return programBytes + static_cast<double>(scene.grid.cells()) *
                              (ofFields + (paintsFixtures(scene) ? fixtureBytes : 0));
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
