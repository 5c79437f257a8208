#pragma once

#include "ui/toolbox/tool.h"

namespace pfc {

/// Called once for each stroke or shape, which starts at `origin`.
using FillMaker = std::function<Fill(Point origin)>;
/// Adds the controls of a fill to a row, and returns what reads them.
using FillOptions = FillMaker (*)(QBoxLayout& row, Document& document);

/// For a fill that has no options.
template <class Values>
FillMaker noOptions(QBoxLayout& /*row*/, Document& /*document*/)
{
    return [](Point) { return Values{}; };
}

/// Paints a fill under a brush, a line, a rectangle, a disc or a polygon.
class ShapeTool : public Tool {
    Q_OBJECT
public:
    enum class Form { Brush, Line, Rectangle, Disc, Polygon };

    ShapeTool(Document& document, const ToolKind& kind, Form form, double radius,
              FillOptions options);

    void addOptions(QBoxLayout& row) override;
    void addMoreOptions(QBoxLayout& row) override;
    void press(Point at) override;
    void drag(Point to) override;
    void release(Point at) override;
    bool finish() final;
    bool cancel() override;
    QPainterPath preview(Point at) const override;

protected:
    double radius() const { return radius_; }
    Fill fillAt(Point origin) const { return makeFill_(origin); }

private:
    Shape shapeTo(Point at) const;
    void begin(Point origin);
    void dab(Point to);

    Form form_;
    double radius_;
    FillOptions options_;
    FillMaker makeFill_;
    std::vector<Point> points_; ///< where the drag began, the last dab, or the corners so far
    Fill fill_;
    /// Where the last dabs began, by the request that paints them.
    std::map<std::int64_t, Point> trail_;
};

} // namespace pfc
