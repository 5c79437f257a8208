#include "core/scene/property_table.h"

namespace pfc {

void PropertyVisitor::object(const Property&, const Members& members)
{
    members(*this);
}

void PropertyVisitor::optionalObject(const Property& property, const Items& items)
{
    if (items.count > 0)
        object(property, [&](PropertyVisitor& visitor) { items.members(visitor, 0); });
}

void PropertyVisitor::list(const Property&, const Items& items)
{
    for (std::size_t i = 0; i < items.count; ++i)
        items.members(*this, i);
}

void PropertyVisitor::alternatives(const Alternatives& variant)
{
    variant.members(*this);
}

void describe(PropertyVisitor& visitor, Scene& scene)
{
    const PropertyTable table(visitor, scene);
    table.add(&Scene::about, "about", "What the gallery says of the scene");
    table.require(&Scene::grid, "grid", "The periodic box");
    table.require(&Scene::model, "model", "The free energy and its dynamics");
    table.add(&Scene::solver, "solver", "How time is stepped");
    table.add(&Scene::loading, "loading", "How the box is deformed");
    table.add(&Scene::seed, "seed", "Starts every random sequence");
    table.add(
        &Scene::initial, "initial",
        "Commands applied in order to a uniform field, whose mean is then shifted back to psi0",
        upTo(limits::shapes));
    table.add(&Scene::events, "events", "Commands with their times, in order of time",
              upTo(limits::events));
    table.add(&Scene::analysis, "analysis", "What counts as a grain");
    table.add(&Scene::view, "view", "How the window shows the scene");
    table.add(&Scene::lesson, "lesson", "The steps of a lesson", upTo(limits::items));
}

void describe(PropertyVisitor& visitor, Box& grid)
{
    constexpr Range spacing{1e-3, 1000};
    const bool square = grid.dy == grid.dx;
    const bool cubic = grid.within({0, 0, grid.dz - grid.dx}).z == 0;
    const PropertyTable table(visitor, grid);
    table.require(&Box::nx, "nx", "Cells along x", {1, limits::side});
    table.require(&Box::ny, "ny", "Cells along y; 1 gives the 1D model", {1, limits::side});
    table.require(&Box::dx, "dx", "The width of a cell; the lattice constant is about 7.26",
                  spacing);
    if (square)
        grid.dy = grid.dx;
    visitor.number({"dy", "The height of a cell; dx if absent", spacing, false, square}, grid.dy);
    table.add(&Box::nz, "nz", "Cells along z; more than 1 gives three dimensions",
              {1, limits::side});
    double dz = cubic ? grid.dx : grid.dz;
    visitor.number({"dz", "The depth of a cell; dx if absent", spacing, false, cubic}, dz);
    grid.dz = dz;
    grid = grid.withSize(grid.size());
}

void describe(PropertyVisitor& visitor, SolverSettings& solver)
{
    constexpr Range step{1e-9, 1e6};
    const PropertyTable table(visitor, solver);
    table.add(&SolverSettings::method, "method",
              "The scheme. The Euler ones are Elder and Grant's Methods I and II, and a draft is "
              "fast but has an inexact clock");
    table.add(&SolverSettings::dt, "dt",
              "A fixed time step; chosen from an error estimate if absent", step);
    table.add(&SolverSettings::precision, "precision", "Of the solver's numbers");
    table.add(&SolverSettings::tolerance, "tolerance",
              "A factor on the error that an automatic step may make", {1e-6, 1000});
    table.add(&SolverSettings::maxDt, "max_dt", "A cap on the automatic step", step);
}

void describe(PropertyVisitor& visitor, Loading& loading)
{
    const PropertyTable table(visitor, loading);
    table.add(&Loading::mode, "mode",
              "What the strain rate drives; x, y and z are uniaxial stress");
    table.add(&Loading::strainRate, "strain_rate", "Engineering strain a unit of time",
              Parameter(Parameter::strainRate).kindIn().range);
    table.add(&Loading::stress, "stress", "A stress to hold, in place of a strain rate",
              heldStressRange);
    table.add(&Loading::quasiStatic, "quasi_static",
              "Whether the sample settles after each small strain. The run then has no clock");
}

void describe(PropertyVisitor& visitor, GrainRule& rule)
{
    const PropertyTable table(visitor, rule);
    table.add(&GrainRule::leastAngle, "least_angle",
              "Regions that differ by fewer degrees are one grain; 2.5 if absent, or 5 in three "
              "dimensions",
              leastAngleRange);
    table.add(&GrainRule::leastAtoms, "least_atoms",
              "A region of fewer ordered atoms belongs to its neighbours; 5 if absent, or 12 in "
              "three dimensions",
              leastAtomsRange);
}

void describe(PropertyVisitor& visitor, Event& event)
{
    const PropertyTable table(visitor, event);
    table.require(&Event::time, "time", "When the command is applied", timeRange);
    describe(visitor, event.command);
    table.add(&Event::gesture, "gesture",
              "Above 0 if recorded from a user's hand: no step is shortened to meet it",
              indexRange);
}

void describe(PropertyVisitor& visitor, About& about)
{
    const PropertyTable table(visitor, about);
    table.add(&About::title, "title", "Its name in the gallery");
    table.add(&About::topic, "topic", "Its heading in the gallery");
    table.add(&About::description, "description", "What happens in it");
    table.add(&About::thingsToTry, "things_to_try", "Suggestions for the user",
              upTo(limits::items));
    table.add(&About::citation, "citation", "Where it comes from");
    table.add(&About::duration, "duration", "The time by which its story is told", timeRange);
    table.add(&About::next, "next", "The preset that the clicker opens after its lesson");
}

void describe(PropertyVisitor& visitor, DataSeries& series)
{
    const PropertyTable table(visitor, series);
    table.add(&DataSeries::name, "name", "Its name in the legend");
    table.require(&DataSeries::points, "points", "In the table's own units", upTo(limits::points));
}

void describe(PropertyVisitor& visitor, Overlay& overlay)
{
    const PropertyTable table(visitor, overlay);
    table.add(&Overlay::plot, "plot", "The plot that it lies over");
    table.require(&Overlay::series, "series", "Its sets of points", upTo(limits::items));
    table.add(&Overlay::source, "source", "Where it comes from, which the plot says");
    table.add(&Overlay::xLabel, "x_label", "Of the table's own axis along the top");
    table.add(&Overlay::yLabel, "y_label", "Of the table's own axis on the right");
    table.add(&Overlay::offset, "offset", "The table's values where the plot's are 0");
    table.add(&Overlay::scale, "scale", "The table's units for each of the plot's");
}

void describe(PropertyVisitor& visitor, ViewColours& colours)
{
    constexpr Range bound{-1e6, 1e6};
    const PropertyTable table(visitor, colours);
    table.require(&ViewColours::view, "view", "The view that they are for");
    table.add(&ViewColours::map, "map", "The colour map; the view's own if absent");
    table.add(&ViewColours::low, "low", "The value at one end; it follows the field if absent",
              bound);
    table.add(&ViewColours::high, "high",
              "The value at the other end; it follows the field if absent", bound);
}

void describe(PropertyVisitor& visitor, SliceView& depth)
{
    const PropertyTable table(visitor, depth);
    table.add(&SliceView::axis, "axis", "The normal of the slice");
    table.add(&SliceView::slice, "slice", "Its share of the way through the box", {0, 1});
    table.add(&SliceView::yaw, "yaw", "The degrees by which the spheres are turned about y",
              angleRange);
    table.add(&SliceView::pitch, "pitch", "The degrees from which they are seen from above",
              {-90, 90});
    table.add(&SliceView::zoom, "zoom", "1 shows the whole box", {0.5, 20});
    table.add(&SliceView::colours, "colours", "What the spheres are coloured by");
    table.add(&SliceView::cut, "cut", "Leaves out those in front of the slice");
    table.add(&SliceView::defects, "defects", "Leaves out those of perfect bcc");
}

void describe(PropertyVisitor& visitor, AxisChoices& axis)
{
    const PropertyTable table(visitor, axis);
    table.add(&AxisChoices::label, "label", "In place of the plot's own");
    table.add(&AxisChoices::low, "low", "Where it begins; it follows the data if absent",
              answerRange);
    table.add(&AxisChoices::high, "high", "Where it ends; it follows the data if absent",
              answerRange);
    table.add(&AxisChoices::log, "log", "Whether it is logarithmic");
}

void describe(PropertyVisitor& visitor, PlotFit& fit)
{
    const PropertyTable table(visitor, fit);
    table.require(&PlotFit::from, "from", "Where it begins, along the bottom axis", answerRange);
    table.require(&PlotFit::to, "to", "Where it ends", answerRange);
    table.add(&PlotFit::powerLaw, "power_law", "Whether it is a power law, or else a line");
    table.add(&PlotFit::curve, "curve", "Which of the measured curves, from 0", {0, 1000});
}

void describe(PropertyVisitor& visitor, PlotAxes& axes)
{
    const PropertyTable table(visitor, axes);
    table.require(&PlotAxes::plot, "plot", "The plot that they are for");
    table.add(&PlotAxes::x, "x", "The axis along the bottom");
    table.add(&PlotAxes::y, "y", "The upright axis");
    table.add(&PlotAxes::fit, "fit", "A fit that is drawn over the plot");
}

void describe(PropertyVisitor& visitor, FigurePanel& panel)
{
    const PropertyTable table(visitor, panel);
    table.add(&FigurePanel::view, "view", "The field that is shown");
    table.add(&FigurePanel::plot, "plot", "The plot that is shown");
}

void describe(PropertyVisitor& visitor, FigureLayout& figure)
{
    constexpr Range pixels{0, 16384};
    const PropertyTable table(visitor, figure);
    table.add(&FigureLayout::panels, "panels",
              "Views and plots after the first and the second view", upTo(mostFigurePanels));
    table.add(&FigureLayout::columns, "columns", "Of the panels; 0 for as many as suit the box",
              {0, 24});
    table.add(&FigureLayout::letters, "letters", "Whether each panel has a letter");
    table.add(&FigureLayout::width, "width", "In pixels; 0 for the usual width", pixels);
    table.add(&FigureLayout::height, "height", "In pixels; 0 for what the panels need", pixels);
    table.add(&FigureLayout::millimetres, "millimetres",
              "The printed width, in place of the pixels", printedWidthRange);
    table.add(&FigureLayout::typeSize, "type_size", "In points, at the printed width",
              typeSizeRange);
    table.add(&FigureLayout::colourBar, "colour_bar", "Whether each view has a colour bar");
    table.add(&FigureLayout::scaleBar, "scale_bar", "Whether there is a scale bar");
    table.add(&FigureLayout::time, "time", "Whether the time is shown");
    table.add(&FigureLayout::dark, "dark", "Whether the background is black");
    table.add(&FigureLayout::caption, "caption", "Plain text under the panels");
    table.add(&FigureLayout::notes, "notes", "Whether each plot has its note under it");
    table.add(&FigureLayout::times, "times",
              "What `render` draws if it is given no time, as 100,400");
}

void describe(PropertyVisitor& visitor, ViewSettings& view)
{
    const PropertyTable table(visitor, view);
    table.add(&ViewSettings::view, "view", "The field that is shown");
    table.add(&ViewSettings::second, "second", "A field that is shown beside it");
    table.add(&ViewSettings::plot, "plot", "The plot that is shown");
    table.add(&ViewSettings::dislocations, "dislocations", "Whether dislocations are marked");
    table.add(&ViewSettings::atoms, "atoms", "Whether atoms are marked");
    table.add(&ViewSettings::bonds, "bonds", "Whether the bonds between atoms are drawn");
    table.add(&ViewSettings::trails, "trails", "Whether the paths of dislocations are drawn");
    table.add(&ViewSettings::grainIds, "grain_ids", "Whether each grain shows its id");
    table.add(&ViewSettings::pace, "pace", "Simulated time a second", {1e-6, limits::time});
    table.add(&ViewSettings::angstroms, "angstroms", "The unit of length, in ångströms",
              {1e-6, 1e9});
    table.add(&ViewSettings::table, "table", "Measured values to lay over a plot");
    table.add(&ViewSettings::colours, "colours", "Colour maps and fixed ranges",
              upTo(limits::items));
    table.add(&ViewSettings::tool, "tool", "The tool in hand when it is opened");
    table.add(&ViewSettings::depth, "depth", "The slice and the spheres, in three dimensions");
    table.add(&ViewSettings::axes, "axes", "Ranges and labels of plots", upTo(limits::items));
    table.add(&ViewSettings::figure, "figure", "The layout of an exported figure");
}

void describe(PropertyVisitor& visitor, Condition& condition)
{
    const PropertyTable table(visitor, condition);
    table.require(&Condition::quantity, "quantity", "A column of series.csv");
    table.add(&Condition::above, "above", "It must be above this", answerRange);
    table.add(&Condition::below, "below", "It must be below this", answerRange);
}

void describe(PropertyVisitor& visitor, Prediction& prediction)
{
    const PropertyTable table(visitor, prediction);
    table.require(&Prediction::question, "question", "What the student is asked");
    table.require(&Prediction::choices, "choices", "The answers on offer", {1, limits::items});
    table.add(&Prediction::answer, "answer",
              "The right choice, counted from 0; a handout leaves it out", {-1, limits::items});
    table.add(&Prediction::points, "points", "A question with points is marked", pointsRange);
}

void describe(PropertyVisitor& visitor, Question& question)
{
    const PropertyTable table(visitor, question);
    table.require(&Question::text, "text", "What the student is asked");
    table.add(&Question::answer, "answer", "The right number; the answer is free text if absent",
              answerRange);
    table.add(&Question::tolerance, "tolerance", "How far a right answer may lie from that number",
              {0, answerRange.highest});
    table.add(&Question::points, "points", "A question with points is marked", pointsRange);
    table.add(&Question::numeric, "numeric", "It wants a number, though it has no answer");
}

void describe(PropertyVisitor& visitor, LessonStep& step)
{
    const PropertyTable table(visitor, step);
    table.add(&LessonStep::title, "title", "The step's heading");
    table.add(&LessonStep::text, "text", "What the student reads");
    table.add(&LessonStep::setup, "setup", "Applied before the question is asked",
              upTo(limits::shapes));
    table.add(&LessonStep::prediction, "prediction", "Asked before the commands are applied");
    table.add(&LessonStep::commands, "commands", "Applied once the question is answered",
              upTo(limits::shapes));
    table.add(&LessonStep::solution, "solution", "What the student is asked to do",
              upTo(limits::shapes));
    table.add(&LessonStep::question, "question", "Answered with a number or with free text");
    table.add(&LessonStep::controls, "controls",
              "The parameters and tools that the student may use freely", upTo(limits::items));
    table.add(&LessonStep::highlight, "highlight", "The control to point at");
    table.add(&LessonStep::view, "view", "How the window shows the step");
    table.add(&LessonStep::doneWhen, "done_when", "The step is done when all of these hold",
              upTo(limits::items));
    table.add(&LessonStep::wait, "wait", "And when this much time has passed in it", timeRange);
    table.add(&LessonStep::linger, "linger", "How long it plays on once it is done", timeRange);
    table.add(&LessonStep::outcome, "outcome", "Shown once the step is done");
    table.add(&LessonStep::hideTheory, "hide_theory",
              "Hides what theory expects, as while a question is open");
}

} // namespace pfc
