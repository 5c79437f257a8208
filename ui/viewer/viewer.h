#pragma once

#include "core/scene/command.h"
#include "ui/controls/latest_job.h"
#include "ui/viewer/panes.h"
#include "ui/viewer/pointer_handler.h"

#include <QWidget>

namespace pfc {

/// Shows one or two views of a snapshot with linked zoom and pan. Pictures are made on a thread of
/// its own, and the GUI thread only copies them to the screen and draws the marks.
class Viewer : public QWidget {
    Q_OBJECT
public:
    explicit Viewer(QWidget* parent = nullptr);

    /// `dabs` are drawn into it. With them, it shows the requests up to that number.
    void setSnapshot(SnapshotPtr snapshot, bool playing, std::vector<Paint> dabs = {},
                     std::int64_t request = 0);
    /// That number, for the picture that is on the screen.
    std::int64_t requestShown() const { return requestShown_; }
    void setAnalysis(AnalysisPtr analysis);
    void setSettings(const ViewSettings& settings);
    /// It does not take ownership.
    void setHandler(PointerHandler* handler);
    /// One line over the field, such as what to try first.
    void setHint(const QString& hint);
    /// An outline in the undeformed box that stays: the probe's line, or a selected shape.
    void setOutline(const QPainterPath& outline);

    /// The same for unbroken lines round what is followed.
    void setTrace(const QPainterPath& trace);
    const QPainterPath& trace() const { return trace_; }

    const Viewpoint& viewpoint() const { return viewpoint_; }
    void setViewpoint(const Viewpoint& viewpoint);
    void zoomBy(double factor);

    /// As they are on the screen.
    const std::vector<Pane>& panes() const { return panes_; }
    /// "ψ = 0.31 at (12, 40)", or nothing if the pointer is not over the field.
    QString readout() const;

    QSize minimumSizeHint() const override { return {280, 200}; }

Q_SIGNALS:

    void readoutChanged();
    void drawn(double seconds);
    /// The user wants the spheres turned or zoomed so.
    void turned(const pfc::SliceView& depth);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    enum class Drag { None, Tool, Pan, Turn };

    void redraw();
    double legendScale() const;
    void drawPane(QPainter& painter, const Pane& pane) const;
    /// The pane of the drag under way, or else the one under the pointer.
    const Pane* activePane() const;
    std::optional<Point> shapePoint() const;
    void movePointer(std::optional<QPointF> pixel);
    void moveCamera(const std::function<Camera(const Camera&, QPointF pointer)>& move);
    bool isOnSpheres() const;
    void turn(QPointF pixels, double zoom = 1);
    void beginDrag(bool withTool);
    void endDrag();

    SnapshotPtr snapshot_;
    AnalysisPtr analysis_;
    bool playing_ = false;
    std::vector<Paint> dabs_;
    std::int64_t request_ = 0;
    std::int64_t requestShown_ = 0;
    ViewSettings settings_;
    Viewpoint viewpoint_;
    std::vector<Pane> panes_;
    PointerHandler* handler_ = nullptr;
    QString hint_;
    QPainterPath outline_;
    QPainterPath trace_;
    std::optional<QPointF> pointer_;
    Drag drag_ = Drag::None;
    std::size_t dragPane_ = 0;
    LatestJob job_;
};

} // namespace pfc
