#include "ui/exports/picture.h"

#include "core/analysis/grain_lineage.h"
#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/files.h"
#include "core/io/png_text.h"
#include "core/io/scenes/source.h"
#include "core/simulation/simulation.h"
#include "ui/render/overlays.h"
#include "ui/render/raster.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QImageWriter>
#include <QLocale>

namespace pfc {
namespace {

// A figure is laid out in points, as on a screen, and each point is some number of pixels.
constexpr double panelSide = 640; ///< the root of a panel's area, unless the picture is smaller
constexpr double gap = 8;
/// The widest picture of a square box still has room for a caption.
constexpr int tallestPicture = 20480;
constexpr double captionMargin = 10;
constexpr int captionFlags = Qt::AlignLeft | Qt::AlignTop | Qt::TextWordWrap;

QFont captionFont()
{
    QFont font;
    font.setPixelSize(15);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

/// Width over height.
double aspectOf(const Box& whole, const PictureOptions& options)
{
    const Box box = planeOf(whole, options.view.depth.axis);
    if (isCurve(box))
        return 2.5;
    if (!options.view.view->inRealSpace && (!options.view.second || options.compares))
        return 1;
    if (options.region)
        return options.region->width() / options.region->height();
    const double aspect = box.width() / box.height() + std::abs(box.shear);
    return options.view.second == "spheres" ? std::clamp(aspect, 0.8, 1.5) : aspect;
}

Camera cameraFor(const Layer& layer, QSizeF size, const std::optional<QRectF>& region)
{
    if (!region || !layer.inRealSpace())
        return Camera::fitted(layer.box, size);
    const double byWidth = size.width() / region->width();
    return {size,
            {region->center().x(), region->center().y()},
            layer.isCurve() ? byWidth : std::min(byWidth, size.height() / region->height())};
}

} // namespace

/// In pixels.
struct PictureMaker::Layout {
    QSize size;
    double pixelsInPoint = 1;
    std::vector<QRectF> panels;
    QRectF caption;
};

PictureMaker::PictureMaker(PictureOptions options)
    : options_(std::move(options)), lastAnalysis_(options_.atoms)
{
    if (options_.region && options_.region->isEmpty())
        options_.region.reset();
    if (options_.compares)
        options_.view.second = options_.view.view;
    for (Memory& memory : memory_)
        memory.atoms = options_.atoms;
}

PictureMaker::Layout PictureMaker::layoutFor(const Snapshot& snapshot) const
{
    const double width = options_.width;
    const double aspect = aspectOf(snapshot.box, options_);
    // Two views of a wide box lie one above the other.
    const int views = options_.view.second ? 2 : 1;
    const int moments = options_.moments;
    const int usual = aspect >= 1.9 && moments != 3                                     ? 2
                      : moments % 4 == 0 && (aspect < 1.2 || moments > 4 || views == 2) ? 4
                      : moments == 4                                                    ? 2
                                                                                        : 3;
    const int columns = moments > 1    ? std::min(options_.columns.value_or(usual), moments)
                        : aspect < 1.9 ? views
                                       : 1;
    // In a strip, the second view has rows of its own.
    const int slots = moments > 1 ? (moments + columns - 1) / columns * columns : 1;
    const int rows = views * slots / columns;

    Layout layout;
    const double tall = options_.height ? 1.0 * *options_.height / rows : width / columns / aspect;
    const double side = std::sqrt(width / columns * tall);
    // The panels of a strip are printed smaller, and so need larger type.
    layout.pixelsInPoint =
        std::max(side / (moments > 1 ? 0.55 * panelSide : panelSide), std::min(side / 360, 1.0));
    const double between = std::round(gap * layout.pixelsInPoint);
    const double panelWidth = (width - (columns - 1) * between) / columns;

    double captionHeight = 0;
    if (!options_.caption.trimmed().isEmpty()) {
        const QRectF room(0, 0, width / layout.pixelsInPoint - 2 * captionMargin, 1e6);
        const QRectF text =
            QFontMetricsF(captionFont()).boundingRect(room, captionFlags, options_.caption);
        captionHeight = std::ceil((text.height() + 2 * captionMargin) * layout.pixelsInPoint);
    }
    const double needed = rows * std::max(std::round(panelWidth / aspect), 1.0) +
                          (rows - 1) * between + captionHeight;
    const double height = options_.height ? *options_.height : needed;
    if (width < smallestPicture || width > largestPicture || height < 1 || height > tallestPicture)
        throw InputError(phrase(
            "width: the picture would be %1 × %2 pixels. Choose another width, or set the height.",
            {std::to_string(options_.width), std::to_string(std::llround(height))}));
    if (options_.height)
        captionHeight = std::min(captionHeight, std::floor(height / 2));

    layout.size = {options_.width, static_cast<int>(height)};
    layout.caption = {0, height - captionHeight, width, captionHeight};
    const double panelHeight = (layout.caption.top() - (rows - 1) * between) / rows;
    for (int n = 0; n < rows * columns; ++n) {
        const int row = n / columns;
        if (n % slots < moments)
            layout.panels.emplace_back(n % columns * (panelWidth + between),
                                       row * (panelHeight + between), panelWidth, panelHeight);
    }
    return layout;
}

QSize PictureMaker::sizeFor(const Snapshot& snapshot) const
{
    return layoutFor(snapshot).size;
}

void PictureMaker::drawPanel(QImage& panel, const Layer& layer, const Analysis* analysis, int view,
                             int moment)
{
    const bool first = view == 0;
    Memory& memory = memory_[view];
    Camera camera = cameraFor(layer, panel.deviceIndependentSize(), options_.region);
    // A box that fits to within a pixel fills the panel, and leaves no sliver of background.
    const QSizeF spare = camera.size - camera.outline(layer.box).boundingRect().size();
    const double slack = std::max(spare.width(), spare.height());
    if (!options_.region && slack * panel.devicePixelRatio() < 2 && !layer.isCurve())
        camera.scale *= std::max(camera.size.width() / (camera.size.width() - spare.width()),
                                 camera.size.height() / (camera.size.height() - spare.height()));
    camera.scale = std::min(camera.scale, memory.scale.value_or(camera.scale));
    memory = {layer.range, camera.scale, memory.atoms};
    rasteriseInto(panel, layer, camera, options_.background);

    QPainter painter(&panel);
    honourPixelRatio(painter);
    const OverlayStyle style{.angstroms = options_.view.angstroms};
    if (analysis && layer.inRealSpace())
        drawMarks(painter, *analysis, options_.view, camera, style);

    const QRectF area({}, camera.size);
    if (options_.colourBar && moment + 1 == options_.moments && !(first && options_.compares))
        drawColourBar(painter, layer, area, style);
    const bool sameScale = layer.inRealSpace() == options_.view.view->inRealSpace;
    if (options_.scaleBar && moment == 0 && (first || !sameScale))
        drawScaleBar(painter, layer, camera, area, style);
    if (const QString label = labelOf(*layer.snapshot, first, moment); !label.isEmpty())
        drawLabel(painter, label, area, style);
}

QString PictureMaker::labelOf(const Snapshot& snapshot, bool first, int moment) const
{
    QStringList parts;
    if (options_.time && (first || options_.moments > 1)) {
        const double time = snapshot.sample.time;
        const QString number = QLocale().toString(time, 'f', time < 100 && time != 0 ? 1 : 0);
        parts << (options_.moments > 1 ? QStringLiteral("(%1) ").arg(QChar(u'a' + moment))
                                       : QString()) +
                     (snapshot.draft
                          ? QString::fromStdString(phrase("draft, t ≈ %1", {number.toStdString()}))
                          : QStringLiteral("t = ") + number);
    }
    if (options_.compares && !snapshot.label.empty())
        parts << QString::fromStdString(snapshot.label);
    return parts.join(", ");
}

QImage PictureMaker::draw(const SnapshotPtr& snapshot, double reduction)
{
    return draw(std::vector(options_.moments, snapshot), reduction);
}

QImage PictureMaker::draw(const std::vector<SnapshotPtr>& moments, double reduction,
                          std::vector<AnalysisPtr> analyses)
{
    checkViews(options_.view, *moments.back());
    const Layout layout = layoutFor(*moments.back());
    const double ratio = layout.pixelsInPoint * reduction;
    QImage image((layout.size * reduction).expandedTo({1, 1}), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(options_.background);

    const ViewSettings& view = options_.view;
    const std::size_t count = moments.size();
    const bool needsAnalysis = view.hasMarks() || view.view->needsAnalysis ||
                               (view.second && (*view.second)->needsAnalysis);
    for (std::size_t n = analyses.size(); n < count; ++n) {
        if (needsAnalysis && (n == 0 || moments[n] != moments[n - 1]))
            lastAnalysis_ = std::make_shared<const Analysis>(
                analyseWithIds(*moments[n], lastAnalysis_ ? lastAnalysis_->tracks : Tracks()));
        analyses.push_back(needsAnalysis ? lastAnalysis_ : nullptr);
    }
    // The panels of the second view come after those of the first.
    const auto isUnchangedRun = [&](std::size_t n) {
        return options_.compares && n >= count && moments[n % count]->unchanged;
    };
    const auto analysisOf = [&](std::size_t n) {
        const AnalysisPtr& analysis = analyses[n % count];
        return analysis && isUnchangedRun(n) ? analysis->unchanged : analysis;
    };
    const auto rangeIndex = [&](std::size_t n) { return options_.compares ? 0 : n / count; };
    std::vector<Layer> layers;
    std::array<ValueRange, 2> ranges{{{1e300, -1e300}, {1e300, -1e300}}};
    for (std::size_t n = 0; n < layout.panels.size(); ++n) {
        Memory& memory = memory_[n / count];
        const Layer& layer = layers.emplace_back(
            makeLayer(isUnchangedRun(n) ? moments[n % count]->unchanged : moments[n % count],
                      n < count ? view.view : *view.second,
                      memory.atoms && (n < count ? view.view : *view.second)->draw ? memory.atoms
                                                                                   : analysisOf(n),
                      memory.range, view.depth));
        memory.atoms = layer.atoms;
        ValueRange& range = ranges[rangeIndex(n)];
        range = {std::min(range.low, layer.range.low), std::max(range.high, layer.range.high)};
        const double scale =
            cameraFor(layer, layout.panels[n].size() / layout.pixelsInPoint, options_.region).scale;
        if (count > 1) // with room to fill a panel that fits to within a pixel
            memory.scale = std::min(1.004 * scale, memory.scale.value_or(1e300));
    }

    for (std::size_t n = 0; n < layout.panels.size(); ++n) {
        const QRectF& exact = layout.panels[n];
        const QRect place =
            QRectF(exact.topLeft() * reduction, exact.size() * reduction).toRect() & image.rect();
        if (place.isEmpty())
            continue;
        // The panel shares the picture's pixels, since a large picture takes a gigabyte.
        QImage panel(image.scanLine(place.top()) + place.left() * sizeof(QRgb), place.width(),
                     place.height(), image.bytesPerLine(), image.format());
        panel.setDevicePixelRatio(ratio);
        layers[n].range = ranges[rangeIndex(n)];
        drawPanel(panel, layers[n].coloured(view.coloursOf(layers[n].view)), analysisOf(n).get(),
                  static_cast<int>(n / count), static_cast<int>(n % count));
    }

    if (!layout.caption.isEmpty()) {
        QPainter painter(&image);
        painter.translate(layout.caption.topLeft() * reduction);
        painter.scale(ratio, ratio);
        painter.setFont(captionFont());
        painter.setPen(options_.background.lightness() < 128 ? Qt::white : Qt::black);
        const QSizeF strip = layout.caption.size() / layout.pixelsInPoint;
        painter.drawText(
            QRectF({}, strip).adjusted(captionMargin, captionMargin, -captionMargin, 0),
            captionFlags, options_.caption);
    }
    return image;
}

void keepIdsFor(const ViewSettings& view, Simulation& simulation)
{
    if (view.grainIds || view.view == "spheres" || view.second == "spheres")
        keepGrainIds(simulation);
    if (view.grainIds && !idsRepeat(*simulation.snapshot()))
        warn(phrase("This project's grains were not followed from t = 0, so their ids are not "
                    "those of a run with --every from the start. Draw its scene to get those."));
}

std::string pictureBytes(const QImage& image, const Scene& scene)
{
    QBuffer png;
    QImageWriter writer(&png, "png");
    writer.setCompression(35); // level 3 of zlib, which is much faster than its default
    if (!writer.write(image))
        throw RunError(writer.errorString().toStdString());
    // Qt would write Latin-1 where it can, and always pack it.
    std::string chunks = pngTextChunk("Software", "PFC Studio " PFC_VERSION);
    if (const std::string text = sceneText(scene); text.size() <= mostPngTextBytes)
        chunks += pngTextChunk(pngSceneKey, text);
    else
        warn(phrase("The scene is too large for the picture to carry. Save it as a preset too."));
    return png.data().toStdString().insert(pngHeaderBytes, chunks);
}

void savePicture(const QString& path, const QImage& image, const Scene& scene)
{
    writeFile(path, pictureBytes(image, scene));
}

} // namespace pfc
