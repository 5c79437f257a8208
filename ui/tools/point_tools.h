#pragma once

#include "ui/tools/tool.h"

// The tools that paint no shape.
namespace pfc {

class PanTool : public Tool {
    Q_OBJECT
public:
    explicit PanTool(Document& document);
    QCursor cursor() const override { return Qt::OpenHandCursor; }
    bool pans() const override { return true; }
};

class ScatterTool : public Tool {
    Q_OBJECT
public:
    explicit ScatterTool(Document& document);
    void addOptions(QBoxLayout& row) override;
    void press(Point at) override;

private:
    NumberField* count_ = nullptr;
    NumberField* radius_ = nullptr;
};

class VacancyTool : public Tool {
    Q_OBJECT
public:
    explicit VacancyTool(Document& document);
    void press(Point at) override { document().apply(RemoveAtom{at}); }
    QPainterPath preview(Point at) const override;
};

class DislocationTool : public LineTool {
    Q_OBJECT
public:
    explicit DislocationTool(Document& document);

private:
    void use(Point from, Point to) override { document().apply(InsertDislocations{from, to}); }
};

class ProbeTool : public LineTool {
    Q_OBJECT
public:
    explicit ProbeTool(Document& document);

Q_SIGNALS:
    void probed(pfc::Point from, pfc::Point to);

private:
    void use(Point from, Point to) override { Q_EMIT probed(from, to); }
};

} // namespace pfc
