// The manual in the window, its links, and the choice of language.
#include "tests/support/rig.h"
#include "ui/charts/plot.h"
#include "ui/export_dialogs/picture_dialog.h"
#include "ui/manual/manual_window.h"
#include "ui/manual/page_view.h"
#include "ui/manual/pages.h"
#include "ui/window/languages.h"
#include "ui/window/manual_key.h"

#include <QListWidget>
#include <QScrollBar>

using namespace pfc;
using namespace pfc::testing;

namespace {

bool exists(const QString& place)
{
    return place.contains(u'#')
               ? std::ranges::count(manualSections(), place, &ManualSection::place) > 0
               : QFile::exists(manualFolder + place);
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyLinkLeadsSomewhere()
    {
        QVERIFY(manualSections().size() > 50);
        const QRegularExpression link("\\]\\(([^): ]+)\\)");
        for (const ManualSection& section : manualSections()) {
            for (const QRegularExpressionMatch& match : link.globalMatch(section.text)) {
                const QString target = match.captured(1);
                const QString place =
                    target.startsWith(u'#') ? section.place.section(u'#', 0, 0) + target : target;
                QVERIFY2(exists(place), qPrintable(section.place + " links to " + place));
            }
        }
        for (const auto& [type, place] : ManualKey::topics())
            QVERIFY2(exists(place), place);
        for (const PlotKind* plot : Registry<PlotKind>::all())
            QVERIFY2(manualPage("plots.md").contains(u'`' + QString::fromUtf8(plot->name) + "` |"),
                     plot->title.english);
        for (const QString& file : QDir(manualFolder).entryList({"*.md"}))
            QVERIFY2(file == "README.md" || manualPage("README.md").contains("(" + file + ")"),
                     qPrintable(file));
    }

    void f1OpensThePageOfWhatIsInHand()
    {
        const Home home;
        Rig rig;
        QVERIFY(rig.open(liquid(64, 64)));
        rig.key(Qt::Key_N);
        Rig::mouse(QTest::MouseMove, &rig.viewer(), rig.viewer().rect().center());
        rig.key(Qt::Key_F1);
        const auto* page = rig.find<PageView>("manual.page");
        QCOMPARE(page->file(), "window.md");
        QCOMPARE(page->textCursor().block().text(), "Notch");
        QVERIFY(page->viewport()->rect().contains(page->cursorRect()));

        rig.trigger("export.picture");
        auto* dialog = rig.dialog<PictureDialog>();
        QTest::keyClick(dialog->windowHandle(), Qt::Key_F1);
        QCOMPARE(dialog->findChild<PageView*>()->file(), "figures.md");
        dialog->reject();
    }

    void aSearchLeadsToItsSectionAndBack()
    {
        const Home home;
        Rig rig;
        rig.trigger("help.manual");
        const auto* page = rig.find<PageView>("manual.page");
        QCOMPARE(page->file(), "README.md");
        auto* words = rig.find<QLineEdit>("manual.search");
        QTest::keyClicks(words, "mark homework");
        QTest::keyClick(words, Qt::Key_Return);
        QCOMPARE(page->file(), "teaching.md");
        QCOMPARE(page->textCursor().block().text(), "Mark homework");
        QTest::mouseClick(rig.find("manual.back"), Qt::LeftButton);
        QCOMPARE(page->file(), "README.md");
    }

    void picturesFollowTheWidthOfThePage()
    {
        PageView page;
        page.resize(400, 300);
        page.show();
        page.showPlace("tutorial.md");
        const auto pictureFits = [&] {
            const QTextCursor at = page.document()->find(QChar(QChar::ObjectReplacementCharacter));
            const QTextImageFormat format = at.charFormat().toImageFormat();
            const QVariant pixels =
                page.document()->resource(QTextDocument::ImageResource, QUrl(format.name()));
            const double spare = page.viewport()->width() - format.width();
            return spare > 0 && spare < 60 && pixels.value<QImage>().width() == format.width();
        };
        QVERIFY(Rig::until(pictureFits));
        page.resize(600, 300);
        QVERIFY(Rig::until(pictureFits));
        page.showPlace("tutorial.md");
        QVERIFY(pictureFits());
    }

    void englishIsNotPassedOver()
    {
        QCOMPARE(firstLanguageAmong({"en-US", "de"}, {"de"}), "en");
        QCOMPARE(firstLanguageAmong({"", "fr-FR", "de-AT", "en"}, {"de"}), "de");
        QCOMPARE(firstLanguageAmong({"pt-BR"}, {"de", "pt_BR"}), "pt_BR");
        QCOMPARE(firstLanguageAmong({"fr"}, {"de"}), "en");
    }
};

QTEST_MAIN(ManualTest)
#include "manual_test.moc"
