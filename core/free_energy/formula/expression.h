#pragma once

#include "core/base/names.h"
#include "core/base/point.h"

#include <memory>
#include <vector>

namespace pfc {

/// Arithmetic that a user has typed. It computes a number, and can do nothing else. One thread may
/// use it at a time.
class Expression {
public:
    static constexpr std::size_t longest = 2000; ///< bytes
    static constexpr int deepest = 32;           ///< brackets within brackets

    /// Throws InputError, which names the mistake and its place. With a table of (x, y) in rising
    /// order of x, the text may call S(x).
    Expression(std::string_view text, Names variables, const std::vector<Point>& table = {});
    ~Expression();
    Expression(const Expression&) = delete;
    Expression& operator=(const Expression&) = delete;

    /// The value of one of the variables, by its place in their list.
    void set(std::size_t variable, double value);
    double value() const;
    /// If not, it is made of sums, products and powers alone.
    bool callsFunctions() const;

    /// Whether every expression has a use of its own for this name, as for "pi" and "exp".
    static bool reserves(std::string_view name);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pfc
