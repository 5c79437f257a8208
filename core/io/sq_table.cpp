#include "core/io/sq_table.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/io/table.h"
#include "core/scene/names.h"

#include <algorithm>
#include <span>

namespace pfc {
namespace {

constexpr const char* qHeading = R"(^([qk]|kappa|wave ?(vector|number))($|[^a-z]))";
constexpr const char* sHeading = R"(^(s|s_?[qk]|structure[ _]?factor)($|[^a-z_]))";

/// The columns of q and of S: by heading, or else q is the first that is sorted, and S the first
/// that is not.
std::pair<TableColumn, TableColumn> chooseColumns(std::vector<TableColumn> columns)
{
    const auto take = [&columns](const char* heading, bool ordered) {
        const auto best = std::ranges::max_element(columns, {}, [&](const TableColumn& column) {
            return std::tuple(matches(column.heading, heading), !column.constant, !column.whole,
                              column.ordered == ordered);
        });
        TableColumn column = *best;
        columns.erase(best);
        return column;
    };
    TableColumn q = take(qHeading, true);
    return {std::move(q), take(sHeading, false)};
}

/// Whether a line above the data, wherever it stands, has this pattern.
bool isSaid(std::span<const TableRow> above, const char* pattern)
{
    return std::ranges::any_of(
        above.last(std::min<std::size_t>(above.size(), 100)),
        [=](const TableRow& row) { return matches(row.cells.join(u' ').left(300), pattern); });
}

} // namespace

SqTable parseSqTable(std::string_view bytes)
{
    const std::vector<TableRow> rows = rowsOf(bytes);
    std::vector<TableColumn> columns = numericColumns(rows);
    if (columns.size() < 2)
        throw InputError(
            phrase("there is no table in it: two columns of numbers are needed, q and S(q)."));
    const auto start = std::ranges::find_if(rows, [&](const TableRow& row) {
        return !row.comment && row.number(columns[0].index) && row.number(columns[1].index);
    });
    if (start != rows.end())
        readHeadings(rows, start - rows.begin(), qHeading, columns);
    const auto [q, s] = chooseColumns(std::move(columns));
    if (matches(s.heading, R"(^s[ _]*(\(?[qk]\)?)? *[-−–] *1($|[^0-9]))"))
        throw InputError(phrase("the column %1 holds S − 1, and the fit needs S(q): add 1 to it.",
                                {inQuotes(s.heading.toStdString())}));

    const std::span<const TableRow> above(rows.begin(), start);
    const bool inAngstroms = isSaid(above, R"(\b[qk]\b.{0,12}(Å|Å|angstr|1/A\b|A\^?-1))");
    const bool inNanometres =
        (matches(q.heading, "(^|[^a-z])nm") && !matches(q.heading, R"(\.\d+ ?nm)")) ||
        (!inAngstroms &&
         isSaid(above, R"((inverse|reciprocal|per|1 ?/) ?(nanomet|nm\b)|\bnm[ ^*{(]*[-−⁻][1¹])"));
    if (!inAngstroms && !inNanometres && !matches(q.heading, qHeading) &&
        isSaid(above, R"(^(2|two)[-_ ]?(theta|θ))"))
        throw InputError(phrase("the table is against the angle 2θ, and the fit needs "
                                "q = 4π sin θ / λ."));
    SqTable table{{}, q.index, s.index, inNanometres};
    std::optional<std::string> damage; // text may follow the table, but not stand inside it
    for (auto row = start; row != rows.end(); ++row) {
        const std::optional<double> x = row->number(q.index);
        const std::optional<double> y = row->number(s.index);
        const QString other = row->cells.value(x ? s.index : q.index);
        if (row->comment || (!x && !y) || (!(x && y) && isMissing(other)))
            continue;
        const std::string line = phrase("line %1", {std::to_string(row->line)}) + ": ";
        if (!x || !y) {
            damage = damage.value_or(
                line + phrase("%1 is not a number.", {inQuotes(other.toStdString())}));
            continue;
        }
        if (damage)
            throw InputError(*damage);
        if (*x < 0)
            throw InputError(line + phrase("q is negative."));
        table.points.push_back({table.fromNanometres ? *x / 10 : *x, *y});
    }
    if (table.points.size() < 5)
        throw InputError(
            phrase("the table has %1 rows of numbers, which is too few to show a peak.",
                   {std::to_string(table.points.size())}));
    std::ranges::stable_sort(table.points, {}, &Point::x);
    return table;
}

} // namespace pfc
