#include "core/base/parallel.h"
#include "core/editing/mirror.h"
#include "ui/window/languages.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QCommandLineParser>

#include <algorithm>
#include <array>
#include <clocale>
#include <iostream>

namespace {

constexpr int badInput = 2;
constexpr int mostThreads = 4096;
constexpr const char* firstPreset = "three-crystallites";

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Main)
};

struct Arguments {
    QString source;
    bool play = false;
    bool stay = false;
    std::optional<int> threads;
    QByteArrayList forQt;          ///< its options alone, so that it takes no file's name for one
    std::optional<int> exitStatus; ///< if there is nothing more to do
};

/// Before there is a QApplication, so that help and errors need no display.
Arguments readArguments(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    parser.setApplicationDescription(
        Text::tr("See and steer crystals with the phase field crystal model."));
    parser.addPositionalArgument(
        "SOURCE",
        Text::tr("A preset's name, a scene (.json), a project (.pfcz) or an exported picture."),
        "[SOURCE]");
    const QCommandLineOption help = parser.addHelpOption();
    const QCommandLineOption version = parser.addVersionOption();
    const QCommandLineOption play(
        "play", Text::tr("Start running at once. Without a SOURCE it always does."));
    const QCommandLineOption stay(
        "stay", Text::tr("If SOURCE cannot be opened, say so in the window and stay open."));
    const QCommandLineOption threads(
        "threads", Text::tr("Use at most N threads, whatever Edit → Processor Cores says."), "N");
    parser.addOptions({play, stay, threads});
    // Qt's own. A session manager passes -session when it starts the program again.
    const QStringList valued{
        "platform",     "platformtheme", "platformpluginpath", "plugin", "style", "stylesheet",
        "session",      "display",       "geometry",           "title",  "name",  "qwindowgeometry",
        "qwindowtitle", "qwindowicon"};
    const QStringList ofQt = valued + QStringList{"reverse", "widgetcount"};
    for (const QString& name : ofQt) {
        QCommandLineOption option(name, {}, valued.contains(name) ? "value" : "");
        option.setFlags(QCommandLineOption::HiddenFromHelp);
        parser.addOption(option);
    }

    if (!parser.parse(QCoreApplication::arguments()) || parser.positionalArguments().size() > 1) {
        const QString cause = parser.errorText().isEmpty()
                                  ? Text::tr("Only one SOURCE can be opened.")
                                  : parser.errorText();
        std::cerr << "pfc-studio: " << qPrintable(cause) << '\n';
        return {.exitStatus = badInput};
    }
    if (parser.isSet(help) || parser.isSet("help-all") || parser.isSet(version)) {
        std::cout << (parser.isSet(version) ? "pfc-studio " PFC_VERSION "\n"
                                            : parser.helpText().toStdString());
        return {.exitStatus = 0};
    }
    Arguments arguments{parser.positionalArguments().value(0),
                        parser.isSet(play),
                        parser.isSet(stay),
                        {},
                        {argv[0]}};
    if (parser.isSet(threads)) {
        const int count = parser.value(threads).toInt();
        if (count < 1 || count > mostThreads) {
            std::cerr << "pfc-studio: "
                      << qPrintable(Text::tr("--threads must be a whole number from 1 to %1.")
                                        .arg(mostThreads))
                      << '\n';
            return {.exitStatus = badInput};
        }
        arguments.threads = count;
    }
    for (const QString& name : ofQt) {
        if (parser.isSet(name))
            arguments.forQt << '-' + name.toLatin1();
        if (parser.isSet(name) && valued.contains(name))
            arguments.forQt << parser.value(name).toLocal8Bit();
    }
    return arguments;
}

/// Qt would abort, with advice to reinstall.
bool lacksDisplay([[maybe_unused]] const Arguments& arguments)
{
#ifdef Q_OS_LINUX
    return !arguments.forQt.contains("-platform") && !arguments.forQt.contains("-display") &&
           std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               qEnvironmentVariableIsEmpty);
#else
    return false;
#endif
}

} // namespace

int main(int argc, char** argv)
{
    using pfc::Document;
    QCoreApplication::setOrganizationName("pfc-studio");
    QCoreApplication::setApplicationName("pfc-studio");
    QGuiApplication::setDesktopFileName("pfc-studio");
    Arguments arguments = readArguments(argc, argv);
    if (arguments.exitStatus)
        return *arguments.exitStatus;

    if (lacksDisplay(arguments)) {
        std::cerr << "pfc-studio: there is no display. Without one, pfc-cli runs scenes and draws "
                     "pictures and films: see pfc-cli --help.\n";
        return 1;
    }

    std::vector<char*> words;
    for (QByteArray& word : arguments.forQt)
        words.push_back(word.data());
    int count = static_cast<int>(words.size());
    words.push_back(nullptr);
    const QApplication application(count, words.data());
    std::setlocale(LC_NUMERIC, "C"); // Qt has just set it from the environment
    pfc::installTranslations();
    pfc::applySavedTheme();
    arguments.threads ? pfc::setThreadCount(*arguments.threads) : pfc::applySavedThreads();

    pfc::MainWindow window;
    Document& document = window.document();
    const bool named = !arguments.source.isEmpty();
    // The first screen has the sign of ψ that the lessons have.
    const auto openFirst = [&](Document::Start start) {
        document.openScene(pfc::mirrored(pfc::openScene(firstPreset)), start);
    };
    if (named)
        document.open(arguments.source,
                      arguments.play ? Document::Start::Playing : Document::Start::Paused);
    else
        openFirst(Document::Start::Playing);
    QObject::connect(&document, &Document::failed, &window, [&](const QString& text) {
        if (document.isOpen())
            return;
        std::cerr << "pfc-studio: " << qPrintable(text) << '\n';
        if (std::exchange(arguments.stay, false))
            openFirst(Document::Start::Paused);
        else
            QCoreApplication::exit(badInput);
    });
    QObject::connect(&document, &Document::cancelled, &window, [&] {
        if (!document.isOpen())
            openFirst(Document::Start::Paused);
    });
    QObject::connect(
        &document, &Document::opened, &window, [&] { window.files().offerRecovery(); },
        Qt::SingleShotConnection);
    window.show();
    return QApplication::exec();
}
