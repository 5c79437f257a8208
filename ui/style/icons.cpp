#include "ui/style/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace pfc {
namespace {

class SvgIcon : public QIconEngine {
public:
    SvgIcon(QString name, bool tinted) : name_(std::move(name)), tinted_(tinted) {}

    QIconEngine* clone() const override { return new SvgIcon(name_, tinted_); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(
            area, pixmap(area.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor colour = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::Text);
        const int side = std::min(size.width(), size.height());
        const QString key = name_ + colour.name() + QString::number(side);
        QPixmap picture;
        if (side <= 0 || QPixmapCache::find(key, &picture))
            return picture;
        picture = QPixmap(side, side);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        if (name_.startsWith(u'<'))
            QSvgRenderer(
                R"(<svg viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="1.7">)" +
                name_.toUtf8() + "</svg>")
                .render(&painter);
        else
            QSvgRenderer(":/icons/" + name_ + ".svg").render(&painter);
        if (tinted_) {
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(picture.rect(), colour);
        }
        painter.end();
        QPixmapCache::insert(key, picture);
        return picture;
    }

private:
    QString name_;
    bool tinted_;
};

} // namespace

QIcon icon(const QString& name)
{
    return QIcon(new SvgIcon(name, true));
}

QIcon applicationIcon()
{
    return QIcon(new SvgIcon(QStringLiteral("pfc-studio"), false));
}

} // namespace pfc
