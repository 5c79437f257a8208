#include "ui/charts/chart_export.h"

#include "core/base/errors.h"
#include "core/base/job.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/io/csv.h"
#include "core/io/files.h"
#include "ui/charts/chart_widget.h"
#include "ui/style/theme.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QThread>
#include <QTimer>

#include <algorithm>
#include <cmath>
#include <future>

namespace pfc {
namespace {

constexpr int screenDpi = 96;

void drawHere(QPainter& painter, const ChartData& data, QSizeF size, const ChartStyle& style)
{
    ChartWidget chart;
    QPalette palette = paletteOf(style.background.lightness() < 128 ? Theme::Dark : Theme::Light);
    palette.setColor(QPalette::Base, style.background);
    chart.setPalette(palette);
    QFont font = chart.font();
    font.setPixelSize(style.typeSize);
    chart.setFont(font);
    chart.setData(data);
    chart.draw(painter, size);
}

} // namespace

void drawChart(QPainter& painter, const ChartData& data, QSizeF size, const ChartStyle& style)
{
    QThread* gui = QCoreApplication::instance()->thread();
    if (QThread::currentThread() == gui) {
        drawHere(painter, data, size, style);
        return;
    }
    // A chart is a widget. This thread lends its painter to the GUI thread, and waits. Whoever
    // takes the turn first has it: the GUI thread to draw, or this one to give up.
    const auto isTaken = std::make_shared<std::atomic<bool>>(false);
    const auto task =
        std::make_shared<std::packaged_task<void()>>([&] { drawHere(painter, data, size, style); });
    std::future<void> drawn = task->get_future();
    QTimer::singleShot(0, QCoreApplication::instance(), [=] {
        if (!isTaken->exchange(true))
            (*task)();
    });
    while (drawn.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
        if (const JobControl* job = JobScope::control();
            job && job->cancelled && !isTaken->exchange(true))
            throw Cancelled();
    drawn.get();
}

void writeDrawing(const QString& path, QSizeF size, double unitsPerInch, const QString& title,
                  const std::function<void(QPainter&)>& draw)
{
    writeFile(path, [&](QIODevice& file) {
        const auto drawScaled = [&](QPaintDevice& device, double scale) {
            QPainter painter(&device);
            painter.setRenderHint(QPainter::LosslessImageRendering);
            painter.scale(scale, scale);
            draw(painter);
        };
        if (path.endsWith(u".pdf", Qt::CaseInsensitive)) {
            QPdfWriter pdf(&file);
            pdf.setResolution(screenDpi);
            pdf.setPageSize(
                QPageSize(size / unitsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
            pdf.setPageMargins({});
            pdf.setTitle(title);
            pdf.setCreator(QStringLiteral("PFC Studio"));
            drawScaled(pdf, screenDpi / unitsPerInch);
            return;
        }
        QSvgGenerator svg;
        svg.setOutputDevice(&file);
        svg.setResolution(qRound(unitsPerInch));
        svg.setSize(size.toSize());
        svg.setViewBox(QRectF({}, size));
        svg.setTitle(title.toHtmlEscaped());
        svg.setDescription(QStringLiteral("PFC Studio"));
        drawScaled(svg, 1);
    });
}

QImage chartImage(const ChartData& data, QSize size)
{
    QImage image(2 * size, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    QPainter painter(&image);
    drawChart(painter, data, size);
    painter.end();
    return image;
}

void exportChart(const ChartData& data, const QString& path, QSize size)
{
    const QString kind = QFileInfo(path).suffix().toLower();
    if (kind == u"csv") {
        writeFile(path, chartCsv(data));
        return;
    }
    if (kind == u"png")
        writeFile(path, [&](QIODevice& file) { chartImage(data, size).save(&file, "PNG"); });
    else if (kind == u"pdf" || kind == u"svg")
        writeDrawing(path, size, screenDpi, data.title,
                     [&](QPainter& painter) { drawChart(painter, data, size); });
    else
        throw InputError(
            phrase("%1: a chart is saved as .png, .pdf, .svg or .csv", {path.toStdString()}));
}

std::string chartCsv(const ChartData& data)
{
    const bool withErrors =
        std::ranges::any_of(data.curves, [](const Curve& curve) { return !curve.errors.empty(); });
    const auto cell = [](const QString& text) { return csvCell(text.toStdString()); };
    // A column that keeps its name for scripts is followed by one that says what it holds.
    const bool renamed = !data.y.column.isEmpty() && data.y.column != data.y.label;
    std::string csv = "series," + cell(data.x.column.isEmpty() ? data.x.label : data.x.column) +
                      "," + cell(renamed ? data.y.column : data.y.label) +
                      (renamed ? ",quantity" : "") + (withErrors ? ",error\n" : "\n");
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
        QString name = curve.key.isEmpty() ? curve.name : curve.key;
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
