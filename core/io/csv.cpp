#include "core/io/csv.h"

#include "core/base/numbers.h"

#include <cmath>

namespace pfc {

std::string toText(const CsvTable& table)
{
    std::string text;
    for (std::size_t i = 0; i < table.columns.size(); ++i)
        text.append(i > 0 ? "," : "").append(csvCell(table.columns[i]));
    text += '\n';
    for (const std::vector<double>& row : table.rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            text += i > 0 ? "," : "";
            // A count stays a whole number: 100000, not 1e+05.
            if (const auto words =
                    table.words.empty() ? table.words.end() : table.words.find(table.columns[i]);
                words != table.words.end() && row[i] >= 0)
                text += csvCell(words->second.at(static_cast<std::size_t>(row[i])));
            else if (std::abs(row[i]) < 1e15 && row[i] == std::floor(row[i]))
                text += toText(row[i], 15);
            else
                text += std::isfinite(row[i]) ? toText(row[i]) : "nan";
        }
        text += '\n';
    }
    return text;
}

std::string csvCell(const std::string& text)
{
    std::string cell = text.find_first_of("=+-@\t\r") == 0 ? "'" + text : text;
    if (cell.find_first_of(",;\"\r\n") == std::string::npos)
        return cell;
    std::string quoted = "\"";
    for (const char c : cell)
        quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

} // namespace pfc
