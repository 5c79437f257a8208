#pragma once

#include <algorithm>

namespace pfc {

/// The modes that transforms of two lengths have in common: the first `positive` entries of each,
/// and the last `negative`. A Nyquist mode has no sign, so it passes only between equal lengths.
struct SharedModes {
    int positive;
    int negative;

    SharedModes(int from, int to)
        : positive(from == to ? to / 2 + 1 : (std::min(from, to) + 1) / 2),
          negative((std::min(from, to) - 1) / 2)
    {
    }
};

/// Fills a column of `to` modes with mode(n) for the entries n that a column of `from` shares.
template <class T, class Mode>
void resampleColumn(int from, int to, T* out, const Mode& mode)
{
    const SharedModes shared(from, to);
    for (int n = 0; n < shared.positive; ++n)
        out[n] = mode(n);
    std::fill(out + shared.positive, out + to - shared.negative, T{});
    for (int n = -shared.negative; n < 0; ++n)
        out[to + n] = mode(from + n);
}

} // namespace pfc
