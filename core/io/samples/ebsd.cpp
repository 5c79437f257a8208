#include "core/io/samples/ebsd.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/samples/atom_file.h"
#include "core/io/table.h"
#include "core/io/text.h"
#include "core/scene/raster.h"

#include <QIODevice>

#include <deque>
#include <map>
#include <unordered_set>

namespace pfc {
namespace {

constexpr std::string_view ownCtfMark = "PFC Studio";
constexpr std::size_t mostPhases = 100;

/// In the order of their numbers in a .ctf, with what an .ang calls them.
const std::array<std::pair<const char*, CrystalSymmetry>, 11> laueGroups{{
    {"^-?1$", {1, false, false}},
    {"^(2|20|21|2/m|112|121|211)$", {2, false, false}},
    {"^(22|222|mmm)$", {2, true, false}},
    {"^(4|4/m)$", {4, false, false}},
    {"^(42|422|4/mmm)$", {4, true, false}},
    {"^-?3$", {3, false, false}},
    {"^(32|321|312|-?3m)$", {3, true, false}},
    {"^(6|6/m)$", {6, false, false}},
    {"^(62|622|6/mmm)$", {6, true, false}},
    {"^(23|m-?3)$", {2, true, true}},
    {"^(43|432|m-?3m)$", {4, true, true}},
}};

struct ScanPoint {
    std::array<float, 3> euler;
    float x;
    float y;
    int phase; ///< the file's number, or −1 if it is unindexed
};

/// A map before its points are put on a grid.
struct Scan {
    EbsdMap map;
    std::deque<ScanPoint> points;
    double promised = 0; ///< the points that the header announces

    void add(const ScanPoint& point)
    {
        checkCount(static_cast<double>(points.size() + 1));
        points.push_back(point);
    }
    static void checkCount(double count)
    {
        if (count > Raster::mostValues)
            throw InputError(phrase("its map has more than the limit of %1 points.",
                                    {std::to_string(Raster::mostValues)}));
    }
    EbsdPhase& addPhase()
    {
        if (map.phases.size() == mostPhases)
            throw InputError(
                phrase("it has more than the limit of %1 phases.", {std::to_string(mostPhases)}));
        return map.phases.emplace_back();
    }
};

std::string nameInHeader(std::string_view text)
{
    return QString::fromStdString(decodeText(text.substr(0, 80))).simplified().toStdString();
}

/// From the columns of φ₁, Φ, φ₂, x and y. Angles that are not numbers mark an unindexed point.
ScanPoint pointOfScan(const LineWords& words, const std::array<std::size_t, 5>& columns,
                      double phase, qint64 line)
{
    std::array<float, 5> values{};
    for (std::size_t k = 0; k < columns.size(); ++k) {
        const std::optional<double> value = numberInWord(words, columns[k]);
        if (!value && (k >= 3 || columns[k] >= words.size() ||
                       !isMissing(QString::fromLatin1(words[columns[k]]))))
            refuseLine(line, phrase("a point's three angles, its x and its y should stand here."));
        values[k] = static_cast<float>(value.value_or(0));
        phase = value ? phase : -1;
    }
    return {{values[0], values[1], values[2]},
            values[3],
            values[4],
            static_cast<int>(std::clamp(phase, -1.0, 1e6))};
}

/// Reads up to the names of the columns, and returns them.
QStringList readCtfHeader(LineReader& reader, Scan& scan)
{
    double cells = 1;
    double phasesLeft = 0;
    while (const std::optional<std::string_view> line = reader.next()) {
        const LineWords words = wordsOfLine(*line, " \t\"");
        if (words.empty())
            continue;
        if (words[0] == "Phase" && words.size() > 5)
            return QString::fromLatin1(*line).toLower().remove(u'"').simplified().split(u' ');
        if (phasesLeft-- > 0) { // the lengths and the angles of the cell, the name, and the group
            const LineWords cellsOfLine =
                wordsOfLine(*line, line->find('\t') == line->npos ? " " : "\t\"");
            EbsdPhase& phase = scan.addPhase();
            phase.number = static_cast<int>(scan.map.phases.size());
            // Where tabs have become spaces, the name may have come apart.
            std::size_t at = 2;
            for (; at < cellsOfLine.size() && !numberInWord(cellsOfLine, at); ++at)
                phase.name = nameInHeader(phase.name + ' ' + std::string(cellsOfLine[at]));
            if (const double group = numberInWord(cellsOfLine, at).value_or(0);
                group >= 1 && group <= laueGroups.size())
                phase.symmetry = laueGroups.at(static_cast<std::size_t>(group) - 1).second;
        } else if (words[0] == "Phases") {
            phasesLeft = numberInWord(words, 1).value_or(0);
        } else if (words[0] == "XCells" || words[0] == "YCells") {
            Scan::checkCount(scan.promised = cells *= numberInWord(words, 1).value_or(0));
        } else if (words[0] == "Author") {
            scan.map.isOwn = line->find(ownCtfMark) != line->npos;
        }
    }
    throw InputError(phrase("it has no table of points, whose first column is \"Phase\"."));
}

Scan readCtfScan(LineReader& reader, int layer)
{
    Scan scan;
    const QStringList names = readCtfHeader(reader, scan);
    std::array<std::size_t, 5> columns{};
    const std::array wanted{"Euler1", "Euler2", "Euler3", "X", "Y"};
    for (std::size_t k = 0; k < columns.size(); ++k) {
        const qsizetype column = names.indexOf(QString(wanted.at(k)).toLower());
        if (column < 0)
            refuseLine(reader.number(), phrase("the table has no column %1.", {wanted.at(k)}));
        columns[k] = static_cast<std::size_t>(column);
    }
    const auto depth = static_cast<std::size_t>(names.indexOf("z"));
    std::optional<double> lastZ;
    LineWords words;
    while (const std::optional<std::string_view> line = reader.next()) {
        if (splitLine(*line, words, " \t\""); words.empty())
            continue;
        const std::optional<double> z = numberInWord(words, depth);
        scan.map.layers += lastZ && z != lastZ ? 1 : 0;
        lastZ = z;
        const std::optional<double> phase = numberInWord(words, 0);
        if (!phase)
            refuseLine(reader.number(), phrase("a number should stand here."));
        if (scan.map.layers == layer)
            scan.add(pointOfScan(words, columns, *phase > 0 ? *phase : -1, reader.number()));
    }
    return scan;
}

void readAngHeader(std::string_view line, Scan& scan, std::map<std::string, double>& sizes)
{
    const LineWords words = wordsOfLine(line, " \t#:");
    if (words.empty())
        return;
    std::vector<EbsdPhase>& phases = scan.map.phases;
    // Not every writer numbers its phases.
    if (words[0] == "Phase" && numberInWord(words, 1)) {
        scan.addPhase().number = static_cast<int>(std::clamp(*numberInWord(words, 1), -1.0, 1e6));
    } else if (words[0] == "MaterialName") {
        if (phases.empty() || !phases.back().name.empty() || phases.back().symmetry)
            scan.addPhase().number = static_cast<int>(phases.size());
        phases.back().name = nameInHeader(line.substr(line.find(words[0]) + words[0].size()));
    } else if (words[0] == "Symmetry" && words.size() > 1) {
        if (phases.empty())
            scan.addPhase().number = 1;
        for (const auto& [names, symmetry] : laueGroups)
            if (matches(QString::fromLatin1(words[1]), names))
                phases.back().symmetry = symmetry;
    } else if (words[0] == "NCOLS_ODD" || words[0] == "NCOLS_EVEN" || words[0] == "NROWS") {
        sizes[std::string(words[0])] = numberInWord(words, 1).value_or(0);
        scan.promised = std::min(sizes["NCOLS_ODD"], sizes["NCOLS_EVEN"]) * sizes["NROWS"];
        Scan::checkCount(scan.promised);
    }
}

Scan readAngScan(LineReader& reader)
{
    Scan scan{.map = {.inDegrees = false}};
    std::map<std::string, double> sizes;
    bool isInList = false;
    LineWords words;
    while (const std::optional<std::string_view> line = reader.next()) {
        if (splitLine(*line, words); words.empty())
            continue;
        // A list in the header may run on over several lines.
        if (words[0].starts_with('#') || isInList) {
            isInList = line->find(']') == line->npos &&
                       (isInList || (line->find('[') != line->npos && line->find("# N") == 0));
            readAngHeader(*line, scan, sizes);
            continue;
        }
        // The seventh column is the confidence, and the eighth the phase. A lone phase may be 0.
        double phase = numberInWord(words, 7).value_or(0);
        if (phase >= 0 && scan.map.phases.size() == 1)
            phase = scan.map.phases[0].number;
        ScanPoint point = pointOfScan(words, {0, 1, 2, 3, 4}, phase, reader.number());
        const bool isMarked = std::ranges::all_of(
            point.euler, [](float angle) { return std::abs(angle - 4 * std::numbers::pi) < 0.01; });
        if (isMarked || numberInWord(words, 6).value_or(0) < 0)
            point.phase = -1;
        scan.add(point);
    }
    return scan;
}

/// The evenly spaced places that the points have along one axis.
struct ScanAxis {
    double start = 0;
    double step = 1;
    double count = 1;

    ScanAxis(const std::deque<ScanPoint>& points, float ScanPoint::* axis)
    {
        std::unordered_set<float> distinct;
        for (const ScanPoint& point : points)
            if (distinct.insert(point.*axis).second && distinct.size() > 1'000'000)
                throw InputError(phrase("its points do not lie on a grid."));
        std::vector<float> places(distinct.begin(), distinct.end());
        std::ranges::sort(places);
        std::vector<double> gaps;
        for (std::size_t n = 1; n < places.size(); ++n)
            gaps.push_back(static_cast<double>(places[n]) - places[n - 1]);
        start = places.front();
        if (gaps.empty())
            return;
        // One place may be rounded in two ways. So the usual gap is one that is not minute, and the
        // steps are then counted gap by gap, since the error of one gap would add up.
        std::ranges::sort(gaps);
        const double wide = gaps[gaps.size() * 9 / 10];
        const auto first = std::ranges::lower_bound(gaps, wide / 5);
        const double usual = first[(gaps.end() - first) / 2];
        for (const double gap : gaps)
            count += std::round(gap / usual);
        step = (places.back() - start) / (count - 1);
    }
    int indexOf(float place) const { return static_cast<int>(std::lround((place - start) / step)); }
};

EbsdMap placedOnGrid(Scan scan)
{
    if (scan.points.empty())
        throw InputError(phrase("it holds no points."));
    EbsdMap& map = scan.map;
    const ScanAxis across(scan.points, &ScanPoint::x);
    const ScanAxis down(scan.points, &ScanPoint::y);
    if (across.count < 2 || down.count < 2)
        throw InputError(phrase("its points lie on one line, and make no map."));
    if (across.count * down.count > 1000 + 50 * static_cast<double>(scan.points.size()))
        throw InputError(phrase("its points do not lie on a grid."));
    // Every other row of a hexagonal grid is shifted by half a step, which is then left out.
    const auto odd = std::ranges::count_if(scan.points, [&](const ScanPoint& point) {
        return (across.indexOf(point.x) + down.indexOf(point.y)) % 2 == 1;
    });
    map.isHexagonal = odd == 0 || odd == std::ssize(scan.points);
    const int places = map.isHexagonal ? 2 : 1;
    Scan::checkCount(std::ceil(across.count / places) * down.count);
    const GridSize size{static_cast<int>(std::ceil(across.count / places)),
                        static_cast<int>(down.count)};
    map.step = {places * across.step, down.step};
    map.eulers = GridArray<std::array<float, 3>>(size);
    map.phaseOf = GridArray<std::int8_t>(size, EbsdMap::noPoint);
    const bool listsPhases = !map.phases.empty();
    for (const ScanPoint& point : scan.points) {
        const int i = across.indexOf(point.x) / places;
        const int j = map.isOwn ? down.indexOf(point.y) : size.ny - 1 - down.indexOf(point.y);
        auto phase = std::ranges::find(map.phases, point.phase, &EbsdPhase::number);
        if (phase == map.phases.end() && point.phase >= (listsPhases ? 1 : 0)) {
            scan.addPhase().number = point.phase;
            phase = map.phases.end() - 1;
        }
        const bool isIndexed = point.phase >= 0 && phase != map.phases.end();
        if (map.phaseOf(i, j) != EbsdMap::noPoint)
            throw InputError(phrase("two of its points lie at x = %1, y = %2.",
                                    {toText(point.x, 6), toText(point.y, 6)}));
        map.eulers(i, j) = point.euler;
        map.phaseOf(i, j) =
            isIndexed ? static_cast<std::int8_t>(phase - map.phases.begin()) : EbsdMap::unindexed;
        if (isIndexed)
            ++phase->points;
    }
    if (static_cast<double>(scan.points.size()) < scan.promised)
        warn(phrase("The file announces %1 points, but holds %2. It may have been cut short.",
                    {toText(scan.promised, 12), std::to_string(scan.points.size())}));
    return std::move(map);
}

bool beginsAsCtf(std::string_view start)
{
    return start.find("Channel Text File") != start.npos || start.find("XCells") != start.npos ||
           start.find("Euler1") != start.npos;
}

} // namespace

bool beginsAsEbsd(std::string_view start)
{
    return beginsAsCtf(start) ||
           matches(QString::fromLatin1(start), R"(#\s*(TEM_PIXperUM|MaterialName|GRID:|XSTEP))");
}

EbsdMap readEbsd(QIODevice& device, std::optional<int> layer)
{
    LineReader reader(device);
    const bool isCtf = beginsAsCtf(reader.start()) && !reader.start().starts_with('#');
    Scan scan = isCtf ? readCtfScan(reader, layer.value_or(1)) : readAngScan(reader);
    checkPage(layer, scan.map.layers);
    return placedOnGrid(std::move(scan));
}

void writeCtf(QIODevice& device, const Field& degrees, Point step, int fold, double spacing)
{
    const auto group = std::ranges::find_if(laueGroups, [=](const auto& each) {
        return each.second.fold == fold && each.second.flips && !each.second.isCubic;
    });
    const std::string a = toText(spacing, 5);
    // Readers expect these lines in this order. The space groups are P6/mmm, P4/mmm and Pmmm.
    std::string text =
        "Channel Text File\r\nPrj\tPhase field crystal\r\nAuthor\t" + std::string(ownCtfMark) +
        "\r\nJobMode\tGrid\r\nXCells\t" + std::to_string(degrees.nx()) + "\r\nYCells\t" +
        std::to_string(degrees.ny()) + "\r\nXStep\t" + toText(step.x, 8) + "\r\nYStep\t" +
        toText(step.y, 8) +
        "\r\nAcqE1\t0\r\nAcqE2\t0\r\nAcqE3\t0\r\nEuler angles refer to Sample Coordinate system "
        "(CS0)!"
        "\tMag\t1\tCoverage\t100\tDevice\t0\tKV\t0\tTiltAngle\t0\tTiltAxis\t0\r\nPhases\t1\r\n" +
        a + ';' + a + ';' + a + (fold == 6 ? "\t90;90;120" : "\t90;90;90") + "\tCrystal\t" +
        std::to_string(group - laueGroups.begin() + 1) + '\t' +
        (fold == 6   ? "191"
         : fold == 4 ? "123"
                     : "47") +
        "\r\nPhase\tX\tY\tBands\tError\tEuler1\tEuler2\tEuler3\tMAD\tBC\tBS\r\n";
    std::vector<std::string> columns(degrees.nx());
    for (int i = 0; i < degrees.nx(); ++i)
        columns[i] = toText(i * step.x, 8);
    for (int row = 0; row < degrees.ny(); ++row) {
        const std::string y = toText(row * step.y, 8);
        for (int i = 0; i < degrees.nx(); ++i) {
            const float angle = degrees(i, row);
            const bool isIndexed = !std::isnan(angle);
            text.append(isIndexed ? "1\t" : "0\t").append(columns[i]).append("\t").append(y);
            text += isIndexed ? "\t8\t0\t" + toText(angle, 6) + "\t0\t0\t0\t255\t255\r\n"
                              : "\t0\t3\t0\t0\t0\t0\t0\t0\r\n";
        }
        device.write(text.data(), std::ssize(text));
        text.clear();
    }
}

} // namespace pfc
