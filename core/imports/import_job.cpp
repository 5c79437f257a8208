#include "core/imports/import_job.h"

#include "core/base/errors.h"
#include "core/base/names.h"
#include "core/base/warnings.h"
#include "core/editing/builders.h"
#include "core/grid/fourier.h"

namespace pfc {
namespace {

/// A picture that is stretched by less than this keeps its shape, to the eye.
constexpr double slightStretch = 0.04;

double stretchOf(Point shape, const Box& grid)
{
    return std::abs(std::log(grid.width() / grid.height() * shape.y / shape.x));
}

/// Of the sizes near so many cells that are not slow, the one that comes closest to the shape.
Box gridLike(Point shape, double cells, const Box& grid)
{
    const double rowsPerColumn = shape.y / shape.x * grid.dx / grid.dy;
    const auto lengthsNear = [](double length) {
        const int middle = static_cast<int>(std::clamp(length, 16.0, 1e5));
        std::vector<int> lengths{fastLengthNear(middle)};
        for (int each = middle * 5 / 48 * 8 + 8; each < middle * 6 / 5; each += 8)
            if (!isSlowLength(each))
                lengths.push_back(each);
        return lengths;
    };
    std::vector<Box> grids;
    for (const int nx : lengthsNear(std::sqrt(cells / rowsPerColumn)))
        for (const int ny : lengthsNear(nx * rowsPerColumn))
            grids.push_back(grid.withSize({nx, ny}));
    return std::ranges::min(grids, {}, [&](const Box& each) {
        const auto slowness = [](int length) {
            return fastLengthFrom(length) == length ? 0 : 0.12;
        };
        return 10 * stretchOf(shape, each) + slowness(each.nx) + slowness(each.ny) +
               std::abs(std::log(static_cast<double>(each.cells()) / cells));
    });
}

} // namespace

void ImportJob::beginWith(const Fill& fill, bool overFixtures) const
{
    const auto isReplaced = [&](const Command& command) {
        const auto* paint = std::get_if<Paint>(&command);
        if (!paint)
            return std::holds_alternative<ScatterSeeds>(command) ||
                   std::holds_alternative<RemoveAtom>(command) ||
                   std::holds_alternative<InsertDislocations>(command);
        return !paint->fill.traits(scene.grid).isFixture;
    };
    std::erase_if(scene.initial, isReplaced);
    std::erase_if(scene.events,
                  [&](const Event& event) { return event.time == 0 && isReplaced(event.command); });
    scene.initial.insert(overFixtures ? scene.initial.end() : scene.initial.begin(),
                         Paint{Everywhere{}, fill});
}

void ImportJob::offerPages(int pages, int usual) const
{
    report.pages = pages;
    report.page = options.page.value_or(usual);
    if (pages > 1)
        say(phrase("The file has %1 pages or frames, and page %2 is taken.",
                   {std::to_string(pages), std::to_string(report.page)}));
}

QRect ImportJob::offerCrop(QSize size) const
{
    report.size = size;
    const QRect whole({0, 0}, size);
    if (options.crop && (options.crop->isEmpty() || !whole.contains(*options.crop)))
        throw InputError(phrase("the part to keep does not lie within its %1 × %2 pixels.",
                                {std::to_string(size.width()), std::to_string(size.height())}));
    return options.crop.value_or(whole);
}

int ImportJob::offerPhases(std::vector<std::string> names, const std::vector<int>& numbers,
                           int usual) const
{
    report.phases = std::move(names);
    int chosen = options.phase.empty() ? usual : -1;
    const QString wanted = QString::fromStdString(options.phase);
    for (int n = 0; n < std::ssize(report.phases) && chosen < 0 && !wanted.isEmpty(); ++n)
        if (wanted.compare(QString::fromStdString(report.phases[n]), Qt::CaseInsensitive) == 0 ||
            (n < std::ssize(numbers) && options.phase == std::to_string(numbers[n])))
            chosen = n;
    if (chosen < 0 && !wanted.isEmpty())
        throw InputError(phrase(
            "it has no phase or species %1. It has: %2.",
            {inQuotes(options.phase),
             listed(std::vector<std::string_view>(report.phases.begin(), report.phases.end()))}));
    report.phase = chosen < 0 ? "" : report.phases[chosen];
    return chosen;
}

std::optional<ImportUnit> ImportJob::offerUnits(std::vector<ImportUnit> units,
                                                std::optional<ImportUnit> usual) const
{
    report.units = std::move(units);
    const bool isOffered = options.unit && std::ranges::count(report.units, *options.unit) > 0;
    return report.unit = isOffered ? options.unit : usual;
}

void ImportJob::showFile(QSize size, Point pixel,
                         const std::function<QRgb(int, int)>& colourAt) const
{
    const QSize shown = QSizeF(size.width() * pixel.x, size.height() * pixel.y)
                            .scaled(report.pictureSide, report.pictureSide, Qt::KeepAspectRatio)
                            .toSize()
                            .expandedTo({1, 1});
    report.picture = QImage(shown, QImage::Format_ARGB32);
    for (qint64 y = 0; y < shown.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(report.picture.scanLine(static_cast<int>(y)));
        for (qint64 x = 0; x < shown.width(); ++x)
            line[x] = colourAt(static_cast<int>(x * size.width() / shown.width()),
                               static_cast<int>(y * size.height() / shown.height()));
    }
}

void ImportJob::proposeGrid(Point shape, double growth) const
{
    const Box own = scene.grid;
    const auto cells = static_cast<double>(own.cells());
    const Box better =
        gridLike(shape, std::max(cells, std::min(growth * cells, 0.95 * Raster::mostValues)), own);
    const bool isLarger = growth > 1 && static_cast<double>(better.cells()) > 1.2 * cells;
    const bool isTruer = stretchOf(shape, own) > slightStretch &&
                         stretchOf(shape, better) < stretchOf(shape, own) / 2;
    if (own.dimensions() == 2 && (isLarger || isTruer)) {
        report.proposedGrid = better;
        if (options.takesProposedGrid) {
            scene = resized(std::move(scene), better.nx, better.ny, true);
            say(phrase("The grid is now %1 cells, as proposed.", {toText(better.size())}));
        }
    }
    if (stretchOf(shape, scene.grid) <= slightStretch)
        return;
    const std::string stretched = phrase("The picture is stretched by %1% to fit the box.",
                                         {percentText(std::expm1(stretchOf(shape, scene.grid)))});
    warn(report.proposedGrid && !options.takesProposedGrid
             ? stretched + ' ' +
                   phrase("On a grid of %1 cells it would keep its shape.", {toText(better.size())})
             : stretched);
}

std::string percentText(double share)
{
    return share >= 0.01 ? toText(std::round(100 * share), 9) : toText(100 * share, 1);
}

} // namespace pfc
