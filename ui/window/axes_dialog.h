#pragma once

#include "core/scene/presentation.h"
#include "ui/charts/chart_data.h"

#include <QDialog>

namespace pfc {

class ViewControls;

/// Chooses the label, the range and the scale of a plot's axes. The plot follows at once.
class AxesDialog : public QDialog {
    Q_OBJECT
public:
    AxesDialog(ViewControls& view, Plot plot, const ChartData& shown, QWidget* parent);

private:
    QWidget* formFor(AxisChoices PlotAxes::* axis, const Axis& shown, const QString& name);

    ViewControls& view_;
    Plot plot_;
};

} // namespace pfc
