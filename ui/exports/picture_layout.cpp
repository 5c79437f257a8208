#include "ui/exports/picture_layout.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "ui/render/layer.h"

#include <QFontMetricsF>

namespace pfc {
namespace {

constexpr double panelSide = 640; ///< the root of a panel's area, unless the picture is smaller
constexpr double panelGap = 8;
constexpr double colourBarHeight = 50;
/// The widest picture of a square box still has room for a caption.
constexpr int tallestPicture = 20480;
/// A chart is no flatter than this, or it could not be read.
constexpr double flattestChart = 2.4;
constexpr double narrowestChart = 4.7; ///< in millimetres for each point of the size of type

/// Width over height.
double aspectOf(const Box& whole, const PictureOptions& options)
{
    const Box box = planeOf(whole, options.view.depth.axis);
    const std::vector<View> views = options.views();
    if (isCurve(box))
        return 2.5;
    if (std::ranges::none_of(views, [](const View& view) { return view->inRealSpace; }))
        return 1;
    if (options.region)
        return options.region->width() / options.region->height();
    const double aspect = box.width() / box.height() + std::abs(box.shear);
    return std::find(views.begin() + 1, views.end(), "spheres") != views.end()
               ? std::clamp(aspect, 0.8, 1.5)
               : aspect;
}

/// A row of cells of equal width. The panels are counted with the fields first, and then the
/// charts.
struct PanelRow {
    std::vector<int> panels;
    int columns = 1;
    double aspect = 1;     ///< of a cell
    std::vector<int> bars; ///< the view whose colour bar stands under each cell, or −1
};

int usualColumns(int cells, int moments, int views, double aspect)
{
    // The views of a wide box lie one above the other.
    if (moments == 1)
        return aspect >= 1.9 ? (cells > 3 ? 2 : 1) : cells == 4 ? 2 : std::min(cells, 3);
    return aspect >= 1.9 && moments != 3                                    ? 2
           : moments % 4 == 0 && (aspect < 1.2 || moments > 4 || views > 1) ? 4
           : moments == 4                                                   ? 2
                                                                            : 3;
}

std::vector<PanelRow> rowsOfPanels(const PictureOptions& options, const Box& box)
{
    const std::vector<View> views = options.views();
    const int moments = options.moments;
    const int fields = moments * static_cast<int>(views.size());
    const int all = fields + static_cast<int>(options.plots().size());
    const double aspect = aspectOf(box, options);
    const int cells = moments > 1 ? moments : all;
    // A printed chart needs room for its ticks and labels, whose type does not shrink with it.
    const int roomFor = options.millimetres && all > fields && moments == 1
                            ? std::max(1, static_cast<int>(*options.millimetres /
                                                           (narrowestChart * options.typeSize)))
                            : cells;
    const int usual =
        std::min(usualColumns(cells, moments, static_cast<int>(views.size()), aspect), roomFor);
    const int columns = std::min(options.columns.value_or(usual), cells);
    const auto hasBar = [&](int view) {
        return options.colourBar && !views[view]->draw && (!options.compares || view > 0) &&
               !isCurve(planeOf(box, options.view.depth.axis));
    };
    std::vector<PanelRow> rows;
    for (int panel = 0; panel < all; ++panel) {
        const bool isChart = panel >= fields;
        // In a strip, each view has rows of its own, and so have the charts.
        const bool beginsPart = moments > 1 && panel <= fields && panel % moments == 0;
        if (rows.empty() || beginsPart || std::ssize(rows.back().panels) == rows.back().columns)
            rows.push_back(moments > 1 && isChart
                               ? PanelRow{.columns = std::min(all - fields, 3),
                                          .aspect = all - fields > 1 ? 1.5 : 3}
                               : PanelRow{.columns = columns,
                                          .aspect = isChart ? std::max(aspect, 1.3) : aspect});
        PanelRow& row = rows.back();
        if (isChart && moments == 1)
            row.aspect = std::min(row.aspect, columns > 1 ? 1.7 : flattestChart);
        if (isChart && options.millimetres && columns > 1 && moments == 1 && panel % columns == 0)
            row.aspect = std::min(row.aspect, 1.1); // its labels take much of a small printed chart
        row.panels.push_back(panel);
        const bool isLast = !isChart && (panel + 1) % moments == 0;
        row.bars.push_back(isLast && hasBar(panel / moments) ? panel / moments : -1);
    }
    return rows;
}

double pixelsInPointFor(const PictureOptions& options, double width,
                        const std::vector<PanelRow>& rows)
{
    if (options.millimetres)
        return options.typeSize / 72 * printedDotsPerInch / labelType;
    const double wide = width / rows.front().columns;
    const double side =
        std::sqrt(wide * (options.height ? *options.height / static_cast<double>(rows.size())
                                         : wide / rows.front().aspect));
    // Many panels are printed smaller, and so need larger type.
    const bool areMany = options.moments > 1 || !options.panels.empty();
    return std::max(side / (areMany ? 0.55 * panelSide : panelSide), std::min(side / 360, 1.0));
}

} // namespace

QFont figureFont(int points)
{
    QFont font;
    font.setPixelSize(points);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

QFont captionFont(const PictureOptions& options)
{
    return figureFont(options.millimetres ? labelType : 15);
}

PictureLayout layoutOf(const PictureOptions& options, const Box& box)
{
    const double width = options.millimetres
                             ? std::round(*options.millimetres / 25.4 * printedDotsPerInch)
                             : options.width;
    const bool hasHeight = options.height && !options.millimetres;
    const std::vector<PanelRow> rows = rowsOfPanels(options, box);
    PictureLayout layout{.pixelsInPoint = pixelsInPointFor(options, width, rows)};
    const double between = std::round(panelGap * layout.pixelsInPoint);
    const auto widthIn = [&](const PanelRow& row) {
        return (width - (row.columns - 1) * between) / row.columns;
    };
    const auto naturalHeight = [&](const PanelRow& row) {
        return std::max(std::round(widthIn(row) / row.aspect), 1.0);
    };
    const auto hasBars = [](const PanelRow& row) { return std::ranges::max(row.bars) >= 0; };

    double captionHeight = 0;
    if (!options.caption.trimmed().isEmpty()) {
        const QRectF room(0, 0, width / layout.pixelsInPoint - 2 * captionMargin, 1e6);
        const QRectF text =
            QFontMetricsF(captionFont(options)).boundingRect(room, captionFlags, options.caption);
        captionHeight = std::ceil((text.height() + 2 * captionMargin) * layout.pixelsInPoint);
    }
    const double barHeight = std::round(colourBarHeight * layout.pixelsInPoint);
    double panels = 0;
    double margins = -between;
    for (const PanelRow& row : rows) {
        panels += naturalHeight(row);
        margins += between + (hasBars(row) ? barHeight : 0);
    }
    const double height = hasHeight ? *options.height : panels + margins + captionHeight;
    if (width < smallestPicture || width > largestPicture || height < 1 || height > tallestPicture)
        throw InputError(phrase(
            "width: the picture would be %1 × %2 pixels. Choose another width, or set the height.",
            {std::to_string(std::llround(width)), std::to_string(std::llround(height))}));
    if (hasHeight)
        captionHeight = std::min(captionHeight, std::floor(height / 2));
    layout.size = {static_cast<int>(width), static_cast<int>(height)};
    layout.caption = {0, height - captionHeight, width, captionHeight};

    const double stretch = std::max(layout.caption.top() - margins, 1.0) / panels;
    const std::size_t fields = options.moments * options.views().size();
    layout.colourBars.resize(options.views().size());
    double top = 0;
    for (const PanelRow& row : rows) {
        const double tall = stretch * naturalHeight(row);
        for (std::size_t n = 0; n < row.panels.size(); ++n) {
            const QRectF cell(static_cast<double>(n) * (widthIn(row) + between), top, widthIn(row),
                              tall);
            // Beside a field, a chart may also take the height of its colour bar.
            if (layout.fields.size() < fields)
                layout.fields.push_back(cell);
            else
                layout.charts.push_back(cell.adjusted(0, 0, 0, hasBars(row) ? barHeight : 0));
            if (row.bars[n] >= 0)
                layout.colourBars[row.bars[n]] =
                    options.moments > 1
                        ? QRectF(0, cell.bottom(), width, barHeight)
                        : QRectF(cell.left(), cell.bottom(), cell.width(), barHeight);
        }
        top += tall + between + (hasBars(row) ? barHeight : 0);
    }
    return layout;
}

} // namespace pfc
