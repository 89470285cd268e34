// Polynomials over GF(2), computed as bits.
#pragma once

#include "memory.hpp"

namespace symcore {

// On words of 64 coefficients, of which `out` gets a.size + b.size.
void mul_bits(u64* out, Span<u64> a, Span<u64> b, size_t threads);

// Neither operand is empty.
void mul_binary(u32* out, Span<u32> a, Span<u32> b, size_t threads);

// Euclid's steps while the lower remainder is longer than `stop`, by shifts and sums of words.
class BinaryEuclid {
public:
    BinaryEuclid(Span<u32> a, Span<u32> b, size_t stop, bool with_matrix);

    // Row 0 is the upper. Column 0 has the remainders, and the next two their cofactors.
    size_t size(size_t row, size_t column) const { return rows_[row][column].size; }
    void read(u32* out, size_t row, size_t column) const;

private:
    struct Polynomial {
        u64* words; // zero from bit `size` on, and at index -1
        size_t size;

        void add_shifted(const Polynomial& other, size_t shift);
    };
    Buffer<u64> storage_;
    Polynomial rows_[2][3] = {};
};

} // namespace symcore
