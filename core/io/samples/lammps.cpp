// The text dumps and the data files of LAMMPS.
#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/io/samples/atom_file.h"

#include <algorithm>
#include <map>

namespace pfc {
namespace {

/// In ångströms, for the name of a style of units.
std::optional<double> lammpsLength(std::string_view style)
{
    if (style == "metal" || style == "real")
        return 1;
    return style == "nano" ? std::optional(10.0) : std::nullopt;
}

std::size_t placeOfWord(const LineWords& words, std::string_view word)
{
    return static_cast<std::size_t>(std::ranges::find(words, word) - words.begin());
}

Point pointInLine(const LineWords& words, std::array<std::size_t, 3> columns, qint64 line)
{
    std::array<double, 3> place{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::optional<double> value = numberInWord(words, columns[axis]);
        if (!value && columns[axis] != std::string::npos)
            refuseLine(line, phrase("an atom's position should stand here."));
        place[axis] = value.value_or(0);
    }
    return {place[0], place[1], place[2]};
}

void requireBox(const AtomFile& file)
{
    if (norm(file.edges[0]) == 0 || norm(file.edges[1]) == 0)
        throw InputError(phrase("it does not give the bounds of its box along x and y."));
}

/// Reads the item BOX BOUNDS, whose three lines follow `head[at]`. Returns the cell's origin.
Point readDumpBox(const std::vector<std::string>& head, std::size_t at, AtomFile& file)
{
    std::array<std::array<double, 4>, 3> rows{};
    const LineWords title = wordsOfLine(head[at]);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const LineWords words =
            wordsOfLine(at + 1 + axis < head.size() ? std::string_view(head[at + 1 + axis]) : "");
        if (!numberInWord(words, 0) || !numberInWord(words, 1))
            throw InputError(phrase("its BOX BOUNDS are not three lines of numbers."));
        for (std::size_t k = 0; k < 4; ++k)
            rows[axis][k] = numberInWord(words, k).value_or(0);
        // Old dumps have no flags. Any flag but "pp" is a wall or a free side.
        const std::string_view flag = title[title.size() - 3 + axis];
        file.repeats[axis] = flag.size() != 2 || flag.find_first_not_of("fsm") != flag.npos;
    }
    const auto& [x, y, z] = rows;
    if (placeOfWord(title, "abc") < title.size()) {
        file.edges = {{{x[0], x[1], x[2]}, {y[0], y[1], y[2]}, {z[0], z[1], z[2]}}};
        return {x[3], y[3], z[3]};
    }
    // The bounds of a tilted cell are those of the upright box round it.
    const double xy = x[2];
    const double xz = y[2];
    const double yz = z[2];
    const auto [least, most] = std::minmax({0.0, xy, xz, xy + xz});
    file.edges = {{{x[1] - x[0] - most + least, 0, 0},
                   {xy, y[1] - y[0] - std::abs(yz), 0},
                   {xz, yz, z[1] - z[0]}}};
    return {x[0] - least, y[0] - std::min(yz, 0.0), z[0]};
}

/// The columns of the type and of x in the section Atoms, for its style or else by its width.
std::pair<std::size_t, std::size_t> dataColumns(const std::string& style, const LineWords& words,
                                                AtomFile& file)
{
    static const std::map<std::string_view, std::pair<std::size_t, std::size_t>> styles{
        {"atomic", {1, 2}}, {"hybrid", {1, 2}},    {"spin", {1, 2}},     {"charge", {1, 3}},
        {"dipole", {1, 3}}, {"molecular", {2, 3}}, {"bond", {2, 3}},     {"angle", {2, 3}},
        {"full", {2, 4}},   {"sphere", {1, 4}},    {"ellipsoid", {1, 4}}};
    const auto isWhole = [](std::string_view word) {
        return word.find_first_not_of("+-0123456789") == word.npos;
    };
    if (const auto known = styles.find(style.substr(0, style.find('/'))); known != styles.end())
        return known->second;
    // Three whole numbers may follow, which count the turns round the box.
    const bool hasImages = words.size() >= 8 && std::all_of(words.end() - 3, words.end(), isWhole);
    const std::size_t width = words.size() - (hasImages ? 3 : 0);
    const char* guess = width <= 5                             ? "atomic"
                        : width > 6                            ? "full"
                        : isWhole(words[2]) && words[2] != "0" ? "molecular"
                                                               : "charge";
    file.guesses.push_back(
        phrase("It names no atom style. By its columns, \"%1\" is taken.", {guess}));
    return styles.at(guess);
}

/// Reads up to the title of the section Atoms. Returns the number of atoms, and their style.
std::pair<double, std::string> readDataHeader(LineReader& reader, AtomFile& file)
{
    const LineWords title = wordsOfLine(reader.next().value_or(""), " \t=,");
    if (const std::size_t at = placeOfWord(title, "units"); at + 1 < title.size())
        file.angstroms = lammpsLength(title[at + 1]);
    double count = 0;
    while (const std::optional<std::string_view> line = reader.next()) {
        const LineWords words = wordsOfLine(line->substr(0, line->find('#')));
        if (words.empty())
            continue;
        if (words[0] == "Atoms") {
            const LineWords all = wordsOfLine(*line, " \t#");
            return {count, std::string(all.size() > 1 ? all[1] : "")};
        }
        const auto number = [&](std::size_t index) {
            const std::optional<double> value = numberInWord(words, index);
            if (!value)
                refuseLine(reader.number(), phrase("a number should stand here."));
            return *value;
        };
        const std::string_view key = words.back();
        if (key == "atoms" && words.size() == 2) {
            checkAtomCount(count = number(0));
        } else if (key == "xhi") {
            file.edges[0].x = number(1) - number(0);
        } else if (key == "yhi") {
            file.edges[1].y = number(1) - number(0);
        } else if (key == "zhi") {
            file.edges[2].z = number(1) - number(0);
        } else if (key == "yz") {
            file.edges[1].x = number(0);
            file.edges[2].x = number(1);
            file.edges[2].y = number(2);
        } else if (key == "avec" || key == "bvec" || key == "cvec") {
            file.edges.at(key[0] - 'a') = {number(0), number(1), number(2)};
        }
    }
    throw InputError(phrase("it has no section \"Atoms\"."));
}

} // namespace

AtomFile readLammpsDump(LineReader& reader, std::optional<int> wanted)
{
    AtomFile file;
    const FrameText frame =
        chooseFrame(reader, wanted, [&](FrameText& next) -> std::optional<double> {
            double count = -1;
            while (const std::optional<std::string_view> line = reader.next()) {
                const LineWords words = wordsOfLine(*line);
                const LineWords item = wordsOfLine(
                    next.head.empty() ? std::string_view() : std::string_view(next.head.back()));
                if (words.empty())
                    continue;
                if (item.size() == 4 && item[3] == "ATOMS")
                    count = numberInWord(words, 0).value_or(-1);
                if (item.size() == 2 && item[1] == "UNITS")
                    file.angstroms = lammpsLength(words[0]);
                const bool isLast = words.size() > 1 && words[0] == "ITEM:" && words[1] == "ATOMS";
                if ((next.head.empty() && words[0] != "ITEM:") || next.head.size() > 30 ||
                    (isLast && count < 0))
                    refuseLine(reader.number(),
                               phrase("this is not the head of a frame of atoms, as LAMMPS dumps "
                                      "it."));
                next.head.emplace_back(*line);
                if (isLast)
                    return count;
            }
            return std::nullopt;
        });
    file.frames = frame.frames;
    if (frame.atoms.empty())
        return file;
    Point origin;
    for (std::size_t at = 0; at < frame.head.size(); ++at)
        if (const LineWords item = wordsOfLine(frame.head[at]); item.size() > 2 && item[1] == "BOX")
            origin = readDumpBox(frame.head, at, file);

    requireBox(file);

    LineWords names = wordsOfLine(frame.head.back());
    names.erase(names.begin(), names.begin() + 2);
    if (names.empty()) // as the oldest versions wrote it
        names = {"id", "type", "xs", "ys", "zs"};
    constexpr std::array<std::string_view, 4> forms{"", "u", "s", "su"};
    const auto columnOf = [&](char axis, std::string_view form) {
        const std::size_t at = placeOfWord(names, axis + std::string(form));
        return at < names.size() ? at : std::string::npos;
    };
    const auto* form = std::ranges::find_if(forms, [&](std::string_view each) {
        return std::max(columnOf('x', each), columnOf('y', each)) != std::string::npos;
    });
    if (form == forms.end())
        refuseLine(frame.firstAtomLine - 1,
                   phrase("the dump has no positions: it needs the columns x and y, xs and ys, or "
                          "xu and yu."));
    const std::array columns{columnOf('x', *form), columnOf('y', *form), columnOf('z', *form)};
    const std::size_t element = placeOfWord(names, "element");
    const std::size_t species = element < names.size() ? element : placeOfWord(names, "type");
    LineWords words;
    for (const std::string& line : frame.atoms) {
        splitLine(line, words);
        const Point p =
            pointInLine(words, columns, frame.firstAtomLine + std::ssize(file.positions));
        const auto& [a, b, c] = file.edges;
        file.positions.push_back(form->starts_with('s') ? p.x * a + p.y * b + p.z * c : p - origin);
        if (species < names.size())
            file.species.emplace_back(species < words.size() ? words[species] : "");
    }
    return file;
}

AtomFile readLammpsData(LineReader& reader)
{
    AtomFile file{.repeats = {true, true, true}};
    const auto [count, style] = readDataHeader(reader, file);
    requireBox(file);
    std::optional<std::pair<std::size_t, std::size_t>> columns;
    LineWords words;
    while (static_cast<double>(file.positions.size()) < count) {
        const std::optional<std::string_view> line = reader.next();
        if (!line)
            throw InputError(phrase("it ends after %1 of its %2 atoms.",
                                    {std::to_string(file.positions.size()), toText(count, 12)}));
        splitLine(line->substr(0, line->find('#')), words);
        if (words.empty())
            continue;
        if (!columns)
            columns = dataColumns(style, words, file);
        const auto [type, x] = *columns;
        file.positions.push_back(pointInLine(words, {x, x + 1, x + 2}, reader.number()));
        file.species.emplace_back(words[type]);
    }
    file.guesses.push_back(
        phrase("A data file does not say which sides repeat, so all are taken to."));
    return file;
}

} // namespace pfc
