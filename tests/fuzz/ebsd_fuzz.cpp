#include "tests/fuzz/import_fuzz.h"

void readInput(std::string_view, QIODevice& file)
{
    fuzzImport(file, [](const pfc::ImportJob& job) { placeGrains(job, grainsOfEbsd(job)); });
}
