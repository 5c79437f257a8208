#include "core/io/table.h"

#include "core/base/errors.h"
#include "core/base/names.h"
#include "core/base/phrase.h"
#include "core/io/text.h"

#include <QRegularExpression>

#include <cmath>

namespace pfc {

namespace {

constexpr qsizetype maxColumns = 64;
constexpr std::size_t maxLines = 500'000;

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
TableRow split(QStringView text, QChar separator)
{
    TableRow row;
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
            const TableRow row = split(lines[i], separator);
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

} // namespace

std::vector<TableRow> rowsOf(std::string_view bytes)
{
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError(
            phrase("this is a spreadsheet or an archive. Save the table as CSV or text."));
    const QString text = QString::fromStdString(decodeText(bytes));
    std::vector<QStringView> lines;
    for (const QStringView line : text.tokenize(u'\n')) {
        if (lines.size() == maxLines)
            throw InputError(phrase("the table has over %1 lines.", {std::to_string(maxLines)}));
        lines.push_back(line);
    }
    const QChar separator = separatorOf(lines);
    std::vector<TableRow> rows;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (lines[i].trimmed().isEmpty())
            continue;
        rows.push_back(split(lines[i], separator));
        rows.back().line = static_cast<int>(i) + 1;
    }
    return rows;
}

std::vector<TableColumn> numericColumns(const std::vector<TableRow>& rows)
{
    const auto dataRows = static_cast<std::size_t>(std::ranges::count_if(rows, &TableRow::isData));
    std::vector<TableColumn> columns;
    for (int index = 0; index < maxColumns; ++index) {
        std::vector<double> values;
        for (const TableRow& row : rows) {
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
    if (columns.size() >= 4 && std::ranges::all_of(columns, &TableColumn::whole))
        throw InputError(phrase("all its numbers are whole, as if commas marked both decimals and "
                                "columns. Save it with semicolons or tabs between the columns."));
    return columns;
}

bool matches(const QString& text, const char* pattern)
{
    return QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption)
        .match(text)
        .hasMatch();
}

void readHeadings(const std::vector<TableRow>& rows, std::size_t start, const char* name,
                  std::vector<TableColumn>& columns)
{
    for (std::size_t above = 1; above <= std::min<std::size_t>(start, 4); ++above) {
        const TableRow& row = rows[start - above];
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
        for (TableColumn& column : columns) {
            column.heading = (cells.value(column.index) + u' ' + column.heading).trimmed();
            named = named || matches(column.heading, name);
        }
        if (named)
            return;
    }
}

bool isMissing(const QString& cell)
{
    return matches(cell, R"(^(|[-–—.?]+|[+-]?nan|#?n/?a|null|none)$)");
}

std::vector<NamedColumn> parseTable(std::string_view bytes)
{
    const std::vector<TableRow> rows = rowsOf(bytes);
    std::vector<TableColumn> columns = numericColumns(rows);
    if (columns.size() < 2)
        throw InputError(phrase("there is no table in it: two columns of numbers are needed."));
    const auto isFull = [&](const TableRow& row) {
        return !row.comment && std::ranges::count_if(columns, [&](const TableColumn& column) {
                                   return row.number(column.index).has_value();
                               }) >= 2;
    };
    const auto start = std::ranges::find_if(rows, isFull);
    const auto end = std::find_if(rows.rbegin(), rows.rend(), isFull).base();
    if (start == rows.end())
        throw InputError(phrase("there is no table in it: two columns of numbers are needed."));
    readHeadings(rows, start - rows.begin(), R"(^[^(\[]{4})", columns);
    std::vector<NamedColumn> table;
    for (const TableColumn& column : columns) {
        table.push_back({column.heading});
        for (auto row = start; row != end; ++row) {
            const QString cell = row->cells.value(column.index);
            if (row->comment || row->numberCount() == 0)
                continue;
            if (!row->number(column.index) && !isMissing(cell))
                throw InputError(phrase("line %1", {std::to_string(row->line)}) + ": " +
                                 phrase("%1 is not a number.", {inQuotes(cell.toStdString())}));
            table.back().values.push_back(row->number(column.index).value_or(std::nan("")));
        }
    }
    return table;
}

} // namespace pfc
