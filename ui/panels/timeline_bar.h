#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace pfc {

/// The time, and a slider that goes back through the run.
class TimelineBar : public QWidget {
    Q_OBJECT
public:
    explicit TimelineBar(Document& document);

private:
    void follow();

    Document& document_;
    QLabel* time_;
    QWidget* draft_;
    QSlider* slider_;
};

} // namespace pfc
