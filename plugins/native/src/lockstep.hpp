// Residues modulo one odd n, many at a time: each lies in a SIMD lane of its own, in Montgomery's
// form, as digits short enough for a whole column of their products to fit a word.
//
// Nothing is fully reduced. With R = 2^(bits digits) >= 32 n, products stay below R / 16. An
// operand of a product may be one sum or difference of products, and no more.
#pragma once

#include "types.hpp"

namespace symcore {

constexpr size_t LOCKSTEP_LANES = 8, MAX_LOCKSTEP_DIGITS = 660;

// One digit of as many residues. A block is the digits of these residues, from the lowest.
struct alignas(64) DigitRow {
    u64 lane[LOCKSTEP_LANES];
};

struct LockstepModulus {
    size_t digits, blocks;
    int bits;
    u64 minus_inverse;      // -1/n modulo the radix
    const DigitRow* n;      // one block
    const DigitRow* excess; // a multiple of n, each digit of which is at least that of any product
};

// `out` may be one of the operands.
using LockstepOperation = void(DigitRow* out, const DigitRow* a, const DigitRow* b,
                               const LockstepModulus&);
struct LockstepKernels {
    LockstepOperation *add, *sub, *mul;
};

} // namespace symcore
