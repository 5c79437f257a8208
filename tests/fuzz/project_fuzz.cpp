#include "core/fills/reservoir.h"
#include "core/fills/substrate.h"
#include "core/io/files.h"
#include "core/io/runs/saved_charts.h"
#include "core/io/scenes/source.h"
#include "core/io/zip.h"
#include "core/simulation/simulation.h"
#include "tests/fuzz/fuzz.h"

#include <QFile>
#include <QTemporaryDir>

namespace {

using Entries = std::map<QString, std::string>;

/// Those of a small project that has run, which is quicker to go on with than the samples.
Entries entriesOfAProject()
{
    using namespace pfc;
    Simulation simulation({.grid = {12, 10},
                           .model = {.noise = 1e-4},
                           .loading = {LoadingMode::X, 1e-4},
                           .initial = {Paint{Disc{{3, 3}, 2}, SubstrateFill{}},
                                       Paint{Disc{{7, 5}, 2}, ReservoirFill{}}},
                           .events = {{0, SetParameter{Parameter::r, -0.3, 10}}}});
    simulation.step();
    Project project = projectOf(simulation);
    putCharts(project, {{{simulation.sample()}}, {}, simulation.series()});
    QTemporaryDir folder;
    saveProject(folder.filePath("p"), project);
    QFile file(folder.filePath("p"));
    openToRead(file);
    ZipReader reader(file);
    Entries entries;
    for (const QString& name : reader.names())
        entries[name] = reader.readText(name);
    return entries;
}

/// The project with one entry replaced, under checksums that are right.
pfc::Project projectWith(const Entries& entries, const QString& replaced, std::string_view content)
{
    QBuffer archive;
    archive.open(QIODevice::ReadWrite);
    pfc::ZipWriter writer(archive);
    for (const auto& [name, own] : entries) {
        const std::string_view bytes = name == replaced ? content : own;
        writer.addBinary(
            name, [&](QIODevice& entry) { entry.write(QByteArrayView(bytes).toByteArray()); });
    }
    writer.finish();
    return pfc::readProject(archive);
}

} // namespace

// Checksums stop almost every change to an archive. So an input that is none is one byte that
// chooses an entry, and then that entry. With PFC_CORPUS set, it writes such inputs there first.
void readInput(std::string_view bytes, QIODevice& file)
{
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    static const Entries entries = [] {
        Entries made = entriesOfAProject();
        char number = 0;
        for (const auto& entry : made) {
            if (const QString corpus = qEnvironmentVariable("PFC_CORPUS"); !corpus.isEmpty())
                pfc::writeFile(corpus + u'/' + QString::number(number), number + entry.second);
            ++number;
        }
        return made;
    }();
    if (bytes.empty() || bytes.starts_with("PK")) {
        pfc::readProject(file);
        return;
    }
    const auto chosen =
        std::next(entries.begin(), static_cast<std::uint8_t>(bytes[0]) % std::ssize(entries));
    const pfc::Project project = projectWith(entries, chosen->first, bytes.substr(1));
    pfc::chartsOf(project);
    pfc::simulationOf(project).snapshot();
}
