#pragma once

#include "core/base/point.h"

#include <QCursor>
#include <QPainterPath>

namespace pfc {

/// What the left button does in the viewer. Points are in the scene's undeformed box, like shapes,
/// and lie outside it where the pointer does.
class PointerHandler {
public:
    virtual ~PointerHandler() = default;

    virtual QCursor cursor() const { return Qt::CrossCursor; }
    /// If so, a drag moves the view and none of the calls below is made.
    virtual bool pans() const { return false; }

    virtual void press(Point /*at*/) {}
    /// Only while the button is down.
    virtual void drag(Point /*to*/) {}
    virtual void release(Point /*at*/) {}
    /// A double click or the Enter key. Returns whether it meant anything.
    virtual bool finish() { return false; }
    /// The Escape key, or a change of tool. Returns whether there was anything to abandon.
    virtual bool cancel() { return false; }

    /// The outline of what would be painted, with the pointer at `at`.
    virtual QPainterPath preview(Point /*at*/) const { return {}; }
    /// What can be grabbed.
    virtual QPainterPath handles() const { return {}; }
    /// The Delete key.
    virtual void erase() {}

    /// The viewer keeps this up to date, so that handles have one size on the screen.
    double unitsInAPixel = 0.3;
};

inline QPointF toQt(Point p)
{
    return {p.x, p.y};
}

} // namespace pfc
