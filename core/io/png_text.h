#pragma once

#include <optional>
#include <string>
#include <string_view>

class QIODevice;

namespace pfc {

inline constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";

/// The signature and the header chunk, after which any other chunk may stand.
inline constexpr int pngHeaderBytes = 33;
/// Pillow takes no more text than 64 MiB.
inline constexpr std::size_t mostPngTextBytes = 60'000'000;

/// A whole iTXt chunk, for text in UTF-8.
std::string pngTextChunk(std::string_view key, std::string_view text);

/// As UTF-8, the text that a PNG file has under a key, in a tEXt, zTXt or iTXt chunk. It decodes no
/// pixels. Throws InputError if the file is damaged.
std::optional<std::string> readPngText(QIODevice& device, std::string_view key);

} // namespace pfc
