// Short polynomials over the integers, for which any set-up would cost more than the work.
#pragma once

#include "big.hpp"

namespace symcore {

using ShortPolynomial = std::vector<Big>; // the constant term first, and no 0 at the end

void trim(ShortPolynomial& a);
size_t height(const ShortPolynomial& a); // the most bits of a coefficient
void scale(ShortPolynomial& a, const Big& factor);
void divide_exactly(ShortPolynomial& a, const Big& divisor);
// The gcd of `start` and the coefficients.
Big content(const ShortPolynomial& a, Big start);
// Leaves a primitive polynomial with a positive lead, and returns what was taken out. a is not 0.
Big make_primitive(ShortPolynomial& a);

// a += factor x^shift b
void add_multiple(ShortPolynomial& a, const ShortPolynomial& b, Integer factor, size_t shift = 0);
ShortPolynomial product(const ShortPolynomial& a, const ShortPolynomial& b);

// Leaves the remainder in a, and returns the quotient, unless that is not integral. b is not 0.
std::optional<ShortPolynomial> divide(ShortPolynomial& a, const ShortPolynomial& b);
std::optional<ShortPolynomial> exact_quotient(ShortPolynomial a, const ShortPolynomial& b);
// The same for `multiplier` a, which it sets to lc(b)^(deg a - deg b + 1). a is not the shorter.
ShortPolynomial pseudo_divide(ShortPolynomial& a, const ShortPolynomial& b, Big& multiplier);

// Those of primitive polynomials with positive leads are such a polynomial.
ShortPolynomial primitive_gcd(const ShortPolynomial& a, const ShortPolynomial& b);
Big resultant(ShortPolynomial a, ShortPolynomial b);

// r = s a + t b
struct Combination {
    ShortPolynomial r, s, t;
};
// An integral multiple of the result of `xgcd` over the rationals.
Combination last_subresultant(ShortPolynomial a, ShortPolynomial b);

struct IntegerFactor {
    ShortPolynomial f;
    size_t multiplicity;
};
// For a primitive f with a positive lead. The factors are such too, and in no order.
std::vector<IntegerFactor> irreducible_factors(ShortPolynomial f);

} // namespace symcore
