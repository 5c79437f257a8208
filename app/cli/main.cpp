#include "app/cli/arguments.h"
#include "core/base/errors.h"
#include "core/base/parallel.h"

#include <QApplication>
#include <QScopeGuard>

#include <clocale>
#include <csignal>
#include <iostream>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

namespace {

using namespace pfc;

/// A batch job has no desktop, and so no XDG_RUNTIME_DIR. Qt warns of that, but we keep nothing
/// there.
void showUnlessAboutTheDesktop(QtMsgType type, const QMessageLogContext& context,
                               const QString& text)
{
    if (!text.startsWith(u"QStandardPaths:"))
        std::cerr << qFormatLogMessage(type, context, text).toStdString() << '\n';
}

void run(int argc, char** argv)
{
    std::optional<int> threads;
    cli::Subcommand* subcommand = cli::parseArguments(argc, argv, threads);
    if (!subcommand)
        return;
    if (threads)
        setThreadCount(*threads);

#ifdef Q_OS_LINUX
    // From 6.5, Qt complains at length of a locale that is not UTF-8, as batch jobs often have.
    qputenv("LC_ALL", "C.UTF-8");
#endif
    int argumentsForQt = 1;
    std::unique_ptr<QCoreApplication> application;
    if (subcommand->draws()) {
// Pictures must not depend on the desktop, and a desktop's theme would look for a display.
#ifdef Q_OS_WIN
        // There the offscreen platform has no fonts, and the native one needs no display.
        qputenv("QT_QPA_PLATFORM", "windows:dpiawareness=0");
#else
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
        for (const char* name :
             {"QT_QPA_PLATFORMTHEME", "QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS"})
            qunsetenv(name);
        QApplication::setDesktopSettingsAware(false);
        qInstallMessageHandler(showUnlessAboutTheDesktop);
        application = std::make_unique<QApplication>(argumentsForQt, argv);
    } else {
        application = std::make_unique<QCoreApplication>(argumentsForQt, argv);
    }
    std::setlocale(LC_NUMERIC, "C");
    subcommand->run();
}

int fail(int status, const std::string& message)
{
    cli::printMessage("pfc-cli: " + message);
    return status;
}

} // namespace

int main(int argc, char** argv)
{
#ifdef Q_OS_WIN
    // The manifest makes the arguments UTF-8. The console outlives the program.
    const auto restore = qScopeGuard([page = GetConsoleOutputCP()] { SetConsoleOutputCP(page); });
    SetConsoleOutputCP(CP_UTF8);
    // What is printed into a file has the same bytes as on any other system.
    for (std::FILE* stream : {stdout, stderr})
        _setmode(_fileno(stream), _O_BINARY);
#endif
#ifdef SIGXFSZ
    // A limit on the size of files then shows as a failed write.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    try {
        run(argc, argv);
        return 0;
    } catch (const InputError& error) {
        return fail(2, error.what());
    } catch (const std::bad_alloc&) {
        return fail(1, "out of memory. Try a smaller grid.");
    } catch (const std::exception& error) {
        return fail(1, error.what());
    }
}
