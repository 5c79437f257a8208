#pragma once

#include <QStringList>

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

namespace pfc {

struct TableRow {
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

struct TableColumn {
    int index = 0;
    bool ordered = false; ///< nearly all steps go one way
    bool whole = false;   ///< of integers, as row numbers are
    bool constant = false;
    QString heading;
};

/// The lines of a text table, as people and spreadsheets save it: see docs/studies.md. Throws
/// InputError.
std::vector<TableRow> rowsOf(std::string_view bytes);
/// The columns that hold a number in most rows of data. Throws InputError if commas have cut up the
/// numbers.
std::vector<TableColumn> numericColumns(const std::vector<TableRow>& rows);
/// Takes headings from the lines above row `start`, up to one with a cell that matches `name`.
void readHeadings(const std::vector<TableRow>& rows, std::size_t start, const char* name,
                  std::vector<TableColumn>& columns);
/// Whatever its case.
bool matches(const QString& text, const char* pattern);
/// Whether a cell says that there is no value.
bool isMissing(const QString& cell);

struct NamedColumn {
    QString heading;
    std::vector<double> values; ///< NaN where one is missing
};

/// At least two columns of numbers. Throws InputError.
std::vector<NamedColumn> parseTable(std::string_view bytes);

} // namespace pfc
