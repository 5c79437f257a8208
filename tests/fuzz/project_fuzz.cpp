#include "core/io/source.h"
#include "core/io/zip.h"
#include "core/scene/simulation.h"
#include "tests/fuzz/fuzz.h"

#include <QFile>

namespace {

/// The sample project with another state.json, under a checksum that is right.
pfc::Project sampleWithState(std::string_view state)
{
    QFile sample(PFC_SOURCE_DIR "/tests/io/samples/version-1.pfcz");
    QBuffer archive;
    if (!sample.open(QIODevice::ReadOnly) || !archive.open(QIODevice::ReadWrite))
        throw std::logic_error("The sample project is missing.");
    pfc::ZipReader reader(sample);
    pfc::ZipWriter writer(archive);
    for (const QString& name : reader.names()) {
        const std::string bytes =
            name == "state/state.json" ? std::string(state) : reader.readText(name);
        writer.addBinary(name,
                         [&](QIODevice& entry) { entry.write(bytes.data(), std::ssize(bytes)); });
    }
    writer.finish();
    return pfc::readProject(archive);
}

} // namespace

// Checksums stop almost every change to an archive, so JSON is taken as the state inside one.
void readInput(std::string_view bytes, QIODevice& file)
{
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    if (bytes.starts_with('{'))
        pfc::simulationOf(sampleWithState(bytes)).snapshot();
    else
        pfc::readProject(file);
}
