// Remainders of big integers by one modulus.
#pragma once

#include <vector>

#include "kernels.hpp"

namespace symcore {

// Of a number whose last digit is not 0.
inline size_t bit_length(Span<u32> digits) {
    if (!digits.size) return 0;
    return DIGIT_BITS * (digits.size - 1) + size_t(32 - __builtin_clz(digits.back()));
}

// Knuth's long division on 64-bit words, with numbers given and returned as DIGIT_BITS-bit digits.
class Divisor {
public:
    explicit Divisor(Span<u32> digits); // not zero

    // The residue in [0, modulus), trimmed. It is valid until the next call.
    Span<u32> residue(Span<u32> digits, bool negative);

private:
    int shift_; // words hold numbers times 2^shift_, which sets the top bit of the modulus
    std::vector<u64> modulus_, words_;
    std::vector<u32> digits_;
};

} // namespace symcore
