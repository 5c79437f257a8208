#include "core/base/parallel.h"
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/runs/autosave.h"
#include "core/io/scenes/source.h"
#include "core/simulation/simulation.h"
#include "tests/io/busy_project.h"
#include "tests/support/checks.h"
#include "tests/support/file_checks.h"

#include <QBuffer>
#include <QTemporaryDir>

#include <random>

using namespace pfc;
using namespace pfc::test;

class ProjectTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString path_ = folder_.filePath("état 1.PFCZ");

    /// Writes the project's entries again, as `edit` leaves the dictionary `files`.
    Outcome rezip(const QString& edit)
    {
        return runPython(R"(
import io, numpy, zipfile
with zipfile.ZipFile('état 1.PFCZ') as old:
    files = {name: old.read(name) for name in old.namelist()}
def npy(array):
    numpy.save(buffer := io.BytesIO(), array)
    return buffer.getvalue()
psi = numpy.load('état 1.PFCZ')['psi']
)" + edit + R"(
with zipfile.ZipFile('état 1.PFCZ', 'w', zipfile.ZIP_DEFLATED) as new:
    for name in sorted(files):
        new.writestr(name, files[name])
)",
                         folder_.path());
    }

private Q_SLOTS:
    void readsWhatNumPyWrites()
    {
        VERIFY_SUCCEEDS(runPython(R"(
import numpy
field = numpy.arange(15).reshape(3, 5) / 8
for n, (kind, order) in enumerate((k, o) for k in ['<f4', '>f4', '<f8', '>f8'] for o in 'CF'):
    with open(f'good-{n}.npy', 'wb') as file:
        numpy.lib.format.write_array(file, field.astype(kind, order=order), (1 + n % 3, 0))
numpy.save('row.npy', field[0])
numpy.save('integers.npy', field.astype('<i4'))
numpy.save('four-axes.npy', numpy.zeros((2, 2, 2, 2)))
numpy.save('empty.npy', numpy.zeros((0, 2)))
open('cut.npy', 'wb').write(open('good-4.npy', 'rb').read()[:-1])
with open('huge.npy', 'wb') as file:
    header = {'descr': '<f8', 'fortran_order': False, 'shape': (10**6, 10**6)}
    numpy.lib.format.write_array_header_1_0(file, header)
field[2, 1] = numpy.nan
numpy.save('nan.npy', numpy.asfortranarray(field))
)",
                                  folder_.path()));
        ExactField field(5, 3);
        for (int n = 0; n < 15; ++n)
            field(n % 5, n / 5) = n / 8.0;
        for (int n = 0; n < 8; ++n)
            QVERIFY(loadNpy(folder_.filePath(QString("good-%1.npy").arg(n))) == field);
        QCOMPARE(loadNpy(folder_.filePath("row.npy")).nx(), 5);

        const auto refusal = [&](const char* name) {
            return errorOf([&] { loadNpy(folder_.filePath(name)); });
        };
        VERIFY_CONTAINS(refusal("integers.npy"), "integers.npy: the values have the type \"<i4\"");
        VERIFY_CONTAINS(refusal("four-axes.npy"), "must be (ny, nx)");
        VERIFY_CONTAINS(refusal("empty.npy"), "the array is empty");
        VERIFY_CONTAINS(refusal("cut.npy"), "cut short");
        VERIFY_CONTAINS(refusal("huge.npy"), "more than the limit");
        VERIFY_CONTAINS(refusal("nan.npy"), "row 2, column 1 is NaN");
    }

    void anyFieldReadsBackExactly()
    {
        std::mt19937 random(1);
        for (int trial = 0; trial < 30; ++trial) {
            ExactField field(static_cast<int>(1 + random() % 400),
                             static_cast<int>(1 + random() % 150));
            for (double& value : field.values())
                value = std::ldexp(static_cast<double>(random()) - 2e9,
                                   -static_cast<int>(random() % 160));
            QBuffer buffer;
            QVERIFY(buffer.open(QIODevice::ReadWrite));
            writeNpy(buffer, field);
            writeNpy(buffer, Field(field));
            buffer.seek(0);
            QVERIFY(readNpy(buffer) == field);
            QVERIFY(*std::get<0>(readStateArray(buffer)) == Field(field));
        }
    }

    void goesOnBitForBit_data()
    {
        QTest::addColumn<SolverSettings>("solver");
        QTest::newRow("single") << SolverSettings{.dt = 0.25};
        QTest::newRow("double") << SolverSettings{.dt = 0.1, .precision = Precision::Double};
        QTest::newRow("automatic step") << SolverSettings{};
        QTest::newRow("Method II") << SolverSettings{Method::EulerFiltered, 0.02};
    }

    void goesOnBitForBit()
    {
        QFETCH(SolverSettings, solver);
        Simulation unbroken(busyScene(solver));
        unbroken.runTo(15);
        Simulation broken(busyScene(solver));
        int threads = 0;
        for (const double time : {0.0, 0.2, 5.0, 8.0}) {
            while (broken.time() < time)
                broken.step(15);
            saveProject(path_, projectOf(broken));
            setThreadCount(1 + threads++ % 2);
            broken = simulationOf(openSource(path_));
        }
        broken.runTo(15);
        QVERIFY(broken.field() == unbroken.field());
        QVERIFY(broken.series() == unbroken.series());
    }

    void opensTheSampleOfVersionOneWhole()
    {
        const Source sample = openSource(PFC_SOURCE_DIR "/tests/io/samples/version-1.pfcz");
        QVERIFY(sample.scene == busyScene());
        VERIFY_CONTAINS(sample.extras.at("run-measures.json").c_str(), "solid_fraction");
        Simulation opened = simulationOf(sample);
        QCOMPARE(opened.time(), 5.0);
        QCOMPARE(opened.series().samples.back().time, 5.0);
        QCOMPARE(opened.series().samples.size(), 21U);
        VERIFY_NEAR(opened.model().r, -0.265, 1e-3);
        QVERIFY(opened.snapshot()->masks.substrate && opened.snapshot()->masks.reservoir);

        // It was run on another machine, so it goes on as its scene does here, but for round-off.
        Simulation replayed(sample.scene);
        opened.runTo(15);
        replayed.runTo(15);
        const ExactField field = opened.field();
        const ExactField expected = replayed.field();
        for (std::size_t n = 0; n < field.size(); ++n)
            VERIFY_NEAR(field.values()[n], expected.values()[n], 1e-3);
        VERIFY_NEAR(opened.sample().strain, replayed.sample().strain, 1e-9);
    }

    void opensAfterBeingZippedAgain_data()
    {
        QTest::addColumn<QString>("edit");
        QTest::newRow("as it is") << "";
        QTest::newRow("by macOS")
            << "files = {**{'Mon état/' + n: b for n, b in files.items()}, 'Mon état/': b'', 'Mon "
               "état/extras/.DS_Store': b'x', '__MACOSX/scene.json': b'x'}";
        QTest::newRow("with backslashes")
            << R"(files = {n.replace('/', '\\'): b for n, b in files.items()})";
        QTest::newRow("after an editor")
            << "files['scene.json'] = files['scene.json'].decode().encode('utf-16')";
        QTest::newRow("after NumPy") << "files['psi.npy'] = npy(psi.astype('>f4', order='F'))";
    }

    void opensAfterBeingZippedAgain()
    {
        QFETCH(QString, edit);
        const Project project = projectAt(5);
        saveProject(path_, project);
        VERIFY_SUCCEEDS(rezip(edit));
        QVERIFY(same(openSource(path_), project));
    }

    void aSceneAndAFieldAloneStartFromThatField()
    {
        const Project project = projectAt(5);
        saveProject(path_, project);
        VERIFY_SUCCEEDS(rezip("files = {n: files[n] for n in ['scene.json', 'psi.npy']}"));
        const Simulation simulation = simulationOf(openSource(path_));
        QCOMPARE(simulation.time(), 0.0);
        VERIFY_NEAR(simulation.field()(15, 20), project.fields[0](15, 20), 1e-5);
    }

    void refusesWhatDoesNotFitTogether_data()
    {
        QTest::addColumn<QString>("edit");
        QTest::addColumn<QString>("message");
        const auto row = [](const QString& edit, const char* message) {
            QTest::newRow(message) << edit << message;
        };
        const QString replace = "files['%1'] = files['%1'].replace(b'%2', b'%3')";
        row("del files['scene.json']", "holds no scene.json");
        row("del files['state/state.json']", "state/state.json: it is missing");
        row("files['psi.npy'] = npy(psi.T)", "psi.npy: the field has the shape (45, 38)");
        row("files['psi.npy'] = npy(-psi)",
            "psi.npy is not the field that this state was saved with");
        row(replace.arg("scene.json", "-0.25", "-0.5"),
            "is not the one that this state was run with");
        row(replace.arg("state/state.json", "\"version\": 1", "\"version\": 2"),
            "needs a newer PFC Studio");
        row("files.update({str(n): b'' for n in range(5000)})",
            "more than the limit of 4096 files");
    }

    void refusesWhatDoesNotFitTogether()
    {
        QFETCH(QString, edit);
        QFETCH(QString, message);
        saveProject(path_, projectAt(1));
        VERIFY_SUCCEEDS(rezip(edit));
        VERIFY_CONTAINS(errorOf([&] { openSource(path_); }), message);
    }

    void damageIsNeverReadAsAnotherProject()
    {
        const Project project = projectAt(1);
        saveProject(path_, project);
        const QByteArray whole = QByteArray::fromStdString(readFile(path_));
        std::mt19937 random(2);
        for (int trial = 0; trial < 600; ++trial) {
            QByteArray bytes = whole;
            // The directory is at the end, and would seldom be hit by chance.
            const qsizetype at =
                whole.size() - 1 -
                static_cast<qsizetype>(random() % (trial % 2 ? 1000 : whole.size()));
            if (trial % 3 == 0)
                bytes.truncate(at);
            else
                bytes[at] = static_cast<char>(bytes[at] ^ (1 << random() % 8));
            QBuffer buffer(&bytes);
            QVERIFY(buffer.open(QIODevice::ReadOnly));
            Project opened;
            if (errorOf([&] { opened = readProject(buffer); }).isEmpty())
                QVERIFY2(same(opened, project),
                         qPrintable(QString("byte %1 of %2").arg(at).arg(whole.size())));
        }
    }

    void settingsSteerAProjectThatHasRun()
    {
        Simulation steered(busyScene());
        steered.runTo(5);
        saveProject(path_, projectOf(steered));
        // r is back at the value that the scene began with, from which a ramp has moved it.
        Simulation opened =
            simulationOf(openSource(path_, {"model.r=-0.25", "loading.strain_rate=0"}));
        steered.apply(SetParameter{Parameter::r, -0.25}, 0);
        steered.apply(SetParameter{Parameter::strainRate, 0}, 0);
        steered.runTo(10);
        opened.runTo(10);
        QVERIFY(opened.scene() == steered.scene());
        QVERIFY(opened.field() == steered.field());

        VERIFY_CONTAINS(errorOf([&] { openSource(path_, {"grid.nx=64"}); }), "cannot change grid");
        QCOMPARE(openScene(path_, {"grid.nx=64"}).grid.nx, 64);
    }

    void anAutosaveIsOfferedWhateverItsLockSays()
    {
        const QTemporaryDir folder;
        const Autosave living(folder.path());
        saveProject(living.path(), {});
        for (const char* lock : {"", "1\npfc-studio\nanother-host\n0123456789abcdef\n\n", "junk"}) {
            saveProject(folder.filePath("left.pfcz"), {});
            writeFile(folder.filePath("left.pfcz.lock"), lock);
            const std::vector<Autosave> offered = Autosave::abandoned(folder.path());
            QCOMPARE(offered.size(), 1U);
            QVERIFY(offered[0].path().endsWith("left.pfcz"));
        }
    }
};

QTEST_GUILESS_MAIN(ProjectTest)
#include "project_test.moc"
