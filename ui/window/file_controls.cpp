#include "ui/window/file_controls.h"

#include "core/base/warnings.h"
#include "core/editing/entries.h"
#include "core/imports/importing.h"
#include "core/io/runs/notebook.h"
#include "core/io/scenes/presets.h"
#include "core/io/scenes/scene_file.h"
#include "core/io/scenes/source.h"
#include "ui/controls/actions.h"
#include "ui/controls/file_names.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/exports/picture.h"
#include "ui/panels/scene/import_dialog.h"
#include "ui/panels/scene/new_dialog.h"
#include "ui/panels/scene/scene_dialogs.h"
#include "ui/window/save_check.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QPushButton>
#include <QScopedValueRollback>

namespace pfc {
namespace {

QString freeNameBeside(const QString& project)
{
    const QFileInfo file(project);
    QString path = project;
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = file.dir().filePath(file.completeBaseName() + QString("-%1.pfcz").arg(number));
    return path;
}

/// The file or the title of an autosave, and the name in its notebook, as far as they are known.
QString labelOf(const Autosave& autosave)
{
    try {
        const WarningCatcher quiet;
        Source source = openSource(autosave.path());
        const QString file = QFileInfo(Saver::Home::in(source.extras).path).fileName();
        QStringList parts{file.isEmpty() ? presetText(source.scene.about.title).left(80) : file,
                          QString::fromStdString(takeNotebook(source.extras).name).left(80)};
        parts.removeAll(QString());
        return parts.join(" – ");
    } catch (const std::exception&) {
        return {}; // recovering it will name the cause
    }
}

} // namespace

FileControls::FileControls(Document& document, Saver::AddWindowState addWindowState,
                           QWidget* window)
    : create(makeAction(
          this, {"file.new", tr("&New…"), "new", {QKeySequence::New}, tr("Start a new scene")},
          [this] {
              auto* dialog = new NewDialog(
                  window_, document_.isOpen() ? Scene{.grid = document_.frame().scene->grid,
                                                      .model = document_.model()}
                                              : Scene{});
              connect(dialog, &QDialog::accepted, this, [this, dialog] {
                  protectWork(Next::Scene, [this, scene = dialog->scene()] {
                      document_.openScene(scene, Document::Start::Paused);
                  });
              });
              dialog->open();
          })),
      openFile(makeAction(this,
                          {"file.open",
                           tr("&Open…"),
                           "open",
                           {QKeySequence::Open},
                           tr("Open a preset, a project or an exported picture")},
                          [this] { chooseFile(); })),
      importFile(makeAction(
          this,
          {"file.import",
           tr("&Import a Picture, Map, Atoms or Field…"),
           {},
           {Qt::CTRL | Qt::Key_I}},
          [this] {
              const QString path = QFileDialog::getOpenFileName(
                  window_, tr("Import"), lastFolder(),
                  tr("Samples (%1);;All files (*)")
                      .arg(
                          "*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.ctf *.ang *.xyz *.extxyz *.dump "
                          "*.lammpstrj *.data *.lmp *.csv *.gz *.npy *.PNG *.JPG *.TIF *.CTF *.ANG "
                          "dump.* data.*"));
              if (!path.isEmpty())
                  inTurn([=, this] { askToImport(path); });
          })),
      save(makeAction(this,
                      {"file.save",
                       tr("&Save"),
                       "save",
                       {QKeySequence::Save},
                       tr("Save the project as it stands")},
                      [this] { saveInTurn([this] { saveProject(false, {}); }); })),
      saveAs(makeAction(this,
                        {"file.save-as", tr("Save &As…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_S}},
                        [this] { saveInTurn([this] { saveProject(true, {}); }); })),
      savePreset(makeAction(
          this,
          {"file.save-preset", tr("Save as a &Preset…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_P}},
          [this] { saveInTurn([this] { describePreset(); }); })),
      recent(new RecentMenu(window)), document_(document), window_(window),
      addWindowState_([this, addRest = std::move(addWindowState)](Project& project) {
          addRest(project);
          if (described_)
              project.scene.about = *described_;
      }),
      saver_(document, addWindowState_)
{
    connect(recent, &RecentMenu::chosen, this, &FileControls::open);
    connect(&document, &Document::opened, this, &FileControls::noteOpened);
    connect(&document, &Document::frameChanged, this,
            [this] { window_->setWindowModified(wouldLoseWork()); });
    connect(&document, &Document::caughtUp, this, &FileControls::takeTurns, Qt::QueuedConnection);
    connect(&saver_, &Saver::idle, this, &FileControls::takeTurns, Qt::QueuedConnection);
    connect(&saver_, &Saver::failed, this,
            [this](const QString& text) { showProblem(window_, tr("Not Saved"), text); });
    connect(&saver_, &Saver::autosaveFailed, this,
            [this](const QString& text) { Q_EMIT noticed(tr("No autosave: %1").arg(text)); });
}

Scene FileControls::sceneNow() const
{
    Project project{*document_.frame().scene};
    addWindowState_(project);
    if (document_.frame().steered) // a lesson's steps would come on top of their own recording
        project.scene.lesson.clear();
    return project.scene;
}

Scene FileControls::startNow() const
{
    Project project{startOf(*document_.frame().scene, document_.frame().ownGestures)};
    const ViewSettings ownView = project.scene.view;
    addWindowState_(project);
    // The view on show may be that of a later step.
    if (!project.scene.lesson.empty() && !writingLesson_)
        project.scene.view = ownView;
    return project.scene;
}

void FileControls::saveUnder(const QString& name)
{
    saveInTurn([=, this] { saveProject(true, {}, lastFolder() + u'/' + name); });
}

void FileControls::open(const QString& nameOrPath)
{
    if (presetPath(nameOrPath).isEmpty() && !rolesOf(nameOrPath).empty())
        inTurn([=, this] { askToImport(nameOrPath); });
    else
        protectWork(isProjectFile(nameOrPath) ? Next::Project : Next::Scene, [this, nameOrPath] {
            document_.open(nameOrPath, Document::Start::PlayingUnlessProject);
        });
}

void FileControls::askToImport(const QString& path)
{
    if (!document_.isOpen())
        return;
    document_.setPlaying(false);
    const std::shared_ptr<const ExactField> start = document_.frame().snapshot->start;
    const bool fits = start && start->size() <= Raster::mostValues;
    auto* dialog =
        new ImportDialog(path, fits ? withStartField(sceneNow(), start) : sceneNow(), window_);
    connect(dialog, &QDialog::accepted, this, [=, this] {
        const Scene scene = dialog->scene();
        rememberFolder(path);
        // A run that began from a field, and a lesson, would go on as they were.
        if (start || !document_.frame().scene->lesson.empty()) {
            protectWork(Next::Scene,
                        [=, this] { document_.openScene(scene, Document::Start::Paused); });
            return;
        }
        document_.replaceScene(scene);
        Q_EMIT imported(scene.view);
    });
    dialog->open();
}

void FileControls::openScene(const Scene& scene)
{
    protectWork(Next::Scene,
                [this, scene] { document_.openScene(scene, Document::Start::Playing); });
}

UnsavedWork::Loss FileControls::lossFor(Next next) const
{
    UnsavedWork::Loss loss = unsaved_.lossOf(document_.frame());
    loss.notebook = loss.notebook && (next != Next::Scene || !document_.carriesNotebook());
    return loss;
}

bool FileControls::isBusy() const
{
    return !turns_.empty() || saver_.busy() || !document_.upToDate();
}

void FileControls::inTurn(std::function<void()> action)
{
    document_.abandonSettling();
    turns_.push_back(std::move(action));
    takeTurns();
}

void FileControls::saveInTurn(std::function<void()> action)
{
    inTurn([this, action = std::move(action), shown = document_.frame().opened] {
        if (document_.frame().opened == shown)
            action();
        else
            Q_EMIT noticed(tr("Nothing was saved, because another document was being opened."));
    });
}

void FileControls::takeTurns()
{
    while (!turns_.empty() && !inTurn_ && !saver_.busy() && document_.upToDate()) {
        const std::function<void()> action = std::move(turns_.front());
        turns_.pop_front();
        const QScopedValueRollback turn(inTurn_, true);
        action();
    }
}

void FileControls::protectWork(Next next, const std::function<void()>& goOn)
{
    inTurn([=, this] { lossFor(next).any() ? askAboutLoss(next, goOn) : goOn(); });
}

void FileControls::askAboutLoss(Next next, const std::function<void()>& goOn)
{
    turns_.clear(); // they were meant for what is now in question
    const Frame& frame = document_.frame();
    const UnsavedWork::Loss loss = lossFor(next);
    const QString end = numberText(frame.lastTime, 5);
    const bool inThePast = frame.snapshot->sample.time < frame.lastTime;
    QStringList text;
    if (loss.changes)
        text << tr("Your changes have not been saved.");
    else if (loss.run)
        text << tr("The run up to t = %1 has not been saved.").arg(end);
    if (loss.notebook)
        text << tr("The notebook has unsaved changes.");
    if (inThePast)
        text << tr("Save keeps the end of the timeline, at t = %1.").arg(end);
    QMessageBox* box = question(window_, tr("Unsaved Work"), text.join(u' '),
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box->button(QMessageBox::Discard)->setText(tr("&Don't Save"));
    if (next == Next::Scene && !frame.notebook->isEmpty()) {
        box->setCheckBox(new QCheckBox(tr("&Take the notebook along")));
        box->checkBox()->setChecked(document_.carriesNotebook());
    }
    connect(box, &QDialog::finished, this, [=, this](int answer) {
        if (box->checkBox() && (answer == QMessageBox::Save || answer == QMessageBox::Discard))
            document_.setCarriesNotebook(box->checkBox()->isChecked());
        QTimer::singleShot(0, this, [=, this] {
            if (answer == QMessageBox::Discard)
                inTurn(goOn);
            if (answer != QMessageBox::Save)
                return;
            if (inThePast)
                document_.scrubTo(document_.frame().lastTime);
            // What is changed while the file is being written is asked about again.
            saveInTurn([=, this] {
                saveProject(false, [=, this] {
                    inTurn([=, this] {
                        const UnsavedWork::Loss since = lossFor(next);
                        since.changes || since.notebook ? askAboutLoss(next, goOn) : goOn();
                    });
                });
            });
        });
    });
    box->open();
}

void FileControls::offerRecovery()
{
    abandoned_.clear();
    abandoned_ = Autosave::abandoned();
    if (abandoned_.empty())
        return;
    QMessageBox* box = question(
        window_, tr("Recover Your Work?"),
        tr("PFC Studio did not close properly. Open what it saved on %1?")
                .arg(QLocale().toString(abandoned_.front().savedAt(), QLocale::ShortFormat)) +
            "\n\n" + labelOf(abandoned_.front()),
        QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel);
    box->button(QMessageBox::Open)->setText(tr("&Recover"));
    box->button(QMessageBox::Discard)->setText(tr("&Discard"));
    box->button(QMessageBox::Cancel)->setText(tr("&Later"));
    box->setDefaultButton(QMessageBox::Open);
    connect(box, &QDialog::finished, this, [this](int answer) {
        if (answer == QMessageBox::Open) {
            protectWork(Next::Project, [this] {
                document_.open(abandoned_.front().path(), Document::Start::Paused);
            });
            return;
        }
        if (answer == QMessageBox::Discard) {
            abandoned_.front().discard();
            QTimer::singleShot(0, this, &FileControls::offerRecovery); // there may be more
        }
        abandoned_.clear();
    });
    box->open();
}

void FileControls::chooseFile()
{
    const QString path =
        QFileDialog::getOpenFileName(window_, tr("Open"), lastFolder(),
                                     tr("Presets, projects and pictures (*.json *.JSON *.pfcz "
                                        "*.PFCZ *.png *.PNG);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

void FileControls::saveProject(bool askForName, const std::function<void()>& then,
                               const QString& suggested)
{
    if (!document_.isOpen())
        return;
    const Saver::Home home = saver_.home();
    for (QString path = suggested.isEmpty() ? home.path : suggested;; askForName = true) {
        if (askForName || path.isEmpty())
            path = askSavePath(
                window_, tr("Save the Project"),
                path.isEmpty() ? lastFolder() + u'/' + fileStem(sceneNow().about.title) : path,
                {tr("Projects (*.pfcz)")});
        if (path.isEmpty())
            return;
        // The file dialog has asked already about any other file.
        const FileStamp there = stampOf(path);
        const SaveChoice choice =
            there.isEmpty() || QFileInfo(path) != QFileInfo(home.path)
                ? SaveChoice::Replace
                : checkBeforeReplacing(window_, path, there != home.stamp,
                                       document_.frame().reached, document_.frame().notebook->name);
        if (choice == SaveChoice::Replace)
            writeProject(path, there, then);
        if (choice == SaveChoice::Reload)
            document_.open(path, Document::Start::Paused);
        if (choice != SaveChoice::SaveAs)
            return;
        path = freeNameBeside(path);
    }
}

void FileControls::writeProject(const QString& path, const FileStamp& replaced,
                                const std::function<void()>& then)
{
    const bool inThePast = document_.frame().snapshot->sample.time < document_.frame().lastTime;
    saver_.saveProject(path, replaced, [=, this](const Project& project, const FileStamp& stamp) {
        unsaved_.savedProject(project);
        setHome({path, stamp});
        RecentMenu::remember(path);
        const QString name = QDir::toNativeSeparators(path);
        Q_EMIT noticed(inThePast ? tr("Saved %1 at t = %2, without the rest of the timeline")
                                       .arg(name, numberText(project.state->time(), 5))
                                 : tr("Saved %1").arg(name));
        if (then)
            then();
    });
}

void FileControls::describePreset()
{
    if (!document_.isOpen())
        return;
    auto* dialog =
        writingLesson_ && !document_.frame().scene->lesson.empty()
            ? new DescribeDialog(startNow(), tr("Save the Lesson"),
                                 tr("This file holds the answers. Keep it for marking, and give "
                                    "your students a handout."),
                                 window_)
            : new DescribeDialog(
                  sceneNow(), tr("Save as a Preset"),
                  tr("A preset replays the scene from its start, with all that you did."), window_);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        QTimer::singleShot(0, this, [this, scene = dialog->scene()] { writePreset(scene); });
    });
    dialog->open();
    turns_.clear(); // the dialog is in their way
}

void FileControls::writePreset(const Scene& described)
{
    QDir().mkpath(userPresetFolder());
    // On the command line, a built-in preset would hide one of the same name.
    const QString stem = fileStem(described.about.title);
    const QString name = presetPath(stem).startsWith(u':') ? "my-" + stem : stem;
    const QString path = askSavePath(window_, tr("Save as a Preset"),
                                     userPresetFolder() + u'/' + name, {tr("Presets (*.json)")});
    if (path.isEmpty())
        return;
    const SnapshotPtr snapshot = document_.frame().snapshot;
    Scene scene = described;
    if (snapshot->sample.time > 0 && scene.lesson.empty())
        scene.about.duration = snapshot->sample.time;
    const int height =
        qRound(std::clamp(320 * snapshot->box.height() / snapshot->box.width(), 100.0, 640.0));
    const QFileInfo file(path);
    const bool inGallery = QDir(userPresetFolder()) == file.dir();
    saver_.write(
        [=] {
            saveScene(path, scene);
            if (inGallery)
                savePicture(file.dir().filePath(file.completeBaseName() + ".png"),
                            PictureMaker(
                                {.view = {.view = scene.view.view}, .width = 320, .height = height})
                                .draw(snapshot),
                            scene);
        },
        [=, this] {
            RecentMenu::remember(path);
            described_ = scene.about;
            if (snapshot->start) {
                showProblem(window_, tr("Saved Without Its Field"),
                            tr("This run began from a field, which a preset cannot hold. Save a "
                               "project to keep it."));
                return;
            }
            unsaved_.savedPreset(scene);
            showTitle();
            Q_EMIT noticed(inGallery ? tr("Saved. It is in the gallery now.")
                                     : tr("Saved %1").arg(QDir::toNativeSeparators(path)));
        });
}

void FileControls::noteOpened(const QString& source, SourceKind kind,
                              const Document::Extras& extras, const FileStamp& stamp)
{
    unsaved_.opened(document_.frame(), kind == SourceKind::ProjectFile);
    described_.reset();
    if (abandoned_.empty() || source != abandoned_.front().path()) {
        setHome({kind == SourceKind::ProjectFile ? QFileInfo(source).absoluteFilePath() : QString(),
                 stamp});
        if (kind != SourceKind::Preset && QFileInfo::exists(source) && !source.startsWith(u':'))
            RecentMenu::remember(source);
        return;
    }
    unsaved_.recovered();
    setHome(Saver::Home::in(extras));
    // The crashed copy's file goes only once we have one of our own.
    inTurn([this] {
        saver_.autosaveNow([this] {
            abandoned_.front().discard();
            abandoned_.clear();
        });
    });
}

void FileControls::setHome(Saver::Home home)
{
    saver_.setHome(std::move(home));
    showTitle();
}

void FileControls::showTitle()
{
    const QString title =
        presetText(described_.value_or(document_.frame().scene->about).title).left(80);
    const QString& file = saver_.home().path;
    QString name = !file.isEmpty()    ? QFileInfo(file).fileName()
                   : !title.isEmpty() ? title
                                      : tr("Untitled");
    if (name == "state.pfcz") // every run of the command line has that name
        name.prepend(QFileInfo(file).dir().dirName() + u'/');
    window_->setWindowTitle(tr("%1[*] – PFC Studio").arg(name.replace("[*]", "[*][*]")));
    window_->setWindowModified(wouldLoseWork());
}

} // namespace pfc
