#include "core/theory/least_squares.h"

#include <Eigen/QR>

namespace pfc {

std::optional<std::vector<double>> fitPolynomial(const std::vector<Point>& points, int order,
                                                 const std::vector<double>& weights)
{
    if (std::ssize(points) <= order)
        return std::nullopt;
    Eigen::MatrixXd powers(std::ssize(points), order + 1);
    Eigen::VectorXd values(powers.rows());
    for (int i = 0; i < powers.rows(); ++i) {
        const double weight = weights.empty() ? 1 : weights[i];
        values[i] = weight * points[i].y;
        for (int n = 0; n <= order; ++n)
            powers(i, n) = weight * std::pow(points[i].x, n);
    }
    const Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(powers);
    if (factors.rank() <= order)
        return std::nullopt;
    const Eigen::VectorXd solution = factors.solve(values);
    if (!solution.allFinite())
        return std::nullopt;
    return std::vector<double>(solution.begin(), solution.end());
}

std::optional<Line> fitLine(const std::vector<Point>& points)
{
    const auto coefficients = fitPolynomial(points, 1);
    if (!coefficients)
        return std::nullopt;
    return Line{(*coefficients)[0], (*coefficients)[1]};
}

std::vector<int> lowerHull(const std::vector<Point>& points)
{
    std::vector<int> hull;
    for (int n = 0; n < std::ssize(points); ++n) {
        while (
            hull.size() > 1 &&
            cross(points[hull.back()] - points[hull.end()[-2]], points[n] - points[hull.back()]).z <
                0)
            hull.pop_back();
        hull.push_back(n);
    }
    return hull;
}

std::optional<Line> fitProportion(const std::vector<Point>& points)
{
    double xy = 0;
    double xx = 0;
    for (const Point& point : points) {
        xy += point.x * point.y;
        xx += point.x * point.x;
    }
    if (!(xx > 0))
        return std::nullopt;
    return Line{0, xy / xx};
}

} // namespace pfc
