#include "ui/render/colour_map.h"

#include "core/grid/resampling.h"

#include <algorithm>
#include <vector>

namespace pfc {
namespace {

/// A colour in OKLab (Björn Ottosson, 2020), where distance is perceived difference.
struct Lab {
    double l = 0;
    double a = 0;
    double b = 0;
};

Lab polar(double lightness, double chroma, double hue)
{
    return {lightness, chroma * std::cos(hue * degree), chroma * std::sin(hue * degree)};
}

Lab mix(Lab from, Lab to, double t)
{
    return {std::lerp(from.l, to.l, t), std::lerp(from.a, to.a, t), std::lerp(from.b, to.b, t)};
}

QRgb toRgb(Lab colour)
{
    const auto cube = [](double x) { return x * x * x; };
    const double l = cube(colour.l + 0.3963377774 * colour.a + 0.2158037573 * colour.b);
    const double m = cube(colour.l - 0.1055613458 * colour.a - 0.0638541728 * colour.b);
    const double s = cube(colour.l - 0.0894841775 * colour.a - 1.2914855480 * colour.b);
    const auto encode = [](double linear) {
        const double x = std::clamp(linear, 0.0, 1.0);
        return qRound(255 * (x < 0.0031308 ? 12.92 * x : 1.055 * std::pow(x, 1 / 2.4) - 0.055));
    };
    return qRgb(encode(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                encode(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                encode(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s));
}

/// `count` colours at equal distances along a spline through the knots.
std::vector<Lab> evenPath(const std::vector<Lab>& knots, int count, bool closed = false)
{
    const int size = static_cast<int>(knots.size());
    const auto knot = [&](int n) {
        if (closed || (n >= 0 && n < size))
            return knots[wrap(n, size)];
        return n < 0 ? mix(knots[0], knots[1], n)
                     : mix(knots[size - 1], knots[size - 2], size - 1 - n);
    };
    constexpr int fine = 64;
    std::vector<Lab> path;
    std::vector<double> distance;
    for (int step = 0; step <= (closed ? size : size - 1) * fine; ++step) {
        Lab colour;
        for (int n = step / fine - 1; n <= step / fine + 2; ++n) {
            const double w = catmullRom(1.0 * step / fine - n);
            colour = {colour.l + w * knot(n).l, colour.a + w * knot(n).a, colour.b + w * knot(n).b};
        }
        const Lab last = path.empty() ? colour : path.back();
        distance.push_back((path.empty() ? 0 : distance.back()) +
                           std::hypot(colour.l - last.l, colour.a - last.a, colour.b - last.b));
        path.push_back(colour);
    }

    std::vector<Lab> even;
    std::size_t next = 1;
    for (int n = 0; n < count; ++n) {
        const double wanted = distance.back() * n / (count - 1);
        while (next + 1 < path.size() && distance[next] < wanted)
            ++next;
        even.push_back(mix(path[next - 1], path[next],
                           (wanted - distance[next - 1]) / (distance[next] - distance[next - 1])));
    }
    return even;
}

/// A loop in lightness and blue–yellow, which red–green colour blindness leaves a loop.
std::vector<Lab> cyclicPath()
{
    return evenPath({polar(0.47, 0.13, 330), polar(0.61, 0.16, 32), polar(0.77, 0.14, 75),
                     polar(0.90, 0.10, 125), polar(0.77, 0.11, 200), polar(0.57, 0.14, 262)},
                    colourLevels, true);
}

std::vector<Lab> divergingPath()
{
    const Lab zero = polar(0.965, 0.004, 90);
    std::vector<Lab> path =
        evenPath({polar(0.33, 0.11, 265), polar(0.54, 0.13, 252), polar(0.76, 0.09, 235), zero},
                 colourLevels / 2);
    const std::vector<Lab> positive =
        evenPath({zero, polar(0.76, 0.11, 55), polar(0.54, 0.17, 30), polar(0.33, 0.12, 15)},
                 colourLevels / 2);
    path.insert(path.end(), positive.begin(), positive.end());
    return path;
}

ColourTable tableOf(const std::vector<Lab>& path)
{
    ColourTable table{};
    std::ranges::transform(path, table.begin(), toRgb);
    return table;
}

ColourTable sequential(const std::vector<Lab>& knots)
{
    return tableOf(evenPath(knots, colourLevels));
}

} // namespace

const ColourTable& colourTable(ColourMap map)
{
    static const std::array<ColourTable, 6> tables{
        sequential({polar(0.15, 0.045, 278), polar(0.31, 0.085, 264), polar(0.48, 0.088, 232),
                    polar(0.66, 0.100, 188), polar(0.84, 0.105, 125), polar(0.975, 0.05, 95)}),
        sequential({polar(0.18, 0.06, 282), polar(0.35, 0.13, 305), polar(0.51, 0.17, 352),
                    polar(0.66, 0.17, 35), polar(0.82, 0.14, 75), polar(0.97, 0.08, 103)}),
        sequential({polar(0.24, 0.09, 305), polar(0.41, 0.11, 272), polar(0.56, 0.09, 220),
                    polar(0.72, 0.13, 160), polar(0.93, 0.15, 106)}),
        tableOf(divergingPath()),
        tableOf(cyclicPath()),
        sequential({{0.1}, {1}})};
    return tables.at(static_cast<std::size_t>(map));
}

QRgb colourAt(ColourMap map, double fraction)
{
    const double level = fraction > 0 ? std::min(fraction * colourLevels, colourLevels - 1.0) : 0;
    return colourTable(map)[static_cast<std::size_t>(level)];
}

const ColourWheel& colourWheel()
{
    static const ColourWheel wheel = [] {
        const std::vector<Lab> rim = cyclicPath();
        const Lab liquid = polar(0.2, 0.012, 270);
        ColourWheel colours{};
        for (int j = 0; j < wheelSide; ++j)
            for (int i = 0; i < wheelSide; ++i) {
                const Point z{(2.0 * i + 1) / wheelSide - 1, (2.0 * j + 1) / wheelSide - 1};
                const double turn = std::atan2(z.y, z.x) / (360 * degree) + 0.5;
                // A strained crystal has an order of 0.9, and should look whole.
                const double t = std::clamp((norm(z) - 0.05) / 0.87, 0.0, 1.0);
                colours[j * wheelSide + i] =
                    toRgb(mix(liquid, rim[qRound(turn * (colourLevels - 1))], t * t * (3 - 2 * t)));
            }
        return colours;
    }();
    return wheel;
}

} // namespace pfc
