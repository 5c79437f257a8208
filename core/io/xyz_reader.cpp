#include "core/io/xyz_reader.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/text.h"
#include "core/scene/properties.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace pfc {
namespace {

using Triple = std::array<double, 3>;

std::vector<std::string_view> wordsOf(std::string_view line)
{
    std::vector<std::string_view> words;
    for (std::size_t at = 0;
         (at = line.find_first_not_of(" \t", at)) != line.npos && words.size() < 200;
         at += words.back().size())
        words.push_back(line.substr(at, line.find_first_of(" \t", at) - at));
    return words;
}

/// Also as Fortran and a German spreadsheet write it.
std::optional<double> coordinateOf(std::string_view word)
{
    std::string text(word);
    std::ranges::replace(text, ',', '.');
    std::ranges::replace_if(text, [](char c) { return c == 'D' || c == 'd'; }, 'e');
    const std::optional<double> number = parseNumber(text);
    return number && std::abs(*number) < 1e12 ? number : std::nullopt;
}

/// The value of key=value or key="value" in a frame's second line.
QString entryOf(std::string_view comment, const QString& key)
{
    const QRegularExpression entry("\\b" + key + R"re(\s*=\s*(?:"([^"]*)"|(\S*)))re",
                                   QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = entry.match(QString::fromUtf8(comment.substr(0, 10'000)));
    return match.captured(1) + match.captured(2);
}

std::optional<std::size_t> positionColumn(std::string_view comment)
{
    const QStringList parts = entryOf(comment, "Properties").split(u':');
    std::size_t column = 0;
    for (qsizetype k = 0; k + 2 < parts.size(); k += 3) {
        if (parts[k] == u"pos")
            return column;
        column += parts[k + 2].toUShort();
    }
    return std::nullopt;
}

struct LastFrame {
    std::string_view comment;
    std::vector<std::string_view> lines;
    int firstLine = 0;
};

LastFrame lastFrameOf(std::string_view text)
{
    int number = 0;
    const auto nextLine = [&] {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        ++number;
        return line;
    };
    LastFrame frame;
    int frames = 0;
    while (!text.empty()) {
        const std::vector<std::string_view> words = wordsOf(nextLine());
        if (words.empty())
            continue;
        const double count = parseNumber(words[0]).value_or(-1);
        if (count < 0 || count != std::floor(count))
            throw InputError(
                phrase("line %1: the number of atoms should stand here, as in an XYZ file.",
                       {std::to_string(number)}));
        if (count > limits::points)
            throw InputError(phrase("its %1 atoms are more than the limit of %2.",
                                    {toText(count, 12), std::to_string(limits::points)}));
        frame = {nextLine(), {}, number + 1};
        while (!text.empty() && static_cast<double>(frame.lines.size()) < count)
            frame.lines.push_back(nextLine());
        if (static_cast<double>(frame.lines.size()) < count)
            throw InputError(phrase("it ends after %1 of its %2 atoms.",
                                    {std::to_string(frame.lines.size()), toText(count, 12)}));
        ++frames;
    }
    if (frame.lines.empty())
        throw InputError(phrase("it holds no atoms."));
    if (frames > 1)
        warn(phrase("The file has %1 frames, and the last is taken.", {std::to_string(frames)}));
    return frame;
}

/// The median, over some hundreds of atoms, of the mean distance to the nearest three.
double spacingAmong(const std::vector<Triple>& atoms)
{
    std::vector<double> spacings;
    for (std::size_t n = 0; n < atoms.size(); n += atoms.size() / 300 + 1) {
        std::vector<double> squares;
        for (const Triple& other : atoms) {
            const Triple d{other[0] - atoms[n][0], other[1] - atoms[n][1], other[2] - atoms[n][2]};
            if (const double square = d[0] * d[0] + d[1] * d[1] + d[2] * d[2]; square > 0)
                squares.push_back(square);
        }
        const auto last = squares.begin() + std::min<std::ptrdiff_t>(3, std::ssize(squares));
        std::ranges::partial_sort(squares, last);
        squares.erase(
            std::remove_if(squares.begin(), last, [&](double s) { return s > 1.7 * squares[0]; }),
            squares.end());
        double sum = 0;
        for (const double square : squares)
            sum += std::sqrt(square) / static_cast<double>(squares.size());
        spacings.push_back(sum);
    }
    std::ranges::sort(spacings);
    return spacings[spacings.size() / 2];
}

} // namespace

AtomLayer parseXyz(std::string_view bytes)
{
    const std::string text = decodeText(bytes);
    const LastFrame frame = lastFrameOf(text);
    const std::optional<std::size_t> given = positionColumn(frame.comment);
    std::vector<Triple> atoms;
    for (const std::string_view line : frame.lines) {
        const std::vector<std::string_view> words = wordsOf(line);
        // The species may be a number, or missing, and so may z.
        const std::size_t column =
            given.value_or(words.size() > 3 || (!words.empty() && !coordinateOf(words[0])) ? 1 : 0);
        Triple& atom = atoms.emplace_back();
        for (std::size_t axis = 0; axis < 3 && (axis < 2 || column + axis < words.size()); ++axis) {
            const std::optional<double> value =
                column + axis < words.size() ? coordinateOf(words[column + axis]) : std::nullopt;
            if (!value)
                throw InputError(phrase("line %1: this is not an atom's species, x, y and z.",
                                        {std::to_string(frame.firstLine + atoms.size() - 1)}));
            atom[axis] = *value;
        }
    }

    AtomLayer layer{.spacing = spacingAmong(atoms)};
    const auto thickness = [&](int axis) {
        const auto [low, high] =
            std::ranges::minmax(atoms, {}, [=](const Triple& atom) { return atom[axis]; });
        return high[axis] - low[axis];
    };
    const int flat = std::ranges::min({2, 1, 0}, {}, thickness);
    if (thickness(flat) > 0.6 * layer.spacing)
        throw InputError(phrase("its atoms do not lie in one plane. Cut one layer out of them."));
    const int x = flat == 0 ? 1 : 0;
    const int y = flat == 2 ? 1 : 2;
    for (const Triple& atom : atoms)
        layer.positions.push_back({atom[x], atom[y]});

    const QStringList cell = entryOf(frame.comment, "Lattice").simplified().split(u' ');
    const auto part = [&](int vector, int axis) {
        return coordinateOf(cell.value(3 * vector + axis).toStdString()).value_or(0);
    };
    if (const bool spans = part(x, x) > 0 && part(y, y) > 0; !spans)
        return layer;
    if (std::abs(part(x, y)) + std::abs(std::remainder(part(y, x), part(x, x))) <
        0.05 * layer.spacing)
        layer.box = {part(x, x), part(y, y)};
    else
        warn(phrase("The file's cell is slanted, so its atoms are laid into a liquid."));
    return layer;
}

} // namespace pfc
