#pragma once

#include "core/base/array2.h"
#include "core/grid/box.h"
#include "core/model/local_terms.h"
#include "core/model/model.h"
#include "core/painting/fixtures.h"
#include "core/scene/grain_rule.h"
#include "core/scene/loading.h"
#include "core/scene/sample.h"
#include "core/simulation/lineage.h"
#include "core/solver/settings.h"

#include <memory>

namespace pfc {

/// A simulation at one moment, for viewers and analysis on any thread.
struct Snapshot {
    Box grid;    ///< the undeformed box, in which shapes are given
    Box box;     ///< as it is deformed now
    Model model; ///< with the true mean as psi0
    SolverSettings solver;
    Loading loading;
    Sample sample;
    Field psi;
    Masks masks;
    /// The field that the run began from, if a file gave one. The scene alone does not hold it.
    std::shared_ptr<const ExactField> start;
    LocalTerms terms;
    /// Whether it was ever cut or loaded. If not, a gap in the solid is a melt, and no crack.
    bool mayCrack = true;
    std::vector<Field> others; ///< the model's fields after ψ
    bool draft = false;        ///< as Simulation::isDraft()
    SharedField heat;          ///< what is added to r, or null
    GrainRule grainRule;
    LineagePtr lineage; ///< or null
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

} // namespace pfc
