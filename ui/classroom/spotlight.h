#pragma once

#include <QPointer>
#include <QWidget>

namespace pfc {

/// A frame round the control that a lesson speaks of.
class Spotlight : public QWidget {
    Q_OBJECT
public:
    /// It can frame any widget inside `window`.
    explicit Spotlight(QWidget* window);

    /// Null hides it.
    void pointAt(QWidget* target);
    QWidget* target() const { return target_; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void place();

    QPointer<QWidget> target_;
};

} // namespace pfc
