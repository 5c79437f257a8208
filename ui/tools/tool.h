#pragma once

#include "ui/document/document.h"
#include "ui/viewer/pointer_handler.h"

#include <QKeySequence>

class QBoxLayout;

namespace pfc {

class NumberField;

struct ToolInfo {
    QString id; ///< also the name of its icon
    QString name;
    QKeySequence shortcut;
    QString hint;
    bool (*fits)(const Snapshot&) = nullptr; ///< null for a tool that always does
};

/// Adds a labelled field, which holds an option's value from then on.
NumberField* addNumber(QBoxLayout& row, const QString& name, const QString& help,
                       std::optional<double> value, double lowest, double highest);

/// Shows the last `count` widgets of the row only for scenes that it fits.
void showOnlyIf(bool (*fits)(const Snapshot&), QBoxLayout& row, int count, Document& document);

using LineUse = std::function<void(Point from, Point to)>;

/// Something to do with the pointer. It acts through commands, so all that it does can be replayed.
class Tool : public QObject, public PointerHandler {
    Q_OBJECT
public:
    Tool(Document& document, ToolInfo info) : document_(document), info_(std::move(info)) {}

    /// One of each, in the order of their buttons. The caller owns them.
    static std::vector<Tool*> all(Document& on, const LineUse& probe,
                                  const std::function<void(Point)>& follow);

    const ToolInfo& info() const { return info_; }
    void setSlice(const Depth& depth, bool through)
    {
        depth_ = depth;
        through_ = through;
    }

    /// Adds the controls of its options to a row.
    virtual void addOptions(QBoxLayout& /*row*/) {}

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
    Document& document_;
    ToolInfo info_;
    Depth depth_;
    bool through_ = false;
};

/// A tool that acts on the two ends of a drag.
class LineTool : public Tool {
public:
    LineTool(Document& document, ToolInfo info, LineUse use)
        : Tool(document, std::move(info)), use_(std::move(use))
    {
    }

    void press(Point at) override { from_ = at; }
    void release(Point at) override;
    bool cancel() override;
    QPainterPath preview(Point at) const override;

private:
    LineUse use_;
    std::optional<Point> from_;
};

} // namespace pfc
