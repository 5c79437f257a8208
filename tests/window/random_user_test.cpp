// Thousands of seeded random actions on the real window while it runs. PFC_SEED gives another user,
// and PFC_ACTIONS a longer visit.
#include "core/editing/builders.h"
#include "core/io/scenes/presets.h"
#include "tests/support/rig.h"
#include "ui/charts/phase_diagram.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/side_panel.h"

#include <QSlider>

#include <random>

using namespace pfc;
using namespace pfc::testing;

namespace {

class RandomUser {
public:
    RandomUser(Rig& rig, unsigned seed) : rig_(rig), random_(seed) {}

    void act()
    {
        const int choice = below(100);
        if (choice < 30)
            Rig::drag(&rig_.viewer(), pointIn(&rig_.viewer()), pointIn(&rig_.viewer()),
                      below(8) ? Qt::LeftButton : Qt::RightButton, below(4));
        else if (choice < 50)
            jumpSlider(pick({"slider.r", "slider.psi0", "slider.strain-rate", "slider.speed"}));
        else if (choice < 56)
            jumpSlider("slider.time");
        else if (choice < 60)
            dragMarker();
        else if (choice < 68)
            rig_.key(pick({Qt::Key_Z, Qt::Key_Z, Qt::Key_Y}), Qt::ControlModifier);
        else if (choice < 88)
            pressKey();
        else if (choice < 92)
            turnChoice(pick({"choice.plot", "choice.plot", "heat.use", "depth.axis", "depth.reach",
                             "depth.spheres"}));
        else if (choice < 95)
            chooseForm();
        else if (choice < 97)
            rig_.window.resize(900 + below(500), 560 + below(300));
        else if (choice < 98)
            resize();
        else
            openPreset();
    }

    /// Any preset, on a grid small enough to keep the test quick.
    void openPreset()
    {
        Scene scene = presets_[below(static_cast<int>(presets_.size()))].scene;
        if (scene.grid.nz > 1)
            return rig_.document().openScene(resized(scene, 32, 28, true, 24),
                                             Document::Start::Playing);
        scene.solver.dt.reset(); // a fixed dt may diverge, and is meant to say so
        rig_.document().openScene(resized(scene, 96, scene.grid.dimensions() == 1 ? 1 : 80, true),
                                  Document::Start::Playing);
    }

private:
    int below(int count) { return static_cast<int>(random_() % count); }
    template <class T>
    T pick(std::initializer_list<T> options)
    {
        return options.begin()[below(static_cast<int>(options.size()))];
    }
    QPoint pointIn(const QWidget* widget)
    {
        return {below(widget->width()), below(widget->height())};
    }

    void jumpSlider(const char* name)
    {
        if (!rig_.shows(name)) // the step of a lesson may have no use for it
            return;
        auto* slider = rig_.find<QSlider>(name);
        Rig::click(slider, QPoint(below(slider->width()), slider->height() / 2));
    }

    void resize()
    {
        Rig::until([&] { return rig_.document().upToDate(); });
        const Scene& scene = *rig_.frame().scene;
        rig_.document().replaceScene(
            scene.grid.nz > 1 ? resized(scene, 16 + below(20), pick({17, 32}), below(2))
                              : resized(scene, 16 + below(120), pick({1, 17, 64, 90}), below(2)));
    }

    void turnChoice(const char* name)
    {
        auto* choice = rig_.window.findChild<QComboBox*>(name);
        const Qt::Key way = pick({Qt::Key_Up, Qt::Key_Down});
        for (int presses = 1 + below(choice->count() / 2); presses > 0 && choice->isVisible();
             --presses)
            QTest::keyClick(choice, way);
    }

    void dragMarker()
    {
        PhaseDiagram* diagram = rig_.window.workspace().side().plots().phaseDiagram();
        Rig::drag(diagram, pointIn(diagram), pointIn(diagram), Qt::LeftButton, 2);
    }

    void pressKey()
    {
        if (!rig_.document().playing() && below(2))
            rig_.key(Qt::Key_Space);
        rig_.key(
            pick({Qt::Key_S,      Qt::Key_N,      Qt::Key_U,      Qt::Key_E,        Qt::Key_H,
                  Qt::Key_C,      Qt::Key_O,      Qt::Key_V,      Qt::Key_D,        Qt::Key_W,
                  Qt::Key_B,      Qt::Key_G,      Qt::Key_P,      Qt::Key_1,        Qt::Key_2,
                  Qt::Key_3,      Qt::Key_4,      Qt::Key_5,      Qt::Key_6,        Qt::Key_M,
                  Qt::Key_A,      Qt::Key_L,      Qt::Key_R,      Qt::Key_F,        Qt::Key_Space,
                  Qt::Key_Period, Qt::Key_Return, Qt::Key_Escape, Qt::Key_PageDown, Qt::Key_PageUp,
                  Qt::Key_0,      Qt::Key_Q,      Qt::Key_X,      Qt::Key_J,        Qt::Key_7,
                  Qt::Key_8,      Qt::Key_9}));
    }

    void chooseForm()
    {
        const QString form = pick({".brush", ".line", ".rectangle", ".disc", ".polygon"});
        for (QWidget* widget : rig_.window.findChildren<QWidget*>())
            if (widget->isVisible() && widget->objectName().endsWith(form))
                Rig::click(widget);
    }

    Rig& rig_;
    std::mt19937 random_;
    std::vector<Preset> presets_ = builtInPresets();
};

} // namespace

class RandomUserTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void nothingBreaks()
    {
        const Home home;
        Rig rig;
        RandomUser user(rig, qEnvironmentVariableIntValue("PFC_SEED"));
        QStringList failures;
        int frames = 0;
        connect(&rig.document(), &Document::failed, this,
                [&](const QString& text) { failures << text; });
        connect(&rig.document(), &Document::frameChanged, this, [&] {
            ++frames;
            if (!allFinite(rig.snapshot().psi()) ||
                !std::isfinite(rig.snapshot().sample.freeEnergy))
                failures << "the field is not finite";
        });
        user.openPreset();
        QVERIFY(rig.settle());
        for (int action = 0; action < std::max(3000, qEnvironmentVariableIntValue("PFC_ACTIONS"));
             ++action) {
            user.act();
            if (action % 10 == 0)
                QVERIFY2(Rig::until([&] { return rig.document().upToDate(); }), "the worker hangs");
            QVERIFY2(failures.empty(),
                     qPrintable(QString("action %1: %2").arg(action).arg(failures.join("; "))));
        }
        VERIFY_LESS(500, frames);
        rig.document().setPlaying(true); // and it closes in mid-run
    }
};

QTEST_MAIN(RandomUserTest)
#include "random_user_test.moc"
