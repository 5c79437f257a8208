#include "ui/render/spheres.h"

#include "core/base/parallel.h"
#include "core/base/vectorised.h"

#include <QPainter>

#include <algorithm>

// Spheres that do not touch can be painted from the back to the front, each from one picture of its
// light and shade. A soft shadow round each darkens what lies behind it.

namespace pfc {

namespace {

constexpr double sphereRadius = 3.55;
constexpr double shadowReach = 1.42;
constexpr int sphereBandRows = 64;

/// pixel ← (keep · pixel + lit · colour) / 256 + shine
struct SphereStamp {
    SphereStamp(double radius, double offsetX, double offsetY)
        : half(static_cast<int>(shadowReach * radius) + 1), keep(2 * half + 1, 2 * half + 1),
          lit(keep), shine(keep)
    {
        const Point light = (1 / norm({-0.45, 0.6, 0.66})) * Point{-0.45, 0.6, 0.66};
        const Point halfway = (1 / norm(light + Point{0, 0, 1})) * (light + Point{0, 0, 1});
        for (int j = 0; j < keep.ny(); ++j) {
            for (int i = 0; i < keep.nx(); ++i) {
                Point n{(i - half - offsetX) / radius, (half + offsetY - j) / radius};
                const double out = norm(n);
                const double shadow = std::clamp(
                    (shadowReach - 0.08 - norm(n - Point{0.05, -0.06})) / (shadowReach - 1), 0.0,
                    1.0);
                const double cover = std::clamp((1 - out) * radius + 0.5, 0.0, 1.0);
                n.z = std::sqrt(std::max(1 - out * out, 0.0));
                n = (1 / norm(n)) * n;
                const double gloss = 0.42 * std::pow(std::max(dot(n, halfway), 0.0), 36);
                const double diffuse = 0.27 + 0.17 * n.z + 0.62 * std::max(dot(n, light), 0.0) +
                                       0.1 * std::max(0.7 * (n.x - n.y) - n.z, 0.0);
                keep(i, j) = static_cast<QRgb>(256 * (1 - cover) * (1 - 0.55 * shadow * shadow));
                lit(i, j) = static_cast<QRgb>(256 * cover * std::min(diffuse, 1.0) * (1 - gloss));
                shine(i, j) = 0x010101 * static_cast<QRgb>(254 * cover * gloss);
            }
        }
    }

    int half;
    GridArray<QRgb> keep;
    GridArray<QRgb> lit;
    GridArray<QRgb> shine;
};

struct Sphere {
    int x;
    int y;
    const SphereStamp* stamp;
    QRgb colour;
    double depth;
};

PFC_INLINE void stampSphere(const Sphere& sphere, QRgb* pixels, std::ptrdiff_t stride, int width,
                            int top, int bottom)
{
    const SphereStamp& stamp = *sphere.stamp;
    const int left = std::max(sphere.x - stamp.half, 0);
    const int count = std::min(sphere.x + stamp.half + 1, width) - left;
    const QRgb redAndBlue = sphere.colour & 0xff00ff;
    const QRgb green = sphere.colour & 0xff00;
    for (int y = std::max(sphere.y - stamp.half, top);
         y < std::min(sphere.y + stamp.half + 1, bottom) && count > 0; ++y) {
        const int column = left - sphere.x + stamp.half;
        const int row = y - sphere.y + stamp.half;
        const QRgb* keep = &stamp.keep(column, row);
        const QRgb* lit = &stamp.lit(column, row);
        const QRgb* shine = &stamp.shine(column, row);
        QRgb* __restrict out = pixels + y * stride + left;
#pragma omp simd simdlen(8)
        for (int i = 0; i < count; ++i)
            out[i] = 0xff000000 + shine[i] +
                     (((out[i] & 0xff00ff) * keep[i] + redAndBlue * lit[i]) >> 8 & 0xff00ff) +
                     (((out[i] & 0xff00) * keep[i] + green * lit[i]) >> 8 & 0xff00);
    }
}

/// From the box to device pixels, with z towards the eye.
struct Turntable {
    Turntable(const Layer& layer, QSize size)
        : box(layer.snapshot->box), depth(layer.depth),
          middle(box.position(box.nx / 2.0, box.ny / 2.0, box.nz / 2.0)),
          centre{size.width() / 2.0, size.height() / 2.0}
    {
        const Box& grid = layer.snapshot->grid;
        reach = std::max(norm({grid.width(), grid.height(), grid.depth()}),
                         0.94 * norm({box.width() + std::abs(box.shear) * box.height(),
                                      box.height(), box.depth()})) /
                2;
        scale = 1.08 * depth.zoom * std::min(centre.x, centre.y) / (reach + sphereRadius);
    }

    Point turned(Point p) const
    {
        return rotated(rotated(p, depth.yaw * degree, {0, 1, 0}), depth.pitch * degree, {1, 0, 0});
    }

    Point operator()(Point p) const
    {
        const Point seen = p.x * axes[0] + p.y * axes[1] + p.z * axes[2] - origin;
        return {centre.x + scale * seen.x, centre.y - scale * seen.y, seen.z};
    }

    QPointF atShares(Point shares) const
    {
        const Point p =
            (*this)(box.position(shares.x * box.nx, shares.y * box.ny, shares.z * box.nz));
        return {p.x, p.y};
    }

    /// Whether the face at the far end of an axis is seen.
    bool faces(Direction axis) const { return turned(lifted({0, 0, 1}, axis)).z > 0; }

    Box box;
    SliceView depth;
    Point middle;
    Point centre;
    std::array<Point, 3> axes{turned({1, 0, 0}), turned({0, 1, 0}), turned({0, 0, 1})};
    Point origin = turned(middle);
    double reach = 1;
    double scale = 1;
};

QRgb mixedRgb(QRgb from, QRgb to, double share)
{
    const auto mix = [=](int a, int b) { return qRound(a + share * (b - a)); };
    return qRgb(mix(qRed(from), qRed(to)), mix(qGreen(from), qGreen(to)),
                mix(qBlue(from), qBlue(to)));
}

QRgb colourOfAtom(const Atom& atom, const Analysis& analysis, const SliceView& depth)
{
    // The first six can be told apart with red–green colour blindness.
    constexpr std::array<QRgb, 12> palette{0x3fa9f5, 0xffa62b, 0x20c997, 0xee7fc2,
                                           0xf5e04a, 0xf2622e, 0x9775fa, 0x94d82d,
                                           0x3bd6e8, 0xe8435a, 0x4c6ef5, 0xc9a06a};
    const bool perfect = atom.lattice != nullptr;
    if (depth.colours == AtomColours::Structure)
        return perfect ? palette[0] : palette[1];
    if (atom.grain < 0)
        return 0xc8ccd4;
    const QRgb own =
        palette[static_cast<std::size_t>(analysis.grains[atom.grain].id) % palette.size()];
    return perfect || depth.defects ? own : mixedRgb(own, 0xf4f6fa, 0.3);
}

/// The edges in front of the atoms, or those behind them.
void drawEdges(QImage& image, const Turntable& table, bool front, const QColor& background)
{
    QPainter painter(&image);
    painter.scale(1 / painter.deviceTransform().m11(), 1 / painter.deviceTransform().m11());
    painter.setRenderHint(QPainter::Antialiasing);
    const double width = std::max(1.0, std::min(image.width(), image.height()) / 520.0);
    const int grey = background.lightness() < 128 ? 225 : 40;
    const std::array directions{Direction::X, Direction::Y, Direction::Z};
    const Point seen{table.faces(Direction::X) ? 1.0 : 0, table.faces(Direction::Y) ? 1.0 : 0,
                     table.faces(Direction::Z) ? 1.0 : 0};
    const auto edge = [&](Point from, Point to) {
        const auto onSeenFace = [&](double Point::* axis) {
            return from.*axis == to.*axis && from.*axis == seen.*axis;
        };
        if ((onSeenFace(&Point::x) || onSeenFace(&Point::y) || onSeenFace(&Point::z)) == front)
            painter.drawLine(table.atShares(from), table.atShares(to));
    };
    painter.setPen(QPen(QColor(grey, grey, grey, front ? 110 : 70), width));
    for (const Direction along : directions)
        for (const Point corner : {Point{0, 0}, {0, 1}, {1, 0}, {1, 1}})
            edge(lifted(corner, along), lifted(corner + Point{0, 0, 1}, along));
    painter.setPen(QPen(QColor(grey, grey, grey, 190), width, Qt::DashLine));
    const std::array<Point, 5> ring{{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}};
    const Point through{0, 0, table.depth.slice};
    for (std::size_t n = 0; n < 4; ++n)
        edge(lifted(ring[n] + through, table.depth.axis),
             lifted(ring[n + 1] + through, table.depth.axis));
    if (!front)
        return;
    QFont font;
    font.setPixelSize(qRound(12 * width));
    painter.setFont(font);
    painter.setPen(QPen(QColor(grey, grey, grey, 200), width));
    const QPointF foot(38 * width, image.height() - 38 * width);
    for (int axis = 0; axis < 3; ++axis) {
        const QPointF arm = 20 * width * QPointF(table.axes[axis].x, -table.axes[axis].y);
        painter.drawLine(foot, foot + arm);
        painter.drawText(foot + 1.4 * arm + width * QPointF(-3.5, 4), QString(QChar(u'x' + axis)));
    }
}

} // namespace

void drawSpheres(QImage& image, const Layer& layer, const QColor& background)
{
    const Turntable table(layer, image.size());
    const SliceView& depth = layer.depth;
    const double radius = std::max(sphereRadius * table.scale * (depth.defects ? 0.85 : 1), 0.7);
    // Small spheres are placed to a third of a pixel, or their rows would look ragged.
    const int parts = radius < 30 ? 3 : 1;
    std::vector<SphereStamp> stamps;
    stamps.reserve(static_cast<std::size_t>(parts) * parts);
    for (int j = 0; j < parts; ++j)
        for (int i = 0; i < parts; ++i)
            stamps.emplace_back(std::min(radius, 1500.0), (i + 0.5) / parts - 0.5,
                                (j + 0.5) / parts - 0.5);

    const Box& box = table.box;
    const double side = table.faces(depth.axis) ? 1 : -1;
    const double length = flattened({box.width(), box.height(), box.depth()}, depth.axis).z;
    std::vector<Sphere> spheres;
    for (const Atom& atom : layer.atoms->atoms) {
        // A layer of atoms that lies in a face of the box is drawn whole, on one side.
        const Point cell = box.cell(atom.position);
        const auto kept = [](double index, int cells, double spacing) {
            return index > cells - 1.3 / spacing ? index - cells : index;
        };
        const Point place = box.position(kept(cell.x, box.nx, box.dx), kept(cell.y, box.ny, box.dy),
                                         kept(cell.z, box.nz, box.dz));
        const double along = flattened(place - Point{box.shear * place.y}, depth.axis).z;
        if ((depth.defects && atom.lattice != nullptr) ||
            (depth.cut && side * (along - depth.slice * length) > 1.3))
            continue;
        const Point p = table(place);
        const auto part = [=](double pixel) {
            return std::min(static_cast<int>((pixel - std::floor(pixel)) * parts), parts - 1);
        };
        const double haze = 0.55 * std::clamp(0.2 - 0.7 * p.z / table.reach, 0.0, 1.0);
        spheres.push_back(
            {static_cast<int>(std::floor(p.x)), static_cast<int>(std::floor(p.y)),
             &stamps[part(p.y) * parts + part(p.x)],
             mixedRgb(colourOfAtom(atom, *layer.atoms, depth), background.rgb(), haze), p.z});
    }
    std::ranges::stable_sort(spheres, {}, &Sphere::depth);

    image.fill(background);
    drawEdges(image, table, false, background);
    QRgb* pixels = reinterpret_cast<QRgb*>(image.bits());
    parallelFor((image.height() + sphereBandRows - 1) / sphereBandRows, [&](int band) {
        const int top = band * sphereBandRows;
        const int bottom = std::min(top + sphereBandRows, image.height());
        for (const Sphere& sphere : spheres)
            if (sphere.y + stamps[0].half >= top && sphere.y - stamps[0].half < bottom)
                vectorised<stampSphere>(sphere, pixels, image.bytesPerLine() / 4, image.width(),
                                        top, bottom);
    });
    drawEdges(image, table, true, background);
}

} // namespace pfc
