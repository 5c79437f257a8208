#pragma once

#include "core/grid/box.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace pfc {

class NumberField;

/// The size of a grid, with a fast size on offer when the typed one is slow.
class GridFields : public QWidget {
    Q_OBJECT
public:
    explicit GridFields(const Box& grid);

    int nx() const;
    int ny() const;
    int nz() const;
    /// The depth shows only if the grid has one.
    void setGrid(const Box& grid);

Q_SIGNALS:
    void edited();

private:
    void advise();

    double spacing_ = 1;
    NumberField* nx_;
    NumberField* ny_;
    NumberField* nz_;
    QLabel* times_;
    QLabel* advice_;
    QPushButton* useFast_;
};

} // namespace pfc
