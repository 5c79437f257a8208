#pragma once

#include "core/fills/substrate.h"
#include "core/studies/run.h"

// Growing a strained film from the liquid, and measuring it. Heights are in layers of 2π.
namespace pfc {

/// The least height of the box in which a film has room to grow.
inline constexpr double lowestFilmBox = 200;

/// A substrate along the bottom of the box, under a liquid of the scene's ψ₀ that a reservoir
/// feeds. dx changes a little, so that the substrate fits the width at exactly this misfit.
Scene filmScene(Scene base, double misfit, SubstrateKind kind);

/// Grows the film until the run ends or the reservoir reaches the top of the box. Records the
/// curves `height`, `width`, `dislocations` and `dislocation_height` over time, histograms of the
/// dislocations' heights, and `critical_height` if there is one.
void measureFilm(Experiment& experiment);

/// The histograms of a film's run, by time.
std::map<double, Graph> histogramsOf(const Readings& readings);

} // namespace pfc
