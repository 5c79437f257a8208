#pragma once

#include <QImage>
#include <QWidget>

#include <optional>

namespace pfc {

/// Shows a file, on which a drag chooses the part to keep. A click keeps all of it.
class CropPicture : public QWidget {
    Q_OBJECT
public:
    /// `pixels` is the size of the file, which the picture shows at any scale. It is empty if the
    /// file cannot be cropped.
    void setFile(const QImage& picture, QSize pixels);
    /// Emits nothing.
    void setPart(std::optional<QRect> part);
    std::optional<QRect> part() const { return part_; }

Q_SIGNALS:
    void cropped();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QRectF frame() const;

    QImage picture_;
    QSize pixels_;
    std::optional<QRect> part_;
    std::optional<QPointF> pressed_;
};

} // namespace pfc
