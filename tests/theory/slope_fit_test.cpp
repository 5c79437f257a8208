// The error of a fitted slope against the scatter of many such fits.
#include "core/theory/slope_fit.h"
#include "tests/support/checks.h"

#include <random>

using namespace pfc;

class SlopeFitTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPowerLawIsFoundWithinItsRange()
    {
        std::vector<Point> curve;
        for (int n = 0; n <= 100; ++n)
            curve.push_back({10.0 * n, n < 20 ? 1 : 3 * std::pow(10.0 * n, 0.25)});
        const SlopeFit fit = fitSlope(curve, 195, 1e9, true).value();
        VERIFY_NEAR(fit.slope, 0.25, 1e-12);
        VERIFY_NEAR(fit(625), 15, 1e-10);
        VERIFY_LESS(fit.error, 1e-10);
        QCOMPARE(fit.from, 200);
        QVERIFY(!fitSlope(curve, 0, 25, true) && fitSlope(curve, 0, 25, false));
    }

    void theErrorCoversTheTruthWhenPointsStrayTogether()
    {
        std::mt19937 random(5);
        std::normal_distribution<double> normal;
        for (const double correlation : {0.0, 0.5, 0.8, 0.9}) {
            int covered = 0;
            for (int trial = 0; trial < 1000; ++trial) {
                std::vector<Point> curve(100);
                double stray = normal(random) / std::sqrt(1 - correlation * correlation);
                for (int n = 0; n < 100; ++n) {
                    stray = correlation * stray + normal(random);
                    curve[n] = {1.0 * n, 0.3 * n + stray};
                }
                const SlopeFit fit = fitSlope(curve, 0, 100, false).value();
                covered += std::abs(fit.slope - 0.3) < fit.error ? 1 : 0;
            }
            VERIFY_NEAR(covered / 1000.0, 0.68, 0.08);
        }
    }
};

QTEST_GUILESS_MAIN(SlopeFitTest)
#include "slope_fit_test.moc"
