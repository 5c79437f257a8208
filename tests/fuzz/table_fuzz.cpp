#include "core/io/table.h"
#include "tests/fuzz/fuzz.h"

void readInput(std::string_view bytes, QIODevice&)
{
    pfc::parseTable(bytes);
}
