#pragma once

#include "core/scene/scene.h"
#include "ui/render/layer.h"

#include <QColor>
#include <QImage>

#include <array>

namespace pfc {

inline constexpr int smallestPicture = 16;
inline constexpr int largestPicture = 16384; ///< the most pixels that a side may be asked to have

struct PictureOptions {
    ViewSettings view;         ///< which views, which marks, and the unit of length
    int width = 1920;          ///< in pixels
    std::optional<int> height; ///< what the box and the caption need, if absent
    bool colourBar = false;
    bool scaleBar = false;
    bool time = false;
    QString caption; ///< plain text, set under the field
    /// Shows this part of the box, with y up, where all of it would be shown.
    std::optional<QRectF> region;
    QColor background = Qt::white;
    int moments = 1;            ///< of a strip, each in a panel of its own
    std::optional<int> columns; ///< of those panels
    AnalysisPtr atoms;          ///< an earlier analysis, whose ids, colours and trails go on
    /// The unchanged run of a comparison takes the place of the second view. Until the run is
    /// split, both show the same.
    bool compares = false;
};

/// Draws snapshots as figures. Type and marks grow with the picture, so a larger one is the same
/// figure, sharper. Any one thread may use it.
class PictureMaker {
public:
    explicit PictureMaker(PictureOptions options);

    /// Throws InputError if a side would be too long.
    QSize sizeFor(const Snapshot& snapshot) const;

    /// Called again for the frames of a film, it keeps its colours and its scale steady. With a
    /// `reduction` below 1 it gives the same picture with fewer pixels, as a preview.
    QImage draw(const SnapshotPtr& snapshot, double reduction = 1);
    /// One for each of the options' moments. The panels of a view share a scale and a range.
    /// Their `analyses` are made here, if they are needed and not given.
    QImage draw(const std::vector<SnapshotPtr>& moments, double reduction = 1,
                std::vector<AnalysisPtr> analyses = {});

private:
    struct Layout;
    /// What the last frame showed of one view.
    struct Memory {
        std::optional<ValueRange> range;
        std::optional<double> scale;
        AnalysisPtr atoms; ///< of spheres, whose grains keep their colours
    };

    Layout layoutFor(const Snapshot& snapshot) const;
    void drawPanel(QImage& panel, const Layer& layer, const Analysis* analysis, int view,
                   int moment);
    /// The labels of a panel: its letter in a strip, its time, and its run in a comparison.
    QString labelOf(const Snapshot& snapshot, bool first, int moment) const;

    PictureOptions options_;
    std::array<Memory, 2> memory_;
    AnalysisPtr lastAnalysis_;
};

class Simulation;

/// Makes the simulation keep its grains' ids, if these views show them as numbers or as colours.
void keepIdsFor(const ViewSettings& view, Simulation& simulation);

/// A PNG that carries the scene, so that opening it restores the set-up. Throws RunError.
std::string pictureBytes(const QImage& image, const Scene& scene);
/// Writes that, atomically.
void savePicture(const QString& path, const QImage& image, const Scene& scene);

} // namespace pfc
