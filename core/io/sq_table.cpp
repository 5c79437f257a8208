#include "core/io/sq_table.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/io/text.h"
#include "core/scene/names.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <span>

namespace pfc {
namespace {

constexpr qsizetype maxColumns = 64;
constexpr std::size_t maxLines = 500'000;

struct Row {
    int line = 0;
    bool comment = false;
    QStringList cells;
    std::vector<std::optional<double>> numbers;

    std::optional<double> number(int column) const
    {
        return column < std::ssize(numbers) ? numbers[column] : std::nullopt;
    }
    int numberCount() const
    {
        return static_cast<int>(std::ranges::count_if(numbers, &std::optional<double>::has_value));
    }
    bool isData() const { return !comment && numberCount() >= 2; }
};

/// Takes a decimal comma, a typeset minus, Fortran's 1.0D-3 and an uncertainty as in 2.70(3).
std::optional<double> numberIn(QString cell)
{
    if (cell.endsWith(u')') && cell.indexOf(u'(') > 0)
        cell.truncate(cell.indexOf(u'('));
    if (cell.endsWith(u','))
        cell.chop(1);
    if (cell.startsWith(u'\''))
        cell.remove(0, 1);
    cell.replace(u',', u'.').replace(u'\u2212', u'-').replace(u'd', u'e').replace(u'D', u'e');
    return parseNumber(cell.toStdString());
}

/// A space as the separator stands for any run of white space.
Row split(QStringView text, QChar separator)
{
    Row row;
    const QStringView marks = u"#%!/*";
    for (; !text.isEmpty() && (marks.contains(text[0]) || text[0] == u' '); text = text.mid(1))
        row.comment = row.comment || text[0] != u' ';
    QString cell;
    const auto finish = [&] {
        if ((separator != u' ' || !cell.isEmpty()) && row.cells.size() < maxColumns) {
            row.cells.append(cell.trimmed());
            row.numbers.push_back(numberIn(row.cells.back()));
        }
        cell.clear();
    };
    bool quoted = false;
    for (const QChar c : text) {
        if (c == u'"')
            quoted = !quoted;
        else if (!quoted && (c == u'#' || c == u'!') && row.cells.size() >= 2)
            break;
        else if (!quoted && (c == separator || (separator == u' ' && c.isSpace())))
            finish();
        else
            cell += c;
    }
    finish();
    return row;
}

/// The separator that finds the most rows of numbers, and leaves the least text in them.
QChar separatorOf(const std::vector<QStringView>& lines)
{
    QChar best;
    long long bestScore = -1;
    for (const QChar separator : QStringView(u"\t;| ,")) {
        long long score = 0;
        for (std::size_t i = 0; i < lines.size(); i += 1 + lines.size() / 2000) {
            const Row row = split(lines[i], separator);
            if (row.isData())
                score += 2 * maxColumns - row.cells.size() + row.cells.count(QString()) +
                         row.numberCount();
        }
        if (score > bestScore) {
            bestScore = score;
            best = separator;
        }
    }
    return best;
}

std::vector<Row> rowsOf(const QString& text)
{
    std::vector<QStringView> lines;
    for (const QStringView line : text.tokenize(u'\n')) {
        if (lines.size() == maxLines)
            throw InputError(phrase("the table has over %1 lines.", {std::to_string(maxLines)}));
        lines.push_back(line);
    }
    const QChar separator = separatorOf(lines);
    std::vector<Row> rows;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (lines[i].trimmed().isEmpty())
            continue;
        rows.push_back(split(lines[i], separator));
        rows.back().line = static_cast<int>(i) + 1;
    }
    return rows;
}

struct Column {
    int index = 0;
    bool ordered = false; ///< nearly all steps go one way
    bool whole = false;   ///< of integers, as row numbers are
    bool constant = false;
    QString heading;
};

/// The columns that hold a number in most rows of data.
std::vector<Column> numericColumns(const std::vector<Row>& rows)
{
    const auto dataRows = static_cast<std::size_t>(std::ranges::count_if(rows, &Row::isData));
    std::vector<Column> columns;
    for (int index = 0; index < maxColumns; ++index) {
        std::vector<double> values;
        for (const Row& row : rows) {
            if (row.number(index) && row.isData())
                values.push_back(*row.number(index));
        }
        if (values.size() * 2 <= dataRows)
            continue;
        int up = 0;
        int down = 0;
        for (std::size_t i = 1; i < values.size(); ++i) {
            up += values[i] > values[i - 1];
            down += values[i] < values[i - 1];
        }
        columns.push_back({index, std::min(up, down) * 30 < up + down,
                           std::ranges::all_of(values, [](double v) { return v == std::floor(v); }),
                           up + down == 0});
    }
    return columns;
}

bool matches(const QString& heading, const char* pattern)
{
    return QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption)
        .match(heading)
        .hasMatch();
}

constexpr const char* qHeading = R"(^([qk]|kappa|wave ?(vector|number))($|[^a-z]))";
constexpr const char* sHeading = R"(^(s|s_?[qk]|structure[ _]?factor)($|[^a-z_]))";

/// Takes headings from the last line above the data that names q, and units from the lines below.
void readHeadings(const std::vector<Row>& rows, std::size_t start, std::vector<Column>& columns)
{
    for (std::size_t above = 1; above <= std::min<std::size_t>(start, 4); ++above) {
        const Row& row = rows[start - above];
        // Where spaces separate, "q (1/nm)" has come apart.
        QStringList cells;
        for (const QString& cell : row.cells) {
            const bool continues = matches(cell, R"(^([(\[/−-]|1$|1/|nm))");
            if (continues && !cells.isEmpty() && row.cells.size() > rows[start].cells.size())
                cells.back() += cell;
            else
                cells.append(cell);
        }
        if (cells.size() != rows[start].cells.size())
            continue;
        bool named = false;
        for (Column& column : columns) {
            column.heading = (cells.value(column.index) + u' ' + column.heading).trimmed();
            named = named || matches(column.heading, qHeading);
        }
        if (named)
            return;
    }
}

/// The columns of q and of S: by heading, or else q is the first that is sorted, and S the first
/// that is not.
std::pair<Column, Column> chooseColumns(std::vector<Column> columns)
{
    const auto take = [&columns](const char* heading, bool ordered) {
        const auto best = std::ranges::max_element(columns, {}, [&](const Column& column) {
            return std::tuple(matches(column.heading, heading), !column.constant, !column.whole,
                              column.ordered == ordered);
        });
        Column column = *best;
        columns.erase(best);
        return column;
    };
    Column q = take(qHeading, true);
    return {std::move(q), take(sHeading, false)};
}

/// Whether a line above the data, wherever it stands, has this pattern.
bool isSaid(std::span<const Row> above, const char* pattern)
{
    return std::ranges::any_of(
        above.last(std::min<std::size_t>(above.size(), 100)),
        [=](const Row& row) { return matches(row.cells.join(u' ').left(300), pattern); });
}

bool isMissing(const QString& cell)
{
    return matches(cell, R"(^(|[-–—.?]+|[+-]?nan|#?n/?a|null|none)$)");
}

} // namespace

SqTable parseSqTable(std::string_view bytes)
{
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError(
            phrase("this is a spreadsheet or an archive. Save the table as CSV or text."));
    const std::vector<Row> rows = rowsOf(QString::fromStdString(decodeText(bytes)));
    std::vector<Column> columns = numericColumns(rows);
    if (columns.size() < 2)
        throw InputError(
            phrase("there is no table in it: two columns of numbers are needed, q and S(q)."));
    if (columns.size() >= 4 && std::ranges::all_of(columns, &Column::whole))
        throw InputError(phrase("all its numbers are whole, as if commas marked both decimals and "
                                "columns. Save it with semicolons or tabs between the columns."));
    const auto start = std::ranges::find_if(rows, [&](const Row& row) {
        return !row.comment && row.number(columns[0].index) && row.number(columns[1].index);
    });
    if (start != rows.end())
        readHeadings(rows, start - rows.begin(), columns);
    const auto [q, s] = chooseColumns(std::move(columns));
    if (matches(s.heading, R"(^s[ _]*(\(?[qk]\)?)? *[-−–] *1($|[^0-9]))"))
        throw InputError(phrase("the column %1 holds S − 1, and the fit needs S(q): add 1 to it.",
                                {inQuotes(s.heading.toStdString())}));

    const std::span<const Row> above(rows.begin(), start);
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
