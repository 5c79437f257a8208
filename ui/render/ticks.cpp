#include "ui/render/ticks.h"

#include <QLocale>

#include <algorithm>

namespace pfc {

double roundBelow(double value)
{
    const double decade = std::pow(10, std::floor(std::log10(value) + 1e-9));
    const double digit = value / decade + 1e-6;
    return decade * (digit >= 5 ? 5 : (digit >= 2 ? 2 : 1));
}

QString tickText(double value, double step)
{
    const int decimals = std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));
    if (std::abs(value) < step / 2)
        return QLocale().toString(0);
    return (value < 0 ? QStringLiteral("−") : QString()) +
           QLocale().toString(std::abs(value), 'f', decimals);
}

std::vector<Tick> ticksOf(const Layer& layer, int most)
{
    const ValueRange range = layer.range;
    if (!(range.span() > 0) || !std::isfinite(range.span()))
        return {};
    const bool angles = layer.imaginary != nullptr;
    double step = angles ? range.high : roundBelow(range.span() / most);
    const auto firstIndex = [&] { return std::ceil(range.low / step - 1e-9); };
    const auto count = [&] { return std::floor(range.high / step + 1e-9) - firstIndex() + 1; };
    while (!angles && count() > most + 1)
        step = roundBelow(2.6 * step);

    std::vector<Tick> ticks;
    for (int n = 0; n < count(); ++n) {
        const double value = (firstIndex() + n) * step;
        ticks.push_back({(value - range.low) / range.span(),
                         tickText(value, step) + (angles ? QStringLiteral("°") : QString())});
    }
    return ticks;
}

} // namespace pfc
