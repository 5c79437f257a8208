#pragma once

#include "tests/support/checks.h"
#include "tests/support/fields.h"
#include "ui/classroom/notebook_window.h"
#include "ui/viewer/viewer.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"
#include "ui/window/workspace.h"

#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

namespace pfc::testing {

/// A folder for the settings, autosaves and presets of one test, in place of the user's.
class Home {
public:
    Home()
    {
        qputenv("XDG_DATA_HOME", folder_.filePath("data").toUtf8());
        qputenv("PFC_STUDIO_PRESETS", folder_.filePath("presets").toUtf8());
        QCoreApplication::setOrganizationName("pfc-studio-test");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder_.path());
        QSettings().setValue("folder", folder_.path());
        QSettings().setValue("everything", true);
        applySavedTheme();
    }
    QString path(const QString& name) const { return folder_.filePath(name); }

private:
    QTemporaryDir folder_;
};

inline void enterFileName(QFileDialog& dialog, const QString& path)
{
    dialog.findChild<QAbstractItemView*>("listView")->clearSelection();
    auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
}

/// Answers the file dialog that is about to open, and that will block its caller.
inline void answerFileDialog(const QString& path)
{
    auto* poll = new QTimer(qApp);
    QObject::connect(poll, &QTimer::timeout, poll, [poll, path] {
        auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
        if (!dialog)
            return;
        poll->stop();
        poll->deleteLater();
        enterFileName(*dialog, path);
    });
    poll->start(10);
}

/// The real window, worked by events that come in as the window system's do.
class Rig {
public:
    explicit Rig(QSize size = {1366, 730})
    {
        window.resize(size);
        window.show();
        activate(window);
    }

    MainWindow window;

    Document& document() { return window.document(); }
    Viewer& viewer() const { return window.workspace().viewer(); }
    const Frame& frame() { return document().frame(); }
    const Snapshot& snapshot() { return *frame().snapshot; }
    double time() { return snapshot().sample.time; }

    template <class Predicate>
    static bool until(const Predicate& holds, int milliseconds = 60'000)
    {
        return QTest::qWaitFor(holds, milliseconds);
    }
    static bool activate(QWidget& widget)
    {
        widget.activateWindow();
        // qWaitForWindowActive is content if a dialog's parent is active.
        return until([&] { return QApplication::activeWindow() == widget.window(); }, 10'000);
    }

    /// Until the worker has answered, and if it is paused, until the viewer shows that.
    bool settle()
    {
        return until([this] {
            const std::vector<Pane>& panes = viewer().panes();
            return document().isOpen() && document().upToDate() && !panes.empty() &&
                   panes.back().legend.bottomRight() == viewer().rect().bottomRight() &&
                   panes[0].layer.snapshot->grid == snapshot().grid &&
                   (frame().playing || panes[0].layer.snapshot == frame().snapshot);
        });
    }
    bool open(const Scene& scene)
    {
        document().openScene(scene, Document::Start::Paused);
        return settle();
    }
    /// Plays as fast as possible for at least this long, and pauses.
    bool runFor(double duration)
    {
        const double end = time() + duration;
        document().setPace(duration * 2);
        key(Qt::Key_Space);
        const bool reached = until([&] { return time() >= end; });
        key(Qt::Key_Space);
        return settle() && reached;
    }

    template <class Widget = QWidget>
    Widget* find(const QString& name) const
    {
        for (Widget* widget : window.findChildren<Widget*>(name))
            if (widget->isVisible())
                return widget;
        qFatal("No visible widget is called %s", qPrintable(name));
    }
    bool shows(const QString& name) const
    {
        return std::ranges::any_of(window.findChildren<QWidget*>(name), &QWidget::isVisible);
    }
    QString labelText(const QString& name) const { return window.findChild<QLabel*>(name)->text(); }
    void trigger(const QString& action) const { window.findChild<QAction*>(action)->trigger(); }
    /// Clicks a visible control, once it has its place, and waits for the worker.
    bool press(const QString& name)
    {
        QWidget* widget = find(name);
        activate(*widget);
        for (int level = 0; level < 4; ++level)
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        click(widget, widget->inherits("QCheckBox") ? QPoint(8, widget->height() / 2)
                                                    : widget->rect().center());
        return settle();
    }

    template <class Dialog>
    Dialog* dialog()
    {
        Dialog* found = nullptr;
        until(
            [&] {
                return (found = qobject_cast<Dialog*>(QApplication::activeModalWidget())) !=
                       nullptr;
            },
            10'000);
        if (!found)
            qFatal("No %s has opened", Dialog::staticMetaObject.className());
        activate(*found);
        return found;
    }

    static void mouse(QTest::MouseAction action, QWidget* widget, QPoint at,
                      Qt::MouseButton button = Qt::LeftButton)
    {
        QTest::mouseEvent(action, widget->window()->windowHandle(),
                          action == QTest::MouseMove ? Qt::NoButton : button, {},
                          widget->mapTo(widget->window(), at));
    }
    static void click(QWidget* widget, std::optional<QPoint> at = {})
    {
        mouse(QTest::MouseClick, widget, at.value_or(widget->rect().center()));
    }
    static void drag(QWidget* widget, QPoint from, QPoint to,
                     Qt::MouseButton button = Qt::LeftButton, int moves = 8)
    {
        mouse(QTest::MousePress, widget, from, button);
        for (int move = 1; move <= moves; ++move)
            mouse(QTest::MouseMove, widget, from + (to - from) * move / moves);
        mouse(QTest::MouseRelease, widget, to, button);
    }
    /// To the main window, with no field to type into in the way.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        if (!window.isActiveWindow())
            activate(window);
        viewer().setFocus();
        QTest::keyClick(window.windowHandle(), key, modifiers);
    }
    /// Shows the notebook, and gives it the keyboard.
    QWidget* notebook()
    {
        auto* found = window.findChild<NotebookWindow*>();
        if (!found->isVisible())
            key(Qt::Key_K, Qt::ShiftModifier);
        activate(*found);
        return found;
    }
    /// Adds a line to its notes.
    void note(const QString& line)
    {
        auto* notes = notebook()->findChild<QPlainTextEdit*>("notebook.notes");
        notes->setFocus();
        notes->moveCursor(QTextCursor::End);
        QTest::keyClick(notes, Qt::Key_Return);
        QTest::keyClicks(notes, line);
    }
    /// Until all that was asked of files is over.
    bool finishFiles()
    {
        return until([this] { return !window.files().isBusy(); }) && settle();
    }
    /// Replaces what a field holds, and leaves it.
    static void type(QLineEdit* field, const QString& text)
    {
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Tab);
    }
    static void choose(QComboBox* choice, int index)
    {
        while (choice->currentIndex() != index)
            QTest::keyClick(choice, choice->currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
    }

    /// The viewer's pixel over a cell.
    QPoint pixelOf(double i, double j)
    {
        return viewer()
            .panes()
            .front()
            .shapeToPixel()
            .map(toQt(snapshot().grid.position(i, j)))
            .toPoint();
    }
    void stroke(int i0, int j0, int i1, int j1)
    {
        drag(&viewer(), pixelOf(i0, j0), pixelOf(i1, j1));
    }
    double contrastAt(int i, int j) { return contrast(snapshot().psi(), i, j); }
};

} // namespace pfc::testing
