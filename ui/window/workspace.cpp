#include "ui/window/workspace.h"

#include "core/base/errors.h"
#include "core/io/json.h"
#include "core/scene/names.h"
#include "ui/document/selection.h"
#include "ui/panels/depth_bar.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/scene/scene_panel.h"
#include "ui/panels/side_panel.h"
#include "ui/panels/speed_control.h"
#include "ui/panels/timeline_bar.h"
#include "ui/toolbox/outline.h"
#include "ui/toolbox/tool_box.h"
#include "ui/viewer/viewer.h"
#include "ui/window/view_controls.h"

#include <QApplication>
#include <QGridLayout>
#include <QScreen>

namespace pfc {
namespace {

constexpr const char* viewExtra = "view.json";

/// The `count` numbers under a key, or none if the file has anything else there.
std::vector<double> numbersAt(const Json& json, std::string_view key, std::size_t count)
{
    const Json* found = json.find(key);
    const auto* list = found ? found->as<Json::Array>() : nullptr;
    std::vector<double> numbers;
    for (const Json& entry : list ? *list : Json::Array())
        if (const std::optional<double> number = entry.number(); number && std::abs(*number) < 1e6)
            numbers.push_back(*number);
    return numbers.size() == count ? numbers : std::vector<double>();
}

QPainterPath selectedOutline(Document& document)
{
    const SceneEntry* entry = document.selection().current();
    const Paint* paint = entry ? std::get_if<Paint>(&entry->command) : nullptr;
    if (paint && std::holds_alternative<Everywhere>(paint->shape)) {
        const Point whole = document.frame().scene->grid.extent();
        return outlineOf(Rectangle{0.5 * whole, whole.x, whole.y});
    }
    return entry ? outlineOf(entry->command) : QPainterPath();
}

} // namespace

Workspace::Workspace(Document& document, ViewControls& view, SpeedControl& speed)
    : document_(document), view_(view), speed_(speed), viewer_(new Viewer),
      tools_(new ToolBox(document)), timeline_(new TimelineBar(document)), depth_(new DepthBar),
      scenePanel_(new ScenePanel(document)), side_(new SidePanel(document))
{
    auto* middle = new QWidget;
    auto* grid = new QGridLayout(middle);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(4);
    grid->addWidget(tools_, 0, 0, 5, 1);
    grid->addWidget(tools_->optionsBar(), 1, 1);
    grid->addWidget(viewer_, 2, 1);
    grid->addWidget(depth_, 3, 1);
    depth_->hide();
    grid->addWidget(timeline_, 4, 1);
    grid->setRowStretch(2, 1);
    addWidget(middle);
    addWidget(side_);
    setStretchFactor(0, 1);
    insertWidget(0, scenePanel_);
    scenePanel_->hide();
    setChildrenCollapsible(false);
    setHandleWidth(8);
    setContentsMargins(6, 2, 8, 0);

    connectViewer();
    connect(&view, &ViewControls::changed, this, [this](const ViewSettings& settings) {
        viewer_->setSettings(settings);
        side_->plots().setSettings(settings);
        depth_->setSettings(settings);
        for (Tool* tool : tools_->findChildren<Tool*>())
            tool->setSlice(settings.depth, depth_->paintsThrough());
        showOutline();
    });
    connect(depth_, &DepthBar::edited, &view, &ViewControls::setSettings);
    connect(viewer_, &Viewer::turned, this, [this](const SliceView& depth) {
        view_.change([&](ViewSettings& next) { next.depth = depth; });
    });
    connect(&side_->plots(), &PlotPanel::plotChosen, this, [this](const Plot& plot) {
        view_.change([plot](ViewSettings& next) { next.plot = plot; });
    });
    connect(&side_->plots(), &PlotPanel::axesChosen, this, [this](const PlotAxes& axes) {
        view_.change([&](ViewSettings& next) { next.setAxes(axes); });
    });
    connect(
        &document, &Document::opened, this,
        [this](const QString&, SourceKind, const Document::Extras& extras) { restore(extras); });
}

void Workspace::offerFor(const Snapshot& snapshot)
{
    const Model& model = snapshot.model;
    const std::tuple kind(model.kind, model.builtIn(), model.hasAtoms(),
                          snapshot.grid.dimensions());
    if (std::exchange(offeredFor_, kind) == kind)
        return;
    view_.offerFor(snapshot);
    tools_->offerFor(snapshot);
    depth_->setVisible(inSpace.holds(snapshot.model, snapshot.grid));
}

void Workspace::connectViewer()
{
    const auto showField = [this] {
        const Frame& frame = document_.frame();
        std::vector<Paint> dabs = document_.unansweredDabs();
        const std::int64_t request = dabs.empty() ? frame.served : document_.requests();
        viewer_->setSnapshot(frame.snapshot, frame.playing || frame.settling, std::move(dabs),
                             request);
    };
    connect(&document_, &Document::dabbed, this, showField);
    connect(viewer_, &Viewer::drawn, &document_, &Document::setDrawingTime);
    connect(&document_, &Document::frameChanged, this, [this, showField] {
        const Frame& frame = document_.frame();
        viewer_->setAnalysis(document_.analyst().analysis());
        showField();
        offerFor(*frame.snapshot);
        if (frame.edits > 0 || !frame.scene->lesson.empty())
            viewer_->setHint({});
    });
    connect(&document_, &Document::analysisChanged, this, [this] {
        const AnalysisPtr& analysis = document_.analyst().analysis();
        viewer_->setAnalysis(analysis);
        if (followed_ && analysis) {
            followed_->update(*analysis);
            side_->plots().setFollowed(followed_);
        }
        if (followed_ || view_.settings().plot == "crack-tips")
            showOutline();
    });
    connect(tools_, &ToolBox::picked, this, &Workspace::follow);

    viewer_->setHandler(tools_->current());
    viewer_->setHint(textOf(tools_->current()->kind().hint));
    connect(tools_, &ToolBox::chosen, this, [this](Tool* tool) {
        if (tool->kind().name == "select") // shapes are outlined as they are seen along z
            view_.change([](ViewSettings& next) { next.depth.axis = Direction::Z; });
        else if (!selectedOutline(document_).isEmpty())
            document_.selection().select(-1);
        viewer_->setHandler(tool);
        toolInHand_ = true;
        tools_->optionsBar()->show();
        viewer_->setHint({});
    });
    connect(tools_, &ToolBox::probed, this, [this](Point from, Point to) {
        setProbe(std::pair(from, to));
        view_.change([](ViewSettings& next) { next.plot = "probe"; });
    });
    connect(&document_.selection(), &Selection::changed, this, &Workspace::followSelection);
}

void Workspace::followSelection()
{
    // Else a drag on the outline would paint.
    if (tools_->current()->kind().name != "select" && !selectedOutline(document_).isEmpty())
        tools_->choose("select");
    showOutline();
}

void Workspace::setEverything(bool everything)
{
    offer_.everything = everything;
    applyOffer();
}

void Workspace::setOffer(Offer offer)
{
    offer.everything = offer_.everything;
    if (std::exchange(offer_, offer) != offer)
        applyOffer();
}

void Workspace::applyOffer()
{
    tools_->setOffer(offer_);
    side_->setOffer(offer_);
    Q_EMIT offerChanged();
}

void Workspace::setLessonPanel(QWidget* panel)
{
    lessonPanel_ = panel;
    insertWidget(0, panel);
    panel->hide();
}

void Workspace::resizeEvent(QResizeEvent* event)
{
    QSplitter::resizeEvent(event);
    placeLessonPanel();
}

void Workspace::putToolsAway()
{
    toolInHand_ = false;
    tools_->optionsBar()->setVisible(!presenting_);
}

void Workspace::placeLessonPanel()
{
    if (!lessonPanel_)
        return;
    // Beside the field it would leave too little of a narrow window.
    const bool above = presenting_ || width() < 78 * fontMetrics().height();
    if (!above && lessonPanel_->parentWidget() == this)
        return;
    const bool hidden = lessonPanel_->isHidden();
    if (above) {
        // Its height is fixed, so that the field does not jump from step to step.
        lessonPanel_->setFixedHeight(height() * (presenting_ ? 30 : 27) / 100);
        if (lessonPanel_->parentWidget() == this)
            static_cast<QGridLayout*>(viewer_->parentWidget()->layout())
                ->addWidget(lessonPanel_, 0, 1);
    } else {
        lessonPanel_->setMinimumHeight(0);
        lessonPanel_->setMaximumHeight(QWIDGETSIZE_MAX);
        insertWidget(0, lessonPanel_);
    }
    lessonPanel_->setHidden(hidden);
}

ViewSettings Workspace::viewSettings() const
{
    ViewSettings settings = view_.settings();
    settings.pace = speed_.pace();
    settings.tool = Named<ToolKind>(tools_->current()->kind().name);
    return settings;
}

void Workspace::addWindowState(Project& project) const
{
    project.scene.view = viewSettings();
    const Viewpoint& viewpoint = viewer_->viewpoint();
    Json json;
    json["viewpoint"] = Json::Array{viewpoint.zoom, viewpoint.centre.x, viewpoint.centre.y};
    if (probe_)
        json["probe"] =
            Json::Array{probe_->first.x, probe_->first.y, probe_->second.x, probe_->second.y};
    if (followed_ && !followed_->isDislocation)
        json["followed_grain"] = Json::Array{followed_->id};
    project.extras[viewExtra] = toText(json);
}

void Workspace::restore(const Document::Extras& extras)
{
    const Scene& scene = *document_.frame().scene;
    followed_.reset();
    setOffer({});
    offerFor(*document_.frame().snapshot);
    view_.setSettings(scene.view);
    if (View("spheres")->fits(*document_.frame().snapshot) && scene.view == ViewSettings{})
        view_.change([](ViewSettings& next) { next.second = "spheres"; });
    if (const QString tool = QString::fromUtf8(scene.view.tool.name);
        scene.lesson.empty() && scene.view.tool.name != tools_->current()->kind().name &&
        tools_->button(tool)->isEnabled()) {
        tools_->choose(tool);
        putToolsAway();
        viewer_->setHint(presenting_ ? QString() : textOf(tools_->current()->kind().hint));
    }
    Json json;
    try {
        if (const auto text = extras.find(viewExtra); text != extras.end())
            json = parseJson(text->second);
    } catch (const InputError& error) {
        qWarning("The project's zoom is lost: %s", error.what());
    }
    const std::vector<double> view = numbersAt(json, "viewpoint", 3);
    viewer_->setViewpoint(
        view.empty() ? Viewpoint{}
                     : Viewpoint{std::clamp(view[0], 0.5, 1e3),
                                 {std::clamp(view[1], 0.0, 1.0), std::clamp(view[2], 0.0, 1.0)}});
    if (const std::vector<double> id = numbersAt(json, "followed_grain", 1); !id.empty())
        followed_ = Followed{static_cast<int>(id[0])};
    side_->plots().setFollowed(followed_);
    const std::vector<double> line = numbersAt(json, "probe", 4);
    setProbe(line.empty()
                 ? std::nullopt
                 : std::optional(std::pair(Point{line[0], line[1]}, Point{line[2], line[3]})));
}

void Workspace::setProbe(std::optional<std::pair<Point, Point>> probe)
{
    probe_ = probe;
    side_->plots().setProbe(probe);
    showOutline();
}

void Workspace::follow(Point at)
{
    const AnalysisPtr& analysis = document_.analyst().analysis();
    if (!analysis)
        return;
    const Point cell = document_.frame().snapshot->grid.cell(at);
    followed_ = Followed::at(analysis->box.position(cell.x, cell.y), *analysis,
                             view_.settings().dislocations || view_.settings().trails);
    side_->plots().setFollowed(followed_);
    viewer_->setHint({});
    if (followed_)
        view_.change([this](ViewSettings& next) {
            next.plot = followed_->isDislocation ? "one-dislocation" : "one-grain";
        });
    showOutline();
}

void Workspace::showOutline()
{
    // Shapes are outlined as they are seen along z.
    QPainterPath outline =
        view_.settings().depth.axis == Direction::Z ? selectedOutline(document_) : QPainterPath();
    QPainterPath traced;
    if (const AnalysisPtr& analysis = document_.analyst().analysis()) {
        const pfc::Box& grid = document_.frame().snapshot->grid;
        if (followed_ && followed_->grain)
            traced = outlineOf(*followed_->grain, *analysis, grid);
        if (followed_ && followed_->dislocation)
            traced = outlineOf(*followed_->dislocation, *analysis, grid);
        if (view_.settings().plot == "crack-tips")
            traced.addPath(crackPaths(*analysis, grid));
    }
    viewer_->setTrace(traced);
    if (probe_ && view_.settings().plot == "probe")
        outline.addPath(lineOutline(probe_->first, probe_->second));
    viewer_->setOutline(outline);
}

void Workspace::setPresenting(bool presenting)
{
    tools_->setVisible(!presenting);
    presenting_ = presenting;
    tools_->optionsBar()->setVisible(!presenting || toolInHand_);
    QFont options; // they would not fit in large type
    if (presenting)
        options.setPixelSize(QFontInfo(QApplication::font()).pixelSize() * 8 / 7);
    tools_->optionsBar()->setFont(options);
    side_->setPresenting(presenting);
    if (!presenting) {
        setFont({});
        viewer_->setFont({});
        setContentsMargins(6, 2, 8, 0);
        placeLessonPanel();
        setSizes(deskSizes_);
        return;
    }
    viewer_->setHint({});
    deskSizes_ = sizes();
    placeLessonPanel();
    const QSize room = screen()->size();
    QFont large = QApplication::font();
    large.setPixelSize(std::max(QFontInfo(large).pixelSize(), room.height() / 38));
    setFont(large);
    QFont legends = large; // they take room from the field
    legends.setPixelSize(large.pixelSize() * 3 / 4);
    viewer_->setFont(legends);
    setContentsMargins(8, 8, 12, 8);
    const int side = room.width() * (room.width() < 1.5 * room.height() ? 39 : 33) / 100;
    setSizes({0, room.width() - side, side});
}

} // namespace pfc
