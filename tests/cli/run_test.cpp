#include "core/fills/crystal.h"
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/scenes/presets.h"
#include "core/io/scenes/source.h"
#include "tests/support/checks.h"
#include "tests/support/file_checks.h"

#include <QTemporaryDir>

#include <csignal>

using namespace pfc;
using namespace pfc::test;

namespace {

constexpr char program[] = PFC_BIN_DIR "/pfc-cli";

} // namespace

class RunTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    Outcome cli(const QString& arguments)
    {
        return runProgram(program, QProcess::splitCommand(arguments), folder_.path());
    }
    std::string contentOf(const QString& name) { return readFile(folder_.filePath(name)); }
    double summaryOf(const QString& folder, std::string_view key)
    {
        return parseJson(contentOf(folder + "/summary.json"))[key].number().value_or(NAN);
    }

private Q_SLOTS:
    void initTestCase()
    {
        qputenv("PFC_STUDIO_PRESETS", folder_.filePath("presets").toLocal8Bit());
        // Not even a display that it is told of is needed.
        qputenv("QT_QPA_PLATFORM", "xcb");
        qunsetenv("DISPLAY");
        saveScene(folder_.filePath("scene.json"),
                  {.grid = {60, 48},
                   .model = {.noise = 1e-5},
                   .solver = {.dt = 0.1},
                   .loading = {LoadingMode::X, 1e-7},
                   .initial = {Paint{Disc{{20, 20}}, CrystalFill{}}}});
    }

    void listsThePresetsNameFirst()
    {
        const Outcome outcome = cli("presets");
        VERIFY_SUCCEEDS(outcome);
        const QStringList lines = QString(outcome.out).split('\n', Qt::SkipEmptyParts);
        const std::vector<Preset> presets = builtInPresets();
        QCOMPARE(lines.size(), std::ssize(presets));
        for (int i = 0; i < lines.size(); ++i)
            QCOMPARE(lines[i].section(' ', 0, 0), presets[i].name);
    }

    void aDraftSaysSo()
    {
        const Outcome outcome =
            cli("run coexistence --set solver.method=draft --until 20 --out draft");
        VERIFY_SUCCEEDS(outcome);
        VERIFY_CONTAINS(outcome.err, "draft");
        VERIFY_CONTAINS(QString::fromStdString(contentOf("draft/summary.json")), "\"draft\": true");
    }

    void printsASceneThatItReadsAgain()
    {
        const Outcome outcome = cli("scene --set model.r=-0.3 three-crystallites --set seed=4");
        VERIFY_SUCCEEDS(outcome);
        QVERIFY(parseScene(outcome.out.toStdString()) ==
                openScene("three-crystallites", {"model.r=-0.3", "seed=4"}));
    }

    void theManualHasWhatTheHelpHas()
    {
        const QString manual = QString(cli("manual").out).remove('\\');
        const Outcome help = cli("run --help");
        VERIFY_SUCCEEDS(help);
        for (const char* part :
             {"--checkpoint", "SECONDS", "0 is never (default: 60)", "--threads"}) {
            VERIFY_CONTAINS(help.out, part);
            VERIFY_CONTAINS(manual, part);
        }
    }

    void writesResultsThatNumPyReads()
    {
        const Outcome outcome = cli("run scene.json --until 123.456 --out \"new/mes résultats\" "
                                    "--set model.psi0=0.25 --measures 4");
        VERIFY_SUCCEEDS(outcome);
        QCOMPARE(outcome.out + outcome.err, "");
        VERIFY_SUCCEEDS(runPython(R"(
import json, numpy
psi = numpy.load('psi.npy')
assert psi.shape == (48, 60) and abs(psi.mean() - 0.25) < 1e-6 and psi.std() > 0.1
project = numpy.load('state.pfcz')
assert (project['psi'] == psi).all() and json.loads(project['scene.json'])['model']['psi0'] == 0.25
summary = json.load(open('summary.json'))
assert summary['time'] == 123.456 and summary['steps'] == 1235 and summary['finished'] is True
assert abs(summary['strain_xx'] - 123.456e-7) < 2e-8
series = numpy.genfromtxt('series.csv', delimiter=',', names=True)
keys = 'time psi0 free_energy strain_xx strain_yy stress_xx stress_yy stress_xy'.split()
assert list(series.dtype.names[:8]) == keys
assert all(numpy.isfinite(series[key]).all() and series[key][-1] == summary[key] for key in keys)
assert series['time'][0] == 0 and (numpy.diff(series['time']) > 0).all() and len(series) > 100
assert numpy.allclose(series['time'][numpy.isfinite(series['atoms'])], 123.456 * numpy.arange(1, 5) / 4, 1e-14)
assert 30 < summary['atoms'] < 48
assert series.dtype.names[25:29] == ('film_width', 'load_xx', 'load_yy', 'load')
assert summary['load_xx'] == series['load_xx'][-1] != summary['stress_xx']
)",
                                  folder_.filePath("new/mes résultats")));
    }

    void aFieldReplacesTheStartAndSetsTheMean()
    {
        ExactField field(60, 48);
        for (int n = 0; n < 60 * 48; ++n)
            field(n % 60, n / 60) = -0.2 + 0.1 * std::sin(0.1 * n * n);
        saveNpy(folder_.filePath("field.npy"), field);
        VERIFY_SUCCEEDS(cli("run scene.json --until 0 --out field --field field.npy"));
        VERIFY_NEAR(summaryOf("field", "psi0"), mean(field), 1e-7);
        const ExactField written = loadNpy(folder_.filePath("field/psi.npy"));
        for (int n = 0; n < 60 * 48; ++n)
            VERIFY_NEAR(written.values()[n], field.values()[n], 1e-6);
        VERIFY_SUCCEEDS(cli("run field/state.pfcz --until 1 --out field"));
        VERIFY_NEAR(summaryOf("field", "psi0"), mean(field), 1e-7);
    }

    void aProjectRestartsFromItsField()
    {
        ExactField field(60, 48);
        for (int n = 0; n < 60 * 48; ++n)
            field(n % 60, n / 60) = 0.2 + 0.1 * std::sin(0.1 * n * n);
        saveNpy(folder_.filePath("start.npy"), field);
        VERIFY_SUCCEEDS(cli("run scene.json --until 5 --out first --field start.npy"));
        VERIFY_SUCCEEDS(cli("run first/state.pfcz --until 5 --out again --restart"));
        QVERIFY(contentOf("first/psi.npy") == contentOf("again/psi.npy"));

        VERIFY_SUCCEEDS(
            cli("run first/state.pfcz --until 0 --out again --restart --set model.psi0=0.3"));
        VERIFY_NEAR(loadNpy(folder_.filePath("again/psi.npy"))(7, 9),
                    field(7, 9) + 0.3 - mean(field), 1e-6);
        const Outcome larger =
            cli("run first/state.pfcz --until 5 --out again --restart --set grid.nx=64");
        QCOMPARE(larger.status, 2);
        QVERIFY(larger.err.contains("began from a field"));
    }

    void saysWhyLoadingStopped_data()
    {
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QByteArray>("cause");
        QTest::newRow("limit") << "" << QByteArray("deformed further");
        QTest::newRow("no grips") << "--set loading.mode=grips" << QByteArray("Nothing to pull");
        QTest::newRow("one row") << "--set loading.mode=y --set grid.ny=1" << QByteArray("along x");
    }
    void saysWhyLoadingStopped()
    {
        QFETCH(QString, settings);
        QFETCH(QByteArray, cause);
        for (const char* command : {"run --out pulled", "analyze", "render --out pulled.png"}) {
            const Outcome outcome = cli(
                command + (" scene.json --until 100 --set loading.strain_rate=1e-2 " + settings));
            VERIFY_SUCCEEDS(outcome);
            QCOMPARE(outcome.err.count(cause), 1);
        }
    }

    void aSweepSaysWhichRunWarned()
    {
        const QString sweep =
            "sweep scene.json --until 100 --vary loading.strain_rate=1e-4,1e-2 --out swept";
        // Also when the runs were made earlier, or on other machines.
        for (const char* more : {"", " --collect"}) {
            const Outcome outcome = cli(sweep + more);
            VERIFY_SUCCEEDS(outcome);
            VERIFY_CONTAINS(outcome.err, "1 of the 2 runs gave a warning");
            Json summary = parseJson(contentOf("swept/summary.json"));
            const Json::Array& warnings = *summary["warnings"].as<Json::Array>();
            QCOMPARE(warnings.size(), 1U);
            const QString text = QString::fromStdString(*warnings[0].as<std::string>());
            QVERIFY2(text.startsWith("run 2 (") && text.contains("deformed further"),
                     qPrintable(text));
        }
    }

    void aProjectGoesOnAsIfUnbroken()
    {
        VERIFY_SUCCEEDS(cli("run scene.json --until 30 --out whole --threads 1"));
        VERIFY_SUCCEEDS(cli("run scene.json --until 12.3 --out parts --threads 2"));
        VERIFY_SUCCEEDS(cli("run parts/state.pfcz --until 30 --out parts --threads 2"));
        QVERIFY(contentOf("parts/psi.npy") == contentOf("whole/psi.npy"));
        QCOMPARE(contentOf("parts/summary.json"), contentOf("whole/summary.json"));
        VERIFY_SUCCEEDS(cli("run parts/state.pfcz --restart --until 30 --out again"));
        QCOMPARE(contentOf("again/series.csv"), contentOf("whole/series.csv"));

        const Outcome backwards = cli("run parts/state.pfcz --until 5 --out parts");
        QCOMPARE(backwards.status, 2);
        VERIFY_CONTAINS(backwards.err, "--until: 5 is before t = 30");
    }

    void aStoppedRunGoesOn_data()
    {
        QTest::addColumn<int>("signal");
#ifdef Q_OS_UNIX
        QTest::newRow("SIGINT") << SIGINT;
        QTest::newRow("SIGTERM") << SIGTERM;
#endif
        QTest::newRow("killed") << 0;
    }

    void aStoppedRunGoesOn()
    {
        QFETCH(int, signal);
        const QString out = QTest::currentDataTag();
        const QString project = folder_.filePath(out + "/state.pfcz");
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(program, {"run", "scene.json", "--until", "1e6", "--out", out, "--checkpoint",
                                "0.02", "--threads", "1"});
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(project), 120'000);
        if (signal == 0)
            process.kill();
#ifdef Q_OS_UNIX
        else
            kill(static_cast<pid_t>(process.processId()), signal);
#endif
        const Outcome outcome = outcomeOf(process);
        if (signal != 0) {
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.err, "interrupted at t = ");
            VERIFY_CONTAINS(contentOf(out + "/summary.json").c_str(), "\"finished\": false");
        }

        const double time = openSource(project).state->time();
        VERIFY_LESS(0, time);
        const QString until = " --threads 1 --until " + QString::number(std::ceil(time) + 5);
        VERIFY_SUCCEEDS(cli("run " + out + "/state.pfcz --out resumed" + until));
        VERIFY_SUCCEEDS(cli("run scene.json --out unbroken" + until));
        QVERIFY(contentOf("resumed/psi.npy") == contentOf("unbroken/psi.npy"));
    }

    void refusesBadInput_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("message");
        const auto row = [](const QString& arguments, const char* message) {
            QTest::newRow(message) << arguments << message;
        };
        saveNpy(folder_.filePath("small.npy"), Field(4, 3));
        writeFile(folder_.filePath("empty.pfcz"), "");
        const QString run = "run scene.json --until 1 --out refused ";
        row("", "a subcommand is needed");
        row("rum", "Did you mean \"run\"?");
        row("run scene.json --out refused", "--until is required");
        row("run scene.json --out refused --until nan", "--until: \"nan\" is not a number");
        row("run scene.json --out refused --until -1", "--until: -1 is out of range");
        row("run scene.json --out scene.json --until 1", "this is a file, not a folder");
        row("run absent.json --until 1 --out refused",
            "absent.json: there is no such file or preset");
        row("run . --until 1 --out refused", "this is a folder");
        row("run empty.pfcz --until 1 --out refused", "not a zip archive");
        row("run small.npy --until 1 --out refused", "takes it as --field");
        row(run + "--fast", "--fast");
        row(run + "--threads -2", "--threads: -2 is out of range");
        row(run + "--set model.psi=0", "Did you mean \"model.psi0\"?");
        row(run + "--set grid.nx=1000000 --set grid.ny=1000000", "more than the limit");
        row(run + "--field small.npy", "small.npy: the field has the shape (3, 4)");
        row(run + "--field scene.json", "not a .npy file");
    }

    void refusesBadInput()
    {
        QFETCH(QString, arguments);
        QFETCH(QString, message);
        const Outcome outcome = cli(arguments);
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.err, message);
        QCOMPARE(outcome.out, "");
        QVERIFY(!QFile::exists(folder_.filePath("refused")));
    }

    void namesAMisspeltOption()
    {
        const Outcome outcome = cli("run scene.json --untill 5 --out nowhere");
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.err, "no option \"--untill\"");
    }

    void aDivergingStepFailsTheRun()
    {
        const Outcome outcome =
            cli("run scene.json --until 100 --out diverged --set solver.method=euler-stencil");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.err, "dt");
        QVERIFY(!QFile::exists(folder_.filePath("diverged/psi.npy")));
    }

    void aFolderNeverMixesTwoRuns()
    {
        const auto filesIn = [this](const QString& name) {
            return QDir(folder_.filePath(name))
                .entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)
                .join(' ')
                .remove(".pfc-results ");
        };
        const QString all = "psi.npy series.csv state.pfcz summary.json";
        VERIFY_SUCCEEDS(cli("run scene.json --until 3 --out twice"));
        const Outcome again = cli("run scene.json --until 5 --out twice");
        VERIFY_SUCCEEDS(again);
        VERIFY_CONTAINS(again.err, "replaces the results");
        QCOMPARE(filesIn("twice"), all);

        const Outcome failed =
            cli("run scene.json --until 100 --out twice --set solver.method=euler-stencil");
        QCOMPARE(failed.status, 1);
        VERIFY_CONTAINS(failed.err, "kept in twice/earlier");
        QCOMPARE(filesIn("twice"), "earlier series.csv state.pfcz summary.json");
        QCOMPARE(filesIn("twice/earlier"), all);
        QCOMPARE(summaryOf("twice/earlier", "time"), 5);
    }

    void warnsOfAStepThatIsFarTooLong()
    {
        const Outcome outcome =
            cli("run three-crystallites --until 5000 --out long --set solver.dt=500");
        VERIFY_SUCCEEDS(outcome);
        QCOMPARE(outcome.err.count("solver.dt = 500 is too long"), 1);
    }

    void theWindowTakesQtsOwnOptions()
    {
        const auto studio = [this](const QString& arguments) {
            return runProgram(PFC_STUDIO,
                              QProcess::splitCommand("-platform offscreen " + arguments),
                              folder_.path());
        };
        // It gets as far as looking for the source.
        VERIFY_CONTAINS(studio("-session 1a_2 -style fusion absent").err, "absent: there is no");
        VERIFY_CONTAINS(studio("-- -style").err, "-style: there is no");
        VERIFY_CONTAINS(studio("--threads 0").err, "--threads must be");
    }

    void runningOutOfMemoryIsAMessage()
    {
#if defined(PFC_SANITIZED) || !defined(Q_OS_LINUX)
        QSKIP("Only Linux limits the address space, and a sanitizer cannot start within a limit.");
#endif
        const Outcome outcome =
            runProgram("sh",
                       {"-c", "ulimit -v 450000; exec \"$@\"", "sh", program, "run", "scene.json",
                        "--until", "1", "--out", "large", "--threads", "1", "--set", "grid.nx=8192",
                        "--set", "grid.ny=8192"},
                       folder_.path());
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.err, "out of memory");
    }

    void aLargeRunSaysHowMuchMemoryItNeeds()
    {
        const Outcome outcome =
            runProgram(program,
                       {"run", "scene.json", "--until", "0", "--out", "wide", "--measures", "0",
                        "--set", "grid.nx=4096", "--set", "grid.ny=1024"},
                       folder_.path());
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.err, "needs about 260 MB");
    }

    void withNoDisplayTheWindowSaysSoInOneLine()
    {
#ifndef Q_OS_LINUX
        QSKIP("Elsewhere there is always a display.");
#endif
        const Outcome outcome = runProgram("env",
                                           {"-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", "-u",
                                            "QT_QPA_PLATFORM", "LC_ALL=C.UTF-8", PFC_STUDIO},
                                           folder_.path());
        QCOMPARE(outcome.status, 1);
        QCOMPARE(outcome.err.count('\n'), 1);
        VERIFY_CONTAINS(outcome.err, QRegularExpression("no display.*pfc-cli"));
    }

    void drawsQuietlyInABatchJob()
    {
        NEEDS_POSIX();
        const Outcome outcome = runProgram("env",
                                           {"-u", "DISPLAY", "-u", "XDG_RUNTIME_DIR", program,
                                            "render", "scene.json", "--out", "quiet.png"},
                                           folder_.path());
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.err, "");
    }

    void showsProgressOnATerminal()
    {
        NEEDS_POSIX();
        const Outcome outcome = runPython(QString("import pty; pty.spawn(['%1', 'run', "
                                                  "'scene.json', '--until', '5', '--out', 'bar'])")
                                              .arg(program),
                                          folder_.path());
        VERIFY_CONTAINS(outcome.out, QRegularExpression(R"(\r\[[#-]+\] +\d+%  t = )"));
    }
};

QTEST_GUILESS_MAIN(RunTest)
#include "run_test.moc"
