#include "app/cli/picture_arguments.h"

#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/io/text.h"
#include "core/scene/names.h"
#include "core/scene/validation.h"
#include "ui/charts/plot.h"
#include "ui/render/layer.h"

namespace pfc::cli {
namespace {

void readRange(const std::string& text, ViewColours& colours)
{
    const QStringList parts = QString::fromStdString(text).split(u',');
    const auto bound = [&](int index) {
        const std::string part = parts.value(index).trimmed().toStdString();
        const std::optional<double> number = parseNumber(part);
        if (parts.size() != 2 || (!part.empty() && !(std::abs(number.value_or(1e9)) <= 1e6)))
            throw InputError("--range: " + inQuotes(text) + " is not LOW,HIGH.");
        return number;
    };
    colours.low = bound(0);
    colours.high = bound(1);
    if (colours.low && colours.low == colours.high)
        throw InputError("--range: its two ends are the same.");
}

QRectF parseRegion(const std::string& text)
{
    std::vector<double> numbers;
    const QStringList parts = QString::fromStdString(text).split(u',');
    for (const QString& part : parts) {
        const std::optional<double> number = parseNumber(part.trimmed().toStdString());
        if (number && coordinateRange.contains(*number))
            numbers.push_back(*number);
    }
    if (parts.size() != 4 || numbers.size() != 4 || numbers[2] < 1 || numbers[3] < 1)
        throw InputError("--region: " + inQuotes(text) +
                         " is not X,Y,WIDTH,HEIGHT with a width and a height of 1 or more.");
    return {numbers[0], numbers[1], numbers[2], numbers[3]};
}

} // namespace

Option viewOption(std::string& view)
{
    return {.name = "--view",
            .help = "One of " + listed(Registry<ViewKind>::names()),
            .target = &view,
            .valueName = "NAME"};
}

void PictureArguments::addTo(std::vector<Option>& options)
{
    constexpr Range sides{smallestPicture, largestPicture};
    options.insert(
        options.end(),
        {viewOption(view_),
         {"--second", "Another view, beside the first", &second_, false, {}, "NAME"},
         {"--panel", "A further view. It may be repeated", &panels_, false, {}, "NAME"},
         {"--plot",
          "A plot beside the field, which may be repeated: " + listed(Registry<PlotKind>::names()),
          &plots_,
          false,
          {},
          "NAME"},
         {"--columns", "Of the panels", &picture_.columns, false, Range{1, 24}, "N"},
         {"--letters", "Give each panel a letter", &picture_.letters},
         {"--notes", "Set each plot's note under it", &picture_.notes},
         {"--width", "Of the whole picture (default: " + std::to_string(defaultWidth_) + ")",
          &width_, false, sides, "PIXELS"},
         {"--height", "(default: what the box needs)", &picture_.height, false, sides, "PIXELS"},
         {"--region",
          "Show only this part of the box, from its lower left corner",
          &region_,
          false,
          {},
          "X,Y,W,H"},
         {"--colours",
          "The view's colour map: " + listed(namesIn<ColourMap>),
          &colours_,
          false,
          {},
          "NAME"},
         {"--range",
          "The values at its two ends. One that is left out follows the field",
          &range_,
          false,
          {},
          "LOW,HIGH"},
         {"--dislocations", "Mark the dislocations", &picture_.view.dislocations},
         {"--atoms", "Mark the atoms", &picture_.view.atoms},
         {"--trails", "Draw the paths that the dislocations have taken", &picture_.view.trails},
         {"--grain-ids", "Write each grain's id on it", &picture_.view.grainIds},
         {"--bonds", "Draw the bonds, and fill a honeycomb's odd rings", &picture_.view.bonds},
         {"--no-marks", "Leave out the marks that the scene asks for", &noMarks_},
         {"--colour-bar", "Add a colour bar", &picture_.colourBar},
         {"--scale-bar", "Add a scale bar", &picture_.scaleBar},
         {"--time", "Add the simulated time", &picture_.time},
         {"--caption", "Set this text under the field", &picture_.caption, false, {}, "TEXT"},
         {"--dark", "Use a black background", &dark_}});
}

PictureOptions PictureArguments::over(const ViewSettings& sceneView) const
{
    PictureOptions picture = PictureOptions::of(sceneView, defaultWidth_);
    if (width_ || picture_.height) { // the scene's size does not go with another
        picture.width = width_.value_or(picture.width);
        picture.height = picture_.height;
        picture.millimetres.reset();
    }
    picture.columns = picture_.columns ? picture_.columns : picture.columns;
    picture.caption = picture_.caption.isEmpty() ? picture.caption : picture_.caption;
    for (const auto flag :
         {&PictureOptions::colourBar, &PictureOptions::scaleBar, &PictureOptions::time,
          &PictureOptions::letters, &PictureOptions::notes})
        picture.*flag = picture.*flag || picture_.*flag;
    if (!panels_.empty() || !plots_.empty())
        picture.panels.clear();
    for (const std::string& name : panels_)
        picture.panels.push_back({.view = View(Registry<ViewKind>::named(name, "--panel").name)});
    for (const std::string& name : plots_)
        picture.panels.push_back({.plot = Plot(Registry<PlotKind>::named(name, "--plot").name)});
    checkLength("--panel and --plot", picture.panels.size(), {0, mostFigurePanels});
    if (!view_.empty()) {
        picture.view.view = View(Registry<ViewKind>::named(view_, "--view").name);
        picture.view.second.reset();
    }
    if (!second_.empty())
        picture.view.second = View(Registry<ViewKind>::named(second_, "--second").name);
    for (const auto mark : {&ViewSettings::dislocations, &ViewSettings::atoms,
                            &ViewSettings::trails, &ViewSettings::grainIds, &ViewSettings::bonds})
        picture.view.*mark = picture_.view.*mark || (sceneView.*mark && !noMarks_);
    if (!region_.empty())
        picture.region = parseRegion(region_);
    ViewColours colours = picture.view.coloursOf(picture.view.view);
    if (!colours_.empty())
        colours.map =
            static_cast<ColourMap>(indexOfName(colours_, namesIn<ColourMap>, "--colours"));
    if (!range_.empty())
        readRange(range_, colours);
    if ((!colours_.empty() || !range_.empty()) && colours.view == "orientation")
        warn(
            "--colours and --range have no effect on angles, which go once round their own wheel.");
    picture.view.setColours(colours);
    if (dark_)
        picture.background = Qt::black;
    return picture;
}

} // namespace pfc::cli
