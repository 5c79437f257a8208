// A table of particles, as trackpy, TrackMate, ImageJ and scikit-image write it.
#include "core/base/errors.h"
#include "core/base/names.h"
#include "core/base/phrase.h"
#include "core/io/samples/atom_file.h"
#include "core/io/table.h"

#include <set>

namespace pfc {
namespace {

struct ParticleColumns {
    std::array<int, 3> axes{-1, -1, -1};
    int frame = -1;
};

int columnMatching(const TableRow& row, const std::string& pattern)
{
    const auto found = std::ranges::find_if(row.cells, [&](const QString& cell) {
        return matches(cell.endsWith(u',') ? cell.chopped(1) : cell, pattern.c_str());
    });
    return found == row.cells.end() ? -1 : static_cast<int>(found - row.cells.begin());
}

ParticleColumns particleColumns(const TableRow& row)
{
    ParticleColumns columns{.frame =
                                columnMatching(row, R"(^(frame|slice)([ _]?(no|number|index))?$)")};
    if (columns.frame < 0)
        columns.frame = columnMatching(row, R"(^(position_)?t(ime)?(\s*[(\[].*)?$)");
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::string name(1, "xyz"[axis]);
        int& column = columns.axes[axis];
        column = columnMatching(row, "^" + name + "$");
        if (column < 0)
            column = columnMatching(
                row,
                "^((pos|position|cent(er|re|roid)|coord|location)[ _.-]*)*" + name +
                    R"(([ _.-]?(m|c|pos\w*|cent\w*|coord\w*|px|pix\w*|[uµμn]m))?(\s*[(\[/].*)?$)");
        if (column < 0 && axis < 2) // scikit-image gives the row first
            column = columnMatching(row, axis == 0 ? "^centroid-1$" : "^centroid-0$");
    }
    return columns;
}

} // namespace

AtomFile readAtomTable(std::string_view text, std::optional<int> wanted)
{
    const std::vector<TableRow> rows = rowsOf(text);
    const auto start = std::ranges::find_if(rows, &TableRow::isData);
    if (start == rows.end())
        return {};
    const auto heading =
        std::find_if(rows.begin(),
                     std::min(start, rows.begin() + std::min<std::ptrdiff_t>(50, std::ssize(rows))),
                     [](const TableRow& row) {
                         const ParticleColumns named = particleColumns(row);
                         return named.axes[0] >= 0 && named.axes[1] >= 0;
                     });
    AtomFile file;
    ParticleColumns columns = heading < start ? particleColumns(*heading) : ParticleColumns();
    if (std::min(columns.axes[0], columns.axes[1]) < 0) {
        const std::vector<TableColumn> numeric = numericColumns(rows);
        const bool hasHeading = start != rows.begin() && !(start - 1)->comment;
        if (numeric.size() < 2 || numeric.size() > 3 || hasHeading ||
            (numeric.size() == 3 && numeric[0].whole && numeric[0].ordered))
            throw InputError(phrase("it is no XYZ or LAMMPS file, and no table with columns named "
                                    "x and y."));
        for (std::size_t axis = 0; axis < numeric.size(); ++axis)
            columns.axes[axis] = numeric[axis].index;
        file.guesses.push_back(
            phrase("Its columns have no names, and are taken as the coordinates from x on."));
    }

    file.guesses.push_back(phrase(
        "Its y is taken to point up. A camera's points down, which gives the mirror image."));

    const auto frameOf = [&](const TableRow& row) {
        return columns.frame < 0 ? 0 : row.number(columns.frame).value_or(0);
    };
    std::set<double> frames;
    for (auto row = start; row != rows.end(); ++row)
        if (row->isData())
            frames.insert(frameOf(*row));
    if (frames.empty())
        return file;
    file.frames = static_cast<int>(frames.size());
    checkPage(wanted, file.frames);
    const double frame = *std::next(frames.begin(), wanted.value_or(file.frames) - 1);

    int missing = 0;
    for (auto row = start; row != rows.end(); ++row) {
        // ImageJ and spreadsheets may add rows that sum up the others.
        const bool sumsUp = row->numberCount() < row->cells.size() && rows.end() - row < 10 &&
                            columnMatching(*row, "^(total|sum|mean|average|sd|min|max)\\W*$") >= 0;
        if (row->comment || sumsUp || row->numberCount() == 0 || frameOf(*row) != frame)
            continue;
        std::array<std::optional<double>, 3> place{0, 0, 0};
        for (std::size_t axis = 0; axis < 3 && columns.axes[axis] >= 0; ++axis) {
            const QString cell = row->cells.value(columns.axes[axis]);
            place[axis] = row->number(columns.axes[axis]);
            if (place[axis] ? std::abs(*place[axis]) > 1e12 : !isMissing(cell))
                refuseLine(row->line,
                           phrase("%1 is not a number.", {inQuotes(cell.toStdString())}));
        }
        if (place[0] && place[1])
            file.positions.push_back({*place[0], *place[1], place[2].value_or(0)});
        else
            ++missing;
    }
    checkAtomCount(static_cast<double>(file.positions.size()));
    if (missing > 0)
        file.guesses.push_back(
            phrase("Rows that have no position, and are left out: %1.", {std::to_string(missing)}));
    return file;
}

} // namespace pfc
