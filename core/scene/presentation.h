#pragma once

#include "core/grid/plane.h"
#include "core/scene/command.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

// The parts of a scene that say how to show it. None of them changes the trajectory.
namespace pfc {

/// All of it is plain text.
struct About {
    std::string title;
    std::string topic; ///< its heading in the gallery
    std::string description;
    std::vector<std::string> thingsToTry;
    std::string citation;
    double duration = 1000; ///< the time by which its story is told
    std::string next;       ///< the preset that the clicker opens after its lesson
    bool operator==(const About&) const = default;
};

/// Those of ui/views and ui/plots.
using View = Named<struct ViewKind>;
using Plot = Named<struct PlotKind>;

struct DataSeries {
    std::string name;
    std::vector<Point> points;
    bool operator==(const DataSeries&) const = default;
};

/// Measured values to lay over a plot. Each is offset + scale · (the plot's own value).
struct Overlay {
    Plot plot = "phase-diagram";
    std::vector<DataSeries> series;
    std::string source;
    std::string xLabel;
    std::string yLabel;
    Point offset;
    Point scale{1, 1};
    bool operator==(const Overlay&) const = default;
};

/// Each changes evenly in the OKLab colour space, and can be read with red–green colour blindness.
enum class ColourMap {
    Glow,      ///< night blue through teal to warm white, for ψ
    Ember,     ///< indigo through red to pale yellow, for energies
    Tide,      ///< violet through blue and green to yellow, for densities
    Diverging, ///< blue for negative, pale at zero, red for positive
    Cyclic,    ///< ends where it starts, for angles
    Grey,
};

/// How to colour one view. What is absent is the view's own.
struct ViewColours {
    View view = "psi";
    std::optional<ColourMap> map;
    std::optional<double> low;
    std::optional<double> high;
    bool operator==(const ViewColours&) const = default;
};

enum class AtomColours { Grain, Structure };

/// How a box of three dimensions is looked at.
struct SliceView {
    Direction axis = Direction::Z; ///< the slice's normal
    double slice = 0.5;            ///< its share of the way through the box
    // Of the spheres. Angles are in degrees.
    double yaw = -32;
    double pitch = 22;
    double zoom = 1;
    AtomColours colours = AtomColours::Grain;
    bool cut = false;     ///< those in front of the slice are left out
    bool defects = false; ///< those of perfect bcc are left out

    bool operator==(const SliceView&) const = default;
};

/// The user's choices for one axis of a plot. What is absent or empty is the plot's own.
struct AxisChoices {
    std::string label;
    std::optional<double> low;
    std::optional<double> high;
    bool log = false;
    bool operator==(const AxisChoices&) const = default;
};

/// A line or a power law through a range of one curve of a plot.
struct PlotFit {
    double from = 0;
    double to = 0;
    bool powerLaw = false;
    int curve = 0; ///< counted among the plot's measured curves
    bool operator==(const PlotFit&) const = default;
};

struct PlotAxes {
    Plot plot = "stress-strain";
    AxisChoices x;
    AxisChoices y;
    std::optional<PlotFit> fit;
    bool operator==(const PlotAxes&) const = default;
};

/// A further panel of a figure, which shows a view or a plot.
struct FigurePanel {
    std::optional<View> view;
    std::optional<Plot> plot;
    bool operator==(const FigurePanel&) const = default;
};

inline constexpr int mostFigurePanels = 12;
inline constexpr Range printedWidthRange{20, 600};
inline constexpr Range typeSizeRange{4, 40};

/// How an exported figure is laid out, so that it can be made again.
struct FigureLayout {
    std::vector<FigurePanel> panels; ///< after those of the first and the second view
    int columns = 0;                 ///< 0 for as many as suit the box
    bool letters = false;
    int width = 0; ///< in pixels, or 0 for the usual one
    int height = 0;
    std::optional<double> millimetres; ///< the printed width, in place of the pixels
    double typeSize = 8;               ///< in points, at that width
    bool colourBar = false;
    bool scaleBar = false;
    bool time = false;
    bool dark = false;
    std::string caption;
    bool notes = false; ///< under the plots
    std::string times;  ///< that a figure with plots was drawn for, as "100,400"
    bool operator==(const FigureLayout&) const = default;
};

struct ViewSettings {
    View view = "psi";
    std::optional<View> second; ///< shown beside the first
    Plot plot = "stress-strain";
    bool dislocations = false;
    bool atoms = false;
    double pace = 50;                ///< simulated time a second
    std::optional<double> angstroms; ///< the unit of length 1/q₀, from a fit to a material
    std::optional<Overlay> table;
    std::vector<ViewColours> colours;
    Named<struct ToolKind> tool = "seed"; ///< in hand when the scene is opened
    SliceView depth;
    bool trails = false; ///< of dislocations
    bool grainIds = false;
    bool bonds = false;
    std::vector<PlotAxes> axes;
    std::optional<FigureLayout> figure;

    /// Whether anything that analysis finds is drawn over the field.
    bool hasMarks() const { return dislocations || atoms || trails || grainIds || bonds; }
    PlotAxes axesOf(const Plot& of) const
    {
        const auto found = std::ranges::find(axes, of, &PlotAxes::plot);
        return found == axes.end() ? PlotAxes{of} : *found;
    }
    void setAxes(const PlotAxes& chosen)
    {
        std::erase(axes, axesOf(chosen.plot));
        if (chosen != PlotAxes{chosen.plot})
            axes.push_back(chosen);
    }
    ViewColours coloursOf(const View& of) const
    {
        const auto found = std::ranges::find(colours, of, &ViewColours::view);
        return found == colours.end() ? ViewColours{of} : *found;
    }
    void setColours(const ViewColours& chosen)
    {
        std::erase_if(colours, [&](const ViewColours& old) { return old.view == chosen.view; });
        if (chosen != ViewColours{chosen.view})
            colours.push_back(chosen);
    }
    bool operator==(const ViewSettings&) const = default;
};

/// Holds when the measured `quantity`, a column of series.csv, lies between the bounds.
struct Condition {
    std::string quantity;
    std::optional<double> above;
    std::optional<double> below;
    bool operator==(const Condition&) const = default;
};

/// A question with choices, which is asked before the step runs.
struct Prediction {
    std::string question;
    std::vector<std::string> choices;
    int answer = -1;   ///< the index of the right choice. A handout has −1, if there are points
    double points = 0; ///< a question with points is marked
    bool operator==(const Prediction&) const = default;
};

/// A question whose answer is typed: a number, or free text.
struct Question {
    std::string text;
    std::optional<double> answer;
    double tolerance = 0; ///< how far a right answer may lie from that
    double points = 0;
    bool numeric = false; ///< it wants a number though it has no answer, as in a handout

    bool wantsNumber() const { return numeric || answer; }
    bool operator==(const Question&) const = default;
};

enum class Control {
    R,
    Psi0,
    StrainRate,
    PhaseDiagram,
    Plots,
    Seed,
    Notch,
    Substrate,
    Erase,
    Play
};

struct LessonStep {
    std::string title;
    std::string text;
    std::vector<Command> setup; ///< applied at once, so that a question is asked over them
    std::optional<Prediction> prediction; ///< asked before the commands are applied
    std::vector<Command> commands;        ///< applied when the step starts
    std::vector<Command> solution;        ///< what the student is asked to do: "Show me" applies it
    std::optional<Control> highlight;
    std::optional<ViewSettings> view;
    std::vector<Condition> doneWhen; ///< all must hold
    std::optional<double> wait;      ///< and this much time must have passed in the step
    double linger = 0;               ///< how long it plays on once it is done
    std::string outcome;             ///< shown once the step is done
    bool hideTheory = false;         ///< as while a prediction is open
    std::optional<Question> question;
    /// What the student may use freely: names of parameters and tools, "compare", "settle", or
    /// "all".
    std::vector<std::string> controls;
    bool operator==(const LessonStep&) const = default;
};

} // namespace pfc
