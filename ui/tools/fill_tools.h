#pragma once

#include "ui/tools/shape_tool.h"

class QComboBox;

// A tool for each fill.
namespace pfc {

class SeedTool : public ShapeTool {
    Q_OBJECT
public:
    explicit SeedTool(Document& document);

private:
    void addFillOptions(QBoxLayout& row) override;
    Fill makeFill(Point origin) override;

    NumberField* angle_ = nullptr;
    QComboBox* lattice_ = nullptr;
};

class NotchTool : public ShapeTool {
    Q_OBJECT
public:
    explicit NotchTool(Document& document);

private:
    Fill makeFill(Point /*origin*/) override { return NotchFill{}; }
};

class SubstrateTool : public ShapeTool {
    Q_OBJECT
public:
    explicit SubstrateTool(Document& document);

private:
    void addFillOptions(QBoxLayout& row) override;
    Fill makeFill(Point origin) override;

    NumberField* misfit_ = nullptr;
    NumberField* angle_ = nullptr;
};

class EraseTool : public ShapeTool {
    Q_OBJECT
public:
    explicit EraseTool(Document& document);

private:
    Fill makeFill(Point /*origin*/) override { return LiquidFill{}; }
};

class NoiseTool : public ShapeTool {
    Q_OBJECT
public:
    explicit NoiseTool(Document& document);

private:
    void addFillOptions(QBoxLayout& row) override;
    Fill makeFill(Point origin) override;

    NumberField* amplitude_ = nullptr;
};

class WallTool : public ShapeTool {
    Q_OBJECT
public:
    explicit WallTool(Document& document);

private:
    Fill makeFill(Point /*origin*/) override { return WallFill{}; }
};

class ReservoirTool : public ShapeTool {
    Q_OBJECT
public:
    explicit ReservoirTool(Document& document);

private:
    void addFillOptions(QBoxLayout& row) override;
    Fill makeFill(Point origin) override;

    NumberField* density_ = nullptr;
};

class GripTool : public ShapeTool {
    Q_OBJECT
public:
    explicit GripTool(Document& document);

private:
    Fill makeFill(Point /*origin*/) override { return GripFill{}; }
};

} // namespace pfc
