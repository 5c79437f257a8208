#include "ui/charts/chart_export.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/io/csv.h"
#include "core/io/files.h"
#include "ui/charts/chart_widget.h"
#include "ui/style/theme.h"

#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

constexpr int screenDpi = 96;

void drawOn(QPaintDevice& device, const ChartData& data, QSize size)
{
    ChartWidget chart;
    chart.setPalette(paletteOf(Theme::Light));
    QFont font = chart.font();
    font.setPixelSize(15);
    chart.setFont(font);
    chart.setData(data);
    QPainter painter(&device);
    chart.draw(painter, size);
}

void writePng(QIODevice& file, const ChartData& data, QSize size)
{
    chartImage(data, size).save(&file, "PNG");
}

void writePdf(QIODevice& file, const ChartData& data, QSize size)
{
    QPdfWriter pdf(&file);
    pdf.setResolution(screenDpi);
    pdf.setPageSize(
        QPageSize(QSizeF(size) / screenDpi, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    pdf.setTitle(data.title);
    pdf.setCreator(QStringLiteral("PFC Studio"));
    drawOn(pdf, data, size);
}

void writeSvg(QIODevice& file, const ChartData& data, QSize size)
{
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setResolution(screenDpi);
    svg.setSize(size);
    svg.setViewBox(QRect({}, size));
    svg.setTitle(data.title.toHtmlEscaped());
    svg.setDescription(QStringLiteral("PFC Studio"));
    drawOn(svg, data, size);
}

} // namespace

QImage chartImage(const ChartData& data, QSize size)
{
    QImage image(2 * size, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    drawOn(image, data, size);
    return image;
}

void exportChart(const ChartData& data, const QString& path, QSize size)
{
    const QString kind = QFileInfo(path).suffix().toLower();
    if (kind == u"csv") {
        writeFile(path, chartCsv(data));
        return;
    }
    const auto write = kind == u"png"   ? writePng
                       : kind == u"pdf" ? writePdf
                       : kind == u"svg" ? writeSvg
                                        : nullptr;
    if (!write)
        throw InputError(
            phrase("%1: a chart is saved as .png, .pdf, .svg or .csv", {path.toStdString()}));
    writeFile(path, [&](QIODevice& file) { write(file, data, size); });
}

std::string chartCsv(const ChartData& data)
{
    const bool withErrors =
        std::ranges::any_of(data.curves, [](const Curve& curve) { return !curve.errors.empty(); });
    const auto cell = [](const QString& text) { return csvCell(text.toStdString()); };
    // A column that keeps its name for scripts is followed by one that says what it holds.
    const bool renamed = !data.y.column.isEmpty() && data.y.column != data.y.label;
    std::string csv = "series," + cell(data.x.label) + "," +
                      cell(renamed ? data.y.column : data.y.label) + (renamed ? ",quantity" : "") +
                      (withErrors ? ",error\n" : "\n");
    const auto addRows = [&](const QString& name, const QList<QPointF>& points,
                             const QList<double>& errors) {
        for (qsizetype k = 0; k < points.size(); ++k)
            if (std::isfinite(points[k].x() + points[k].y()))
                csv += cell(name) + "," + toText(points[k].x()) + "," + toText(points[k].y()) +
                       (renamed ? "," + cell(data.y.label) : "") +
                       (withErrors ? "," + toText(errors.value(k)) : "") + "\n";
    };
    // A plot's main curve has no name, since the axis says what it is.
    int unnamed = 0;
    for (const Curve& curve : data.curves) {
        QString name = curve.name;
        if (name.isEmpty() && !curve.points.empty())
            name = ++unnamed == 1 ? data.y.label
                                  : QStringLiteral("%1 (%2)").arg(data.y.label).arg(unnamed);
        addRows(name, curve.points, curve.errors);
    }
    for (const Area& area : data.areas)
        addRows(area.name, area.outline, {});
    return csv;
}

} // namespace pfc
