#pragma once

#include <QDialog>

namespace pfc {

class Document;

/// The end of a homework: it asks for the student's name, says what is unanswered, and offers the
/// two files.
class HandInDialog : public QDialog {
    Q_OBJECT
public:
    HandInDialog(Document& document, QWidget* parent);

Q_SIGNALS:
    void projectWanted();
    void pdfWanted();
};

} // namespace pfc
