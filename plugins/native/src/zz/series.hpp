// The base case of exp, log and powers of a series over QQ.
#pragma once

#include "list.hpp"

namespace symcore {

// (q + v h) g' = (s g + t) h', where g starts with 1 - t. Each number is below 2^31, and q > 0.
struct SeriesEquation {
    i64 q, v, s, t;
};

// The first terms of g, over one denominator, for h = numerators / denominator.
struct SeriesSolution {
    IntegerList numerators;
    Limbs denominator{1};
    enum { DONE, FRACTIONAL, TOO_LARGE } status = DONE;

    // The length is from 1 to 2^27. With `integral`, it stops at the first fraction.
    SeriesSolution(const IntegerList& h, Natural h_denominator, size_t length,
                   SeriesEquation equation, bool integral, size_t most_limbs);
};

} // namespace symcore
