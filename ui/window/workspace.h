#pragma once

#include "core/io/runs/project.h"
#include "ui/charts/followed.h"
#include "ui/controls/offer.h"
#include "ui/document/document.h"

#include <QPainterPath>
#include <QSplitter>

namespace pfc {

class DepthBar;
class ScenePanel;
class SidePanel;
class SpeedControl;
class TimelineBar;
class ToolBox;
class ViewControls;
class Viewer;

/// The field with its tools and panels, all following one document.
class Workspace : public QSplitter {
    Q_OBJECT
public:
    Workspace(Document& document, ViewControls& view, SpeedControl& speed);

    Viewer& viewer() const { return *viewer_; }
    ToolBox& tools() const { return *tools_; }
    SidePanel& side() const { return *side_; }
    ScenePanel& scenePanel() const { return *scenePanel_; }
    /// It stands to the left of the field, and above it while presenting.
    void setLessonPanel(QWidget* panel);

    /// With the pace of the speed control.
    ViewSettings viewSettings() const;
    /// Writes the view into a project, for restore() when it is opened.
    void addWindowState(Project& project) const;

    /// Hides all but the field, the sliders and one plot, and enlarges the type.
    void setPresenting(bool presenting);
    /// Shows every control, or only those of the simple window.
    void setEverything(bool everything);
    /// Takes which controls a lesson needs.
    void setOffer(Offer offer);
    const Offer& offer() const { return offer_; }

    /// While presenting, hides the tool's options until one is chosen again.
    void putToolsAway();

Q_SIGNALS:
    void offerChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void connectViewer();
    void offerFor(const Snapshot& snapshot);
    void restore(const Document::Extras& extras);
    void setProbe(std::optional<std::pair<Point, Point>> probe);
    void follow(Point at);
    void followSelection();
    void showOutline();
    void placeLessonPanel();
    void applyOffer();

    Document& document_;
    ViewControls& view_;
    SpeedControl& speed_;
    Viewer* viewer_;
    ToolBox* tools_;
    TimelineBar* timeline_;
    DepthBar* depth_;
    ScenePanel* scenePanel_;
    SidePanel* side_;
    QWidget* lessonPanel_ = nullptr;
    std::optional<std::pair<Point, Point>> probe_;
    std::optional<Followed> followed_;
    Offer offer_;
    /// The model, the built-in one that it is, whether it has atoms, and the dimensions.
    std::tuple<Named<ModelKind>, const ModelKind*, bool, int> offeredFor_;
    QList<int> deskSizes_; ///< of the panels, before presenting
    bool presenting_ = false;
    bool toolInHand_ = false;
};

} // namespace pfc
