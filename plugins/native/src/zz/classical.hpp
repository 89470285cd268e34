// The quadratic algorithms for polynomials over the integers.
#pragma once

#include "fixed.hpp"

namespace symcore {

// Neither operand is empty.
IntegerList mul_schoolbook(const IntegerList& a, const IntegerList& b);

IntegerList dot(const IntegerList& a, const IntegerList& b); // one entry

// Long division, in which each coefficient of the quotient is an exact quotient of integers.
struct IntegerDivision {
    enum { DONE, INEXACT, TOO_LARGE } status = DONE;
    IntegerList quotient, remainder; // trimmed

    // For a.size() >= b.size(), and b trimmed and not 0. The results get at most `most_limbs`.
    IntegerDivision(const IntegerList& a, const IntegerList& b, size_t most_limbs);
};

// The sum of the rows, each times its weight, as the residues in (-modulus / 2, modulus / 2].
// Each of the `length` results has `width` limbs. Shorter rows count as padded with zeros.
void balanced_sum(u64* out, size_t width, size_t length, Span<Fixed> rows,
                  const IntegerList& weights, Natural modulus);

} // namespace symcore
