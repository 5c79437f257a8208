#include "core/simulation/pauses.h"

namespace pfc {
namespace {

std::string pauseKey(std::size_t index)
{
    return "pause_strain" + (index == 0 ? "" : "." + std::to_string(index));
}

} // namespace

Pauses::Pauses(const StateBag& bag)
{
    while (bag.numbers.contains(pauseKey(strains_.size())))
        strains_.push_back(bag.number(pauseKey(strains_.size())));
}

void Pauses::save(StateBag& bag) const
{
    for (std::size_t k = 0; k < strains_.size(); ++k)
        bag.numbers[pauseKey(k)] = strains_[k];
}

void Pauses::ask(const Pause& request, double time)
{
    if (request.atStrain)
        strains_.push_back(*request.atStrain);
    else if (!due_)
        due_ = {phrase("Paused at t = %1, as the scene asks", {toText(time, 6)}), true};
}

void Pauses::strainMoved(double from, double to)
{
    const auto passed = [=](double at) { return from != to && (from - at) * (to - at) <= 1e-14; };
    if (const auto reached = std::ranges::find_if(strains_, passed);
        reached != strains_.end() && !due_)
        due_ = {phrase("Paused at a strain of %1%, as the scene asks", {toText(100 * *reached, 4)}),
                true};
    std::erase_if(strains_, passed);
}

} // namespace pfc
