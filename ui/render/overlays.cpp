#include "ui/render/overlays.h"

#include "core/crystal/lattice.h"
#include "core/theory/one_mode.h"
#include "ui/render/layer.h"
#include "ui/render/ticks.h"

#include <algorithm>

namespace pfc {
namespace {

constexpr QColor ink(244, 246, 250);
constexpr QColor outlineInk(10, 12, 20);
constexpr QColor plateColour(14, 16, 26, 232);
constexpr double inset = 8;   ///< of a plate from the edge of its area
constexpr double padding = 8; ///< of text inside a plate

/// Sets up a painter for overlays, and restores it afterwards.
class Scope {
public:
    explicit Scope(QPainter& painter) : painter_(painter)
    {
        painter.save();
        painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
        QFont font = painter.font();
        font.setPixelSize(12);
        font.setHintingPreference(QFont::PreferNoHinting);
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        painter.setFont(font);
    }
    /// Also moves the origin to `corner`, and scales all that is drawn.
    Scope(QPainter& painter, QPointF corner, double scale) : Scope(painter)
    {
        painter.translate(corner);
        painter.scale(scale, scale);
    }
    ~Scope() { painter_.restore(); }
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;

    double widthOf(const QString& text) const
    {
        return QFontMetricsF(painter_.font()).horizontalAdvance(text);
    }

    /// Leaves the pen ready for text.
    void drawPlate(const QRectF& plate) const
    {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(plateColour);
        painter_.drawRoundedRect(plate, 5, 5);
        painter_.setPen(ink);
    }

private:
    QPainter& painter_;
};

const QColor tooFewInk(255, 122, 60);
const QColor tooManyInk(96, 190, 255);

double spacingInPixels(const Analysis& analysis, const Camera& camera)
{
    return analysis.measures.latticeConstant.value_or(one_mode::latticeConstant) * camera.scale;
}

bool isInSight(QPointF pixel, const Camera& camera, double margin)
{
    return QRectF({}, camera.size).adjusted(-margin, -margin, margin, margin).contains(pixel);
}

/// Writes σxx with its subscript, so that it ends at `end`.
void drawUnit(QPainter& painter, const Scope& scope, const QString& symbol, QPointF end)
{
    const qsizetype split = symbol.startsWith(u'σ') ? 1 : symbol.size();
    const QFont font = painter.font();
    QFont small = font;
    small.setPixelSize(9);
    painter.setFont(small);
    end.rx() -= scope.widthOf(symbol.mid(split));
    painter.drawText(end + QPointF(0, 2.5), symbol.mid(split));
    painter.setFont(font);
    painter.drawText(end - QPointF(scope.widthOf(symbol.left(split)), 0), symbol.left(split));
}

/// Each runs back from its core, and comes in again at the far side where it leaves the box.
void drawTrails(QPainter& painter, const Analysis& analysis, const Camera& camera,
                const OverlayStyle& style)
{
    const Box& box = analysis.box;
    const Point middle = box.position(box.nx / 2.0, box.ny / 2.0);
    QList<QLineF> lines;
    for (const auto& [id, track] : analysis.tracks.dislocations) {
        const auto placeAt = [&, &own = track](std::size_t n) {
            const Point way = own.travel[n] - own.travel.back();
            return own.position + Point{way.y, way.z};
        };
        for (std::size_t n = 1; n < track.travel.size(); ++n) {
            const Point end = middle + box.nearestImage(placeAt(n) - middle);
            const Point start = end + placeAt(n - 1) - placeAt(n);
            if (norm(box.nearestImage(start - middle) - (start - middle)) < 1)
                lines << QLineF(camera.toPixel(start), camera.toPixel(end));
        }
    }
    const Scope scope(painter);
    painter.setPen(QPen(outlineInk, 4.2 * style.scale, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines);
    painter.setPen(QPen(QColor(255, 196, 64), 2.2 * style.scale, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines);
}

/// A honeycomb's odd rings are filled, in the colours of atoms with too few or too many neighbours.
void drawBonds(QPainter& painter, const Analysis& analysis, const Camera& camera,
               const OverlayStyle& style)
{
    const double spacing = spacingInPixels(analysis, camera);
    const Scope scope(painter);
    painter.setPen(Qt::NoPen);
    // What reaches over an edge of the box is drawn again at the opposite one.
    const Box& box = analysis.box;
    const auto forImages = [&](std::span<const Point> points, const auto& draw) {
        std::vector<Point> shifts;
        for (const Point point : points) {
            const Point cell = box.cell(point);
            const Point shift = box.position(box.nx * std::floor(cell.x / box.nx),
                                             box.ny * std::floor(cell.y / box.ny));
            if (std::ranges::count(shifts, shift) == 0 &&
                isInSight(camera.toPixel(point - shift), camera, 2 * spacing))
                draw(shifts.emplace_back(shift));
        }
    };
    for (const std::vector<Point>& ring : analysis.oddRings) {
        painter.setBrush(ring.size() < 6 ? tooFewInk : tooManyInk);
        forImages(ring, [&](Point shift) {
            QPolygonF outline;
            for (const Point corner : ring)
                outline << camera.toPixel(corner - shift);
            painter.drawConvexPolygon(outline);
        });
    }
    if (spacing < 9 * style.scale) // they would merge into grey
        return;
    QList<QLineF> lines;
    for (const std::array<Point, 2>& bond : analysis.bonds)
        forImages(bond, [&](Point shift) {
            lines << QLineF(camera.toPixel(bond[0] - shift), camera.toPixel(bond[1] - shift));
        });
    // Thin lines are drawn many times faster than wide ones.
    painter.setPen(QPen(outlineInk, spacing < 28 * style.scale ? 1 : 0.05 * spacing));
    painter.drawLines(lines);
}

/// The atom of each grain that is nearest to its centre, which may itself lie in another grain.
std::vector<Point> labelPlaces(const Analysis& analysis)
{
    std::vector<Point> places(analysis.grains.size());
    std::vector<double> nearest(places.size(), 1e300);
    for (const Atom& atom : analysis.atoms) {
        if (atom.grain < 0)
            continue;
        const Point offset =
            analysis.box.nearestImage(atom.position - analysis.grains[atom.grain].centre);
        if (dot(offset, offset) < nearest[atom.grain]) {
            nearest[atom.grain] = dot(offset, offset);
            places[atom.grain] = atom.position;
        }
    }
    return places;
}

void drawGrainIds(QPainter& painter, const Analysis& analysis, const Camera& camera,
                  const OverlayStyle& style)
{
    const Scope scope(painter, {}, style.scale);
    const std::vector<Point> places = labelPlaces(analysis);
    const QSizeF room = camera.size / style.scale;
    for (std::size_t n = places.size(); n-- > 0;) { // so that the largest lie on top
        if (!isInSight(camera.toPixel(places[n]), camera, 0))
            continue;
        const QString text = QString::number(analysis.grains[n].id);
        QRectF plate(0, 0, scope.widthOf(text) + 8, 16);
        plate.moveCenter(camera.toPixel(places[n]) / style.scale);
        plate.moveTo(std::max(0.0, std::min(plate.left(), room.width() - plate.width())),
                     std::max(0.0, std::min(plate.top(), room.height() - plate.height())));
        scope.drawPlate(plate);
        painter.drawText(plate, Qt::AlignCenter, text);
    }
}

} // namespace

void drawMarks(QPainter& painter, const Analysis& analysis, const ViewSettings& view,
               const Camera& camera, const OverlayStyle& style)
{
    if (!marksWorkIn.holds({}, analysis.box))
        return;
    if (view.bonds)
        drawBonds(painter, analysis, camera, style);
    if (view.atoms)
        drawAtoms(painter, analysis, camera, style);
    if (view.trails)
        drawTrails(painter, analysis, camera, style);
    if (view.dislocations || view.trails)
        drawDislocations(painter, analysis, camera, style);
    if (view.grainIds)
        drawGrainIds(painter, analysis, camera, style);
}

void honourPixelRatio(QPainter& painter)
{
    const double missing = painter.device()->devicePixelRatio() / painter.deviceTransform().m11();
    painter.scale(missing, missing);
}

void drawDislocations(QPainter& painter, const Analysis& analysis, const Camera& camera,
                      const OverlayStyle& style)
{
    const double size = std::max(0.62 * spacingInPixels(analysis, camera), 3.6 * style.scale);
    const double stroke = std::max(0.2 * size, 1.3 * style.scale);
    QList<QLineF> lines;
    for (const Dislocation& dislocation : analysis.dislocations) {
        const QPointF core = camera.toPixel(dislocation.position);
        if (!isInSight(core, camera, 2 * size))
            continue;
        const Point b = (size / norm(dislocation.burgers)) * dislocation.burgers;
        const QPointF along(b.x, -b.y);
        const QPointF stem(-b.y, -b.x);
        const QPointF foot = core - 0.3 * stem;
        lines << QLineF(foot - along, foot + along) << QLineF(foot, foot + 1.4 * stem);
    }
    const Scope scope(painter);
    painter.setPen(QPen(outlineInk, 2.1 * stroke, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines);
    painter.setPen(QPen(Qt::white, stroke, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines);
}

void drawAtoms(QPainter& painter, const Analysis& analysis, const Camera& camera,
               const OverlayStyle& style)
{

    const Scope scope(painter);
    const double spacing = spacingInPixels(analysis, camera);
    const double size = std::max(0.3 * spacing, 2.2 * style.scale);
    // A patch of another lattice is no defect, though its atoms have other numbers of neighbours.
    const auto isDefect = [&](const Atom& atom) {
        // The defects of a honeycomb are its rings.
        return atom.coordination != 0 && !analysis.measures.fiveRings &&
               (atom.lattice ? atom.lattice == analysis.lattice &&
                                   atom.coordination != atom.lattice->coordination
                             : atom.coordination != 6);
    };

    // Thousands of dots are stamped from one picture, which is many times faster than filling each.
    if (spacing >= 14 * style.scale) {
        const double ratio = painter.deviceTransform().m11();
        const double radius = (analysis.measures.fiveRings ? 0.09 : 0.13) * spacing;
        const int side = static_cast<int>(std::min(2 * radius * ratio + 2, 2048.0));
        QImage dot(side, side, QImage::Format_ARGB32_Premultiplied);
        dot.fill(Qt::transparent);
        {
            QPainter stamp(&dot);
            stamp.setRenderHint(QPainter::Antialiasing);
            stamp.setPen(QPen(QColor(255, 255, 255, 190), side / 8.0));
            stamp.setBrush(outlineInk);
            stamp.drawEllipse(QPointF(side, side) / 2, 0.4 * side, 0.4 * side);
        }
        dot.setDevicePixelRatio(ratio);
        for (const Atom& atom : analysis.atoms) {
            const QPointF centre = camera.toPixel(atom.position);
            if (!isDefect(atom) && isInSight(centre, camera, size))
                painter.drawImage(centre - QPointF(side, side) / (2 * ratio), dot);
        }
    }

    painter.setPen(QPen(outlineInk, 0.24 * size, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    for (const Atom& atom : analysis.atoms) {
        const QPointF centre = camera.toPixel(atom.position);
        if (!isDefect(atom) || !isInSight(centre, camera, 2 * size))
            continue;
        if (atom.coordination < 6) {
            painter.setBrush(tooFewInk);
            painter.drawConvexPolygon(QPolygonF{centre + size * QPointF(0, -1.3),
                                                centre + size * QPointF(1.13, 0.65),
                                                centre + size * QPointF(-1.13, 0.65)});
        } else {
            painter.setBrush(tooManyInk);
            painter.drawRect(QRectF(centre - 0.8 * QPointF(size, size), 1.6 * QSizeF(size, size)));
        }
    }
}

void drawColourBar(QPainter& painter, const Layer& layer, const QRectF& area,
                   const OverlayStyle& style)
{
    if (!layer.field || layer.isCurve())
        return;
    const Scope scope(painter, area.bottomRight(), style.scale);
    const QString title = textOf(layer.view->title);
    const QString symbol = QString::fromUtf8(layer.view->symbol);
    const double room = area.width() / style.scale - 110;
    const double wanted = std::max(170.0, scope.widthOf(title + symbol) + 14);
    const double width = std::clamp(room, 90.0, wanted);
    const QRectF plate(-inset - width - 2 * padding, -inset - 53, width + 2 * padding, 53);
    const QRectF bar(plate.left() + padding, plate.top() + 22, width, 9);
    if (style.bareInk)
        painter.setPen(*style.bareInk);
    else
        scope.drawPlate(plate);
    if (scope.widthOf(title + symbol) + 8 <= width)
        painter.drawText(bar.topLeft() - QPointF(0, 6), title);
    drawUnit(painter, scope, symbol, bar.topRight() - QPointF(0, 6));

    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    constexpr int stops = 48;
    for (int n = 0; n <= stops; ++n)
        gradient.setColorAt(1.0 * n / stops,
                            layer.colourOf(layer.range.low + layer.range.span() * n / stops));
    painter.setBrush(gradient);
    painter.setPen(QPen(QColor(255, 255, 255, 70), 0.8));
    painter.drawRect(bar);

    painter.setPen(QPen(style.bareInk.value_or(ink), 1));
    std::vector<Tick> ticks = ticksOf(layer, 5);
    const auto isCrowded = [&] {
        return ticks.size() > 2 && (ticks[1].fraction - ticks[0].fraction) * width <
                                       1.4 * std::max(scope.widthOf(ticks.front().text),
                                                      scope.widthOf(ticks.back().text));
    };
    while (isCrowded()) {
        std::vector<Tick> everyOther;
        for (std::size_t n = 0; n < ticks.size(); n += 2)
            everyOther.push_back(ticks[n]);
        ticks = everyOther;
    }
    for (const Tick& tick : ticks) {
        const double x = bar.left() + tick.fraction * width;
        const double textWidth = scope.widthOf(tick.text);
        painter.drawLine(QPointF(x, bar.bottom()), QPointF(x, bar.bottom() + 3));
        const double left =
            std::min(std::max(x - textWidth / 2, bar.left() - 4), bar.right() + 4 - textWidth);
        painter.drawText(QPointF(left, bar.bottom() + 16), tick.text);
    }
}

void drawScaleBar(QPainter& painter, const Layer& layer, const Camera& camera, const QRectF& area,
                  const OverlayStyle& style)
{
    if (!(camera.scale > 0) || area.isEmpty() || !layer.field)
        return;
    const Scope scope(painter, area.bottomLeft(), style.scale);
    const double angstroms = style.angstroms.value_or(1);
    const Model& model = layer.snapshot->model;
    const bool inAtoms =
        style.countsAtoms && !style.angstroms && layer.inRealSpace() && model.hasAtoms();
    const Habit habit = inAtoms ? habitOf(model, layer.snapshot->grid) : Habit{};
    const Lattice* lattice = inAtoms ? &latticeIn(layer.snapshot->grid, *habit.lattice) : nullptr;
    // The atoms of a honeycomb are closer than its lattice constant.
    const double unit =
        inAtoms ? habit.q / lattice->spacing * (lattice->ringsOn.empty() ? 1 : std::numbers::sqrt3)
        : layer.inRealSpace() ? angstroms
                              : 1 / angstroms;
    const double pixelsPerUnit = camera.scale / style.scale / unit;
    const double longest = std::clamp(area.width() / style.scale - 230, 50.0, 120.0);
    const double length = roundBelow(longest / pixelsPerUnit);
    const QString lengthUnit = style.angstroms ? QStringLiteral(" Å") : QStringLiteral(" / q₀");
    const QString waveUnit = style.angstroms ? QStringLiteral(" Å⁻¹") : QStringLiteral(" q₀");
    const QString number = tickText(length, length);
    const QString text =
        !inAtoms ? number + (layer.inRealSpace() ? lengthUnit : waveUnit)
                 : QString::fromStdString(length == 1
                                              ? phrase("1 atom spacing")
                                              : phrase("%1 atom spacings", {number.toStdString()}));

    const double bar = length * pixelsPerUnit;
    const double width = std::max(bar, scope.widthOf(text)) + 2 * padding;
    const QRectF plate(inset, -inset - 32, width, 32);
    scope.drawPlate(plate);
    painter.drawText(QPointF(plate.center().x() - scope.widthOf(text) / 2, plate.top() + 16), text);
    painter.fillRect(QRectF(plate.center().x() - bar / 2, plate.bottom() - 10, bar, 3), ink);
}

void drawLabel(QPainter& painter, const QString& text, const QRectF& area,
               const OverlayStyle& style)
{
    const Scope scope(painter, area.topLeft(), style.scale);
    const QString shown = QFontMetricsF(painter.font())
                              .elidedText(text.simplified(), Qt::ElideRight,
                                          area.width() / style.scale - 2 * (inset + padding));
    if (shown.isEmpty())
        return;
    scope.drawPlate({inset, inset, scope.widthOf(shown) + 2 * padding, 24});
    painter.drawText(QPointF(inset + padding, inset + 16.5), shown);
}

} // namespace pfc
