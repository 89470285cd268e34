// Lanes modulo a prime below 2^50, as integers, with the 52-bit products of AVX-512 IFMA. Forward
// passes take and give values below 4p, spectra are below p, and inverse passes take and give
// values below 2p.
#pragma once

namespace symcore {
namespace {
using V = Integers;
}
} // namespace symcore

#include "access.hpp"

namespace symcore {
namespace {

constexpr u64 RADIX = u64(1) << 52;

INLINE V splat(u64 x) { return V{} + x; }
INLINE V enter(Integers x) { return x; }
INLINE Integers leave(V x) { return x; }
// The smaller of x and x - bound, which wraps around.
INLINE V reduce(V x, V bound) {
    const V less = x - bound;
    return less < x ? less : x;
}

// A residue w, and floor(w 2^52 / p).
struct Factor {
    V value, quotient;
};
using LaneFactors = Factor;

INLINE Factor factor(u64 c, const Modulus<u64>& m) {
    return {splat(c), splat(u64(u128(c) * RADIX / m.n))};
}

// A sum of at most eight products of residues, plus `start` times 2^52.
struct Products {
    V high, low{};

    INLINE explicit Products(V start) : high(start) {}
    INLINE void add(V a, V b) { high = add_high(high, a, b), low = add_low(low, a, b); }
};

struct Modulo {
    static constexpr bool GROWS = false, LONG_LEAVES = false;
    static constexpr const char* NAME = "integers";
    static constexpr int LOST_BITS = 52;
    V p, twice, minus_p, inverse; // the last two modulo 2^52

    INLINE Modulo(const Modulus<u64>& m, double)
        : p(splat(m.n)), twice(p + p), minus_p(RADIX - p), inverse(splat(m.inverse % RADIX)) {}

    static INLINE bool rounds_as_needed() { return true; }

    // Shoup's product: below 2p, for any x below 2^52.
    INLINE V times(V x, const Factor& w) const {
        const V q = add_high(V{}, x, w.quotient);
        return add_low(add_low(V{}, x, w.value), q, minus_p) & (RADIX - 1);
    }
    INLINE V reduced(V x) const { return reduce(x, twice); }
    INLINE V sum(V x, V y) const { return reduced(x + y); }
    INLINE V difference(V x, V y) const { return x + twice - y; }
    INLINE Pair<V> reduced_fork(V x, V t) const { return {sum(x, t), reduce(x - t, -twice)}; }
    INLINE V for_leaves(V x) const { return canonical(reduced(x)); }
    INLINE V canonical(V product) const { return reduce(product, p); }

    // The sum over 2^52, below p, by Montgomery's method. Each product adds less than 0.22p to the
    // high half, which is thus below 2.8p with what the low half carries.
    INLINE V residue(const Products& sum) const {
        const V multiple = add_high(V{}, add_low(V{}, sum.low, inverse), p);
        return for_leaves(sum.high + (sum.low >> 52) + p - multiple);
    }
    // What to multiply by in Products, for the residue to be a multiple of w, of -w, or of c.
    INLINE V weight(const Factor& w, bool negative) const {
        const V r = add_low(V{}, w.quotient, minus_p);
        return negative ? p - r : r;
    }
    static INLINE V weight(u64 c, const Modulus<u64>& m) { return splat(scaled(c, m)); }

    static INLINE u64 scaled(u64 c, const Modulus<u64>& m) { return m.mul(c, RADIX - 4 * m.n); }
    // With r = w 2^52 mod p, not 0, the quotient q satisfies w 2^52 = q p + r, which gives q and w.
    INLINE Factor from_scaled(V x) const {
        const V q = add_low(V{}, canonical(x), RADIX - inverse);
        return {add_high(splat(1), q, p), q};
    }
};

// For weigh.hpp. Weights are shifted so that the halves of a product meet at the end of a digit.
constexpr int WEIGHT_SHIFT = 52 - WEIGHT_BITS<u64>;
using Carry = V;
struct Column {
    Products sum{V{}};

    INLINE void add(V term, u64 weight) { sum.add(term, splat(weight)); }
    INLINE V settle(Carry& carry, size_t) const {
        const V total = carry + (sum.low >> WEIGHT_SHIFT);
        carry = (total >> WEIGHT_BITS<u64>)+sum.high;
        return total & ((u64(1) << WEIGHT_BITS<u64>)-1);
    }
};

u64 encode(u64 digit) { return digit << WEIGHT_SHIFT; }

} // namespace
} // namespace symcore
