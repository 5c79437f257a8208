// The theory of three dimensions, against an independent spectral minimisation of each cell.

#include "core/theory/one_mode.h"
#include "core/theory/space_phases.h"
#include "tests/support/checks.h"

using namespace pfc;

class SpaceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachStructureHasItsEnergy()
    {
        constexpr double turn = 2 * std::numbers::pi;
        for (const auto& [structure, f, a, atUnitK] :
             {std::tuple(Structure::Rods, 0.0348649879, 7.274678, 2 * turn / std::sqrt(3)),
              {Structure::Bcc, 0.0343731376, 8.94181, turn * std::sqrt(2)},
              {Structure::Hcp, 0.0344784697, 8.172683, hcpSpacing},
              {Structure::Fcc, 0.0345629391, 11.517877, turn * std::sqrt(3)}}) {
            const UnitCell found = relaxedStructure(structure, -0.25, 0.3).value();
            VERIFY_NEAR(found.f, f, 1e-8);
            VERIFY_NEAR(atUnitK / found.q, a, 1e-4);
        }
        QVERIFY(!relaxedBcc(-0.25, 0.4) && !relaxedBcc(0.1, 0));
    }

    void bccHasItsElasticConstants()
    {
        for (const auto& [r, psi0, c11, c12, c44] :
             {std::array{-0.1, 0.2, 0.015041, 0.007781, 0.007764},
              {-0.25, -0.3, 0.039585, 0.022735, 0.022283},
              {-0.4, 0.37, 0.059078, 0.038332, 0.036409}}) {
            const RelaxedCrystal found = relaxedBcc(r, psi0).value();
            VERIFY_NEAR(found.c11, c11, 3e-6);
            VERIFY_NEAR(found.c12, c12, 3e-6);
            VERIFY_NEAR(found.c44, c44, 3e-6);
        }
        VERIFY_NEAR(*one_mode::bccEnergy(-0.25, 0.3), 0.0346450821, 1e-9);
    }

    void bccMeltsAtItsTieLine()
    {
        for (const auto& [r, low, high, rough] : {std::array{-0.1, 0.206584, 0.215258, 0.20445},
                                                  {-0.25, 0.320481, 0.354351, 0.310935},
                                                  {-0.4, 0.399394, 0.463297, 0.378509}}) {
            VERIFY_NEAR(convergedBccLiquid(r).value().low, low, 5e-6);
            VERIFY_NEAR(convergedBccLiquid(r).value().high, high, 5e-6);
            VERIFY_NEAR(oneModeBccLiquid(r).value().low, rough, 5e-6);
        }
    }

    void theDiagramHasEveryPhase()
    {
        VERIFY_NEAR(spaceTies(-0.25).back().low, 0.310935, 5e-4);
        refineSpacePhases();
        const std::map<double, std::vector<double>> known{
            {-0.05, {0.0479, 0.0515, 0.1194, 0.1207, 0.147, 0.15}},
            {-0.25, {0.0933, 0.129, 0.2581, 0.2735, 0.3205, 0.3544}},
            {-0.35, {0.1037, 0.1593, 0.3011, 0.3263, 0.3741, 0.3766, 0.3778, 0.429}},
            {-0.45, {0.111, 0.1873, 0.3372, 0.3733, 0.3926, 0.3963, 0.426, 0.4972}},
            {-0.5,
             {0.1139, 0.2007, 0.3534, 0.3952, 0.4015, 0.4057, 0.4417, 0.4424, 0.4484, 0.5291}},
            {-0.6, {0.1186, 0.2265, 0.3815, 0.4398, 0.4536, 0.4543, 0.4881, 0.5893}}};
        for (const auto& [r, densities] : known) {
            std::vector<double> found;
            for (const TieLine& tie : spaceTies(r))
                if (tie.high > tie.low)
                    found.insert(found.end(), {tie.low, tie.high});
            QCOMPARE(found.size(), densities.size());
            for (std::size_t n = 0; n < found.size(); ++n)
                VERIFY_NEAR(found[n], densities[n], 0.001);
        }
    }
};

QTEST_GUILESS_MAIN(SpaceTest)
#include "space_test.moc"
