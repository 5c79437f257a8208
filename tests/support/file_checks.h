#pragma once

#include "core/base/errors.h"

#include <QProcess>
#include <QTest>

namespace pfc::test {

/// The message of the Error that `work` throws, or an empty one.
template <class Error = InputError, class Work>
QString errorOf(const Work& work)
{
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

struct Outcome {
    int status = -1; ///< −1 if it crashed or did not start
    QByteArray out;
    QByteArray err;
};

inline Outcome outcomeOf(QProcess& process)
{
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

inline Outcome runProgram(const QString& program, const QStringList& arguments,
                          const QString& folder)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    return outcomeOf(process);
}

inline Outcome runPython(const QString& script, const QString& folder)
{
    return runProgram(PFC_PYTHON, {"-X", "utf8", "-c", script}, folder);
}

} // namespace pfc::test

#ifdef Q_OS_UNIX
#define NEEDS_POSIX() (void)0
#else
#define NEEDS_POSIX() QSKIP("This needs a POSIX shell, terminal or locale.")
#endif

#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const QString& containsText = (text);                                                      \
        QVERIFY2(containsText.contains(part), qPrintable("The text is: " + containsText));         \
    } while (false)

#define VERIFY_SUCCEEDS(outcome)                                                                   \
    do {                                                                                           \
        const pfc::test::Outcome& succeedsOutcome = (outcome);                                     \
        QVERIFY2(succeedsOutcome.status == 0, succeedsOutcome.err.constData());                    \
    } while (false)
