#pragma once

#include "ui/classroom/notebook_pages.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QTableWidget;

namespace pfc {

class ChartWidget;
class Document;

/// Shows the document's notebook beside the window, and edits it.
class NotebookWindow : public QDialog {
    Q_OBJECT
public:
    /// `figures` gives those of the main window, for the PDF.
    NotebookWindow(Document& document, QAction* record, std::function<HandInFigures()> figures,
                   QWidget* parent);

    /// Asks where to, and writes the PDF.
    void savePdf();

protected:
    /// Leaves the keys of undo and redo to the document, also while a text field has the focus.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeButtons(QAction* record);
    void type(std::string Notebook::* text, const QString& typed);
    void deleteRow();
    void refresh();
    void showPoints();
    ChartData ownChart() const;
    void saveCsv();
    void save(const QString& filter, const std::function<void(const QString& path)>& write);

    Document& document_;
    std::function<HandInFigures()> figures_;
    std::string shownPoints_; ///< as text, to tell whether the table must be made again
    /// The text that was typed into last, and whether that made it longer.
    std::pair<std::string Notebook::*, bool> typing_;
    bool axesChosen_ = false;
    QLineEdit* name_;
    QTableWidget* table_;
    QComboBox* across_;
    QComboBox* up_;
    ChartWidget* chart_;
    QPlainTextEdit* notes_;
    QPlainTextEdit* answers_;
    QCheckBox* carry_;
    QPushButton* delete_ = nullptr;
    QPushButton* clear_ = nullptr;
};

} // namespace pfc
