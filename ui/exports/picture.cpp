#include "ui/exports/picture.h"

#include "core/analysis/grain_lineage.h"
#include "core/base/errors.h"
#include "core/base/job.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/files.h"
#include "core/io/png_text.h"
#include "core/io/scenes/source.h"
#include "core/io/table.h"
#include "core/simulation/simulation.h"
#include "ui/charts/chart_export.h"
#include "ui/charts/chart_fit.h"
#include "ui/charts/plot.h"
#include "ui/render/overlays.h"
#include "ui/render/raster.h"

#include <QBuffer>
#include <QImageWriter>
#include <QLocale>

namespace pfc {
namespace {

Camera cameraFor(const Layer& layer, QSizeF size, const std::optional<QRectF>& region)
{
    if (!region || !layer.inRealSpace())
        return Camera::fitted(layer.box, size);
    const double byWidth = size.width() / region->width();
    return {size,
            {region->center().x(), region->center().y()},
            layer.isCurve() ? byWidth : std::min(byWidth, size.height() / region->height())};
}

QString letterOf(std::size_t index)
{
    return QStringLiteral("(%1)").arg(QString(QChar(static_cast<char16_t>(u'a' + index % 26)))
                                          .repeated(1 + static_cast<int>(index / 26)));
}

/// Rings on a curve over time, at the times that the fields show.
void markTimes(ChartData& chart, const std::vector<SnapshotPtr>& moments)
{
    const auto isOwn = [](const Curve& curve) {
        return curve.mark == Mark::Line && !curve.points.empty();
    };
    const auto own = std::ranges::find_if(chart.curves, isOwn);
    if (own == chart.curves.end() || chart.x.quantity.empty() ||
        std::ranges::count(chart.curves, Mark::Ring, &Curve::mark) > 0)
        return;
    Curve rings{.mark = Mark::Ring};
    for (const SnapshotPtr& moment : moments)
        if (const std::optional<double> x = quantityNamed({moment->sample}, chart.x.quantity))
            rings.points << (moment == moments.back()
                                 ? own->points.back()
                                 : std::ranges::min(own->points, {}, [&](QPointF point) {
                                       return std::abs(point.x() - chart.x.factor * *x);
                                   }));
    chart.curves << rings;
}

} // namespace

PictureMaker::PictureMaker(PictureOptions options)
    : options_(std::move(options)), memory_(options_.views().size(), {.atoms = options_.atoms}),
      lastAnalysis_(options_.atoms)
{
    if (options_.region && options_.region->isEmpty())
        options_.region.reset();
}

void PictureMaker::check(const Snapshot& snapshot) const
{
    for (ViewSettings alone = options_.view; const View& view : options_.views()) {
        alone.view = view;
        alone.second.reset();
        checkViews(alone, snapshot);
    }
    for (const Plot& plot : options_.plots())
        plot->worksIn.require(inQuotes(plot.name), snapshot.model, snapshot.grid);
    layoutOf(options_, snapshot.box);
}

std::vector<PictureMaker::FieldPanel> PictureMaker::panelsOf(Moments& moments,
                                                             const PictureLayout& layout)
{
    const std::vector<View> views = options_.views();
    const auto& [snapshots, analyses] = moments;
    const bool needsAnalysis =
        options_.view.hasMarks() || !options_.plots().empty() ||
        std::ranges::any_of(views, [](const View& view) { return view->needsAnalysis; });
    for (std::size_t n = analyses.size(); n < snapshots.size(); ++n) {
        if (needsAnalysis && (n == 0 || snapshots[n] != snapshots[n - 1]))
            lastAnalysis_ = std::make_shared<const Analysis>(
                analyseWithIds(*snapshots[n], lastAnalysis_ ? lastAnalysis_->tracks : Tracks()));
        moments.analyses.push_back(needsAnalysis ? lastAnalysis_ : nullptr);
    }
    std::vector<FieldPanel> panels;
    std::vector<ValueRange> ranges(views.size(), {1e300, -1e300});
    const auto rangeOf = [&](int view) -> ValueRange& {
        return ranges[options_.compares && view == 1 ? 0 : view];
    };
    for (int view = 0; view < std::ssize(views); ++view)
        for (int moment = 0; moment < std::ssize(snapshots); ++moment) {
            Memory& memory = memory_[view];
            const bool isUnchangedRun =
                options_.compares && view == 1 && snapshots[moment]->unchanged;
            const AnalysisPtr& own = analyses[moment];
            const AnalysisPtr analysis = own && isUnchangedRun ? own->unchanged : own;
            const Layer layer =
                makeLayer(isUnchangedRun ? snapshots[moment]->unchanged : snapshots[moment],
                          views[view], memory.atoms && views[view]->draw ? memory.atoms : analysis,
                          memory.range, options_.view.depth);
            memory.atoms = layer.atoms;
            ValueRange& range = rangeOf(view);
            range = {std::min(range.low, layer.range.low), std::max(range.high, layer.range.high)};
            const double scale =
                cameraFor(layer, layout.fields[panels.size()].size() / layout.pixelsInPoint,
                          options_.region)
                    .scale;
            if (snapshots.size() > 1) // with room to fill a panel that fits to within a pixel
                memory.scale = std::min(1.004 * scale, memory.scale.value_or(1e300));
            panels.push_back({layer, analysis, view, moment});
        }
    for (FieldPanel& panel : panels) {
        panel.layer.range = rangeOf(panel.view);
        panel.layer = panel.layer.coloured(options_.view.coloursOf(panel.layer.view));
    }
    return panels;
}

Camera PictureMaker::drawField(QImage& pixels, const FieldPanel& panel)
{
    const Layer& layer = panel.layer;
    Memory& memory = memory_[panel.view];
    Camera camera = cameraFor(layer, pixels.deviceIndependentSize(), options_.region);
    // A box that fits to within a pixel fills the panel, and leaves no sliver of background.
    const QSizeF spare = camera.size - camera.outline(layer.box).boundingRect().size();
    const double slack = std::max(spare.width(), spare.height());
    if (!options_.region && slack * pixels.devicePixelRatio() < 2 && !layer.isCurve())
        camera.scale *= std::max(camera.size.width() / (camera.size.width() - spare.width()),
                                 camera.size.height() / (camera.size.height() - spare.height()));
    camera.scale = std::min(camera.scale, memory.scale.value_or(camera.scale));
    memory = {layer.range, camera.scale, memory.atoms};
    rasteriseInto(pixels, layer, camera, options_.background);
    return camera;
}

void PictureMaker::drawOverField(QPainter& painter, const FieldPanel& panel,
                                 const Camera& camera) const
{
    const Layer& layer = panel.layer;
    const OverlayStyle style{.angstroms = options_.view.angstroms};
    if (panel.analysis && layer.inRealSpace())
        drawMarks(painter, *panel.analysis, options_.view, camera, style);
    const QRectF area({}, camera.size);
    const bool sameScale = layer.inRealSpace() == options_.view.view->inRealSpace;
    if (options_.scaleBar && panel.moment == 0 && (panel.view == 0 || !sameScale))
        drawScaleBar(painter, layer, camera, area, style);
    if (const QString label = labelOf(panel); !label.isEmpty())
        drawLabel(painter, label, area, style);
}

QString PictureMaker::labelOf(const FieldPanel& panel) const
{
    const Snapshot& snapshot = *panel.layer.snapshot;
    QStringList parts;
    if ((options_.time || snapshot.quasiStatic) && (panel.view == 0 || options_.moments > 1)) {
        const double time = snapshot.sample.time;
        const QString number = QLocale().toString(time, 'f', time < 100 && time != 0 ? 1 : 0);
        parts << (snapshot.quasiStatic
                      ? QString::fromStdString(phrase("quasi-static, strain %1%",
                                                      {toText(100 * snapshot.sample.strain, 3)}))
                  : snapshot.draft
                      ? QString::fromStdString(phrase("draft, t ≈ %1", {number.toStdString()}))
                      : QStringLiteral("t = ") + number);
    }
    if (options_.compares && panel.view < 2 && !snapshot.label.empty())
        parts << QString::fromStdString(snapshot.label);
    // Unless each panel has its own letter, the panels of one time in a strip share theirs.
    const QString letter = options_.letters ? letterOf(panel.view * options_.moments + panel.moment)
                           : options_.time && options_.moments > 1 ? letterOf(panel.moment)
                                                                   : QString();
    return (letter + u' ' + parts.join(", ")).trimmed();
}

void PictureMaker::drawPlot(QPainter& painter, std::size_t index, QSizeF size,
                            const Moments& moments) const
{
    ChartData chart = options_.charts
                          ? options_.charts(options_.plots()[index], *moments.snapshots.back(),
                                            *moments.analyses.back())
                          : ChartData();
    chart.title.clear();
    // A figure shows this run alone, as its scene does when it is drawn again.
    chart.curves.removeIf([](const Curve& curve) { return curve.mark == Mark::Faded; });
    const std::optional<Overlay>& table = options_.view.table;
    if (!options_.notes &&
        !(table && table->plot == options_.plots()[index])) // which has its credit there
        chart.caption.clear();
    if (fitIn(chart) && size.width() < 24 * labelType) // a narrow legend would cut its digits off
        chart.caption = (QStringLiteral("– – ") + std::exchange(chart.curves.back().name, {}) +
                         u'\n' + chart.caption)
                            .trimmed();
    markTimes(chart, moments.snapshots);
    const double above = options_.letters ? 1.25 * labelType : 0;
    painter.translate(0, above);
    // A chart's type is a little smaller than its font.
    drawChart(painter, chart, size - QSizeF(0, above), {options_.background, labelType + 1});
    painter.translate(0, -above);
    if (!options_.letters)
        return;
    painter.setFont(figureFont(labelType));
    painter.setPen(ink());
    painter.drawText(QPointF(0, labelType), letterOf(memory_.size() * options_.moments + index));
}

void PictureMaker::compose(QPainter& painter, QImage* canvas, Moments moments,
                           const PictureLayout& layout, double reduction)
{
    const double ratio = layout.pixelsInPoint * reduction;
    const auto pixelsOf = [&](const QRectF& exact) {
        return QRectF(exact.topLeft() * reduction, exact.size() * reduction).toRect() &
               QRect({}, layout.size * reduction);
    };
    // Calls draw(size), in points from the corner of a part.
    const auto within = [&](const QRectF& exact, const std::function<void(QSizeF)>& draw) {
        const QRect place = pixelsOf(exact);
        if (place.isEmpty())
            return;
        painter.save();
        painter.setClipRect(place);
        painter.translate(place.topLeft());
        painter.scale(ratio, ratio);
        draw(QSizeF(place.size()) / ratio);
        painter.restore();
    };
    painter.fillRect(QRect({}, (layout.size * reduction).expandedTo({1, 1})), options_.background);
    const std::vector<FieldPanel> panels = panelsOf(moments, layout);
    for (std::size_t n = 0; n < panels.size(); ++n) {
        within(layout.fields[n], [&](QSizeF size) {
            const QRect place = pixelsOf(layout.fields[n]);
            // The panel shares the picture's pixels, since a large picture takes a gigabyte.
            QImage pixels =
                canvas ? QImage(canvas->scanLine(place.top()) + place.left() * sizeof(QRgb),
                                place.width(), place.height(), canvas->bytesPerLine(),
                                canvas->format())
                       : QImage(place.size(), QImage::Format_RGB32);
            if (pixels.isNull())
                throw std::bad_alloc();
            pixels.setDevicePixelRatio(ratio);
            const Camera camera = drawField(pixels, panels[n]);
            pixels.setDevicePixelRatio(1);
            if (!canvas)
                painter.drawImage(QRectF({}, size), pixels);
            drawOverField(painter, panels[n], camera);
        });
        if (panels[n].moment + 1 == options_.moments)
            within(layout.colourBars[panels[n].view], [&](QSizeF size) {
                // The bar stands at the right of its area, and is about 200 points wide.
                const double right = std::min(size.width() / 2 + 101, size.width() + 8);
                drawColourBar(painter, panels[n].layer,
                              {right - size.width() - 80, 0, size.width() + 80, size.height() + 10},
                              {.bareInk = ink()});
            });
    }
    for (std::size_t n = 0; n < layout.charts.size(); ++n)
        within(layout.charts[n], [&](QSizeF size) { drawPlot(painter, n, size, moments); });
    within(layout.caption, [&](QSizeF size) {
        painter.setFont(captionFont(options_));
        painter.setPen(ink());
        painter.drawText(QRectF({}, size).adjusted(captionMargin, captionMargin, -captionMargin, 0),
                         captionFlags, options_.caption);
    });
}

QImage PictureMaker::draw(const SnapshotPtr& snapshot, double reduction)
{
    return draw({std::vector(options_.moments, snapshot)}, reduction);
}

QImage PictureMaker::draw(Moments moments, double reduction)
{
    check(*moments.snapshots.back());
    const PictureLayout layout = layoutOf(options_, moments.snapshots.back()->box);
    QImage image((layout.size * reduction).expandedTo({1, 1}), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    QPainter painter(&image);
    compose(painter, &image, std::move(moments), layout, reduction);
    painter.end();
    if (options_.millimetres) {
        image.setDotsPerMeterX(qRound(printedDotsPerInch / 0.0254));
        image.setDotsPerMeterY(image.dotsPerMeterX());
    }
    return image;
}

void PictureMaker::save(const QString& path, Moments moments, Scene scene)
{
    checkFigureName(path);
    scene.view = options_.viewToKeep();
    if (std::string& times = scene.view.figure->times; !options_.plots().empty())
        for (const SnapshotPtr& moment : moments.snapshots)
            times += (times.empty() ? "" : ",") + toText(moment->sample.time);
    if (path.endsWith(u".png", Qt::CaseInsensitive)) {
        const QImage image = draw(std::move(moments));
        checkCancelled();
        savePicture(path, image, scene);
        return;
    }
    check(*moments.snapshots.back());
    const PictureLayout layout = layoutOf(options_, moments.snapshots.back()->box);
    writeDrawing(
        path, layout.size, options_.millimetres ? printedDotsPerInch : 96 * layout.pixelsInPoint,
        QString::fromStdString(scene.about.title),
        [&](QPainter& painter) { compose(painter, nullptr, std::move(moments), layout, 1); });
}

void checkFigureName(const QString& path)
{
    if (!matches(path, R"(\.(png|pdf|svg)$)"))
        throw InputError(phrase("%1 must end in .png, .pdf or .svg.", {path.toStdString()}));
}

void keepIdsFor(const PictureOptions& options, Simulation& simulation)
{
    const ViewSettings& view = options.view;
    if (view.grainIds || std::ranges::count(options.views(), View("spheres")) > 0)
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
