#pragma once

#include "ui/tools/shape_tool.h"

class QComboBox;

namespace pfc {

/// Paints heat that stays or moves, carries a torch, or lays a gradient along a drag.
class HeatTool : public ShapeTool {
    Q_OBJECT

public:
    HeatTool(Document& document, ToolInfo info);

    void addOptions(QBoxLayout& row) final;
    void press(Point at) final;
    void drag(Point to) final;
    void release(Point at) final;
    bool cancel() final;
    QPainterPath preview(Point at) const final;

private:
    enum class Use { Region, Torch, Gradient };

    Use use() const;
    HeatFill heat() const;
    void carryTorch(Point at, double deltaR);

    QComboBox* use_ = nullptr;
    std::optional<Point> held_; ///< where the torch is, or where the gradient begins
};

} // namespace pfc
