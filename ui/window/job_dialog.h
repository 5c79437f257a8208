#pragma once

#include <QDialog>
#include <QElapsedTimer>
#include <QTimer>

class QLabel;
class QProgressBar;

namespace pfc {

class Document;

/// Appears by itself while the document takes long to open or to start again, and can cancel that.
class JobDialog : public QDialog {
    Q_OBJECT
public:
    JobDialog(Document& document, QWidget* window);

    /// Cancels the job. The dialog stays until that has ended.
    void reject() override;

private:
    void follow();
    void leave();

    Document& document_;
    QLabel* doing_;
    QProgressBar* bar_;
    QTimer poll_;
    QElapsedTimer running_;
};

} // namespace pfc
