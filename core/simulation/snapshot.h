#pragma once

#include "core/base/field_list.h"
#include "core/free_energy/local_terms.h"
#include "core/free_energy/model_kind.h"
#include "core/grid/box.h"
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
    FieldList<float> fields;
    Masks masks;
    /// The field that the run began from, if a file gave one. The scene alone does not hold it.
    std::shared_ptr<const ExactField> start;
    RestingTerms terms;
    /// Whether it was ever cut or loaded. If not, a gap in the solid is a melt, and no crack.
    bool mayCrack = true;

    bool draft = false;       ///< as Simulation::isDraft()
    bool quasiStatic = false; ///< as Simulation::wasQuasiStatic()
    SharedField heat;         ///< what is added to r, or null
    GrainRule grainRule;
    LineagePtr lineage;    ///< or null
    double waveNumber = 1; ///< the model's q

    // While two runs are compared.
    std::shared_ptr<const Snapshot> unchanged; ///< the other run at the same time, or null
    std::string label;                         ///< what sets this run apart from the other
    double comparedSince = 0;

    const Field& psi() const { return fields[0]; }
    /// The second field of a model that has a composition.
    const Field& composition() const { return fields[ModelKind::compositionField]; }
    /// The box in units of 1/q, in which the lattice's first waves have k = 1. Filters take this.
    Box latticeBox() const { return box.scaled(waveNumber); }
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

} // namespace pfc
