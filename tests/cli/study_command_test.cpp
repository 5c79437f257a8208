#include "core/io/files.h"
#include "core/io/json.h"
#include "tests/support/checks.h"
#include "tests/support/file_checks.h"

#include <QImage>
#include <QStandardPaths>
#include <QTemporaryDir>

using namespace pfc;
using namespace pfc::test;

namespace {

constexpr char program[] = PFC_BIN_DIR "/pfc-cli";

Json jsonOf(const Outcome& outcome)
{
    return parseJson(outcome.out.toStdString());
}

} // namespace

class StudyCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    Outcome cli(const QString& arguments)
    {
        return runProgram(program, QProcess::splitCommand(arguments), folder_.path());
    }
    std::string contentOf(const QString& name) { return readFile(folder_.filePath(name)); }

private Q_SLOTS:
    void theoryHasNullsWhereNothingExists()
    {
        Json crystal = jsonOf(cli("theory --r -0.3 --psi0 0.312"));
        VERIFY_NEAR(*crystal["one_mode"]["C11"].number(), 0.14958416, 1e-8);
        VERIFY_NEAR(*crystal["converged"]["D_mass"].number(), 0.908005, 1e-5);
        VERIFY_NEAR(*crystal["coexistence"]["converged"]["liquid"].number(), 0.379346, 1e-6);

        Json liquid = jsonOf(cli("theory --r 0.5 --psi0 -0.2"));
        VERIFY_NEAR(*liquid["one_mode"]["f_liquid"].number(), 0.0304, 1e-12);
        QVERIFY(liquid["converged"].find("C11")->isNull());
        QVERIFY(liquid["coexistence"]["one_mode"].find("triangular")->isNull());
    }

    void fitNamesTheFileAndTheCause()
    {
        writeFile(folder_.filePath("peak.txt"),
                  "1.7 0.9\n1.8 1.6\n1.9 2.4\n2.0 2.9\n2.1 2.3\n2.2 1.5\n2.3 0.9\n");
        VERIFY_NEAR(*jsonOf(cli("fit peak.txt"))["q0"].number(), 2, 0.01);

        writeFile(folder_.filePath("slope.txt"), "1.7 1\n1.8 2\n1.9 3\n2.0 4\n2.1 5\n");
        const Outcome outcome = cli("fit slope.txt");
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.err, "slope.txt: the table has no peak");
    }

    void gnuParallelGivesTheSameResults()
    {
        if (QStandardPaths::findExecutable("parallel").isEmpty())
            QSKIP("GNU parallel is not installed");
        const QString study =
            "study grain-boundary --size test --set \"study.angles=4, 6, 9\" --out ";
        const QString spread = study + "\"Zoë's $HOME; runs\"";
        VERIFY_SUCCEEDS(cli(study + "whole"));
        QVERIFY(!QImage(folder_.filePath("whole/energy.png")).isNull());

        const Outcome early = cli(spread + " --collect");
        QCOMPARE(early.status, 2);
        VERIFY_CONTAINS(early.err, "3 of the 3 runs are missing");
        const Outcome commands = cli(spread + " --print-runs");
        QCOMPARE(commands.out.count('\n'), 3);
        NEEDS_POSIX();
        writeFile(folder_.filePath("commands"), commands.out.toStdString());
        qputenv("PARALLEL_HOME", folder_.path().toLocal8Bit());
        VERIFY_SUCCEEDS(
            runProgram("parallel", {"--jobs", "2", "--arg-file", "commands"}, folder_.path()));

        QVERIFY(cli(spread + " --print-runs").out.isEmpty());
        VERIFY_SUCCEEDS(cli(spread + " --collect"));
        for (const QString name : {"/results.csv", "/summary.json"})
            QCOMPARE(contentOf("Zoë's $HOME; runs" + name), contentOf("whole" + name));
    }

    void goesOnAfterAnInterruption()
    {
        NEEDS_POSIX();
        const QString study =
            "study liquid --size test --set study.samples=12 --threads 1 --out broken";
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(program, QProcess::splitCommand(study));
        const QString first = folder_.filePath("broken/runs/001.json");
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(first), 120'000);
        process.terminate();
        const Outcome stopped = outcomeOf(process);
        QCOMPARE(stopped.status, 1);
        VERIFY_CONTAINS(stopped.err, "interrupted");
        const QDateTime written = QFileInfo(first).lastModified();

        const Outcome resumed = cli(study);
        VERIFY_SUCCEEDS(resumed);
        VERIFY_CONTAINS(resumed.err, "already done");
        QCOMPARE(QFileInfo(first).lastModified(), written);
        VERIFY_LESS(*jsonOf(resumed)["largest_relative_error"].number(), 0.05);
    }

    void badInputLeavesNoFolder()
    {
        for (const QString arguments :
             {"nothing", "crack --size huge", "crack --set model.rr=1", "crack --run 99",
              "crack --paper-setup", "crack --collect --print-runs"}) {
            QCOMPARE(cli("study " + arguments + " --out bad").status, 2);
            QVERIFY(!QFile::exists(folder_.filePath("bad")));
        }
    }
};

QTEST_GUILESS_MAIN(StudyCommandTest)
#include "study_command_test.moc"
