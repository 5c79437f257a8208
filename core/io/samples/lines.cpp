#include "core/io/samples/lines.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/io/files.h"
#include "core/io/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pfc {
namespace {

constexpr std::size_t longestLine = 1 << 20;
constexpr std::size_t mostWordsInLine = 1000;

} // namespace

LineReader::LineReader(QIODevice& device) : bytes_(device, maxSampleBytes), text_(bytes_.next())
{
    // Text of single bytes is left as it is: only names in it can be other than ASCII.
    if (unitOfText(text_) > 1)
        text_ = decodeText(rest());
    if (text_.starts_with("\xEF\xBB\xBF"))
        text_.erase(0, 3);
}

std::optional<std::string_view> LineReader::next()
{
    for (bool isAll = false;;) {
        const std::string_view left = std::string_view(text_).substr(at_);
        const auto end = static_cast<std::size_t>(
            std::ranges::find_if(left, [](char c) { return c == '\n' || c == '\r'; }) -
            left.begin());
        if (end > longestLine)
            refuseLine(number_ + 1, phrase("it is longer than the limit of 1 MB."));
        if (isAll && (left.empty() || left == "\x1A")) // the end-of-file mark of DOS
            return std::nullopt;
        if (isAll || end + 1 < left.size()) {
            at_ += std::min(end + (left.substr(end, 2) == "\r\n" ? 2 : 1), left.size());
            ++number_;
            return left.substr(0, end);
        }
        const std::string_view more = bytes_.next();
        isAll = more.empty();
        text_.erase(0, std::exchange(at_, 0)).append(more);
    }
}

std::string LineReader::rest()
{
    std::string text = text_.substr(at_);
    for (std::string_view more; !(more = bytes_.next()).empty();)
        if (std::ssize(text.append(more)) > maxTextBytes)
            throw InputError(phrase("it is larger than the limit of %1 MB.",
                                    {std::to_string(maxTextBytes >> 20)}));
    return text;
}

void splitLine(std::string_view line, LineWords& words, std::string_view separators)
{
    std::array<bool, 256> separates{};
    for (const char c : separators)
        separates[static_cast<unsigned char>(c)] = true;
    separates[0xC2] = separates[0xA0] = separates[' ']; // a no-break space, from a web page
    const auto isSeparator = [&](char c) { return separates[static_cast<unsigned char>(c)]; };
    words.clear();
    for (const auto* end = line.data(); words.size() < mostWordsInLine;) {
        const char* const last = line.data() + line.size();
        const char* const first = std::find_if_not(end, last, isSeparator);
        if (first == last)
            return;
        end = std::find_if(first, last, isSeparator);
        words.emplace_back(first, end);
    }
}

LineWords wordsOfLine(std::string_view line, std::string_view separators)
{
    LineWords words;
    splitLine(line, words, separators);
    return words;
}

std::optional<double> numberInWord(std::string_view word)
{
    std::optional<double> number = parseNumber(word);
    if (!number) {
        std::string text(word.substr(0, word.find_last_not_of(',') + 1));
        std::ranges::replace(text, ',', '.');
        std::ranges::replace_if(text, [](char c) { return c == 'D' || c == 'd'; }, 'e');
        number = parseNumber(text);
    }
    return number && std::abs(*number) < 1e12 ? number : std::nullopt;
}

std::optional<double> numberInWord(const LineWords& words, std::size_t index)
{
    return index < words.size() ? numberInWord(words[index]) : std::nullopt;
}

void refuseLine(qint64 number, const std::string& cause)
{
    throw InputError(phrase("line %1", {std::to_string(number)}) + ": " + cause);
}

} // namespace pfc
