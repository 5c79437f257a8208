#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace pfc {

class NumberField;

/// The size of a grid, with a fast size on offer when the typed one is slow.
class GridFields : public QWidget {
    Q_OBJECT
public:
    GridFields(int nx, int ny, double spacing);

    int nx() const;
    int ny() const;
    void setGrid(int nx, int ny, double spacing);

Q_SIGNALS:
    void edited();

private:
    void advise();

    double spacing_;
    NumberField* nx_;
    NumberField* ny_;
    QLabel* advice_;
    QPushButton* useFast_;
};

} // namespace pfc
