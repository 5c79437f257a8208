#pragma once

#include <QSlider>

namespace pfc {

/// A slider that is dragged from where it stands, so that grabbing it changes nothing. The first
/// pixels of a drag move it by one position each. A click beside the handle takes it there.
class Slider : public QSlider {
public:
    explicit Slider(const QString& name);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QRect handle() const;
    double positionsAPixel() const;

    double grabbedAt_ = 0;
    int grabbedValue_ = 0;
};

} // namespace pfc
