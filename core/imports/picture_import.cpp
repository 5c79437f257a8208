// A picture as grains, or as a shape.
#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/fills/crystal.h"
#include "core/fills/notch.h"
#include "core/fills/substrate.h"
#include "core/fills/wall.h"
#include "core/imports/boundary_lines.h"
#include "core/imports/enclosed_regions.h"
#include "core/imports/flat_colours.h"
#include "core/imports/import_job.h"
#include "core/imports/like_colours.h"
#include "core/io/runs/grain_labels.h"
#include "core/painting/coverage.h"

namespace pfc {
namespace {

struct ChosenPicture {
    Pixels pixels;
    Point pixel; ///< the size of one, in pixels of the file
    std::string description;
};

void showPicture(const ImportJob& job, const QImage& image)
{
    const auto at = [&](int x, int y) {
        return reinterpret_cast<const Pixel*>(image.constScanLine(y))[x];
    };
    // Labels such as 1, 2, 3 would all look black, so the range of values is spread.
    int low = 0xFFFF;
    int high = 0;
    for (int y = 0; y < image.height(); y += image.height() / 500 + 1)
        for (int x = 0; x < image.width(); x += image.width() / 500 + 1) {
            const auto [least, most] = std::minmax({at(x, y)[0], at(x, y)[1], at(x, y)[2]});
            low = std::min<int>(low, least);
            high = std::max<int>(high, most);
        }
    low = high > low ? low : 0;
    job.showFile(image.size(), {1, 1}, [&](int x, int y) {
        const Pixel pixel = at(x, y);
        const auto level = [&](int channel) {
            return std::clamp(255 * (pixel[channel] - low) / std::max(high - low, 1), 0, 255);
        };
        return qRgba(level(0), level(1), level(2), pixel[3] / 257);
    });
}

ChosenPicture choosePicture(const ImportJob& job)
{
    PictureFile picture = readPicture(job.file, job.options.page);
    showPicture(job, picture.image);
    job.offerPages(picture.pages, 1);
    job.report.hasThreshold = true;
    const QRect part = job.offerCrop(picture.image.size());
    Pixels pixels = pixelsIn(picture, part);
    const Point pixel{1.0 * part.width() / pixels.values.nx(),
                      1.0 * part.height() / pixels.values.ny()};
    return {std::move(pixels), pixel, std::move(picture.description)};
}

LabelMap regionsOfPicture(const ImportJob& job, const Pixels& pixels)
{
    std::optional<double>& threshold = job.report.threshold = job.options.threshold;
    const bool isDrawn = hasFlatColours(pixels);
    if (std::optional<LabelMap> flat =
            threshold || !isDrawn ? std::nullopt : regionsOfFlatColour(pixels)) {
        job.say(phrase("The picture has flat colours, so each patch of one colour is a grain."));
        return std::move(*flat);
    }
    Channels channels = channelsOf(pixels);
    // Micrographs without lines have a skew of up to a quarter, and those with lines a half or
    // more.
    const double skew = skewOfLines(channels);
    LabelMap labels;
    if (std::abs(skew) > (isDrawn ? 0.1 : 0.35)) {
        const BoundaryLines lines =
            findBoundaryLines(std::move(channels), skew < 0, isDrawn, threshold);
        threshold = lines.threshold;
        labels = enclosedRegions(lines.isLine);
        job.say(skew < 0 ? phrase("Each region that dark lines enclose is a grain.")
                         : phrase("Each region that light lines enclose is a grain."));
    } else {
        labels = regionsOfLikeColour(std::move(channels), threshold);
        job.say(
            phrase("The picture has no clear lines, so each region of like colour is a grain."));
    }
    job.say(phrase("The threshold is %1% of the picture's contrast. A lower one finds fainter "
                   "boundaries.",
                   {toText(*threshold)}));
    return labels;
}

} // namespace

GrainMap grainsOfPicture(const ImportJob& job)
{
    const auto [pixels, pixel, description] = choosePicture(job);
    GrainMap grains{.pixel = pixel};
    const std::span<const Pixel> colours = pixels.values.values();
    if (const std::optional<LabelKey> key = parseLabelKey(description);
        key && !job.options.threshold) {
        grains = {LabelMap::unfilled(pixels.values.grid()),
                  static_cast<int>(key->angles.size()),
                  key->angles,
                  {},
                  {pixel.x * key->pixel.x, pixel.y * key->pixel.y}};
        std::ranges::transform(colours, grains.labels.values().begin(),
                               [](const Pixel& colour) { return colour[0] - 1; });
        // Another program may have kept the description, and changed the values.
        if (std::ranges::max(grains.labels.values()) < grains.count) {
            job.say(
                phrase("This is a label image that PFC Studio wrote, with the grains' angles."));
            return grains;
        }
        grains = {.pixel = pixel};
    }
    grains.labels = regionsOfPicture(job, pixels);
    // Outlines may be drawn on nothing. Then it is the lines that have a colour.
    const auto clear = std::ranges::count_if(colours, isClear);
    const std::vector<int> areas = areasOf(grains.labels);
    const bool hasLiquid =
        !job.report.threshold || 2 * clear < std::ssize(colours) ||
        std::ranges::any_of(areas, [=](qint64 area) { return 10 * area > 9 * clear; });
    for (std::size_t index = 0; hasLiquid && index < colours.size(); ++index)
        if (isClear(colours[index]))
            grains.labels.values()[index] = -1;
    grains.count = renumber(grains.labels);
    if (grains.count == 1)
        warn(phrase("No boundary was found, so the picture is one grain. If it has faint ones, "
                    "lower the threshold."));
    return grains;
}

void importShape(const ImportJob& job)
{
    const ChosenPicture picture = choosePicture(job);
    Field mask = figureOf(picture.pixels, job.options.threshold);
    for (float& value : mask.values())
        value = job.options.invert ? 1 - value : value;
    job.say(phrase("The shape covers %1% of the picture.", {percentText(mean(mask))}));
    job.proposeGrid({mask.nx() * picture.pixel.x, mask.ny() * picture.pixel.y});
    Scene& scene = job.scene;
    const Box& grid = scene.grid;
    const Picture shape{{grid.width() / 2, grid.height() / 2},
                        grid.width(),
                        grid.height(),
                        Raster(std::move(mask))};
    if (cover(shape, 0, grid).empty())
        throw InputError(phrase("its shape is thinner than a cell. Use a larger grid."));
    const ImportRole role = job.options.role;
    // At the start, the mass that a notch adds would be taken from the crystal.
    if (role == ImportRole::Notch)
        scene.events.insert(std::ranges::upper_bound(scene.events, 0.0, {}, &Event::time),
                            {0, Paint{shape, NotchFill{}, 0.5}});
    else if (role == ImportRole::Seed)
        scene.initial.emplace_back(Paint{shape, CrystalFill::ownOf(scene.model)});
    else
        scene.initial.emplace_back(
            Paint{shape, role == ImportRole::Wall ? Fill(WallFill{}) : Fill(SubstrateFill{})});
}

} // namespace pfc
