#include "core/io/xyz_reader.h"
#include "tests/fuzz/fuzz.h"

void readInput(std::string_view bytes, QIODevice&)
{
    pfc::parseXyz(bytes);
}
