#pragma once

#include <optional>
#include <string>
#include <string_view>

class QIODevice;

namespace pfc {

inline constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";

/// The text that a PNG file has under a key, in a tEXt, zTXt or iTXt chunk. It decodes no pixels.
/// Throws InputError if the file is damaged.
std::optional<std::string> readPngText(QIODevice& device, std::string_view key);

} // namespace pfc
