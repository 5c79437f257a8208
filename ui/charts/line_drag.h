#pragma once

#include <QObject>
#include <array>

namespace pfc {

class ChartWidget;

/// Lets the user drag the two ends of a straight line over a chart. The arrow keys raise, lower and
/// tilt it.
class LineDrag : public QObject {
    Q_OBJECT
public:
    explicit LineDrag(ChartWidget& chart);

    bool isOn() const { return on_; }
    /// Turning it on starts with a level line.
    void setOn(bool on);
    /// As PlotInput::line has them.
    const std::array<double, 2>& heights() const { return heights_; }

Q_SIGNALS:
    void moved();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    ChartWidget& chart_;
    bool on_ = false;
    std::array<double, 2> heights_{};
    int held_ = 0;
};

} // namespace pfc
