// Plain XYZ, and extended XYZ as libAtoms specifies it.
#include "core/base/names.h"
#include "core/base/phrase.h"
#include "core/io/samples/atom_file.h"
#include "core/io/text.h"

#include <QRegularExpression>

namespace pfc {
namespace {

/// The value of a key in a frame's second line, without its outer quotes or brackets.
std::optional<std::string> commentEntry(const std::string& comment, const QString& key)
{
    static const QRegularExpression entry(
        R"re(["']?([^\s="']++)["']?\s*+=\s*+(?|"((?:[^"\\]|\\.)*+)"|'([^']*+)'|\{([^}]*+)\}|)re"
        R"re(\[((?:[^\[\]]|\[[^\[\]]*+\])*+)\]|(\S*+)))re");
    for (auto all = entry.globalMatch(QString::fromLatin1(comment.substr(0, 10'000)));
         all.hasNext();)
        if (const auto match = all.next(); match.captured(1).compare(key, Qt::CaseInsensitive) == 0)
            return match.captured(2).toStdString();
    return std::nullopt;
}

void readXyzCell(const FrameText& frame, AtomFile& file)
{
    const std::optional<std::string> lattice = commentEntry(frame.head[0], "Lattice");
    LineWords parts = wordsOfLine(lattice ? std::string_view(*lattice) : "", " \t[]");
    if (lattice && (parts.size() != 9 || std::ranges::count(parts, ",") > 0))
        parts = wordsOfLine(*lattice, " \t[],");
    if (!numberInWord(parts, 0)) // a comment may say "lattice=bcc"
        return;
    if (parts.size() < 3) // or give the lattice constant
        return;
    std::array<double, 9> matrix{};
    for (std::size_t n = 0; n < parts.size(); ++n) {
        const std::optional<double> value = numberInWord(parts, n);
        if (!value || (parts.size() != 9 && parts.size() != 3))
            refuseLine(frame.firstAtomLine - 1,
                       phrase("Lattice must hold three vectors of three numbers."));
        matrix.at(parts.size() == 3 ? 4 * n : n) = *value;
    }
    const std::string pbc = commentEntry(frame.head[0], "pbc").value_or("T");
    const LineWords flags = wordsOfLine(pbc, " \t,");
    for (std::size_t edge = 0; edge < 3; ++edge) {
        file.edges[edge] = {matrix[3 * edge], matrix[3 * edge + 1], matrix[3 * edge + 2]};
        file.repeats[edge] =
            flags.empty() || flags[std::min(edge, flags.size() - 1)].find_first_of("Tt1") == 0;
    }
}

struct XyzColumns {
    std::optional<std::size_t> species;
    std::size_t position = 0;
    std::size_t axes = 3;
};

std::optional<XyzColumns> listedColumns(const FrameText& frame, const std::string& properties)
{
    const LineWords parts = wordsOfLine(properties, ": ");
    if (parts.size() < 3)
        return std::nullopt;
    XyzColumns columns{.axes = 0};
    std::size_t column = 0;
    for (std::size_t k = 0; k + 2 < parts.size(); k += 3) {
        const auto width =
            static_cast<std::size_t>(std::clamp(numberInWord(parts, k + 2).value_or(0), 0.0, 1e3));
        if (parts[k] == "pos" || parts[k] == "positions") {
            columns.position = column;
            columns.axes = std::min<std::size_t>(width, 3);
        } else if (parts[k] == "species" ||
                   (!columns.species && (parts[k] == "Z" || parts[k] == "type"))) {
            columns.species = column;
        }
        column += width;
    }
    if (columns.axes < 2)
        refuseLine(frame.firstAtomLine - 1, phrase("Properties names no column \"pos\"."));
    return columns;
}

/// The species may be a number, or missing, and so may z.
XyzColumns guessedColumns(const FrameText& frame, AtomFile& file)
{
    const LineWords first = wordsOfLine(frame.atoms.front());
    const bool isNamed = !numberInWord(first, 0);
    const bool isNumbered =
        first.size() > 3 && std::ranges::all_of(frame.atoms, [](const std::string& line) {
            const LineWords words = wordsOfLine(line);
            return !words.empty() && words[0].find_first_not_of("0123456789") == std::string::npos;
        });
    if (!isNamed && first.size() > 3)
        file.guesses.push_back(isNumbered
                                   ? phrase("Its first column is taken as the species.")
                                   : phrase("It has no species, so its first three columns are "
                                            "taken as x, y and z."));
    const std::size_t position = isNamed || isNumbered ? 1 : 0;
    return {position > 0 ? std::optional<std::size_t>(0) : std::nullopt, position,
            first.size() > position + 2 ? 3U : 2U};
}

} // namespace

AtomFile readXyz(LineReader& reader, std::optional<int> wanted)
{
    const FrameText frame =
        chooseFrame(reader, wanted, [&](FrameText& next) -> std::optional<double> {
            LineWords words;
            for (std::optional<std::string_view> line; words.empty() && (line = reader.next());)
                splitLine(*line, words);
            if (words.empty())
                return std::nullopt;
            const double count = parseNumber(words[0]).value_or(-1);
            if (count < 0 || count != std::floor(count))
                refuseLine(reader.number(),
                           phrase("the number of atoms should stand here, as in an XYZ file."));
            next.head = {std::string(reader.next().value_or(""))};
            return count;
        });
    AtomFile file{.angstroms = 1, .frames = frame.frames};
    if (frame.atoms.empty())
        return file;
    readXyzCell(frame, file);
    const std::string properties = commentEntry(frame.head[0], "Properties").value_or("");
    file.isOwn = properties.find("coordination:I:1:grain:I:1") != std::string::npos;
    const std::optional<XyzColumns> listed = listedColumns(frame, properties);
    const XyzColumns columns = listed ? *listed : guessedColumns(frame, file);
    LineWords words;
    for (const std::string& line : frame.atoms) {
        splitLine(line, words);
        std::array<double, 3> place{};
        for (std::size_t axis = 0; axis < columns.axes; ++axis) {
            const std::optional<double> value = numberInWord(words, columns.position + axis);
            if (!value)
                refuseLine(frame.firstAtomLine + std::ssize(file.positions),
                           phrase("this is not an atom's species, x, y and z."));
            place[axis] = *value;
        }
        file.positions.push_back({place[0], place[1], place[2]});
        if (columns.species)
            file.species.emplace_back(*columns.species < words.size() ? words[*columns.species]
                                                                      : "");
    }
    return file;
}

} // namespace pfc
