#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <stdexcept>

namespace pfc {

/// A function of k², such as w(k), written with + − and *. Each solver and view evaluates it in its
/// own way. It is kept in powers of x = 1 − k², which stands for 1 + ∇², and loses no digits near
/// the lattice's k = 1.
struct Polynomial {
    static constexpr int terms = 7;
    std::array<double, terms> c{};

    Polynomial(double constant = 0) : c{constant} {}
    explicit Polynomial(std::array<double, terms> coefficients) : c(coefficients) {}
    static Polynomial k2() { return Polynomial(std::array<double, terms>{1, -1}); }

    int degree() const
    {
        int n = terms - 1;
        while (n > 0 && c[n] == 0)
            --n;
        return n;
    }

    double operator()(double kSquared) const
    {
        double sum = 0;
        for (int n = terms - 1; n >= 0; --n)
            sum = sum * (1 - kSquared) + c[n];
        return sum;
    }

    /// d/dk²
    Polynomial slope() const
    {
        Polynomial result;
        for (int n = 1; n < terms; ++n)
            result.c[n - 1] = -n * c[n];
        return result;
    }

    /// The least value up to k = 2q, for a lattice whose first waves have k = q.
    double lowest(double q) const
    {
        double least = (*this)(0);
        for (int quarters = 0; quarters <= 16; ++quarters)
            least = std::min(least, (*this)(q * q * quarters / 4));
        return least;
    }

    friend Polynomial operator+(Polynomial a, const Polynomial& b)
    {
        std::ranges::transform(a.c, b.c, a.c.begin(), std::plus());
        return a;
    }
    friend Polynomial operator-(const Polynomial& a, const Polynomial& b) { return a + -1 * b; }
    friend Polynomial operator*(const Polynomial& a, const Polynomial& b)
    {
        if (a.degree() + b.degree() >= terms)
            throw std::logic_error("w(k) may have no higher power than k¹²");
        Polynomial product;
        for (int m = 0; m < terms; ++m)
            for (int n = 0; m + n < terms; ++n)
                product.c[m + n] += a.c[m] * b.c[n];
        return product;
    }
};

/// One polynomial over another, which is nowhere zero.
struct Ratio {
    Ratio(const Polynomial& top, const Polynomial& bottom = 1) : above(top), below(bottom) {}

    Polynomial above;
    Polynomial below;

    double operator()(double k2) const { return above(k2) / below(k2); }
};

inline Ratio operator/(const Polynomial& above, const Polynomial& below)
{
    return {above, below};
}

} // namespace pfc
