#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QSlider;

namespace pfc {

/// Sets the pace, on a logarithmic slider, with "as fast as possible" one click away.
class SpeedControl : public QWidget {
    Q_OBJECT
public:
    explicit SpeedControl(Document& document);

    /// Slower, faster and as fast as possible.
    QList<QAction*> menuActions() const { return actions_; }
    /// The slider's, also while the run goes as fast as possible.
    double pace() const { return pace_; }
    void setPace(double pace);
    /// Three times the pace, until that is set again.
    void hurry(bool on);

private:
    void send();

    Document& document_;
    bool hurried_ = false;
    double pace_ = 50;
    QSlider* slider_;
    QAction* fastest_;
    QList<QAction*> actions_;
};

} // namespace pfc
