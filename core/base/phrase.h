#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace pfc {

/// Text for people, in their language, with the values in place of %1 to %9. `english` must be a
/// literal, so that packaging/translate.sh finds it.
std::string phrase(const char* english, std::initializer_list<std::string_view> values = {});

/// A phrase in a table, which is translated when it is shown.
struct Words {
    const char* english = "";

    std::string text() const { return phrase(english); }
};

constexpr Words words(const char* english)
{
    return {english};
}

/// It is called on any thread. Without one, as in pfc-cli, phrases stay English.
using Translator = std::string (*)(const char* english);
void setTranslator(Translator translator);

} // namespace pfc
