#include "core/base/names.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace pfc {
namespace {

/// In lower case and without separators, so that "strainRate" is "strain_rate".
std::string simplified(std::string_view text)
{
    std::string result;
    for (const char c : text.substr(0, 64))
        if (c != '_' && c != '-' && c != ' ')
            result += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return result;
}

/// How many letters must be added, dropped, changed or swapped with a neighbour.
std::size_t editDistance(const std::string& a, const std::string& b)
{
    std::vector<std::size_t> beforeLast;
    std::vector<std::size_t> last(b.size() + 1);
    std::iota(last.begin(), last.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        std::vector<std::size_t> row(b.size() + 1, i);
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] != b[j - 1])});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], beforeLast[j - 2] + 1);
        }
        beforeLast = std::move(last);
        last = std::move(row);
    }
    return last.back();
}

} // namespace

std::string_view nearestName(std::string_view text, Names names)
{
    const std::string typed = simplified(text);
    std::string_view nearest;
    double leastShare = 0.51; // of the letters that differ
    for (const std::string_view name : names) {
        const std::string right = simplified(name);
        double share = static_cast<double>(editDistance(typed, right)) /
                       static_cast<double>(std::max(typed.size(), right.size()));
        if (typed.size() >= 3 && right.find(typed) != std::string::npos)
            share = std::min(share, 0.4);
        if (share < leastShare) {
            leastShare = share;
            nearest = name;
        }
    }
    return nearest;
}

int indexOfName(std::string_view text, Names names, std::string_view key)
{
    std::string hyphenated(text);
    std::ranges::replace(hyphenated, '_', '-');
    for (const std::string_view spelling : {text, std::string_view(hyphenated)})
        if (const auto found = std::ranges::find(names, spelling); found != names.end())
            return static_cast<int>(found - names.begin());
    refuseName(text, names, key);
}

void refuseName(std::string_view text, Names names, std::string_view key)
{
    std::string message = phrase("%1: %2 is not one of %3.", {key, inQuotes(text), listed(names)});
    if (const std::string_view nearest = nearestName(text, names); !nearest.empty())
        message += " " + phrase("Did you mean %1?", {inQuotes(nearest)});
    throw InputError(message);
}

std::string listed(Names names)
{
    std::string text;
    for (const std::string_view name : names)
        text.append(text.empty() ? "" : ", ").append(name);
    return text;
}

std::string inQuotes(std::string_view text)
{
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length < text.size() && (text[length] & 0xC0) == 0x80) // inside a UTF-8 character
        ++length;
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(shown, [](unsigned char c) { return c < ' '; }, ' ');
    return '"' + shown + (length < text.size() ? "…\"" : "\"");
}

} // namespace pfc
