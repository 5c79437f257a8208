#pragma once

#include "core/solver/spectral/spectral_stepper.h"

#include <deque>

namespace pfc {

/// Moves the newest fields of a stepper down the free energy, by L-BFGS (Nocedal, Math. Comp. 35,
/// 773, 1980). It works in the variables u = h √(w + c), in which all modes are about equally
/// stiff. The stepper's working grid must stay as it is.
///
/// The minimisers in libraries keep each of their vectors in double precision and for the whole
/// grid, which is over 130 bytes a cell. They also judge a move by F, whose changes soon lie below
/// the round-off of single precision. This one judges by the slope of F.
template <class Real>
class Descent {
public:
    /// `measured` is what prime() has just returned. F counts as level once ten moves have lowered
    /// it by less than `tolerance` times the variance of the fields.
    Descent(SpectralStepper<Real>& stepper, const Medium& medium, const Measurements& measured,
            double tolerance);

    /// Makes one move, and returns false if F is level. It leaves the stepper primed.
    bool advance();

    const Measurements& measured() const { return measured_; }
    /// How often it has evaluated F, which costs about as much as a time step.
    int evaluations() const { return evaluations_; }

private:
    /// The number of past moves that are remembered.
    static constexpr int memory = 5;
    /// The spectra of all fields, one after the other.
    using Vector = Buffer<Real>;
    struct Pair {
        Vector direction;
        Vector change;     ///< of the gradient, over the move
        double length = 0; ///< of the move, in units of `direction`
        // Their products with the present gradient.
        double directionDot = 0;
        double changeDot = 0;
    };
    using Sums = std::array<double, 2 * memory + 2>;
    struct Trial {
        double slope;
        double energy;
    };

    /// Adds up body(field, m, slot, begin, count) over the columns of all fields, in their order.
    template <class Body>
    Sums sumOverColumns(const Body& body);
    void precondition();
    /// Writes the gradient of F, and returns its product with `direction`.
    double gradientInto(Real* gradient, const Real* direction);
    /// Writes the next direction over the pair that is to go, and returns the slope of F along it.
    double chooseDirection();
    /// Goes on by `length` along the direction of the newest pair.
    Trial moveBy(double length);
    /// Finds how far to go, and leaves the fields there. Returns the fall of F.
    double search(double slope);
    void remember();
    double variance() const;

    SpectralStepper<Real>& stepper_;
    Medium medium_;
    Measurements measured_;
    double tolerance_;
    std::size_t numbers_; ///< in the spectrum of one field
    Vector scale_;        ///< 1/√(w + c) for each mode, or 0 where a mode is fixed
    std::array<double, mostFields> shifts_{};
    Vector gradient_;
    std::array<Pair, memory> pairs_; ///< oldest first
    int known_ = 0;
    /// changeProducts_[i][j] = change i · change j, and moveProducts_[i][j] = move i · change j.
    std::array<std::array<double, memory>, memory> changeProducts_{};
    std::array<std::array<double, memory>, memory> moveProducts_{};
    double gradientSquared_ = 0;
    double directionSquared_ = 0;
    std::deque<double> falls_; ///< of F, in the last moves
    std::vector<Sums> columnSums_;
    int evaluations_ = 0;
};

} // namespace pfc
