// Arithmetic modulo n <= 2^31 on lanes.
#pragma once

#include "access.hpp"
#include "modulus.hpp"

namespace symcore {
namespace {

INLINE V splat(u32 x) { return V{} + x; }

// A multiplier with floor(value * 2^32 / n): the same in all the lanes, or one for each.
template <bool Uniform>
struct Multiplier {
    V value, quotient;
};
using Factor = Multiplier<true>;
using LaneFactors = Multiplier<false>;
INLINE Factor factor(u32 c, const Modulus<u32>& m) { return {splat(c), splat(m.quotient(c))}; }

// Shoup's product: any x, and a result below 2n.
template <bool Uniform>
INLINE V mul_lazy(V x, const Multiplier<Uniform>& w, V n) {
    const Sum estimate = Uniform ? product_uniform(x, w.quotient) : product(x, w.quotient);
    return whole(x * w.value - high(estimate) * n);
}
template <bool Uniform>
INLINE V mul(V x, const Multiplier<Uniform>& w, V n) {
    return reduce(mul_lazy(x, w, n), n);
}

// Takes any 64-bit values to residues, for odd and even n.
struct Reducer {
    V n;
    Factor one, radix;

    INLINE explicit Reducer(const Modulus<u32>& m)
        : n(splat(m.n)), one(factor(1, m)), radix(factor(m.radix, m)) {}
    INLINE V operator()(Sum s) const {
        return reduce(mul(high(s), radix, n) + mul(low(s), one, n), n);
    }
};

// Cheaper, for odd n and values below 2n * 2^32, but it divides by 2^32.
struct MontgomeryReducer {
    V n, minus_inverse;

    INLINE explicit MontgomeryReducer(const Modulus<u32>& m)
        : n(splat(m.n)), minus_inverse(splat(m.minus_inverse)) {}
    INLINE V operator()(Sum s) const {
        return reduce(montgomery(shrink(s, n), n, minus_inverse), n);
    }
};

// Calls body with the reducer that suits multipliers made by Modulus::weight.
template <class Body>
INLINE void with_weight_reducer(const Modulus<u32>& m, Body body) {
    m.n & 1 ? body(MontgomeryReducer(m)) : body(Reducer(m));
}

} // namespace
} // namespace symcore
