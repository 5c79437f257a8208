#include "ui/teaching/marks_window.h"

#include "core/io/files.h"
#include "core/io/scenes/source.h"
#include "ui/controls/file_names.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <QAction>
#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace pfc {

MarksWindow::MarksWindow(QWidget* parent)
    : QDialog(parent), table_(new QTableWidget), status_(plainLabel()),
      save_(new QPushButton(tr("Export the Table…")))
{
    setWindowTitle(tr("Mark Hand-Ins"));
    auto* grid = new QGridLayout(this);
    folder_ = addPath(*grid, "marks.folder", tr("Folder of hand-ins"), [this] {
        return QFileDialog::getExistingDirectory(this, tr("Folder of hand-ins"), lastFolder());
    });
    key_ = addPath(*grid, "marks.key", tr("Your lesson, with its answers"), [this] {
        return QFileDialog::getOpenFileName(this, tr("Your lesson, with its answers"), lastFolder(),
                                            tr("Lessons (*.json *.pfcz);;All files (*)"));
    });
    table_->setObjectName("marks.table");
    table_->setAccessibleName(tr("Marks"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->horizontalHeader()->setMaximumSectionSize(16 * fontMetrics().height());
    status_->setObjectName("marks.status");
    status_->setWordWrap(true);
    save_->setObjectName("marks.save");
    save_->setAutoDefault(false);
    const int row = grid->rowCount();
    grid->addWidget(table_, row, 0, 1, 3);
    grid->addWidget(status_, row + 1, 0, 1, 2);
    grid->addWidget(save_, row + 1, 2);
    grid->setColumnStretch(1, 1);
    resize(QSize(58, 28) * fontMetrics().height());

    const auto open = [this](int place) {
        if (place >= 0 && !marks_.files[place].answers.empty())
            Q_EMIT fileChosen(QDir(markedFolder_).absoluteFilePath(marks_.files[place].file));
    };
    connect(table_, &QTableWidget::cellClicked, this, open);
    auto* enter = new QAction(table_);
    enter->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    enter->setShortcutContext(Qt::WidgetShortcut);
    table_->addAction(enter);
    connect(enter, &QAction::triggered, this, [this, open] { open(table_->currentRow()); });
    connect(save_, &QPushButton::clicked, this, &MarksWindow::saveTable);
    mark();
}

MarksWindow::~MarksWindow()
{
    control_.cancelled = true;
    folder_->disconnect(); // they would tell of losing the focus
    key_->disconnect();
}

QLineEdit* MarksWindow::addPath(QGridLayout& grid, const char* id, const QString& name,
                                const std::function<QString()>& choose)
{
    auto* path = new QLineEdit;
    path->setObjectName(id);
    path->setAccessibleName(name);
    auto* button = new QPushButton(tr("Choose…"));
    button->setAutoDefault(false);
    const int row = grid.rowCount();
    grid.addWidget(plainLabel(name), row, 0);
    grid.addWidget(path, row, 1);
    grid.addWidget(button, row, 2);
    connect(path, &QLineEdit::editingFinished, this, &MarksWindow::mark);
    connect(button, &QPushButton::clicked, this, [=, this] {
        if (const QString chosen = choose(); !chosen.isEmpty()) {
            path->setText(chosen);
            mark();
        }
    });
    return path;
}

void MarksWindow::offerKey(const Scene& lesson)
{
    if (std::ranges::any_of(questionsOf(lesson), [](const LessonQuestion& question) {
            return question.points > 0 && question.hasKey();
        })) {
        offered_ = lesson;
        key_->setPlaceholderText(tr("The open lesson, “%1”").arg(presetText(lesson.about.title)));
    }
    mark();
}

void MarksWindow::mark()
{
    const QString folder = folder_->text();
    const QString key = key_->text();
    const bool ready = !folder.isEmpty() && (!key.isEmpty() || offered_);
    status_->setText(ready ? tr("Marking…")
                           : tr("Choose the folder with the students’ projects, and the lesson "
                                "that you made the handout from."));
    save_->setEnabled(false);
    job_.request([=, this]() -> LatestJob::Job {
        return [=, this, offered = offered_]() -> std::function<void()> {
            Marks marks;
            QString problem;
            try {
                const JobScope cancellable(&control_);
                if (ready)
                    marks = markFolder(folder, key.isEmpty() ? *offered : openScene(key), {key});
            } catch (const Cancelled&) {
                return {};
            } catch (const std::exception& error) {
                problem = QString::fromUtf8(error.what());
            }
            return [=, this] {
                marks_ = marks;
                markedFolder_ = folder;
                showMarks();
                const auto marked = std::ranges::count_if(
                    marks.files, [](const MarkedFile& file) { return !file.answers.empty(); });
                if (ready)
                    status_->setText(!problem.isEmpty()
                                         ? problem
                                         : tr("%1 of %2 files are marked. Click a "
                                              "row to open that student’s work. Give the points "
                                              "for free text in the exported table.")
                                               .arg(marked)
                                               .arg(marks.files.size()));
            };
        };
    });
}

void MarksWindow::showMarks()
{
    QStringList headings{tr("File"), tr("Name")};
    for (std::size_t k = 1; k <= marks_.questions.size(); ++k)
        headings << tr("Answer %1").arg(k)
                 << tr("of %1").arg(numberText(marks_.questions[k - 1].points));
    headings << tr("Total") << tr("Possible") << tr("Left to mark") << tr("Remark");
    table_->setColumnCount(static_cast<int>(headings.size()));
    table_->setHorizontalHeaderLabels(headings);
    table_->setRowCount(static_cast<int>(marks_.files.size()));
    // A tooltip is markup, so the users' text is escaped.
    const auto tip = [](const QString& text) { return "<p>" + text.toHtmlEscaped() + "</p>"; };
    for (int k = 0; k < std::ssize(marks_.questions); ++k)
        table_->horizontalHeaderItem(2 + 2 * k)->setToolTip(
            tip(presetText(marks_.questions[k].blank.question)));
    for (int row = 0; row < table_->rowCount(); ++row) {
        // The name stays in sight while the answers are scrolled.
        table_->setVerticalHeaderItem(
            row, new QTableWidgetItem(
                     QString::fromStdString(marks_.files[row].name).simplified().left(24)));
        for (int column = 0; const std::string& cell : marks_.cellsOf(marks_.files[row])) {
            auto* item = new QTableWidgetItem(QString::fromStdString(cell).simplified());
            item->setToolTip(cell.size() > 20 ? tip(item->text()) : QString());
            table_->setItem(row, column++, item);
        }
    }
    // The total and the remark are what one looks for first, so they are shown beside the name.
    QHeaderView* header = table_->horizontalHeader();
    for (int column = 0; column < table_->columnCount(); ++column)
        header->moveSection(header->visualIndex(column < 2   ? column
                                                : column < 6 ? table_->columnCount() - 6 + column
                                                             : column - 4),
                            column);
    table_->setColumnHidden(1, true);
    table_->resizeColumnsToContents();
    save_->setEnabled(!marks_.files.empty());
}

void MarksWindow::saveTable()
{
    const QString path = askSavePath(
        this, tr("Export the Table"),
        QFileInfo(QDir(markedFolder_).absolutePath()).path() + "/marks", {tr("Table (*.csv)")});
    try {
        if (!path.isEmpty()) {
            writeFile(path, marks_.toCsv());
            status_->setText(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
        }
    } catch (const std::exception& error) {
        showProblem(this, tr("Not Saved"), QString::fromUtf8(error.what()));
    }
}

} // namespace pfc
