#include "tests/fuzz/import_fuzz.h"

void readInput(std::string_view, QIODevice& file)
{
    fuzzImport(file, pfc::importAtoms);
}
