#pragma once

#include <map>
#include <string>
#include <vector>

namespace pfc {

struct CsvTable {
    std::vector<std::string> columns;
    std::vector<std::vector<double>> rows; ///< NaN where there is no value
    /// For a column of texts, those that its numbers 0, 1, … stand for.
    std::map<std::string, std::vector<std::string>> words;
};

/// One header row, then the numbers, which read back exactly. A missing value is "nan".
std::string toText(const CsvTable& table);

/// A text as one cell: quoted if need be, and never taken for a formula by a spreadsheet.
std::string csvCell(const std::string& text);

} // namespace pfc
