#include "ui/toolbox/shape_tool.h"

#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/toolbox/outline.h"

#include <QBoxLayout>

#include <utility>

namespace pfc {

ShapeTool::ShapeTool(Document& document, const ToolKind& kind, Form form, double radius,
                     FillOptions options)
    : Tool(document, kind), form_(form), radius_(radius), options_(options)
{
}

void ShapeTool::addOptions(QBoxLayout& row)
{
    NumberField* radius =
        addNumber(row, tr("Radius"), tr("Of the brush and the line. Atoms are about 7 apart."),
                  radius_, 0.5, 1000);
    radius->setObjectName(QString::fromUtf8(kind().name) + ".radius");
    connect(radius, &NumberField::edited, this, [this, radius] { radius_ = *radius->value(); });
}

void ShapeTool::addMoreOptions(QBoxLayout& row)
{
    row.addSpacing(6);
    const std::array<std::pair<const char*, QString>, 5> forms{{
        {"brush", tr("Brush")},
        {"line", tr("Line")},
        {"rectangle", tr("Rectangle")},
        {"disc", tr("Disc")},
        {"polygon", tr("Polygon: click its corners, then double-click")},
    }};
    for (std::size_t k = 0; k < forms.size(); ++k) {
        QToolButton* button = iconButton(forms[k].first, forms[k].second);
        button->setObjectName(QString::fromUtf8(kind().name) + u'.' + forms[k].first);
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setChecked(static_cast<Form>(k) == form_);
        connect(button, &QToolButton::toggled, this, [this, k](bool on) {
            cancel();
            form_ = on ? static_cast<Form>(k) : form_;
        });
        row.addWidget(button);
    }

    makeFill_ = options_(row, document());
}

Shape ShapeTool::shapeTo(Point at) const
{
    const Point from = points_.empty() ? at : points_.front();
    const Point size{std::abs(at.x - from.x), std::abs(at.y - from.y)};
    const bool clicked = norm(size) < 1; // a click gives a shape of the brush's size
    switch (form_) {
    case Form::Line:
        return Stroke{{from, at}, radius_};
    case Form::Rectangle:
        return clicked ? Rectangle{from, 2 * radius_, 2 * radius_}
                       : Rectangle{0.5 * (from + at), size.x, std::max(size.y, plane().dy)};
    case Form::Disc:
        return Disc{from, clicked ? radius_ : norm(size)};
    case Form::Polygon: {
        Polygon polygon{points_};
        polygon.points.push_back(at);
        return polygon;
    }
    case Form::Brush:
        break;
    }
    return Disc{at, radius_};
}

void ShapeTool::begin(Point origin)
{
    fill_ = makeFill_(origin);
    document().beginGesture();
}

void ShapeTool::dab(Point to)
{
    paint({Stroke{{points_.back(), to}, radius_}, fill_});
    std::erase_if(trail_, [&](const auto& dab) { return dab.first <= document().frame().served; });
    trail_[document().requests()] = points_.back();
    points_ = {to};
}

void ShapeTool::press(Point at)
{
    if (form_ == Form::Polygon && points_.size() > 2 && norm(at - points_.front()) < 3) {
        finish();
        return;
    }
    points_.push_back(at);
    if (form_ == Form::Brush) {
        begin(at);
        dab(at);
    }
}

void ShapeTool::drag(Point to)
{
    if (form_ == Form::Brush && !points_.empty() &&
        norm(to - points_.back()) > std::min(radius_ / 3, 3.0))
        dab(to);
}

void ShapeTool::release(Point at)
{
    if (points_.empty() || form_ == Form::Polygon)
        return;
    if (form_ != Form::Brush) {
        begin(points_.front());
        paint({shapeTo(at), fill_});
    } else if (at != points_.back()) {
        dab(at);
    }
    points_.clear();
}

bool ShapeTool::finish()
{
    if (form_ != Form::Polygon || points_.size() < 3)
        return false;
    begin(points_.front());
    paint({Polygon{std::exchange(points_, {})}, fill_});
    return true;
}

bool ShapeTool::cancel()
{
    return !std::exchange(points_, {}).empty();
}

QPainterPath ShapeTool::preview(Point at) const
{
    // On a large grid the paint lags behind the hand, so the outline covers what is still to come.
    Stroke wet{{}, radius_};
    for (auto dab = trail_.upper_bound(document().frame().served); dab != trail_.end(); ++dab)
        wet.points.push_back(dab->second);
    wet.points.push_back(at);
    return outlineOf(wet.points.size() > 1 && !points_.empty() ? wet : shapeTo(at));
}

} // namespace pfc
