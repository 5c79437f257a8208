#pragma once

#include "core/scene/scene.h"
#include "ui/exports/picture_layout.h"
#include "ui/render/camera.h"
#include "ui/render/layer.h"

#include <QImage>

namespace pfc {

/// The snapshots of a figure, one for each of its moments. Their analyses are made when they are
/// needed, unless they are given.
struct Moments {
    std::vector<SnapshotPtr> snapshots;
    std::vector<AnalysisPtr> analyses;
};

/// Composes views and plots into a figure, for pictures, strips and films alike. Type and marks
/// grow with the picture, so a larger one is the same figure, sharper. Any one thread may use it.
class PictureMaker {
public:
    explicit PictureMaker(PictureOptions options);

    /// Throws InputError if a side would be too long.
    QSize sizeFor(const Snapshot& snapshot) const { return layoutOf(options_, snapshot.box).size; }
    /// Throws InputError also if a view or a plot does not work in this scene.
    void check(const Snapshot& snapshot) const;

    /// Called again for the frames of a film, it keeps its colours and its scale steady. With a
    /// `reduction` below 1 it gives the same picture with fewer pixels, as a preview.
    QImage draw(const SnapshotPtr& snapshot, double reduction = 1);
    /// The panels of a view share a scale and a range.
    QImage draw(Moments moments, double reduction = 1);

    /// As PNG, PDF or SVG by the path's ending. A PNG carries the scene, with this layout in it.
    /// Atomic. Throws RunError.
    void save(const QString& path, Moments moments, Scene scene);

private:
    /// What the last frame showed of one view.
    struct Memory {
        std::optional<ValueRange> range;
        std::optional<double> scale;
        AnalysisPtr atoms; ///< of spheres, whose grains keep their colours
    };
    struct FieldPanel {
        Layer layer;
        AnalysisPtr analysis;
        int view = 0;
        int moment = 0;
    };

    /// Also completes the analyses.
    std::vector<FieldPanel> panelsOf(Moments& moments, const PictureLayout& layout);
    /// `canvas` is the image that the painter draws on, or null for a vector format.
    void compose(QPainter& painter, QImage* canvas, Moments moments, const PictureLayout& layout,
                 double reduction);
    Camera drawField(QImage& pixels, const FieldPanel& panel);
    void drawOverField(QPainter& painter, const FieldPanel& panel, const Camera& camera) const;
    void drawPlot(QPainter& painter, std::size_t index, QSizeF size, const Moments& moments) const;
    /// The labels of a panel: its letter, its time, and its run in a comparison.
    QString labelOf(const FieldPanel& panel) const;
    QColor ink() const { return options_.isDark() ? Qt::white : Qt::black; }

    PictureOptions options_;
    std::vector<Memory> memory_;
    AnalysisPtr lastAnalysis_;
};

class Simulation;

/// Makes the simulation keep its grains' ids, if the figure shows them as numbers or as colours.
void keepIdsFor(const PictureOptions& options, Simulation& simulation);

/// Throws InputError unless the path ends in .png, .pdf or .svg.
void checkFigureName(const QString& path);

/// A PNG that carries the scene, so that opening it restores the set-up. Throws RunError.
std::string pictureBytes(const QImage& image, const Scene& scene);
/// Writes that, atomically.
void savePicture(const QString& path, const QImage& image, const Scene& scene);

} // namespace pfc
