#pragma once

#include "core/base/phrase.h"

#include <QString>
#include <span>
#include <string_view>

namespace pfc {

/// A word of the window with its meaning. Tooltips, Help and docs/glossary.md all use these.
struct Term {
    std::string_view id;
    Words name;
    Words meaning;
};

std::span<const Term> glossary();
/// A tooltip that explains each of these terms.
QString explanation(std::initializer_list<std::string_view> ids);

} // namespace pfc
