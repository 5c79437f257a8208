// Random opens, saves, strokes, scrubs, undos and quits in the real window, against a small model
// of what each file and the history should hold. PFC_SEED gives other users.
#include "core/io/scenes/source.h"
#include "core/scene/editing/builders.h"
#include "tests/support/rig.h"

#include <QAbstractButton>
#include <QMessageBox>
#include <QSlider>

#include <random>

using namespace pfc;
using namespace pfc::testing;

namespace {

/// What tells one document from another.
struct Work {
    std::uint64_t seed = 0; ///< each file begins with its own
    int nx = 0;
    std::vector<double> strokes; ///< their times
    double time = 0;
    double end = 0; ///< of the timeline

    bool operator==(const Work&) const = default;
};

Work workOf(const Scene& scene, double time, double end)
{
    Work work{scene.seed, scene.grid.nx, {}, time, end};
    int gesture = 0;
    for (const Event& event : scene.events)
        if (std::exchange(gesture, event.gesture) != event.gesture)
            work.strokes.push_back(event.time);
    return work;
}

QString textOf(const Work& work)
{
    return QString("seed %1, %2 cells, %3 strokes, t = %4 of %5")
        .arg(work.seed)
        .arg(work.nx)
        .arg(work.strokes.size())
        .arg(work.time)
        .arg(work.end);
}

#define COMPARE_WORK(actual, expected)                                                             \
    QVERIFY2((actual) == (expected),                                                               \
             qPrintable(log_.join(' ') + ": " + textOf(actual) + ", not " + textOf(expected)))

/// Says yes if the window asks whether to replace a longer run, which blocks its caller.
struct Replacer {
    QTimer poll;
    mutable int asked = 0;

    Replacer()
    {
        poll.callOnTimeout([this] {
            const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            if (box && box->button(QMessageBox::Yes)) {
                ++asked;
                box->button(QMessageBox::Yes)->click();
            }
        });
        poll.start(5);
    }
};

class User {
public:
    explicit User(unsigned seed) : random_(seed)
    {
        for (int file = 0; file < 3; ++file) {
            Scene scene = liquid(64, 48, -0.25, 0.29);
            scene.seed = 10 + file;
            saveProject(pathOf(file), projectOf(Simulation(scene)));
            files_.push_back(workOf(scene, 0, 0));
        }
        start();
    }

    void act()
    {
        using Action = std::pair<const char*, void (User::*)()>;
        constexpr std::array actions{
            Action{"stroke", &User::stroke}, Action{"stroke", &User::stroke},
            Action{"run", &User::run},       Action{"run", &User::run},
            Action{"scrub", &User::scrub},   Action{"undo", &User::undo},
            Action{"redo", &User::redo},     Action{"save", &User::save},
            Action{"open", &User::open},     Action{"open", &User::open},
            Action{"resize", &User::resize}, Action{"quit", &User::quit}};
        const auto& [name, action] = actions.at(random_() % actions.size());
        log_ << name;
        (this->*action)();
        if (random_() % 2 == 0) // else the next comes before the window has caught up
            check();
    }

    void check()
    {
        log_ << "|";
        waitForWindow();
        QVERIFY2(!QApplication::activeModalWidget(), qPrintable(log_.join(' ')));
        COMPARE_WORK(shown(), now_);
        QCOMPARE(rig_->window.isWindowModified(), isUnsaved());
        for (int file = 0; file < std::ssize(files_); ++file) {
            const Source source = openSource(pathOf(file));
            const double time = source.state->time();
            COMPARE_WORK(workOf(source.scene, time, time), files_[file]);
        }
    }

private:
    QString pathOf(int file) const { return home_.path(QString("%1.pfcz").arg(file)); }
    Work shown() { return workOf(*rig_->frame().scene, rig_->time(), rig_->frame().lastTime); }
    void waitForWindow()
    {
        Rig::until([this] { return !rig_->window.files().isBusy(); });
        rig_->settle();
        // A scrub into the past of a project that was just opened has to run there.
        Rig::until([this] { return !rig_->frame().playing; });
        rig_->settle();
    }

    bool isUnsaved() const
    {
        const Work& kept = files_[open_];
        return now_.nx != kept.nx || now_.strokes != kept.strokes || now_.end > kept.time;
    }

    void become(int file)
    {
        open_ = file;
        now_ = files_[file];
        undo_.clear();
        redo_.clear();
    }

    void start()
    {
        rig_ = std::make_unique<Rig>();
        become(static_cast<int>(random_() % files_.size()));
        rig_->window.files().open(pathOf(open_));
        waitForWindow();
    }

    void edit()
    {
        undo_.push_back(now_);
        redo_.clear();
    }

    void stroke()
    {
        waitForWindow(); // one paints on what one sees
        // The model tells strokes apart by their times.
        if (std::ranges::count(now_.strokes, now_.time) +
                std::ranges::count(files_[open_].strokes, now_.time) >
            0)
            return;
        edit();
        rig_->stroke(10, 10 + static_cast<int>(random_() % 30), 30, 20);
        // Those in the future that it leaves are dropped.
        const auto later = std::ranges::upper_bound(now_.strokes, now_.time);
        now_.strokes.erase(later, now_.strokes.end());
        now_.strokes.push_back(now_.time);
        now_.end = now_.time;
    }

    void run()
    {
        waitForWindow();
        rig_->key(Qt::Key_Period);
        waitForWindow();
        VERIFY_LESS(now_.time, rig_->time());
        now_.time = rig_->time();
        now_.end = std::max(now_.end, now_.time);
    }

    void scrub()
    {
        waitForWindow();
        auto* slider = rig_->find<QSlider>("slider.time");
        Rig::click(slider,
                   QPoint(static_cast<int>(random_() % slider->width()), slider->height() / 2));
        waitForWindow();
        now_.time = rig_->time();
    }

    void exchange(std::vector<Work>& from, std::vector<Work>& to)
    {
        if (from.empty())
            return;
        to.push_back(now_);
        now_ = from.back();
        from.pop_back();
    }
    void undo()
    {
        waitForWindow();
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        exchange(undo_, redo_);
    }
    void redo()
    {
        waitForWindow();
        rig_->key(Qt::Key_Y, Qt::ControlModifier);
        exchange(redo_, undo_);
    }

    void resize()
    {
        waitForWindow();
        if (!now_.strokes.empty())
            return; // they would become part of the scene, which the model does not follow
        edit();
        now_.nx += 2;
        now_.time = now_.end = 0;
        rig_->document().replaceScene(resized(*rig_->frame().scene, now_.nx, 48, false));
    }

    void keep()
    {
        files_[open_] = now_;
        files_[open_].end = now_.time;
    }
    void save()
    {
        const Replacer replacer;
        rig_->key(Qt::Key_S, Qt::ControlModifier);
        if (now_.time < files_[open_].time) {
            waitForWindow();
            QCOMPARE(replacer.asked, 1);
        }
        keep();
    }

    /// Answers the question, which must come if and only if work is at stake.
    bool mayGoOn()
    {
        if (!isUnsaved())
            return true;
        constexpr std::array answers{QMessageBox::Save, QMessageBox::Discard, QMessageBox::Cancel};
        const QMessageBox::StandardButton answer = answers.at(random_() % answers.size());
        log_ << QString("(%1)").arg(answer);
        const Replacer replacer;
        Rig::click(rig_->dialog<QMessageBox>()->button(answer));
        QTest::qWait(1);
        if (answer == QMessageBox::Save) {
            now_.time = now_.end;
            keep();
            waitForWindow();
        }
        return answer != QMessageBox::Cancel;
    }

    void open()
    {
        const int file = static_cast<int>(random_() % files_.size());
        rig_->window.files().open(pathOf(file));
        if (mayGoOn())
            become(file);
        if (random_() % 2 == 0 && !isUnsaved()) {
            log_ << "save";
            save();
        }
    }

    void quit()
    {
        rig_->key(Qt::Key_Q, Qt::ControlModifier);
        if (!mayGoOn())
            return;
        QVERIFY2(Rig::until([this] { return !rig_->window.isVisible(); }, 10'000),
                 qPrintable(log_.join(' ')));
        start();
    }

    std::mt19937 random_;
    Home home_;
    std::unique_ptr<Rig> rig_;
    QStringList log_;

    std::vector<Work> files_;
    int open_ = 0;
    Work now_;
    std::vector<Work> undo_;
    std::vector<Work> redo_;
};

} // namespace

class FilesModelTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void noWorkIsLost()
    {
        for (unsigned seed = 0; seed < 8; ++seed) {
            User user(seed + 8 * qEnvironmentVariableIntValue("PFC_SEED"));
            for (int action = 0; action < 60 && !QTest::currentTestFailed(); ++action)
                user.act();
            user.check();
        }
    }
};

QTEST_MAIN(FilesModelTest)
#include "files_model_test.moc"
