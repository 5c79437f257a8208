#include "ui/window/languages.h"

#include "core/base/phrase.h"
#include "ui/controls/actions.h"

#include <QCoreApplication>
#include <QDir>
#include <QInputDialog>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace pfc {
namespace {

struct LanguagesText {
    Q_DECLARE_TR_FUNCTIONS(LanguagesText)
};

QStringList ownFolders()
{
    return {":/translations",
            QCoreApplication::applicationDirPath() + "/../share/pfc-studio/translations"};
}

QStringList translatedLanguages()
{
    QStringList languages;
    for (const QString& folder : ownFolders())
        for (const QString& file : QDir(folder).entryList({"pfc-studio_*.qm"}))
            languages << file.section(u'_', 1).chopped(3);
    languages.removeDuplicates();
    return languages;
}

bool install(const QString& file, const QString& folder)
{
    auto* translator = new QTranslator(qApp);
    return translator->load(file, folder) && QCoreApplication::installTranslator(translator);
}

} // namespace

QString firstLanguageAmong(const QStringList& preferred, const QStringList& translated)
{
    for (QString name : preferred) {
        name.replace(u'-', u'_');
        for (const QString& language : {name, name.section(u'_', 0, 0)})
            if (language == u"en" || translated.contains(language))
                return language;
    }
    return QStringLiteral("en");
}

void installTranslations()
{
    const QString language = firstLanguageAmong(
        QStringList(QSettings().value("language").toString()) + QLocale().uiLanguages(),
        translatedLanguages());
    if (language == u"en")
        return;
    // windeployqt joins Qt's translations into one file of another name.
    const QString ofQt = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    if (!install("qtbase_" + language, ofQt))
        install("qt_" + language, ofQt);
    for (const QString& folder : ownFolders())
        install("pfc-studio_" + language, folder);
    setTranslator([](const char* english) {
        return QCoreApplication::translate("Core", english).toStdString();
    });
}

QAction* languageAction(QWidget* window)
{
    return makeAction(window, {"edit.language", LanguagesText::tr("&Language…")}, [window] {
        const QStringList codes = QStringList{"", "en"} + translatedLanguages();
        QStringList names{LanguagesText::tr("That of the system"), "English"};
        for (const QString& code : codes.mid(2))
            names << QLocale(code).nativeLanguageName();
        const auto current =
            std::max<qsizetype>(codes.indexOf(QSettings().value("language").toString()), 0);
        bool accepted = false;
        const QString name =
            QInputDialog::getItem(window, LanguagesText::tr("Language"),
                                  LanguagesText::tr("The language from the next start on:"), names,
                                  static_cast<int>(current), false, &accepted);
        if (accepted)
            QSettings().setValue("language", codes.value(names.indexOf(name)));
    });
}

} // namespace pfc
