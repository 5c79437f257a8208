#pragma once

#include "core/base/grid_array.h"
#include "core/grid/box.h"

#include <functional>
#include <vector>

// Separable filters on periodic fields.
namespace pfc {

/// The box divided into the cells of a field that covers it.
inline Box gridOf(const Field& field, const Box& box)
{
    return box.dividedInto(field.grid());
}

/// Weights as a function of the distance in cells. They need not be normalised.
struct Weighting {
    double radius = 0;
    std::function<double(double)> weight;

    static Weighting gaussian(double sigma, double cutAtSigmas);
    /// Catmull–Rom, stretched by `width`. At a width of 1 it interpolates.
    static Weighting cubic(double width = 1);
    static Weighting triangle(double width = 1);
};

double catmullRom(double distance);

/// The weights with which each of a row of evenly spaced outputs reads the cells of an axis.
class Taps {
public:
    /// Output n lies at cell start + n · step.
    Taps(const Weighting& kernel, int outputs, double start, double step);

    int count() const { return count_; }
    /// The first cell that an output reads, not wrapped.
    int first(int output) const { return first_[output]; }
    const float* weights(int output) const
    {
        return weights_.data() + static_cast<std::size_t>(output) * count_;
    }

private:
    int count_;
    std::vector<int> first_;
    std::vector<float> weights_;
};

/// Filters along y: `length` values of one output row, from column `firstColumn`. Both axes wrap.
void blendRows(const Field& field, const Taps& alongY, int output, int firstColumn, int length,
               float* out);

/// The σ of the Gaussian G. It leaves 3·10⁻⁴ of the lattice's wave.
inline constexpr double smoothingLength = 4;

/// G∗field, on a grid with cells about 3 wide, or on the field's own if that is coarser.
Field smoothed(const Field& field, const Box& box, double sigma = smoothingLength);
/// The standard deviation of a field under G. `localMean` is smoothed(field, box).
Field localDeviation(const Field& field, const Field& localMean, const Box& box);

} // namespace pfc
