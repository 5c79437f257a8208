#include "core/io/npy.h"
#include "tests/fuzz/fuzz.h"

void readInput(std::string_view, QIODevice& file)
{
    pfc::readStateArray(file);
    file.seek(0);
    pfc::readNpy(file);
}
