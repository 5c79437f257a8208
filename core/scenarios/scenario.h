#pragma once

#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/registry.h"
#include "core/scene/scene.h"

#include <span>

namespace pfc {

/// An experiment that is set up from a few numbers in its user's terms. File → New and
/// `pfc-cli new` list them.
struct Scenario {
    struct Question {
        std::string_view name;
        Words label;
        double usual = 0;
        Range range;
    };

    std::string_view name;
    int rank = 100;
    Words title;
    Scene base; ///< the grid and the material in which it works
    std::vector<Question> questions;
    /// `answers` follow the questions.
    Scene (*build)(Scene base, std::span<const double> answers) = nullptr;
    /// What theory expects of it, in a sentence. May be null.
    std::string (*forecast)(const Scene& built, std::span<const double> answers) = nullptr;
};

} // namespace pfc
