#pragma once

#include "core/io/unpacking.h"

#include <optional>
#include <vector>

// Text files that may be too large to hold, such as orientation maps and trajectories.
namespace pfc {

inline constexpr qint64 maxSampleBytes = qint64{2048} << 20;

/// The lines of a text in any encoding, with any line ends, gzipped or not. Throws InputError.
class LineReader {
public:
    explicit LineReader(QIODevice& device);

    /// None at the end. It is valid until the next call.
    std::optional<std::string_view> next();
    /// That of the last line, from 1.
    qint64 number() const { return number_; }
    /// Before any line is read: the first few thousand bytes.
    std::string_view start() const { return std::string_view(text_).substr(0, 20'000); }
    /// All that has not been read, as far as maxTextBytes allows.
    std::string rest();

private:
    Unpacker bytes_;
    std::string text_;
    std::size_t at_ = 0;
    qint64 number_ = 0;
};

using LineWords = std::vector<std::string_view>;

/// Splits a line at runs of white space, or of any of the `separators`.
void splitLine(std::string_view line, LineWords& words, std::string_view separators = " \t");
LineWords wordsOfLine(std::string_view line, std::string_view separators = " \t");

/// A number below 10¹², also as Fortran and a German spreadsheet write it.
std::optional<double> numberInWord(std::string_view word);
/// The same for a word of a line that may be too short.
std::optional<double> numberInWord(const LineWords& words, std::size_t index);

/// Throws InputError, with the line's number before the cause.
[[noreturn]] void refuseLine(qint64 number, const std::string& cause);

} // namespace pfc
