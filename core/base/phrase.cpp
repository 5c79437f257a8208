#include "core/base/phrase.h"

#include <atomic>

namespace pfc {
namespace {

std::atomic<Translator> installed = nullptr;

} // namespace

std::string phrase(const char* english, std::initializer_list<std::string_view> values)
{
    const Translator translator = installed;
    const std::string pattern = translator ? translator(english) : english;
    std::string text;
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        const int index = pattern[k] == '%' ? pattern[k + 1] - '1' : -1;
        if (index >= 0 && index < std::ssize(values)) {
            text += std::data(values)[index];
            ++k;
        } else {
            text += pattern[k];
        }
    }
    return text;
}

void setTranslator(Translator translator)
{
    installed = translator;
}

} // namespace pfc
