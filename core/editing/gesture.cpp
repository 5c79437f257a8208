#include "core/editing/gesture.h"

namespace pfc {

bool join(Command& first, const Command& second)
{
    if (auto* set = std::get_if<SetParameter>(&first)) {
        const auto* next = std::get_if<SetParameter>(&second);
        if (!next || next->parameter != set->parameter)
            return false;
        *set = *next;
        return true;
    }
    auto* paint = std::get_if<Paint>(&first);
    const auto* next = std::get_if<Paint>(&second);
    auto* stroke = paint ? std::get_if<Stroke>(&paint->shape) : nullptr;
    const auto* more = next ? std::get_if<Stroke>(&next->shape) : nullptr;
    if (!stroke || !more || paint->fill != next->fill || stroke->radius != more->radius ||
        stroke->points.empty() || more->points.empty() ||
        stroke->points.back() != more->points.front())
        return false;
    stroke->points.insert(stroke->points.end(), more->points.begin() + 1, more->points.end());
    return true;
}

} // namespace pfc
