#include "ui/classroom/notebook_window.h"

#include "core/io/files.h"
#include "ui/charts/chart_widget.h"
#include "ui/controls/file_names.h"
#include "ui/controls/widgets.h"

#include <QAction>
#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace pfc {

NotebookWindow::NotebookWindow(QAction* record, std::function<QList<ChartData>()> figures,
                               QWidget* parent)
    : QDialog(parent), figures_(std::move(figures)), name_(new QLineEdit), table_(new QTableWidget),
      across_(new QComboBox), up_(new QComboBox), chart_(new ChartWidget),
      notes_(new QPlainTextEdit)
{
    setWindowTitle(tr("Notebook"));
    name_->setPlaceholderText(tr("Your name"));
    name_->setAccessibleName(name_->placeholderText());
    notes_->setPlaceholderText(tr("Your answers and notes"));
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

    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* id, const QString& text,
                               const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(id);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        buttons->addWidget(button);
    };
    addButton("notebook.record", record->iconText(), [record] { record->trigger(); });
    addButton("notebook.delete", tr("Delete the Row"), [this] {
        if (const int row = table_->currentRow(); row >= 0)
            change([row](Notebook& notebook) {
                notebook.points.erase(notebook.points.begin() + row);
            });
    });
    buttons->addStretch();
    addButton("notebook.csv", tr("Export the Table…"), [this] { saveCsv(); });
    addButton("notebook.pdf", tr("Export a PDF…"), [this] { savePdf(); });
    auto* axes = new QHBoxLayout;
    axes->addWidget(up_, 1);
    axes->addWidget(plainLabel(tr("against")));
    axes->addWidget(across_, 1);
    auto* grid = new QGridLayout(this);
    grid->addWidget(table_, 0, 0, 1, 2);
    grid->addWidget(name_, 1, 0);
    grid->addWidget(notes_, 2, 0);
    grid->addLayout(axes, 1, 1);
    grid->addWidget(chart_, 2, 1);
    grid->addLayout(buttons, 3, 0, 1, 2);
    resize(760, 540);

    connect(name_, &QLineEdit::textEdited, this, [this] {
        notebook_.name = name_->text().toStdString();
        Q_EMIT changed();
    });
    connect(notes_, &QPlainTextEdit::textChanged, this, [this] {
        notebook_.notes = notes_->toPlainText().toStdString();
        Q_EMIT changed();
    });
    for (const QComboBox* axis : {across_, up_})
        connect(axis, &QComboBox::activated, this, [this] {
            axesChosen_ = true;
            chart_->setData(ownChart());
        });
    refresh();
}

void NotebookWindow::change(const std::function<void(Notebook&)>& edit)
{
    edit(notebook_);
    refresh();
    Q_EMIT changed();
}

ChartData NotebookWindow::ownChart() const
{
    return notebook_.chart(across_->currentData().toString().toStdString(),
                           up_->currentData().toString().toStdString());
}

void NotebookWindow::refresh()
{
    const QSignalBlocker quiet(notes_);
    name_->setText(QString::fromStdString(notebook_.name));
    if (const QString notes = QString::fromStdString(notebook_.notes);
        notes != notes_->toPlainText())
        notes_->setPlainText(notes);
    const std::vector<std::string_view> columns = notebook_.columns();
    table_->setColumnCount(static_cast<int>(columns.size()));
    table_->setRowCount(static_cast<int>(notebook_.points.size()));
    for (int column = 0; column < table_->columnCount(); ++column) {
        table_->setHorizontalHeaderItem(column,
                                        new QTableWidgetItem(quantityText(columns[column])));
        for (int row = 0; row < table_->rowCount(); ++row)
            table_->setItem(row, column,
                            new QTableWidgetItem(cellText(notebook_.points[row], columns[column])));
    }
    table_->scrollToBottom();
    const bool oneTemperature =
        std::ranges::all_of(notebook_.points, [this](const Observation& point) {
            return point.sample.r == notebook_.points.front().sample.r;
        });
    for (const auto& [axis, usual] :
         {std::pair(across_, oneTemperature ? "psi0" : "r"),
          std::pair(up_, oneTemperature ? "solid_fraction" : "liquid_density")}) {
        const QVariant chosen = axesChosen_ ? axis->currentData() : QString(usual);
        axis->clear();
        for (const std::string_view column : columns)
            axis->addItem(quantityText(column), QString::fromUtf8(column));
        axis->setCurrentIndex(std::max(axis->findData(chosen), 0));
    }
    chart_->setData(ownChart());
}

void NotebookWindow::save(const QString& filter, const std::function<void(const QString&)>& write)
{
    const QString path =
        askSavePath(this, tr("Export the Notebook"), lastFolder() + "/notebook", {filter});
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
        QList<ChartData> figures = figures_();
        if (!notebook_.points.empty())
            figures << ownChart();
        saveHandIn(path, notebook_, figures);
        Q_EMIT handedIn();
    });
}

void NotebookWindow::saveCsv()
{
    save(tr("Table (*.csv)"), [this](const QString& path) {
        CsvTable table;
        for (const std::string_view name : quantityNames())
            table.columns.emplace_back(name);
        for (const Observation& point : notebook_.points) {
            table.rows.emplace_back();
            for (const std::string& name : table.columns)
                table.rows.back().push_back(quantityNamed(point, name).value_or(std::nan("")));
        }
        writeFile(path, toText(table));
    });
}

} // namespace pfc
