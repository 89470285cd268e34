// Products of polynomials over the integers.
//
// Coefficients of up to about 450 bits go into the CRT primes whole. Longer ones are cut into
// pieces, which are laid side by side as in Kronecker's substitution.
#pragma once

#include <functional>
#include <optional>

#include "convolution.hpp"

namespace symcore {

// A non-zero coefficient, as DIGIT_BITS-bit digits from the lowest, the last of which is not 0.
struct Coefficient {
    size_t index;
    Span<u32> digits;
    bool negative;
};
using Coefficients = Span<Coefficient>; // by rising index

class IntegerProduct {
public:
    // Neither operand is empty. Pass one object twice for a square.
    IntegerProduct(const Coefficients& a, const Coefficients& b, size_t threads);

    // Gives every non-zero coefficient, in order. Call it once.
    void read(const std::function<void(const Coefficient&)>& take) const;

    struct Layout {
        size_t width;  // digits in a piece
        size_t stride; // pieces in a coefficient of the product
        size_t primes;
    };

private:
    Layout layout_;
    size_t pieces_; // in the whole product
    std::optional<Images> images_;
};

} // namespace symcore
