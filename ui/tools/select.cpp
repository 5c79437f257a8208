#include "core/editing/builders.h"
#include "core/painting/coverage.h"
#include "ui/controls/widgets.h"
#include "ui/document/scene_words.h"
#include "ui/document/selection.h"
#include "ui/toolbox/outline.h"
#include "ui/toolbox/tool.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace pfc {
namespace {

// In pixels.
constexpr double handleRadius = 5;
constexpr double grabRadius = 10;
constexpr double knobDistance = 28;

/// Selects a painted shape with a click. A drag moves it, its corners resize it, and a knob above
/// it turns it.
class SelectTool : public Tool {
public:
    using Tool::Tool;

    QCursor cursor() const override { return Qt::ArrowCursor; }

    void addOptions(QBoxLayout& row) override
    {
        QToolButton* remove = iconButton("delete", Tool::tr("Delete"));
        remove->setObjectName("select.delete");
        remove->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        QLabel* name = plainLabel();
        name->setObjectName("select.name");
        row.addWidget(remove);
        row.addWidget(name);
        const auto follow = [=, this] {
            remove->setEnabled(selected() != nullptr);
            name->setText(selected() ? entryNames(selection().entries()).value(selection().row())
                                     : QString());
        };
        connect(&selection(), &Selection::changed, this, follow);
        connect(remove, &QToolButton::clicked, this, &SelectTool::erase);
        follow();
    }

    void press(Point at) override
    {
        const auto isGrabbed = [&](Point handle) {
            return norm(handle - at) < grabRadius * unitsInAPixel;
        };
        if (hasHandles() && isGrabbed(knob())) {
            drag_ = Drag::Turn;
        } else if (hasHandles() && std::ranges::any_of(corners(), isGrabbed)) {
            drag_ = Drag::Resize;
        } else {
            if (!selected() || !covers(selected()->command, at))
                selection().select(topmostAt(at));
            drag_ = selected() ? Drag::Move : Drag::None;
        }
        from_ = at;
    }

    void release(Point at) override
    {
        if (drag_ != Drag::None && selected() && norm(at - from_) > 3 * unitsInAPixel)
            selection().replace(selected()->time, dragged(at));
        drag_ = Drag::None;
    }

    bool cancel() override { return std::exchange(drag_, Drag::None) != Drag::None; }
    void erase() override
    {
        if (selected())
            selection().remove();
    }

    QPainterPath preview(Point at) const override
    {
        if (drag_ == Drag::None || !selected())
            return {};
        QPainterPath path = outlineOf(dragged(at));
        if (drag_ == Drag::Turn) // a disc would not show it
            path.addPath(lineOutline(flat(middle()), at));
        return path;
    }

    QPainterPath handles() const override
    {
        QPainterPath path;
        if (!hasHandles() || drag_ != Drag::None)
            return path;
        const double radius = handleRadius * unitsInAPixel;
        for (const Point corner : corners())
            path.addRect(corner.x - radius, corner.y - radius, 2 * radius, 2 * radius);
        path.addEllipse(toQt(knob()), radius, radius);
        path.moveTo(knob().x, knob().y - radius);
        path.lineTo(knob().x, std::min(bounds().bottom(), knob().y - radius));
        return path;
    }

private:
    enum class Drag { None, Move, Resize, Turn };

    static Point flat(Point p) { return {p.x, p.y}; }
    Selection& selection() const { return document().selection(); }
    /// The selected entry, if it has a place on the field.
    const SceneEntry* selected() const
    {
        const SceneEntry* entry = selection().current();
        return entry && !outlineOf(entry->command).isEmpty() ? entry : nullptr;
    }
    bool hasHandles() const
    {
        return selected() && std::holds_alternative<Paint>(selected()->command);
    }
    QRectF bounds() const { return outlineOf(selected()->command).boundingRect(); }
    Point middle() const
    {
        return {bounds().center().x(), bounds().center().y(),
                anchor(std::get<Paint>(selected()->command).shape, snapshot().grid).z};
    }

    /// Handles stay inside the box, where they can be reached.
    Point inside(double x, double y) const
    {
        const double margin = 1.5 * handleRadius * unitsInAPixel;
        return {std::max(margin, std::min(x, plane().width() - margin)),
                std::max(margin, std::min(y, plane().height() - margin))};
    }
    std::array<Point, 4> corners() const
    {
        const QRectF box = bounds();
        return {inside(box.left(), box.top()), inside(box.right(), box.top()),
                inside(box.left(), box.bottom()), inside(box.right(), box.bottom())};
    }
    Point knob() const
    {
        return inside(bounds().center().x(), bounds().bottom() + knobDistance * unitsInAPixel);
    }

    /// A shape wraps round the edges of the box.
    bool covers(const Command& command, Point at) const
    {
        const QPainterPath outline = outlineOf(command);
        const double reach = 3 * unitsInAPixel;
        for (const int i : {0, -1, 1})
            for (const int j : {0, -1, 1})
                if (outline.intersects(QRectF(at.x + i * plane().width() - reach,
                                              at.y + j * plane().height() - reach, 2 * reach,
                                              2 * reach)))
                    return true;
        return false;
    }
    int topmostAt(Point at) const
    {
        const std::vector<SceneEntry>& entries = selection().entries();
        int row = static_cast<int>(entries.size()) - 1;
        while (row >= 0 && (entries[row].time > document().frame().reached ||
                            !covers(entries[row].command, at)))
            --row;
        return row;
    }

    /// The selected command, with the pointer dragged to `at`.
    Command dragged(Point at) const
    {
        const Command& command = selected()->command;
        if (drag_ == Drag::Move || !hasHandles())
            return moved(command, at - from_);
        const auto& paint = std::get<Paint>(command);
        const Point before = from_ - flat(middle());
        const Point after = at - flat(middle());
        if (drag_ == Drag::Turn)
            return turned(
                paint, middle(),
                std::round((std::atan2(after.y, after.x) - std::atan2(before.y, before.x)) /
                           degree),
                snapshot().grid);
        const auto ratio = [](double now, double then) {
            return then == 0 ? 1 : std::max(0.05, std::round(100 * std::abs(now / then)) / 100);
        };
        if (std::holds_alternative<Disc>(paint.shape) ||
            std::holds_alternative<Stroke>(paint.shape)) {
            const double factor = ratio(norm(after), norm(before));
            return stretched(command, middle(),
                             Point{1, 1, 1} + snapshot().grid.within((factor - 1) * Point{1, 1, 1}),
                             snapshot().grid);
        }
        // A band goes on spanning the box.
        return stretched(command, middle(),
                         {bounds().width() >= plane().width() ? 1 : ratio(after.x, before.x),
                          bounds().height() >= plane().height() ? 1 : ratio(after.y, before.y), 1},
                         snapshot().grid);
    }

    Drag drag_ = Drag::None;
    Point from_;
};

const Registration<ToolKind> selectTool({
    .name = "select",
    .rank = 4,
    .title = words("Select"),
    .shortcut = "Y",
    .hint = words("Click what you painted, to move, resize, turn or delete it"),
    .icon =
        R"svg(<path stroke-linejoin="round" d="M6 3v15l4.2-3.7 2.8 6.2 2.6-1.2-2.8-6.1H18z"/>)svg",
    .make = makeTool<SelectTool>,
});

} // namespace
} // namespace pfc
