#pragma once

#include <QStatusBar>

class QLabel;

namespace pfc {

class Document;
class Viewer;

/// What analysis counts, the value under the pointer, and passing notices.
class StatusBar : public QStatusBar {
    Q_OBJECT
public:
    StatusBar(Document& document, Viewer& viewer);

    void notice(const QString& text);

private:
    void showCounts();

    Document& document_;
    QLabel* counts_;
};

} // namespace pfc
