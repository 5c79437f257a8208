#include "ui/exports/picture_options.h"

namespace pfc {

PictureOptions PictureOptions::of(const ViewSettings& view, int usualWidth)
{
    const FigureLayout figure = view.figure.value_or(FigureLayout());
    const auto given = [](int value) { return value > 0 ? std::optional(value) : std::nullopt; };
    return {.view = view,
            .width = given(figure.width).value_or(usualWidth),
            .height = given(figure.height),
            .colourBar = figure.colourBar,
            .scaleBar = figure.scaleBar,
            .time = figure.time,
            .caption = QString::fromStdString(figure.caption),
            .background = figure.dark ? Qt::black : Qt::white,
            .columns = given(figure.columns),
            .panels = figure.panels,
            .letters = figure.letters,
            .notes = figure.notes,
            .millimetres = figure.millimetres,
            .typeSize = figure.typeSize};
}

ViewSettings PictureOptions::viewToKeep() const
{
    ViewSettings kept = view;
    kept.figure = {
        panels,   columns.value_or(0), letters,  width, height.value_or(0), millimetres,
        typeSize, colourBar,           scaleBar, time,  isDark(),           caption.toStdString(),
        notes};
    return kept;
}

std::vector<View> PictureOptions::views() const
{
    std::vector<View> all{view.view};
    if (compares || view.second)
        all.push_back(compares ? view.view : *view.second);
    for (const FigurePanel& panel : panels)
        if (panel.view)
            all.push_back(*panel.view);
    return all;
}

std::vector<Plot> PictureOptions::plots() const
{
    std::vector<Plot> all;
    for (const FigurePanel& panel : panels)
        if (panel.plot)
            all.push_back(*panel.plot);
    return all;
}

} // namespace pfc
