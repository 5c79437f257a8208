#pragma once

#include "core/io/table.h"
#include "core/scene/presentation.h"
#include "ui/charts/chart_data.h"

#include <QDialog>

class QComboBox;

namespace pfc {

class ChartWidget;
class NumberField;

/// Chooses the columns of a measured table, and the linear map that lays them over a chart.
class TableDialog : public QDialog {
    Q_OBJECT
public:
    /// Asks for a file, and then opens the dialog on it. It starts with the map of a table that is
    /// there already, whose points stay if the map does.
    static void ask(QWidget* parent, const ChartData& under,
                    const std::function<void(const Overlay&)>& then,
                    const std::optional<Overlay>& earlier = {});

    TableDialog(QWidget* parent, std::vector<NamedColumn> columns, QString source, ChartData under,
                std::optional<Overlay> earlier);
    Overlay overlay() const;

private:
    /// The file's own series.
    Overlay chosen() const;
    int pointsInSight() const;
    void guessColumns();
    void fitIntoPlot();
    void scaleToMaximum();
    void refresh();

    std::vector<NamedColumn> columns_;
    QString source_;
    ChartData under_;
    std::optional<Overlay> earlier_;
    std::array<QComboBox*, 2> choices_{}; ///< along x, and along y
    std::array<NumberField*, 2> offsets_{};
    std::array<NumberField*, 2> scales_{};
    ChartWidget* chart_;
};

} // namespace pfc
