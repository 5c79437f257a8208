#pragma once

#include "core/base/array2.h"
#include "core/scene/loading.h"
#include "core/scene/sample.h"
#include "core/solver/box.h"
#include "core/solver/local_terms.h"
#include "core/solver/model.h"
#include "core/solver/settings.h"

#include <memory>

namespace pfc {

/// Where local terms act, from 0 to 1 on the scene's grid. A mask that is nowhere is null.
struct Masks {
    std::shared_ptr<const Field> substrate; ///< substrates of either kind, and grips
    std::shared_ptr<const Field> wall;
    std::shared_ptr<const Field> reservoir;
};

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
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

} // namespace pfc
