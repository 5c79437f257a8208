#pragma once

#include "core/base/job.h"
#include "core/io/homework/marks.h"
#include "ui/controls/latest_job.h"

#include <QDialog>

class QGridLayout;
class QLabel;
class QLineEdit;
class QTableWidget;

namespace pfc {

/// Marks a folder of hand-ins, and shows the table.
class MarksWindow : public QDialog {
    Q_OBJECT
public:
    explicit MarksWindow(QWidget* parent);
    ~MarksWindow() override;

    /// Takes a lesson that has no file as the key, until the user names one.
    void offerKey(const Scene& lesson);

Q_SIGNALS:
    void fileChosen(const QString& path);

private:
    QLineEdit* addPath(QGridLayout& grid, const char* id, const QString& name,
                       const std::function<QString()>& choose);
    void mark();
    void showMarks();
    void saveTable();

    std::optional<Scene> offered_;
    Marks marks_;
    QString markedFolder_;
    QLineEdit* folder_ = nullptr;
    QLineEdit* key_ = nullptr;
    QTableWidget* table_;
    QLabel* status_;
    QPushButton* save_;
    JobControl control_;
    LatestJob job_; ///< last, so that its thread ends before what it uses
};

} // namespace pfc
