#pragma once

#include "ui/classroom/notebook.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QPlainTextEdit;
class QTableWidget;

namespace pfc {

class ChartWidget;

/// Shows a notebook beside the window, and owns it.
class NotebookWindow : public QDialog {
    Q_OBJECT
public:
    /// `figures` gives those of the main window, for the PDF.
    NotebookWindow(QAction* record, std::function<QList<ChartData>()> figures, QWidget* parent);

    const Notebook& notebook() const { return notebook_; }
    void change(const std::function<void(Notebook&)>& edit);

Q_SIGNALS:
    void changed();
    void handedIn();

private:
    void refresh();
    ChartData ownChart() const;
    void savePdf();
    void saveCsv();
    void save(const QString& filter, const std::function<void(const QString& path)>& write);

    Notebook notebook_;
    bool axesChosen_ = false;
    std::function<QList<ChartData>()> figures_;
    QLineEdit* name_;
    QTableWidget* table_;
    QComboBox* across_;
    QComboBox* up_;
    ChartWidget* chart_;
    QPlainTextEdit* notes_;
};

} // namespace pfc
