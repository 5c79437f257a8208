#include "core/io/files.h"
#include "tests/support/checks.h"
#include "ui/charts/chart_widget.h"
#include "ui/lab/fit_dialog.h"
#include "ui/lab/studies_window.h"

#include <QtTest>
#include <QtWidgets>

using namespace pfc;
using State = StudySession::State;

namespace {

constexpr int patience = 120'000;

template <class Widget>
Widget* named(const QWidget& window, const QString& name)
{
    for (Widget* widget : window.findChildren<Widget*>()) {
        if (widget->accessibleName() == name)
            return widget;
    }
    qFatal("there is no %s", qPrintable(name));
}

void click(const QWidget& window, const QString& name)
{
    QTest::mouseClick(named<QPushButton>(window, name), Qt::LeftButton);
}

void type(const QWidget& window, const QString& name, const QString& text)
{
    auto* field = named<QLineEdit>(window, name);
    QTest::keySequence(field, QKeySequence::SelectAll);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

/// Chooses the study, at the smallest size.
void choose(const QWidget& window, const QString& study)
{
    auto* list = named<QListWidget>(window, "Study");
    const QRect item = list->visualItemRect(list->findItems(study, Qt::MatchExactly).value(0));
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, item.center());
    QTest::keyClick(named<QComboBox>(window, "Size"), Qt::Key_Home);
}

qsizetype pointsShown(const QWidget& window)
{
    const QList<Curve>& curves = window.findChild<ChartWidget*>()->data().curves;
    return curves.isEmpty() ? 0 : curves.front().points.size();
}

} // namespace

class LabTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { QStandardPaths::setTestModeEnabled(true); }
    void init() { QDir(userDataFolder() + "/studies").removeRecursively(); }

    void runsAStudyAndSavesIt()
    {
        StudiesWindow window;
        window.show();
        choose(window, "Vacancy");
        type(window, "Mean density", "0,285");
        click(window, "Run or stop");
        QTRY_COMPARE_WITH_TIMEOUT(window.session().state(), State::Complete, patience);
        VERIFY_NEAR(*window.session().report().summary.find("D")->number(), 0.912, 0.04);
        QVERIFY(named<QLabel>(window, "Finding")->text().startsWith("D = 0."));
        QCOMPARE(pointsShown(window), 29);

        const QTemporaryDir folder;
        window.saveResults(folder.path());
        QVERIFY(!QImage(folder.filePath("variance.png")).isNull());
        QVERIFY(readFile(folder.filePath("results.csv")).starts_with("time,variance"));

        std::optional<Scene> watched;
        connect(&window, &StudiesWindow::sceneChosen, this,
                [&](const Scene& scene) { watched = scene; });
        QMenu* menu = named<QPushButton>(window, "Watch a run")->menu();
        menu->popup({});
        QTest::keyClick(menu, Qt::Key_Down);
        QTest::keyClick(menu, Qt::Key_Return);
        QVERIFY(watched);
        QCOMPARE(watched->model.psi0, 0.285);

        // Its runs are kept, also beside those of another material.
        type(window, "Mean density", "0.25");
        click(window, "Run or stop");
        QTRY_COMPARE_WITH_TIMEOUT(window.session().state(), State::Complete, patience);
        StudiesWindow later;
        later.show();
        choose(later, "Vacancy");
        type(later, "Mean density", "0,285");
        QTRY_VERIFY_WITH_TIMEOUT(later.session().state() == State::Complete &&
                                     later.session().runner()->plan().design.scene.model.psi0 ==
                                         0.285,
                                 patience);
    }

    void fillsInStopsAndResumes()
    {
        std::size_t left = 0;
        for (const bool first : {true, false}) {
            StudiesWindow window;
            window.show();
            const StudySession& session = window.session();
            choose(window, "Liquid");
            type(window, "More settings", "study.samples=100");
            if (first) {
                click(window, "Run or stop");
                QTRY_VERIFY_WITH_TIMEOUT(pointsShown(window) > 0 && session.runner() &&
                                             session.runner()->pending().size() < 100,
                                         patience);
                QCOMPARE(session.state(), State::Running);
                click(window, "Run or stop");
            }
            QTRY_COMPARE_WITH_TIMEOUT(session.state(), State::Ready, patience);
            QCOMPARE(named<QPushButton>(window, "Run or stop")->text(), "&Resume");
            if (first)
                left = session.runner()->pending().size();
            QCOMPARE(session.runner()->pending().size(), left);
            if (!first) { // and the window goes while it runs
                click(window, "Run or stop");
                QTRY_VERIFY_WITH_TIMEOUT(
                    session.runner() && session.runner()->pending().size() < left, patience);
            }
        }
    }

    void saysWhatIsWrongWithAMaterial()
    {
        StudiesWindow window;
        window.show();
        type(window, "Mean density", "0.9");
        click(window, "Run or stop");
        QTRY_COMPARE_WITH_TIMEOUT(window.session().state(), State::Failed, patience);
        QVERIFY(named<QLabel>(window, "Finding")->text().contains("take a value between"));
        type(window, "Mean density", "0.25");
        QTRY_COMPARE_WITH_TIMEOUT(window.session().state(), State::Ready, patience);
    }

    void fitsADroppedTable()
    {
        const QTemporaryDir folder;
        const auto table = [&](const QString& name, double offset) {
            QString text;
            for (int i = 1; i < 200; ++i) {
                const double q = 0.02 * i;
                text += QString("%1;%2\n").arg(q).arg(offset +
                                                      1 / (0.4 + 0.5 * std::pow(4 - q * q, 2)));
            }
            writeFile(folder.filePath(name), text.toStdString());
            return folder.filePath(name);
        };
        FitDialog dialog;
        dialog.show();
        QSignalSpy unit(&dialog, &FitDialog::unitChosen);
        QSignalSpy liquid(&dialog, &FitDialog::liquidChosen);

        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(table("good.csv", 0))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&dialog, &enter);
        QApplication::sendEvent(&dialog, &drop);
        QTRY_VERIFY_WITH_TIMEOUT(dialog.fit(), patience);
        click(dialog, "Show lengths in ångströms");
        click(dialog, "Set r to this liquid");
        VERIFY_NEAR(unit.value(0).value(0).toDouble(), 0.5, 1e-5);
        VERIFY_NEAR(liquid.value(0).value(0).toDouble(), 0.4 / (0.5 * 16), 1e-5);

        dialog.openTable(table("shifted.csv", -1));
        QTRY_VERIFY_WITH_TIMEOUT(!dialog.fit(), patience);
        QVERIFY(named<QLabel>(dialog, "Result of the fit")->text().contains("S − 1"));
        QVERIFY(pointsShown(dialog) > 100);
        click(dialog, "Set r to this liquid");
        QCOMPARE(liquid.size(), 1);
    }
};

QTEST_MAIN(LabTest)
#include "lab_test.moc"
