#include "core/analysis/fields/fields.h"
#include "tests/support/checks.h"
#include "tests/support/synthetic.h"
#include "ui/render/layer.h"
#include "ui/render/overlays.h"
#include "ui/render/raster.h"

#include <rapidcheck.h>

#include <random>

using namespace pfc;
using namespace pfc::synthetic;

namespace {

constexpr QRgb magenta = 0xffff00ff; ///< no colour map has it

Layer layerOf(Snapshot snapshot, const View& view = "psi")
{
    return makeLayer(std::make_shared<const Snapshot>(std::move(snapshot)), view);
}

/// CIE L*, which the maps were not made with.
double lightness(QRgb colour)
{
    const auto linear = [](int level) {
        const double x = level / 255.0;
        return x < 0.04045 ? x / 12.92 : std::pow((x + 0.055) / 1.055, 2.4);
    };
    const double y = 0.2126 * linear(qRed(colour)) + 0.7152 * linear(qGreen(colour)) +
                     0.0722 * linear(qBlue(colour));
    return y > 0.008856 ? 116 * std::cbrt(y) - 16 : 903.3 * y;
}

int difference(QRgb a, QRgb b)
{
    return std::max({std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)),
                     std::abs(qBlue(a) - qBlue(b))});
}

QRgb pixelAt(const QImage& image, const Camera& camera, Point position)
{
    const QPointF pixel = camera.toPixel(position) * image.devicePixelRatio();
    return image.pixel(static_cast<int>(pixel.x()), static_cast<int>(pixel.y()));
}

QImage drawn(const Camera& camera, const std::function<void(QPainter&)>& draw)
{
    QImage image(camera.size.toSize(), QImage::Format_RGB32);
    image.fill(magenta);
    QPainter painter(&image);
    draw(painter);
    painter.end();
    return image;
}

} // namespace

class RenderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sequentialMapsBrightenEvenly()
    {
        for (const ColourMap map : {ColourMap::Glow, ColourMap::Ember, ColourMap::Tide}) {
            const auto at = [&](int step) { return lightness(colourAt(map, step / 10.0)); };
            const double even = (at(10) - at(0)) / 10;
            VERIFY_LESS(7, even);
            for (int step = 0; step < 10; ++step)
                VERIFY_NEAR(at(step + 1) - at(step), even, 0.4 * even);
        }
        VERIFY_LESS(difference(colourAt(ColourMap::Cyclic, 0), colourAt(ColourMap::Cyclic, 1)), 2);
        for (const double offset : {0.1, 0.3, 0.5})
            VERIFY_NEAR(lightness(colourAt(ColourMap::Diverging, 0.5 - offset)),
                        lightness(colourAt(ColourMap::Diverging, 0.5 + offset)), 5);
    }

    void theCameraKeepsWhatIsUnderThePointer()
    {
        const Box box{100, 50, 1, 1, -0.4};
        const Camera camera = Camera::fitted(box, {500, 400}, 10);
        QCOMPARE(camera.outline(box).boundingRect(), QRectF(10, 100, 480, 200));
        QCOMPARE(camera.toPixel({0, 0}), QPointF(90, 300));
        const Point under = camera.toPosition({123, 45});
        QCOMPARE(camera.zoomed(3.7, {123, 45}).toPixel(under), QPointF(123, 45));
        QCOMPARE(camera.panned({7, -9}).toPixel(under), QPointF(130, 36));
    }

    void atomsAreBrightForEitherSign()
    {
        const Box box = latticeBox(64, 48, 7, 6);
        const Camera camera = Camera::fitted(box, {300, 200});
        const auto picture = [&](double sign) {
            const auto psi = [&](Point p) { return sign * (0.285 + amplitude * lattice(p)); };
            return rasterise(layerOf(sampled(box, psi)), camera, magenta);
        };
        const Point atom{2 * spacing, 720 * degree};
        for (const double sign : {1, -1}) {
            VERIFY_LESS(85, lightness(pixelAt(picture(sign), camera, atom)));
            VERIFY_LESS(lightness(pixelAt(picture(sign), camera, atom + Point{spacing / 2, 0})),
                        30);
        }
    }

    void pixelsShowTheFieldInItsTrueShape_data()
    {
        QTest::addColumn<double>("shear");
        QTest::addColumn<double>("zoom");
        QTest::addColumn<double>("ratio");
        QTest::newRow("fitted") << 0.0 << 1.0 << 1.0;
        QTest::newRow("close") << 0.0 << 20.0 << 1.5;
        QTest::newRow("far") << 0.0 << 0.3 << 1.0;
        QTest::newRow("sheared") << 0.35 << 0.9 << 2.0;
        QTest::newRow("sheared back, close") << -0.2 << 6.0 << 1.0;
    }
    void pixelsShowTheFieldInItsTrueShape()
    {
        QFETCH(double, shear);
        QFETCH(double, zoom);
        QFETCH(double, ratio);
        const Box box{101, 60, 0.8, 0.7, shear};
        const auto psi = [&](Point p) {
            return 0.1 + 0.25 * std::sin(dot(box.waveVector(2, 1), p)) +
                   0.2 * std::cos(dot(box.waveVector(0, 1), p) + 1);
        };
        const Layer layer = layerOf(sampled(box, psi));
        const Camera camera = Camera::fitted(box, {210, 130}).zoomed(zoom, {80, 50});
        const QImage image = rasterise(layer, camera, magenta, ratio);
        QCOMPARE(image.size(), QSize(210, 130) * ratio);

        const double edge = 2 / camera.scale;
        for (int y = 0; y < image.height(); y += 3)
            for (int x = 0; x < image.width(); ++x) {
                const Point p = camera.toPosition(QPointF(x + 0.5, y + 0.5) / ratio);
                const double along = p.x - shear * p.y;
                const double depth =
                    std::min({along, box.width() - along, p.y, box.height() - p.y});
                if (depth > edge) {
                    VERIFY_LESS(difference(image.pixel(x, y), layer.colourOf(psi(p))), 4);
                    VERIFY_NEAR(*layer.valueAt(p), psi(p), 1e-3);
                } else if (depth < -edge) {
                    QCOMPARE(image.pixel(x, y), magenta);
                    QVERIFY(!layer.valueAt(p));
                }
            }
    }

    void aLatticeTooFineForThePixelsIsAveraged()
    {
        const Box box = latticeBox(1024, 256, 111, 32);
        const Layer layer = layerOf(crystal(box));
        // 150 pixels here are as 600 for a box of 4096 cells. 256 have two for each wave.
        for (const double width : {60, 111, 128, 150, 200, 222, 256}) {
            const Camera camera = Camera::fitted(box, {width, width});
            const QImage image = rasterise(layer, camera, magenta);
            for (int x = 1; x < width - 1; ++x)
                for (int y = -3; y <= 3; ++y)
                    VERIFY_LESS(
                        difference(image.pixel(x, image.height() / 2 + y), layer.colourOf(0.285)),
                        8);
        }
    }

    void masksAreTintedEachInItsOwnWay()
    {
        Snapshot snapshot = crystal({64, 64}, [](Point) { return 0; });
        const auto band = [](int row) {
            Field mask(64, 64);
            std::fill(mask.row(row), mask.row(row + 16), 1.0F);
            return std::make_shared<const Field>(mask);
        };
        snapshot.masks = {band(0), band(16), band(32)};
        const Layer layer = layerOf(snapshot);
        const Camera camera = Camera::fitted(layer.box, {200, 200});
        const QImage image = rasterise(layer, camera, magenta);
        const auto inBand = [&](int n) {
            return pixelAt(image, camera, layer.box.position(30, 16 * n + 8));
        };
        VERIFY_LESS(difference(inBand(3), layer.colourOf(0.285)), 2);
        for (int a = 0; a < 4; ++a)
            for (int b = 0; b < a; ++b)
                VERIFY_LESS(20, difference(inBand(a), inBand(b)));
    }

    void theRangeGlidesAndThenRests()
    {
        const Layer first = layerOf(
            crystal({96, 96}, [](Point p) { return softStep(20 - std::abs(p.x - 37)); }), "energy");
        const ValueRange wanted = first.range;
        const auto next = [&](ValueRange last) {
            return makeLayer(first.snapshot, "energy", {}, last).range;
        };
        const ValueRange close{wanted.low, wanted.high + 0.02 * wanted.span()};
        QVERIFY(next(close) == close);
        ValueRange range{wanted.low, wanted.high + wanted.span()};
        VERIFY_LESS(range.high - next(range).high, 0.2 * wanted.span());
        for (int frame = 0; frame < 40; ++frame)
            range = next(range);
        VERIFY_NEAR(range.high, wanted.high, 0.04 * wanted.span());
    }

    void orientationReadsInDegrees()
    {
        const Point centre{50, 50};
        const Layer layer =
            layerOf(sampled({128, 128},
                            [&](Point p) {
                                return 0.285 + amplitude * softStep(28 - norm(p - centre)) *
                                                   lattice(rotated(p, -17 * degree));
                            }),
                    "orientation");
        VERIFY_NEAR(*layer.valueAt(centre), 17, 0.2);
        QVERIFY(!layer.valueAt({3, 3}));
        const Camera camera = Camera::fitted(layer.box, {100, 100});
        const QImage image = rasterise(layer, camera, magenta);
        VERIFY_LESS(difference(pixelAt(image, camera, centre), layer.colourOf(17)), 4);
        VERIFY_LESS(lightness(pixelAt(image, camera, {3, 3})), 12);
    }

    void aRowIsACurve()
    {
        const Layer layer =
            layerOf(sampled({64, 1}, [](Point p) { return 0.1 + 0.4 * std::sin(p.x / 8); }));
        const QImage image = rasterise(layer, Camera::fitted(layer.box, {400, 300}), Qt::white);
        const auto darkestRow = [&](int x) {
            int darkest = 0;
            for (int y = 0; y < 300; ++y)
                if (qGray(image.pixel(x, y)) < qGray(image.pixel(x, darkest)))
                    darkest = y;
            return darkest;
        };
        VERIFY_LESS(darkestRow(100) + 100, darkestRow(300));
        VERIFY_NEAR(darkestRow(200), (darkestRow(100) + darkestRow(300)) / 2.0, 4);
    }

    void aDislocationIsDrawnAlongItsBurgersVector()
    {
        const Camera camera{{100, 100}, {0, 0}, 5};
        const Analysis analysis{.dislocations = {{{0, 0}, {0, spacing}}}};
        const QImage image =
            drawn(camera, [&](QPainter& p) { drawDislocations(p, analysis, camera); });
        // b points up, so the stem points left.
        QCOMPARE(image.pixel(30, 50), 0xffffffff);
        QCOMPARE(image.pixel(56, 32), 0xffffffff);
        QCOMPARE(image.pixel(56, 68), 0xffffffff);
        QCOMPARE(image.pixel(70, 50), magenta);
        QCOMPARE(image.pixel(30, 32), magenta);
    }

    void theScaleBarHasARoundLength()
    {
        const Layer layer = layerOf(crystal({32, 32}));
        const Camera camera{{600, 200}, {0, 0}, 1.7};
        const auto barPixels = [&](const OverlayStyle& style) {
            const QImage image = drawn(camera, [&](QPainter& p) {
                drawScaleBar(p, layer, camera, QRectF({}, camera.size), style);
            });
            int bright = 0;
            for (int x = 0; x < 600; ++x)
                bright += qGreen(image.pixel(x, 200 - qRound(16.5 * style.scale))) > 128;
            return bright;
        };
        VERIFY_NEAR(barPixels({}), 50 * 1.7, 1);
        VERIFY_NEAR(barPixels({.angstroms = 0.5}), 20 / 0.5 * 1.7, 1);
    }

    void anyBoxCanBeDrawnInAnyView()
    {
        QVERIFY(rc::check([] {
            const auto cells = rc::gen::oneOf(rc::gen::inRange(1, 6), rc::gen::inRange(1, 70));
            const auto spacings = rc::gen::element(0.01, 0.3, 0.785, 1.0, 1.7, 40.0);
            const Box box{*cells, *cells, *spacings, *spacings, *rc::gen::element(0.0, 0.4, -1.0)};
            const Model model{
                .kind = *rc::gen::element<Named<ModelKind>>("triangular", "two-mode", "uniform"),
                .r = *rc::gen::element(-2.0, -0.25, 0.0, 0.5)};
            const double strength = *rc::gen::element(0.0, 0.3, 3.0);
            std::mt19937 random(*rc::gen::arbitrary<unsigned>());
            std::normal_distribution<double> normal;
            auto snapshot = std::make_shared<Snapshot>(sampled(
                box, [&](Point p) { return strength * (lattice(p) + normal(random)); }, model));
            snapshot->masks.substrate = std::make_shared<const Field>(snapshot->psi());
            const auto analysis = std::make_shared<const Analysis>(analyse(*snapshot));
            for (const MeasureColumn& column : measureColumns)
                RC_ASSERT(std::isfinite((analysis->measures.*column.value).value_or(0)));

            const QSizeF size(*rc::gen::inRange(1, 200), *rc::gen::inRange(1, 200));
            const double zoom = *rc::gen::element(1e-4, 0.2, 1.0, 7.0, 1e4);
            for (const std::string_view name : Registry<ViewKind>::names()) {
                const View view(name);
                const Layer layer = makeLayer(snapshot, view, analysis);
                RC_ASSERT(layer.range.span() > 0 && std::isfinite(mean(*layer.field)));
                const Camera camera = Camera::fitted(layer.box, size).zoomed(zoom, {20, 30});
                QImage image = rasterise(layer, camera, magenta);
                QPainter painter(&image);
                drawAtoms(painter, *analysis, camera);
                drawColourBar(painter, layer, image.rect());
                drawScaleBar(painter, layer, camera, image.rect());
                RC_ASSERT(image.size() == size.toSize());
            }
        }));
    }
};

QTEST_MAIN(RenderTest)
#include "render_test.moc"
