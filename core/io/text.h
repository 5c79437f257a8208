#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pfc {

/// The text of a file, as UTF-8 with \n ending its lines. The bytes may be UTF-8, UTF-16 or UTF-32,
/// with a byte-order mark or (but for UTF-32) without. Anything else is read as Windows-1252.
/// `guessed` is set if the bytes were no valid Unicode.
std::string decodeText(std::string_view bytes, bool* guessed = nullptr);

/// The bytes of one character of a text that begins like this: 1 unless it is UTF-16 or UTF-32.
int unitOfText(std::string_view start);

/// The finite number that is all of `text`, such as "-2.5e-3" or "+1", with a point in every
/// locale.
std::optional<double> parseNumber(std::string_view text);

} // namespace pfc
