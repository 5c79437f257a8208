#pragma once

#include <complex>

namespace pfc {

/// An unnormalised complex FFT, from one array into another. Both must be aligned like a Buffer.
/// Plans are made once and kept for the life of the process.
template <class Real>
class Plan {
public:
    using Complex = std::complex<Real>;

    explicit Plan(int length);
    void forward(const Complex* in, Complex* out) const;
    void backward(const Complex* in, Complex* out) const;

private:
    void* forward_;
    void* backward_;
};

/// Gives FFTW the plans that were measured for the program, as the first Plan does.
void importWisdom();

} // namespace pfc
