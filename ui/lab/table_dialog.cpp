#include "ui/lab/table_dialog.h"

#include "core/io/files.h"
#include "core/io/sq_table.h"
#include "core/scene/properties.h"
#include "ui/charts/chart_widget.h"
#include "ui/charts/plot.h"
#include "ui/controls/file_names.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QPushButton>
#include <QRegularExpression>

namespace pfc {

void TableDialog::ask(QWidget* parent, const ChartData& under,
                      const std::function<void(const Overlay&)>& then,
                      const std::optional<Overlay>& earlier)
{
    const QString path = QFileDialog::getOpenFileName(parent, tr("Open a Table"), lastFolder());
    if (path.isEmpty())
        return;
    try {
        const std::string bytes = readFile(path, maxSqTableBytes);
        std::vector<NamedColumn> columns = namingFile(path, [&] {
            std::vector<NamedColumn> read = parseTable(bytes);
            if (read[0].values.size() > limits::items)
                throw InputError(phrase("it has more than the limit of %1 rows.",
                                        {std::to_string(limits::items)}));
            return read;
        });
        rememberFolder(path);
        auto* dialog =
            new TableDialog(parent, std::move(columns), QFileInfo(path).fileName(), under, earlier);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QDialog::accepted, parent, [dialog, then] { then(dialog->overlay()); });
        dialog->open();
    } catch (const InputError& error) {
        showProblem(parent, tr("Not Opened"), QString::fromUtf8(error.what()));
    }
}

TableDialog::TableDialog(QWidget* parent, std::vector<NamedColumn> columns, QString source,
                         ChartData under, std::optional<Overlay> earlier)
    : QDialog(parent), columns_(std::move(columns)), source_(std::move(source)),
      under_(std::move(under)), earlier_(std::move(earlier)), chart_(new ChartWidget)
{
    setWindowTitle(tr("Lay a Table over the Plot"));
    under_.title.clear();
    for (NamedColumn& column : columns_)
        column.heading = column.heading.isEmpty()
                             ? tr("column %1").arg(&column - columns_.data() + 1)
                             : column.heading.left(60);
    auto* grid = new QGridLayout(this);
    for (int axis = 0; axis < 2; ++axis) {
        const QString label = axis == 0 ? under_.x.label : under_.y.label;
        choices_[axis] = new QComboBox;
        choices_[axis]->setAccessibleName(tr("Column for %1").arg(label));
        for (const NamedColumn& column : columns_)
            choices_[axis]->addItem(column.heading);
        choices_[axis]->addItem(tr("each of the others"));
        choices_[axis]->setCurrentIndex(axis == 0             ? 0
                                        : columns_.size() > 2 ? choices_[axis]->count() - 1
                                                              : 1);
        connect(choices_[axis], &QComboBox::activated, this, &TableDialog::refresh);
        offsets_[axis] = new NumberField(tr("offset of %1").arg(label), -1e7, 1e7);
        scales_[axis] = new NumberField(tr("scale of %1").arg(label), -1e7, 1e7);
        const Overlay start = earlier_.value_or(Overlay());
        offsets_[axis]->setValue(axis == 0 ? start.offset.x : start.offset.y);
        scales_[axis]->setValue(axis == 0 ? start.scale.x : start.scale.y);
        for (const NumberField* field : {offsets_[axis], scales_[axis]})
            connect(field, &NumberField::edited, this, &TableDialog::refresh);
        int column = 0;
        for (QWidget* widget : std::initializer_list<QWidget*>{
                 choices_[axis], plainLabel("="), offsets_[axis], plainLabel("+"), scales_[axis],
                 plainLabel("× " + label)})
            grid->addWidget(widget, axis, column++);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* scale =
        buttons->addButton(tr("Scale to Its Maximum"), QDialogButtonBox::ActionRole);
    scale->setObjectName("table.scale");
    const ChartLayout ranges = ChartLayout::fitted(under_);
    scale->setVisible(ranges.x.high > 0 && ranges.y.high > 0 && under_.areas.empty());
    QPushButton* fit = buttons->addButton(tr("Fit It into the Plot"), QDialogButtonBox::ActionRole);
    fit->setObjectName("table.fit");
    connect(fit, &QPushButton::clicked, this, &TableDialog::fitIntoPlot);
    scale->setToolTip(tr("Put the highest point at (1, 1)"));
    connect(scale, &QPushButton::clicked, this, &TableDialog::scaleToMaximum);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    grid->addWidget(chart_, 2, 0, 1, 6);
    grid->addWidget(buttons, 3, 0, 1, 6);
    grid->setColumnStretch(0, 1);
    resize(680, 520);
    guessColumns();
    refresh();
}

int TableDialog::pointsInSight() const
{
    ChartData table;
    addOverlay(table, chosen());
    ChartData both = under_;
    both.curves << table.curves;
    const ChartLayout layout = ChartLayout::fitted(both);
    int count = 0;
    for (const Curve& curve : table.curves)
        for (const QPointF point : curve.points)
            count += layout.shows(point) ? 1 : 0;
    return count;
}

/// A phase diagram has the temperature, which a table gives first, along y.
void TableDialog::guessColumns()
{
    const int first = choices_[0]->currentIndex();
    const int others = choices_[1]->currentIndex();
    const int upright = pointsInSight();
    choices_[0]->setCurrentIndex(others);
    choices_[1]->setCurrentIndex(first);
    if (under_.areas.empty() || pointsInSight() < upright ||
        (pointsInSight() == upright && !matches(columns_[0].heading, "^(r|t|temp.*)\\b"))) {
        choices_[0]->setCurrentIndex(first);
        choices_[1]->setCurrentIndex(others);
    }
}

void TableDialog::fitIntoPlot()
{
    QPolygonF points;
    for (const DataSeries& series : chosen().series)
        for (const Point point : series.points)
            points << QPointF(point.x, point.y);
    const QRectF bounds = points.boundingRect();
    const ChartLayout layout = ChartLayout::fitted(under_);
    for (int axis = 0; axis < 2; ++axis) {
        const Scale& shown = axis == 0 ? layout.x : layout.y;
        const double span = axis == 0 ? bounds.width() : bounds.height();
        const double scale = span > 0 ? 1.6 * span / (shown.high - shown.low) : 1;
        scales_[axis]->setValue(std::min(scale, coordinateRange.highest));
        offsets_[axis]->setValue(
            std::clamp((axis == 0 ? bounds.center().x() : bounds.center().y()) -
                           scale * (shown.low + shown.high) / 2,
                       coordinateRange.lowest, coordinateRange.highest));
    }
    refresh();
}

Overlay TableDialog::overlay() const
{
    Overlay table = chosen();
    if (!earlier_ || earlier_->offset != table.offset || earlier_->scale != table.scale ||
        earlier_->series.size() + table.series.size() > 12)
        return table;
    Overlay both = *earlier_;
    both.source = (presetText(both.source) + "; " + source_).toStdString();
    both.series.insert(both.series.end(), table.series.begin(), table.series.end());
    return both;
}

Overlay TableDialog::chosen() const
{
    const auto scale = [this](int axis) {
        return *scales_[axis]->value() == 0 ? 1 : *scales_[axis]->value();
    };
    Overlay table{.source = source_.toStdString(),
                  .offset = {*offsets_[0]->value(), *offsets_[1]->value()},
                  .scale = {scale(0), scale(1)}};
    const int count = static_cast<int>(columns_.size());
    const int y = choices_[1]->currentIndex();
    const int x = y == count ? choices_[0]->currentIndex() % count : choices_[0]->currentIndex();
    table.xLabel = x < count ? columns_[x].heading.toStdString() : "";
    table.yLabel = y < count ? columns_[y].heading.toStdString() : "";
    static const QRegularExpression inBrackets(R"([(\[]([^()\[\]]+)[)\]]\s*$)");
    for (int k = 0; k < count; ++k) {
        const bool ofMany = x == count || y == count;
        if (ofMany && matches(columns_[k].heading, "err|fehler|±|σ|sigma|uncert|unsicher|std"))
            continue;
        if (x == count ? k == y : y == count ? k == x : k != y)
            continue;
        DataSeries& series = table.series.emplace_back();
        QString name = columns_[k].heading;
        if (const QRegularExpressionMatch unit = inBrackets.match(name);
            ofMany && unit.hasMatch()) {
            (x == count ? table.xLabel : table.yLabel) = unit.captured(1).toStdString();
            name = name.left(unit.capturedStart()).trimmed();
        }
        series.name = name.toStdString();
        for (std::size_t row = 0; row < columns_[k].values.size(); ++row) {
            const Point point{columns_[x == count ? k : x].values[row],
                              columns_[y == count ? k : y].values[row]};
            if (std::abs(point.x) <= coordinateRange.highest &&
                std::abs(point.y) <= coordinateRange.highest)
                series.points.push_back(point);
        }
    }
    return table;
}

void TableDialog::scaleToMaximum()
{
    Point top;
    for (const DataSeries& series : chosen().series)
        for (const Point point : series.points)
            top = point.y > top.y ? point : top;
    for (int axis = 0; axis < 2; ++axis) {
        offsets_[axis]->setValue(0);
        scales_[axis]->setValue(axis == 0 ? top.x : top.y);
    }
    refresh();
}

void TableDialog::refresh()
{
    ChartData chart = under_;
    addOverlay(chart, overlay());
    std::size_t shown = 0;
    for (const DataSeries& series : chosen().series)
        shown += series.points.size();
    if (shown == 0)
        chart.message =
            tr("These columns have no values between −10⁷ and 10⁷. Save them in other units.");
    else if (pointsInSight() == 0)
        chart.message = tr("None of its points lies in the plot. Choose other columns, type the "
                           "map to its units, or fit it into the plot.");
    chart_->setData(chart);
}

} // namespace pfc
