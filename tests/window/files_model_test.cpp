// Random actions in the real window, against a small model of what the window, its history and
// each file should hold: opens, saves, strokes, scrubs, undos and quits, the notebook, a lesson, a
// second writer, crashes and cancelled jobs. PFC_SEED gives other users, and PFC_ACTIONS more.
#include "core/editing/builders.h"
#include "core/io/files.h"
#include "core/io/scenes/source.h"
#include "tests/support/rig.h"

#include <QAbstractButton>
#include <QMessageBox>
#include <QSlider>
#include <QTableWidget>

#include <random>

using namespace pfc;
using namespace pfc::testing;

namespace {

constexpr QSize windowSize(800, 520); ///< small, since drawing takes most of the time

/// What tells one run from another.
struct Work {
    std::uint64_t seed = 0; ///< each file begins with its own
    int nx = 0;
    std::vector<double> strokes; ///< their times
    double time = 0;
    double end = 0; ///< of the timeline
    bool lesson = false;

    bool operator==(const Work&) const = default;
};

/// What tells one notebook from another.
struct Book {
    std::string name;
    std::string notes;
    std::vector<double> points; ///< their times
    std::string answer;

    bool operator==(const Book&) const = default;
};

struct Content {
    Work work;
    Book book;

    bool operator==(const Content&) const = default;
};

Work workOf(const Scene& scene, double time, double end)
{
    Work work{scene.seed, scene.grid.nx, {}, time, end, !scene.lesson.empty()};
    int gesture = 0;
    for (const Event& event : scene.events)
        if (std::exchange(gesture, event.gesture) != event.gesture)
            work.strokes.push_back(event.time);
    return work;
}

Book bookOf(const Notebook& notebook)
{
    Book book{notebook.name, notebook.notes};
    for (const Observation& point : notebook.points)
        book.points.push_back(point.sample.time);
    for (const Notebook::Answer& answer : notebook.answers)
        book.answer += answer.choice;
    return book;
}

Content contentOf(const QString& path)
{
    const Source source = openSource(path);
    const double time = source.state->time();
    const auto notebook = source.extras.find("notebook.json");
    return {workOf(source.scene, time, time), notebook == source.extras.end()
                                                  ? Book()
                                                  : bookOf(Notebook::fromText(notebook->second))};
}

QString textOf(const Content& content)
{
    const auto& [work, book] = content;
    return QString("seed %1, %2 cells, %3 strokes, t = %4 of %5, %6 points, \"%7\"")
        .arg(work.seed)
        .arg(work.nx)
        .arg(work.strokes.size())
        .arg(work.time)
        .arg(work.end)
        .arg(book.points.size())
        .arg(QString::fromStdString(book.name + '/' + book.answer + '/' + book.notes).simplified());
}

#define VERIFY_LOGGED(condition) QVERIFY2(condition, qPrintable(log_.join(' ')))
#define COMPARE_CONTENT(actual, expected)                                                          \
    QVERIFY2((actual) == (expected),                                                               \
             qPrintable(log_.join(' ') + ": " + textOf(actual) + ", not " + textOf(expected)))

/// Answers what a save asks, which blocks its caller.
struct SaveAnswers {
    QMessageBox::StandardButton button = QMessageBox::Yes;
    QString path;
    QStringList asked;
    QTimer poll;

    SaveAnswers()
    {
        poll.callOnTimeout([this] {
            QWidget* modal = QApplication::activeModalWidget();
            if (const auto* box = qobject_cast<QMessageBox*>(modal);
                box && box->button(QMessageBox::Yes)) {
                asked << (box->button(QMessageBox::Reset) ? "changed" : "loses");
                box->button(button)->click();
            } else if (auto* dialog = qobject_cast<QFileDialog*>(modal)) {
                asked << "name";
                enterFileName(*dialog, path);
            }
        });
        poll.start(2);
    }
};

class User {
public:
    explicit User(unsigned seed) : random_(seed), files_(3)
    {
        for (int file = 0; file < std::ssize(files_); ++file)
            writeBeside(file);
        Scene scene = liquid(64, 48, -0.25, 0.29);
        scene.lesson = {{.prediction = Prediction{"Which?", {"A", "B"}, 0}}};
        saveScene(home_.path("lesson.json"), scene);
        lesson_ = workOf(scene, 0, 0);
        scene.initial = {ScatterSeeds{20'000}};
        saveScene(home_.path("slow.json"), scene);
        start();
    }

    void act()
    {
        using Action = std::pair<const char*, void (User::*)()>;
        constexpr std::array actions{
            Action{"stroke", &User::stroke},    Action{"stroke", &User::stroke},
            Action{"run", &User::run},          Action{"run", &User::run},
            Action{"scrub", &User::scrub},      Action{"resize", &User::resize},
            Action{"undo", &User::undo},        Action{"undo", &User::undo},
            Action{"redo", &User::redo},        Action{"save", &User::save},
            Action{"save", &User::save},        Action{"open", &User::open},
            Action{"open", &User::open},        Action{"lesson", &User::openLesson},
            Action{"answer", &User::answer},    Action{"record", &User::record},
            Action{"note", &User::note},        Action{"name", &User::name},
            Action{"delete", &User::deleteRow}, Action{"clear", &User::clear},
            Action{"carry", &User::carry},      Action{"writer", &User::secondWriter},
            Action{"cancel", &User::cancel},    Action{"end", &User::end}};
        const auto& [name, action] = actions.at(random_() % actions.size());
        log_ << name;
        (this->*action)();
        if (below(2) == 0) // else the next comes before the window has caught up
            check();
    }

    void check()
    {
        log_ << "|";
        waitForWindow();
        VERIFY_LOGGED(!QApplication::activeModalWidget());
        const Content shown{workOf(*rig_->frame().scene, rig_->time(), rig_->frame().lastTime),
                            bookOf(rig_->document().notebook())};
        COMPARE_CONTENT(shown, now_);
        VERIFY_LOGGED(rig_->window.isWindowModified() == isUnsaved(false));
        for (int file = 0; file < std::ssize(files_); ++file) {
            auto& [bytes, content] = lastRead_[file];
            if (const std::string now = readFile(pathOf(file)); std::exchange(bytes, now) != now)
                content = contentOf(pathOf(file));
            COMPARE_CONTENT(content, files_[file]);
        }
    }

private:
    /// A step of undo holds either the run or the notebook.
    using Step = std::variant<Work, Book>;

    int below(int count) { return static_cast<int>(random_() % count); }
    QString pathOf(int file) const { return home_.path(QString("%1.pfcz").arg(file)); }
    void waitForWindow()
    {
        rig_->finishFiles();
        // A scrub into the past of a project that was just opened has to run there.
        Rig::until([this] { return !rig_->frame().playing; });
        rig_->settle();
    }
    /// The keys of the document work from either window.
    void press(Qt::Key key)
    {
        if (below(3) > 0) {
            rig_->key(key, Qt::ControlModifier);
            return;
        }
        QWidget* notebook = rig_->notebook();
        notebook->findChild<QWidget*>(below(2) ? "notebook.notes" : "notebook.name")->setFocus();
        QTest::keyClick(notebook->windowHandle(), key, Qt::ControlModifier);
    }

    bool isUnsaved(bool notebookGoesAlong) const
    {
        const Work& work = now_.work;
        return recovered_ || (now_.book != kept_.book && !notebookGoesAlong) ||
               work.nx != kept_.work.nx || work.strokes != kept_.work.strokes ||
               work.end > kept_.work.time;
    }

    void become(const Content& content, std::optional<int> file)
    {
        open_ = file;
        now_ = kept_ = content;
        carries_ = changedOnDisk_ = recovered_ = false;
        undo_.clear();
        redo_.clear();
        naming_ = false;
    }

    void start()
    {
        rig_ = std::make_unique<Rig>(windowSize);
        const int file = below(3);
        become(files_[file], file);
        rig_->window.files().open(pathOf(file));
        waitForWindow();
    }

    void edit(Step before)
    {
        undo_.push_back(std::move(before));
        redo_.clear();
        naming_ = false;
    }

    void stroke()
    {
        waitForWindow(); // one paints on what one sees
        Work& work = now_.work;
        // The model tells strokes apart by their times.
        if (work.lesson || std::ranges::count(work.strokes, work.time) +
                                   std::ranges::count(kept_.work.strokes, work.time) >
                               0)
            return;
        edit(work);
        rig_->stroke(10, 10 + below(30), 30, 20);
        // Those in the future that it leaves are dropped.
        work.strokes.erase(std::ranges::upper_bound(work.strokes, work.time), work.strokes.end());
        work.strokes.push_back(work.time);
        work.end = work.time;
    }

    void run()
    {
        if (now_.work.lesson)
            return;
        waitForWindow();
        rig_->key(Qt::Key_Period);
        waitForWindow();
        VERIFY_LESS(now_.work.time, rig_->time());
        now_.work.time = rig_->time();
        now_.work.end = std::max(now_.work.end, now_.work.time);
    }

    void scrub()
    {
        waitForWindow();
        auto* slider = rig_->find<QSlider>("slider.time");
        Rig::click(slider, QPoint(below(slider->width()), slider->height() / 2));
        waitForWindow();
        now_.work.time = rig_->time();
    }

    void resize()
    {
        waitForWindow();
        Work& work = now_.work;
        if (!work.strokes.empty() || work.lesson)
            return; // they would become part of the scene, which the model does not follow
        edit(work);
        work.nx += 2;
        work.time = work.end = 0;
        rig_->document().replaceScene(resized(*rig_->frame().scene, work.nx, 48, false));
    }

    void exchange(Qt::Key key, std::vector<Step>& from, std::vector<Step>& to)
    {
        waitForWindow();
        press(key);
        if (from.empty())
            return;
        to.push_back(std::move(from.back()));
        from.pop_back();
        if (auto* work = std::get_if<Work>(&to.back()))
            std::swap(*work, now_.work);
        else
            std::swap(std::get<Book>(to.back()), now_.book);
        naming_ = false;
    }
    void undo() { exchange(Qt::Key_Z, undo_, redo_); }
    void redo() { exchange(Qt::Key_Y, redo_, undo_); }

    void record()
    {
        // The model tells points apart by their times.
        if (std::ranges::count(now_.book.points, now_.work.time) +
                std::ranges::count(kept_.book.points, now_.work.time) >
            0)
            return;
        waitForWindow();
        rig_->key(Qt::Key_K);
        edit(now_.book);
        now_.book.points.push_back(now_.work.time);
    }

    void note()
    {
        waitForWindow();
        const std::string line = std::to_string(below(1000));
        rig_->note(QString::fromStdString(line));
        edit(now_.book);
        now_.book.notes += '\n' + line;
    }

    void name()
    {
        if (naming_) // more letters would join that step of undo
            return;
        waitForWindow();
        auto* field = rig_->notebook()->findChild<QLineEdit*>("notebook.name");
        field->setFocus();
        field->end(false);
        QTest::keyClicks(field, "ab");
        edit(now_.book);
        now_.book.name += "ab";
        naming_ = true;
    }

    void deleteRow()
    {
        std::vector<double>& points = now_.book.points;
        if (points.empty())
            return;
        waitForWindow();
        const int row = below(static_cast<int>(points.size()));
        rig_->notebook()->findChild<QTableWidget*>()->selectRow(row);
        Rig::click(rig_->find("notebook.delete"));
        edit(now_.book);
        points.erase(points.begin() + row);
    }

    void clear()
    {
        if (now_.book == Book())
            return;
        waitForWindow();
        Rig::click(rig_->notebook()->findChild<QWidget*>("notebook.clear"));
        edit(std::exchange(now_.book, {}));
    }

    void carry()
    {
        waitForWindow();
        auto* box = rig_->notebook()->findChild<QWidget*>("notebook.carry");
        Rig::click(box, QPoint(8, box->height() / 2));
        carries_ = !carries_;
    }

    void answer()
    {
        waitForWindow();
        const int choice = below(2);
        auto* button =
            rig_->window.findChild<QAbstractButton*>(QString("lesson.choice.%1").arg(choice));
        if (!button || !button->isVisible())
            return;
        button->click();
        // The first answer stands, whatever is undone.
        const auto give = [&](Book& book) {
            book.answer = !book.answer.empty() ? book.answer : choice == 0 ? "A" : "B";
        };
        give(now_.book);
        for (std::vector<Step>* steps : {&undo_, &redo_})
            for (Step& step : *steps)
                give(std::get<Book>(step));
    }

    /// As `pfc-cli run`, or another window, would.
    void writeBeside(int file)
    {
        Scene scene = liquid(64, 48, -0.25, 0.29);
        scene.seed = ++written_;
        Simulation simulation(scene);
        simulation.runTo(10 * below(3));
        Project project = projectOf(simulation);
        if (below(2))
            project.extras["notebook.json"] = Notebook{.name = std::to_string(written_)}.toText();
        saveProject(pathOf(file), project);
        files_[file] = contentOf(pathOf(file));
    }

    void secondWriter()
    {
        waitForWindow();
        const int file = below(2) ? open_.value_or(0) : below(3);
        writeBeside(file);
        changedOnDisk_ = changedOnDisk_ || file == open_;
    }

    /// Goes through a save that `begin` sets off. Returns whether the document was saved.
    bool followSave(const std::function<void()>& begin)
    {
        SaveAnswers answers;
        QStringList expected;
        if (changedOnDisk_)
            expected << "changed";
        else if (open_ && (now_.work.time < files_[*open_].work.time ||
                           !now_.book.name.starts_with(files_[*open_].book.name)))
            expected << "loses";
        if (!expected.isEmpty()) {
            constexpr std::array buttons{QMessageBox::Yes, QMessageBox::No, QMessageBox::Cancel,
                                         QMessageBox::Reset};
            answers.button = buttons.at(below(changedOnDisk_ ? 4 : 3));
            log_ << QString("[%1]").arg(answers.button);
        }
        if (!open_ || answers.button == QMessageBox::No) {
            waitForFiles();
            open_ = (open_.value_or(0) + 1 + below(2)) % 3;
            answers.path = pathOf(*open_);
            QFile::remove(answers.path);
            expected << "name";
        }
        begin();
        if (!expected.isEmpty())
            waitForWindow();
        [&] {
            QVERIFY2(answers.asked == expected,
                     qPrintable(log_.join(' ') + ": " + answers.asked.join(' ')));
        }();
        if (answers.button == QMessageBox::Reset)
            become(files_[*open_], open_);
        if (answers.button == QMessageBox::Reset || answers.button == QMessageBox::Cancel)
            return false;
        kept_ = now_;
        kept_.work.end = kept_.work.time;
        files_[*open_] = kept_;
        changedOnDisk_ = recovered_ = false;
        return true;
    }
    void waitForFiles()
    {
        Rig::until([this] { return !rig_->window.files().saver().busy(); });
    }
    /// The window has not yet shown a document that is being opened.
    void waitForOpening()
    {
        if (std::exchange(opening_, false))
            waitForWindow();
    }

    void save()
    {
        waitForOpening();
        followSave([this] { press(Qt::Key_S); });
    }

    /// Answers the question, which must come if and only if work is at stake.
    bool mayGoOn(bool toAScene)
    {
        if (!isUnsaved(toAScene && carries_))
            return true;
        constexpr std::array answers{QMessageBox::Save, QMessageBox::Discard, QMessageBox::Cancel};
        const QMessageBox::StandardButton answer = answers.at(random_() % answers.size());
        log_ << QString("(%1)").arg(answer);
        [this] { VERIFY_LOGGED(Rig::until(QApplication::activeModalWidget, 10'000)); }();
        if (QTest::currentTestFailed())
            return false;
        QAbstractButton* button = rig_->dialog<QMessageBox>()->button(answer);
        const auto click = [&] {
            Rig::click(button);
            QTest::qWait(1);
        };
        if (answer != QMessageBox::Save) {
            click();
            return answer == QMessageBox::Discard;
        }
        now_.work.time = now_.work.end;
        return followSave([&] {
            click();
            waitForWindow();
        });
    }

    void open()
    {
        const int file = below(3);
        rig_->window.files().open(pathOf(file));
        if (!mayGoOn(false))
            return;
        become(files_[file], file);
        opening_ = true;
        if (below(2) == 0) { // whichever document it meets, it must change no file
            log_ << "hasty-save";
            rig_->key(Qt::Key_S, Qt::ControlModifier);
        }
    }

    void openLesson()
    {
        rig_->window.files().open(home_.path("lesson.json"));
        if (!mayGoOn(true))
            return;
        const Book carried = carries_ ? now_.book : Book();
        become({lesson_}, std::nullopt);
        now_.book = carried;
        opening_ = true;
    }

    void cancel()
    {
        waitForWindow();
        JobControl& job = rig_->document().job();
        QTimer hand;
        hand.callOnTimeout([&] { job.cancelled = job.cancelled || job.done > 0; });
        job.done = 0;
        hand.start(1);
        rig_->window.files().open(home_.path("slow.json"));
        mayGoOn(true);
        waitForWindow();
    }

    void end()
    {
        log_ << (below(2) ? "quit" : "crash");
        log_.back() == "quit" ? quit() : crash();
    }

    void quit()
    {
        waitForOpening();
        press(Qt::Key_Q);
        if (!mayGoOn(false))
            return;
        VERIFY_LOGGED(Rig::until([this] { return !rig_->window.isVisible(); }, 10'000));
        start();
    }

    /// A change to the notebook alone must bring an autosave.
    void crash()
    {
        note();
        rig_->window.files().saver().setAutosaveInterval(1);
        now_.work.end = now_.work.time;
        const QDir folder(Autosave::defaultFolder());
        const QString left = home_.path("left.pfcz");
        const auto autosaved = [&] {
            QFile::remove(left);
            const QStringList files = QDir(folder.path()).entryList({"*.pfcz"});
            return files.size() == 1 && QFile::copy(folder.filePath(files[0]), left) &&
                   contentOf(left) == now_;
        };
        VERIFY_LOGGED(Rig::until(autosaved, 20'000));
        rig_ = std::make_unique<Rig>(windowSize);
        QVERIFY(QFile::rename(left, folder.filePath("crashed.pfcz")));
        rig_->window.files().offerRecovery();
        Rig::click(rig_->dialog<QMessageBox>()->button(QMessageBox::Open));
        waitForWindow();
        recovered_ = true;
        carries_ = naming_ = false;
        undo_.clear();
        redo_.clear();
    }

    std::mt19937 random_;
    Home home_;
    std::unique_ptr<Rig> rig_;
    QStringList log_;

    std::vector<Content> files_;
    std::map<int, std::pair<std::string, Content>>
        lastRead_; ///< to unpack a file only if it changed
    Work lesson_;
    int written_ = 10;
    std::optional<int> open_; ///< the document's file
    Content now_;
    Content kept_; ///< what the window last read or wrote
    std::vector<Step> undo_;
    std::vector<Step> redo_;
    bool changedOnDisk_ = false;
    bool recovered_ = false;
    bool carries_ = false;
    bool naming_ = false;
    bool opening_ = false;
};

} // namespace

class FilesModelTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void noWorkIsLost()
    {
        constexpr int actionsOfAUser = 80;
        const int users =
            std::max(10, qEnvironmentVariableIntValue("PFC_ACTIONS") / actionsOfAUser);
        for (int k = 0; k < users && !QTest::currentTestFailed(); ++k) {
            const int seed = k + qEnvironmentVariableIntValue("PFC_SEED");
            User user(seed);
            for (int action = 0; action < actionsOfAUser && !QTest::currentTestFailed(); ++action)
                user.act();
            user.check();
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("PFC_SEED=%1").arg(seed)));
        }
    }
};

QTEST_MAIN(FilesModelTest)
#include "files_model_test.moc"
