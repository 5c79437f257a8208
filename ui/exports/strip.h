#pragma once

#include "core/simulation/simulation.h"
#include "ui/exports/picture.h"

namespace pfc {

inline constexpr int mostMoments = 24;

/// Rising times with commas, semicolons or spaces between them. Throws InputError.
std::vector<double> parseTimes(const std::string& text);

/// Runs the simulation, and saves it at those times as one figure, with one range of colours.
/// `progress` is told how much is done, and returns false to cancel, as this then does too.
/// `observed` is what has been measured of the run so far.
bool saveStrip(const QString& path, Simulation& simulation, const std::vector<double>& times,
               PictureOptions options, const std::function<bool(double)>& progress,
               std::vector<Observation> observed = {});

} // namespace pfc
