#pragma once

#include "core/theory/polynomial.h"

#include <memory>
#include <optional>
#include <tuple>
#include <vector>

namespace pfc {

/// Any function of k, as cubic pieces that join smoothly. The pieces are equally long in
/// u = k / (k + middle), so they are shortest where lattices have their waves.
struct KernelTable {
    static constexpr int pieces = 2048;
    static constexpr double middle = 2;
    /// Beyond this k the function is taken as constant. A grid with dx = 0.03 ends there.
    static constexpr double reach = 200;
    static constexpr double piecesPerU = pieces * (reach + middle) / reach;

    /// The k at which a piece begins. The last ends at `reach`.
    static double waveNumberAt(double piece) { return middle * piece / (piecesPerU - piece); }

    /// `values` holds the function at the start of each piece, and at the end of the last.
    explicit KernelTable(const std::vector<double>& values);

    /// For each piece, the four coefficients of its cubic, which runs from 0 to 1.
    template <class Real>
    const Real* cubics() const
    {
        return std::get<std::vector<Real>>(cubics_).data();
    }

private:
    std::tuple<std::vector<double>, std::vector<float>> cubics_;
};

/// The w of a free energy, as a function of k².
class Kernel {
public:
    /// With its first two derivatives by k².
    struct Value {
        double w;
        double slope;
        double bend;
    };

    Kernel(const Polynomial& polynomial = {}) : polynomial_(polynomial) {}
    explicit Kernel(std::shared_ptr<const KernelTable> table) : table_(std::move(table)) {}

    /// Null if it is a polynomial.
    const KernelTable* table() const { return table_.get(); }
    /// Zero if it is a table.
    const Polynomial& polynomial() const { return polynomial_; }

    double operator()(double k2) const { return table_ ? at(k2).w : polynomial_(k2); }
    Value at(double k2) const;

    /// The least value, for a lattice whose first waves have k = q.
    double lowest(double q) const { return lowest_ ? *lowest_ : polynomial_.lowest(q); }
    void setLowest(double lowest) { lowest_ = lowest; }

private:
    Polynomial polynomial_;
    std::shared_ptr<const KernelTable> table_;
    std::optional<double> lowest_;
};

} // namespace pfc
