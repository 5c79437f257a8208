#pragma once

#include "core/base/job.h"
#include "core/io/folders/file_list.h"
#include "ui/controls/latest_job.h"

#include <QDialog>

#include <atomic>

class QDialogButtonBox;
class QFileDialog;
class QLabel;
class QProgressBar;
class QTimer;

namespace pfc {

struct About;

/// What the export dialogs share: a choice of file, and work off the GUI thread with its progress,
/// its errors and a way to cancel it. The dialog closes when a file has been written.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ~ExportDialog() override;

    /// While there is work, this cancels it and the dialog stays.
    void reject() override;
    bool isWorking() const { return job_.busy(); }

Q_SIGNALS:
    void exported(const QString& path);

protected:
    /// Is told how much is done, from 0 to 1, and returns false once the user has cancelled.
    using Progress = std::function<bool(double)>;
    /// Runs on another thread, and returns what to do afterwards on this one.
    using Work = std::function<std::function<void()>(const Progress&)>;

    ExportDialog(const QString& title, const About& about, QWidget* parent);

    /// Lays the dialog out. Call it once.
    void setContent(QWidget* content);
    QPushButton* addButton(const QString& text);
    void showStatus(const QString& text);
    void start(const QString& doing, Work work);

    /// Returns false if it was cancelled.
    using Write = std::function<bool(const QString& path, const Progress&)>;
    // These ask where to write, and start `write`.
    void saveAs(const QString& kind, const QString& extension, Write write);
    void saveInFolder(JobKind kind, Write write);
    /// The main button was pressed.
    virtual void save() = 0;

private:
    void setBusy(bool busy);
    QFileDialog* makeChooser();
    void startWriting(const QString& path, const Write& write);

    QString baseName_;
    QWidget* content_ = nullptr;
    QLabel* status_;
    QProgressBar* bar_;
    QDialogButtonBox* buttons_;
    QPushButton* save_ = nullptr;
    QTimer* poll_;
    std::atomic<double> done_ = 0;
    JobControl control_;
    LatestJob job_; ///< last, so that its thread ends before what it uses
};

} // namespace pfc
