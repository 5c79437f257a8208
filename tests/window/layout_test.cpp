// No text of any lesson step is clipped. CMake runs this on screens of several sizes and scales.
#include "core/io/runs/project.h"
#include "core/io/scenes/presets.h"
#include "tests/support/rig.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/classroom/lesson_player.h"
#include "ui/panels/side_panel.h"

#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>

using namespace pfc;
using namespace pfc::testing;

namespace {

/// The first text in it that does not fit, or nothing.
QString clippedIn(const QWidget& panel)
{
    for (const QLabel* label : panel.findChildren<QLabel*>()) {
        const QRect needed = label->fontMetrics().boundingRect(
            QRect(0, 0, label->width(), 10'000), label->wordWrap() ? Qt::TextWordWrap : 0,
            label->text());
        if (label->isVisible() && !label->text().trimmed().isEmpty() &&
            (needed.width() > label->width() || needed.height() > label->height() ||
             label->visibleRegion().boundingRect() != label->rect()))
            return label->text();
    }
    for (const QPushButton* button : panel.findChildren<QPushButton*>())
        if (button->isVisible() && !button->text().isEmpty() &&
            button->sizeHint().width() > button->width())
            return button->text();
    return {};
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void everyStepFits_data()
    {
        QTest::addColumn<bool>("presenting");
        QTest::newRow("window") << false;
        QTest::newRow("presenting") << true;
    }
    void everyStepFits()
    {
        QFETCH(bool, presenting);
        const Home home;
        const QSize size = QGuiApplication::primaryScreen()->size();
        Rig rig(size - QSize(0, 40));
        if (presenting)
            rig.key(Qt::Key_F5);
        auto& player = *rig.window.findChild<LessonPlayer*>();
        for (const Preset& preset : builtInPresets()) {
            if (preset.scene.lesson.empty())
                continue;
            QVERIFY(rig.open(preset.scene));
            for (int step = 0; step < player.count(); ++step) {
                for (int stage = 0; stage < 3; ++stage) {
                    player.start(
                        toText(Json::Object{{"step", step}, {"stage", stage}, {"answer", 0}}));
                    QString clipped;
                    Rig::until(
                        [&] {
                            QTest::qWait(5);
                            clipped = clippedIn(*rig.window.findChild<LessonPanel*>()) +
                                      clippedIn(rig.window.workspace().side());
                            return clipped.isEmpty();
                        },
                        1000);
                    QVERIFY2(clipped.isEmpty(), qPrintable(QStringLiteral("%1, %2, %3: %4")
                                                               .arg(preset.name)
                                                               .arg(step + 1)
                                                               .arg(stage)
                                                               .arg(clipped)));
                    QCOMPARE(rig.window.width(), size.width());
                    if (const auto* slider = rig.window.findChild<QWidget*>("slider.psi0");
                        slider->isVisible())
                        VERIFY_LESS(90, slider->width());
                    QVERIFY(presenting ||
                            rig.window.findChild<QWidget*>("button.view.present")->isVisible());
                    VERIFY_LESS(0.42 * size.width(), rig.viewer().width());
                    VERIFY_LESS(0.42 * size.height(), rig.viewer().height());
                }
            }
        }
    }
};

QTEST_MAIN(LayoutTest)
#include "layout_test.moc"
