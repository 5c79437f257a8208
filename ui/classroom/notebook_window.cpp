#include "ui/classroom/notebook_window.h"

#include "core/io/files.h"
#include "ui/charts/chart_widget.h"
#include "ui/controls/file_names.h"
#include "ui/controls/widgets.h"
#include "ui/document/document.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace pfc {

NotebookWindow::NotebookWindow(Document& document, QAction* record,
                               std::function<HandInFigures()> figures, QWidget* parent)
    : QDialog(parent), document_(document), figures_(std::move(figures)), name_(new QLineEdit),
      table_(new QTableWidget), across_(new QComboBox), up_(new QComboBox), chart_(new ChartWidget),
      notes_(new QPlainTextEdit), answers_(new QPlainTextEdit),
      carry_(new QCheckBox(tr("Take this notebook along to the next preset or lesson that I open")))
{
    setWindowTitle(tr("Notebook"));
    name_->setObjectName("notebook.name");
    notes_->setObjectName("notebook.notes");
    answers_->setObjectName("notebook.answers");
    table_->setObjectName("notebook.points");
    carry_->setObjectName("notebook.carry");
    carry_->setToolTip(tr("To gather points over several scenes. A saved project always opens with "
                          "its own notebook."));
    answers_->setReadOnly(true);
    answers_->setTabChangesFocus(true);
    answers_->setAccessibleName(tr("Your answers in lessons"));
    notes_->setUndoRedoEnabled(false);
    name_->setPlaceholderText(tr("Your name"));
    name_->setAccessibleName(name_->placeholderText());
    notes_->setPlaceholderText(tr("Your notes"));
    notes_->setAccessibleName(notes_->placeholderText());
    notes_->setTabChangesFocus(true);
    table_->setAccessibleName(tr("Recorded points"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    up_->setAccessibleName(tr("Quantity along y"));
    across_->setAccessibleName(tr("Quantity along x"));

    auto* axes = new QHBoxLayout;
    axes->addWidget(up_, 1);
    axes->addWidget(plainLabel(tr("against")));
    axes->addWidget(across_, 1);
    auto* texts = new QVBoxLayout;
    texts->addWidget(notes_, 1);
    texts->addWidget(answers_, 1);
    auto* grid = new QGridLayout(this);
    grid->addWidget(table_, 0, 0, 1, 2);
    grid->addWidget(name_, 1, 0);
    grid->addLayout(texts, 2, 0);
    grid->addLayout(axes, 1, 1);
    grid->addWidget(chart_, 2, 1);
    grid->addWidget(carry_, 3, 0, 1, 2);
    grid->addLayout(makeButtons(record), 4, 0, 1, 2);
    grid->setRowStretch(0, 2);
    grid->setRowStretch(2, 3);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    resize(800, 580);

    for (QWidget* field : std::initializer_list<QWidget*>{name_, notes_, answers_})
        field->installEventFilter(this);
    connect(name_, &QLineEdit::textEdited, this, [this] { type(&Notebook::name, name_->text()); });
    connect(notes_, &QPlainTextEdit::textChanged, this,
            [this] { type(&Notebook::notes, notes_->toPlainText()); });
    for (const QComboBox* axis : {across_, up_})
        connect(axis, &QComboBox::activated, this, [this] {
            axesChosen_ = true;
            chart_->setData(ownChart());
        });
    connect(table_, &QTableWidget::itemSelectionChanged, this,
            [this] { delete_->setEnabled(!table_->selectedItems().isEmpty()); });
    connect(carry_, &QCheckBox::clicked, &document, &Document::setCarriesNotebook);
    connect(&document, &Document::notebookChanged, this, &NotebookWindow::refresh);
    connect(&document, &Document::opened, this, [this] {
        axesChosen_ = axesChosen_ && document_.carriesNotebook();
        showPoints();
    });
    refresh();
}

QLayout* NotebookWindow::makeButtons(QAction* record)
{
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* id, const QString& text,
                               const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(id);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        buttons->addWidget(button);
        return button;
    };
    addButton("notebook.record", record->iconText(), [record] { record->trigger(); });
    delete_ = addButton("notebook.delete", tr("Delete the Row"), [this] { deleteRow(); });
    delete_->setEnabled(false);
    clear_ = addButton("notebook.clear", tr("Clear"), [this] {
        document_.editNotebook([](Notebook& notebook) { notebook.clear(); });
        Q_EMIT document_.noticed(
            document_.notebook().isEmpty()
                ? tr("The notebook is empty. Undo brings it back.")
                : tr("The notebook is cleared, but answers to marked questions stand."));
    });
    clear_->setToolTip(tr("Remove the name, the notes, the points and the answers. A marked answer "
                          "that is final stays."));
    buttons->addStretch();
    addButton("notebook.csv", tr("Export the Table…"), [this] { saveCsv(); });
    addButton("notebook.pdf", tr("Export a PDF…"), [this] { savePdf(); });
    return buttons;
}

bool NotebookWindow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return QDialog::eventFilter(watched, event);
    const auto* key = static_cast<QKeyEvent*>(event);
    return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
}

void NotebookWindow::type(std::string Notebook::* text, const QString& typed)
{
    // A line that is typed is one step of undo, and so is a run of deletions.
    const std::string& before = document_.notebook().*text;
    const std::string after = typed.toStdString();
    if (after == before) // the field also tells of changes to its layout
        return;
    const std::pair now(text, after.size() > before.size());
    const bool goesOn = std::exchange(typing_, now) == now &&
                        std::ranges::count(after, '\n') <= std::ranges::count(before, '\n');
    document_.editNotebook([=](Notebook& notebook) { notebook.*text = after; }, goesOn);
}

void NotebookWindow::deleteRow()
{
    const int row = table_->currentRow();
    if (row < 0)
        return;
    // An undo that is still on its way may have taken the point already.
    document_.editNotebook(
        [row, shown = toText(toJson(document_.notebook().points.at(row)))](Notebook& notebook) {
            if (row < std::ssize(notebook.points) && toText(toJson(notebook.points[row])) == shown)
                notebook.points.erase(notebook.points.begin() + row);
        });
}

ChartData NotebookWindow::ownChart() const
{
    return chartOf(document_.notebook(), across_->currentData().toString().toStdString(),
                   up_->currentData().toString().toStdString());
}

void NotebookWindow::refresh()
{
    const Notebook& notebook = document_.notebook();
    const QSignalBlocker quiet(notes_);
    if (const QString name = QString::fromStdString(notebook.name); name != name_->text()) {
        name_->setText(name);
        typing_ = {};
    }
    if (const QString notes = QString::fromStdString(notebook.notes);
        notes != notes_->toPlainText()) {
        notes_->setPlainText(notes);
        notes_->moveCursor(QTextCursor::End);
        typing_ = {};
    }
    QStringList answers;
    for (const Notebook::Answer& answer : notebook.answers)
        answers << answerText(answer);
    if (const QString text = answers.join("\n\n"); text != answers_->toPlainText())
        answers_->setPlainText(text);
    answers_->setVisible(!answers.isEmpty());
    carry_->setChecked(document_.carriesNotebook());
    clear_->setEnabled(!notebook.isEmpty());
    if (std::string points = Notebook{.points = notebook.points}.toText(); points != shownPoints_) {
        shownPoints_ = std::move(points);
        typing_ = {};
        showPoints();
    }
}

void NotebookWindow::showPoints()
{
    const std::vector<Notebook::Record>& points = document_.notebook().points;
    const std::vector<std::string_view> columns = columnsOf(document_.notebook());
    table_->setColumnCount(static_cast<int>(columns.size()));
    table_->setRowCount(static_cast<int>(points.size()));
    for (int column = 0; column < table_->columnCount(); ++column) {
        table_->setHorizontalHeaderItem(column,
                                        new QTableWidgetItem(quantityText(columns[column])));
        for (int row = 0; row < table_->rowCount(); ++row)
            table_->setItem(row, column,
                            new QTableWidgetItem(cellText(points[row], columns[column])));
    }
    table_->scrollToBottom();
    delete_->setEnabled(!table_->selectedItems().isEmpty());
    const bool oneTemperature = std::ranges::all_of(points, [&](const Observation& point) {
        return point.sample.r == points.front().sample.r;
    });
    for (const auto& [axis, usual] :
         {std::pair(across_, oneTemperature ? "psi0" : "r"),
          std::pair(up_, oneTemperature ? "solid_fraction" : "liquid_density")}) {
        const QVariant chosen = axesChosen_ ? axis->currentData() : QString(usual);
        axis->clear();
        for (const std::string_view column : columns)
            if (column != "scene")
                axis->addItem(quantityText(column), QString::fromUtf8(column));
        axis->setCurrentIndex(std::max(axis->findData(chosen), 0));
    }
    chart_->setData(ownChart());
}

void NotebookWindow::save(const QString& filter, const std::function<void(const QString&)>& write)
{
    const QString path = askSavePath(
        this, tr("Export the Notebook"),
        lastFolder() + u'/' + handInName(*document_.frame().scene, document_.notebook()), {filter});
    if (path.isEmpty())
        return;
    try {
        write(path);
        rememberFolder(path);
    } catch (const std::exception& error) {
        showProblem(this, tr("Not Saved"), QString::fromUtf8(error.what()));
    }
}

void NotebookWindow::savePdf()
{
    save(tr("PDF (*.pdf)"), [this](const QString& path) {
        HandInFigures figures = figures_();
        if (!document_.notebook().points.empty())
            figures.charts << ownChart();
        saveHandIn(path, *document_.frame().scene, document_.notebook(), figures);
    });
}

void NotebookWindow::saveCsv()
{
    save(tr("Table (*.csv)"), [this](const QString& path) {
        CsvTable table;
        for (const std::string_view name : quantityNames())
            table.columns.emplace_back(name);
        table.columns.emplace_back("scene");
        std::vector<std::string>& scenes = table.words["scene"];
        for (const Notebook::Record& point : document_.notebook().points) {
            std::vector<double>& row = table.rows.emplace_back();
            for (const std::string_view name : quantityNames())
                row.push_back(quantityNamed(point, name).value_or(std::nan("")));
            row.push_back(static_cast<double>(scenes.size()));
            scenes.push_back(point.scene);
        }
        writeFile(path, toText(table));
    });
}

} // namespace pfc
