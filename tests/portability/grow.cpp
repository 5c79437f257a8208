// Runs the solver and the analysis with no Qt, for a build with another standard library.

#include "core/analysis/analysis.h"
#include "tests/support/growth_family.h"

#include <iostream>

int main()
{
    using namespace pfc;
    bool right = true;
    for (const unsigned seed : {900U, 902U, 904U}) {
        const testing::GrowthCase growth(seed);
        Simulation run(growth.scene(), growth.tile);
        run.runTo(growth.duration);
        const double error = testing::errorOf(run.field(), growth.exactEnd(), growth.tile);
        const std::size_t atoms = analyse(*run.snapshot()).atoms.size();
        std::cout << "case " << seed << ": error " << error << ", " << atoms << " atoms\n";
        right = right && error < 0.01 && atoms > 100;
    }
    return right ? 0 : 1;
}
