#pragma once

#include "ui/document/document.h"
#include "ui/toolbox/tool_kind.h"
#include "ui/viewer/pointer_handler.h"

#include <QKeySequence>

class QBoxLayout;

namespace pfc {

class NumberField;

/// Adds a labelled field, which holds an option's value from then on.
NumberField* addNumber(QBoxLayout& row, const QString& name, const QString& help,
                       std::optional<double> value, double lowest, double highest);

/// Adds the field for an alloy's c, which may be left empty. Other models hide it.
NumberField* addComposition(QBoxLayout& row, Document& document, const QString& tool);
/// Shows the last `count` widgets of the row only for the scenes in which they work.
void showOnlyIn(const WorksIn& where, QBoxLayout& row, int count, Document& document);
/// A seed for a fill that is to differ from stroke to stroke.
int freshSeed();

/// Something to do with the pointer. It acts through commands, so all that it does can be replayed.
class Tool : public QObject, public PointerHandler {
    Q_OBJECT
public:
    Tool(Document& document, const ToolKind& kind) : document_(document), kind_(kind) {}

    const ToolKind& kind() const { return kind_; }
    void setSlice(const SliceView& depth, bool through)
    {
        depth_ = depth;
        through_ = through;
    }

    /// Adds the controls of its options to a row.
    virtual void addOptions(QBoxLayout& /*row*/) {}
    /// The same for those that the simple window leaves out.
    virtual void addMoreOptions(QBoxLayout& /*row*/) {}

Q_SIGNALS:
    /// For tools that measure, and change nothing.
    void picked(pfc::Point at);
    void probed(pfc::Point from, pfc::Point to);

protected:
    // Tools work in the plane of the slice.
    /// Goes on with the gesture. Some shapes go `through` the box, whatever the user has chosen.
    void paint(Paint paint, bool through = false) const;
    Point inBox(Point onSlice) const;
    /// The undeformed box.
    Box plane() const { return planeOf(snapshot().grid, depth_.axis); }
    Document& document() const { return document_; }
    const Snapshot& snapshot() const { return *document_.frame().snapshot; }

private:
    std::optional<Slice> slice() const
    {
        return Slice::through(snapshot().grid, depth_.axis, depth_.slice);
    }

    Document& document_;
    const ToolKind& kind_;
    SliceView depth_;
    bool through_ = false;
};

/// A tool that acts on the two ends of a drag.
class LineTool : public Tool {
public:
    using Tool::Tool;

    void press(Point at) override { from_ = at; }
    void release(Point at) override;
    bool cancel() override;
    QPainterPath preview(Point at) const override;

private:
    virtual void use(Point from, Point to) = 0;

    std::optional<Point> from_;
};

} // namespace pfc
