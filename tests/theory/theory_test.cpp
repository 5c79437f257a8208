#include "core/theory/one_mode.h"
#include "core/theory/phases.h"
#include "core/theory/usual_crystals.h"
#include "tests/support/checks.h"

using namespace pfc;

// The expected numbers were computed independently in NumPy, with finite differences.
class TheoryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oneModeClosedForms()
    {
        for (const double sign : {1, -1}) {
            const double psi0 = sign * 0.285;
            VERIFY_NEAR(*one_mode::amplitude(-0.25, psi0), sign * 0.470344108, 1e-9);
            VERIFY_NEAR(*one_mode::triangularEnergy(-0.25, psi0), 0.030587512, 1e-9);
            VERIFY_NEAR(*one_mode::stripeEnergy(-0.25, psi0), 0.032102083, 1e-9);
            VERIFY_NEAR(one_mode::liquidEnergy(-0.25, psi0), 0.032108750, 1e-9);
            VERIFY_NEAR(*one_mode::shearModulus(-0.25, psi0), 0.041479421, 1e-9);
            VERIFY_NEAR(*one_mode::frozenDiffusion(-0.25, psi0), 1.242551527, 1e-8);
            VERIFY_NEAR(*one_mode::massDiffusion(-0.25, psi0), 0.8509006, 1e-6);
        }
        VERIFY_NEAR(*one_mode::stripeModulus(-0.25, 0.1), 8 * 0.22 / 3, 1e-12);
        QVERIFY(!one_mode::stripeModulus(-0.25, 0.3));
        QVERIFY(!one_mode::amplitude(-0.25, 0.33));
    }

    void convergedCrystal_data()
    {
        // r, ψ₀; f, μ, a, C11, C12, C44, D; the Bloch rates
        QTest::addColumn<QList<double>>("row");
        QTest::newRow("shallow") << QList<double>{
            -0.05,       0.1118033989, 0.0058421626, 0.11211411, 7.2556785, 0.031261856,
            0.010420791, 0.010420532,  1.0178551,    0.999065,   1.017849,  2.997393};
        QTest::newRow("growth") << QList<double>{-0.25,      0.285,      0.0304458969, 0.28813578,
                                                 7.2720617,  0.12541420, 0.041891065,  0.041761569,
                                                 0.91222126, 0.912226,   0.970198,     2.913832};
        QTest::newRow("negative") << QList<double>{-0.25,     -0.25,      0.0209669575, -0.25247487,
                                                   7.2655279, 0.15521772, 0.051820757,  0.051698484,
                                                   1.0949671, 0.981768,   1.094947,     2.947874};
        QTest::newRow("deep") << QList<double>{-1,        0.49,       -0.0483948534, 0.48064143,
                                               7.3571818, 0.56273034, 0.19632920,    0.18320057,
                                               1.3625683, 0.837737,   1.351867,      2.609325};
    }

    void convergedCrystal()
    {
        QFETCH(QList<double>, row);
        const auto crystal = relaxedCrystal(row[0], row[1]);
        const auto rates = blochRates(row[0], row[1]);
        QVERIFY(crystal && rates);
        const QList<double> found{crystal->f,   crystal->mu,  crystal->a,     crystal->c11,
                                  crystal->c12, crystal->c44, crystal->dMass, (*rates)[0],
                                  (*rates)[1],  (*rates)[2]};
        for (int i = 0; i < found.size(); ++i)
            VERIFY_NEAR(found[i] / row[i + 2], 1, i < 7 ? 1e-5 : 2e-4);
    }

    void crystalIsAMinimumWhereverItExists()
    {
        for (int i = 0; i <= 15; ++i) {
            for (int j = 0; j <= 30; ++j) {
                const double r = -2 + 0.2 * i - 0.001;
                const double psi0 = 0.05 * j;
                const auto crystal = relaxedCrystal(r, psi0);
                // More modes can only lower the free energy.
                const auto bound = one_mode::triangularEnergy(r, psi0);
                if (bound && psi0 < *spinodal(r)) {
                    QVERIFY2(crystal, qPrintable(QString("%1 %2").arg(r).arg(psi0)));
                    VERIFY_LESS(crystal->f, *bound + 1e-15);
                }
                if (crystal) {
                    QVERIFY(r < 0 && std::isfinite(crystal->c11 + crystal->dMass));
                    // Higher harmonics can only lengthen the lattice.
                    VERIFY_LESS(one_mode::latticeConstant - 1e-12, crystal->a);
                }
            }
        }
    }

    void tieLines_data()
    {
        QTest::addColumn<int>("kind");
        QTest::addColumn<double>("r");
        QTest::addColumn<double>("low");
        QTest::addColumn<double>("high");
        QTest::newRow("one mode, shallow") << 0 << -0.05 << 0.14055686 << 0.14398125;
        QTest::newRow("one mode") << 0 << -0.25 << 0.29074689 << 0.33882429;
        QTest::newRow("one mode, deep") << 0 << -1.0 << 0.45952403 << 0.77737101;
        QTest::newRow("stripes, shallow") << 1 << -0.05 << 0.04790336 << 0.05154161;
        QTest::newRow("stripes, deep") << 1 << -1.0 << 0.11871888 << 0.32285383;
        QTest::newRow("1D, shallow") << 2 << -0.3 << 0.28293235 << 0.31781054;
        QTest::newRow("1D, deep") << 2 << -1.0 << 0.21235319 << 0.72229414;
        QTest::newRow("converged, shallow") << 3 << -0.1 << 0.19606426 << 0.20680624;
        QTest::newRow("converged") << 3 << -0.25 << 0.29401522 << 0.34151724;
        QTest::newRow("converged, deep") << 3 << -1.0 << 0.49386761 << 0.78616218;
    }

    void tieLines()
    {
        QFETCH(int, kind);
        QFETCH(double, r);
        QFETCH(double, low);
        QFETCH(double, high);
        const std::array solvers{oneModeTriangularLiquid, oneModeStripeTriangular,
                                 oneModeStripeLiquid, convergedTriangularLiquid};
        const std::optional<TieLine> tie = solvers.at(kind)(r);
        QVERIFY(tie);
        VERIFY_NEAR(tie->low, low, 1e-7);
        VERIFY_NEAR(tie->high, high, 1e-7);
        QVERIFY(!solvers.at(kind)(0));
        QVERIFY(!solvers.at(kind)(0.5));
    }

    void boundariesHaveNoGaps()
    {
        TieLine last;
        for (int i = 1; i <= 60; ++i) {
            const double r = -2.0 * i * i / (60 * 60);
            const std::optional<TieLine> tie = convergedTriangularLiquid(r);
            QVERIFY2(tie, qPrintable(QString::number(r)));
            VERIFY_LESS(tie->low, tie->high);
            VERIFY_LESS(last.high, tie->high);
            VERIFY_LESS(*spinodal(r), tie->high);
            QCOMPARE(oneModeStripeLiquid(r).has_value(), r < -0.25);
            QVERIFY2(oneModeStripeTriangular(r), qPrintable(QString::number(r)));
            last = *tie;
        }
    }

    void regions()
    {
        for (const double sign : {1, -1}) {
            QCOMPARE(phaseAmong(planarTies(-0.25), -0.25, sign * 0.05).region, 0U);
            QCOMPARE(phaseAmong(planarTies(-0.25), -0.25, sign * 0.11).region, 1U);
            QCOMPARE(phaseAmong(planarTies(-0.25), -0.25, sign * 0.285).region, 2U);
            QCOMPARE(phaseAmong(planarTies(-0.25), -0.25, sign * 0.285).liquid,
                     LiquidState::Unstable);
            QCOMPARE(phaseAmong(planarTies(-0.25), -0.25, sign * 0.34).region, 4U);
            QCOMPARE(phaseAmong(planarTies(0.1), 0.1, sign * 0.01).liquid, LiquidState::Stable);

            const PhaseState both =
                phaseAmong(planarTies(-0.25, convergedTriangularLiquid(-0.25)), -0.25, sign * 0.33);
            QCOMPARE(both.region, 3U);
            QCOMPARE(both.liquid, LiquidState::Metastable);
            VERIFY_NEAR(both.solidFraction * both.tie->low +
                            (1 - both.solidFraction) * both.tie->high,
                        sign * 0.33, 1e-12);
            VERIFY_NEAR(both.tie->high, sign * 0.341517, 1e-6);

            QCOMPARE(phaseAmong(linearTies(-0.2), -0.2, sign * 0.25).region, 0U);
            QCOMPARE(phaseAmong(linearTies(-0.2), -0.2, sign * 0.26).region, 2U);
            QCOMPARE(phaseAmong(linearTies(-0.5), -0.5, sign * 0.3).region, 1U);
        }
    }
};

QTEST_APPLESS_MAIN(TheoryTest)
#include "theory_test.moc"
