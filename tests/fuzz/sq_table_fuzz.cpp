#include "core/io/sq_table.h"
#include "core/theory/material_fit.h"
#include "tests/fuzz/fuzz.h"

void readInput(std::string_view bytes, QIODevice&)
{
    pfc::fitMaterial(pfc::parseSqTable(bytes).points);
}
