#pragma once

#include "core/imports/import_job.h"
#include "tests/fuzz/fuzz.h"

/// Takes the file all the way into a small scene.
inline void fuzzImport(QIODevice& file, const std::function<void(const pfc::ImportJob&)>& import)
{
    pfc::Scene scene;
    pfc::ImportReport report;
    import({scene, file, {}, report});
}
