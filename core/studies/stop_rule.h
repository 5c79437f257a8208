#pragma once

#include "core/scene/presentation.h"

namespace pfc {

/// When a run of a sweep ends early.
struct StopRule {
    std::optional<Condition> condition;
    bool whenParted = false; ///< once a crack has met itself round the box

    /// From "QUANTITY>X", "QUANTITY<X", "parted", or nothing. Throws InputError.
    static StopRule parse(const std::string& text);
};

} // namespace pfc
