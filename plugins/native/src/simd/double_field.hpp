// Lanes modulo a prime p < 7 * 2^47, as signed integers in doubles. docs/native.md proves that
// every result is exact. In absolute value, forward passes take and give at most 2p, spectra are
// below p / 2, and inverse passes take and give at most 1.14p.
#pragma once

namespace symcore {
namespace {
using V = Doubles;
}
} // namespace symcore

#include "access.hpp"

namespace symcore {
namespace {

INLINE V all(double x) { return x - V{}; }
INLINE V splat(u64 bits) { return V(Integers{} + bits); }

// Adding this rounds a number of up to 2^51 to an integer, which the low bits then hold.
constexpr double ROUNDER = 0x1.8p52;
INLINE V nearest(V a, V b) { return fused(a, b, all(ROUNDER)) - ROUNDER; }
// For integers below 2^52.
INLINE V enter(Integers x) { return V(x | Integers(all(0x1p52))) - 0x1p52; }
INLINE Integers leave(V x) { return Integers(x + 0x1p52) - Integers(all(0x1p52)); }

// A residue w of at most p / 2, and w / p.
struct Factor {
    V value, quotient;
};
using LaneFactors = Factor;

INLINE double balanced(u64 c, const Modulus<u64>& m) {
    return double(i64(c > m.n / 2 ? c - m.n : c));
}
INLINE Factor factor(u64 c, const Modulus<u64>& m) {
    return {all(balanced(c, m)), all(balanced(c, m) / double(i64(m.n)))};
}

// A sum of at most eight products, as a multiple of 2^50 plus an offset, and the rest.
struct Products {
    static constexpr double OFFSET = 0x1.8p102;
    V high = all(OFFSET), low;

    INLINE explicit Products(V start) : low(start) {}
    INLINE void add(V a, V b) {
        const V before = high;
        high = fused(a, b, before);
        low += fused(a, b, before - high);
    }
};

struct Modulo {
    static constexpr bool GROWS = true, LONG_LEAVES = false;
    static constexpr const char* NAME = "doubles";
    static constexpr int LOST_BITS = 0;
    V p, inverse;

    INLINE Modulo(const Modulus<u64>& m, double reciprocal)
        : p(all(double(i64(m.n)))), inverse(all(reciprocal)) {}

    static INLINE bool rounds_as_needed() {
        volatile double up = 0.75, down = 0.25;
        return (ROUNDER + up) - (ROUNDER + down) == 1;
    }

    INLINE V times(V x, const Factor& w) const {
        const V q = nearest(x, w.quotient), high = x * w.value;
        return fused(-q, p, high) + fused(x, w.value, -high);
    }
    INLINE V reduced(V x) const { return fused(-nearest(x, inverse), p, x); }
    INLINE V sum(V x, V y) const { return x + y; }
    INLINE V difference(V x, V y) const { return x - y; }
    INLINE Pair<V> reduced_fork(V x, V t) const { return {x + t, x - t}; }
    INLINE V for_leaves(V x) const { return reduced(x); }
    INLINE V canonical(V product) const { return product + V(Integers(p) & Integers(product < 0)); }

    // Below p. It may start another sum.
    INLINE V residue(const Products& sum) const {
        const V high = sum.high - Products::OFFSET;
        return fused(-nearest(high + sum.low, inverse), p, high) + sum.low;
    }
    // What to multiply by in Products, for the residue to be a multiple of w, of -w, or of c.
    INLINE V weight(const Factor& w, bool negative) const { return negative ? -w.value : w.value; }
    static INLINE V weight(u64 c, const Modulus<u64>& m) { return all(balanced(c, m)); }

    // Nothing here divides by a power of two, as Montgomery's method does.
    static INLINE u64 scaled(u64 c, const Modulus<u64>&) { return c; }
    // The second term corrects the rounding of 1 / p.
    INLINE Factor from_scaled(V x) const {
        const V w = reduced(x), error = fused(-inverse, p, all(1)) * inverse;
        return {w, fused(w, inverse, w * error)};
    }
};

// For weigh.hpp. A product is split at 2^49, and the bits of both parts are summed as integers.
using Carry = Integers;
struct Column {
    static constexpr double HIGH = 0x1p101;
    Integers high{}, low{};

    INLINE void add(V term, u64 weight) {
        const V w = splat(weight), upper = fused(term, w, all(HIGH));
        high += Integers(upper), low += Integers(fused(term, w, (HIGH + ROUNDER) - upper));
    }
    INLINE Integers settle(Carry& carry, size_t terms) const {
        const Integers total = carry + low - Integers(all(ROUNDER))[0] * terms;
        carry = Integers(Signed(total) >> WEIGHT_BITS<u64>) + high - Integers(all(HIGH))[0] * terms;
        return total & ((u64(1) << WEIGHT_BITS<u64>)-1);
    }
};

u64 encode(u64 digit) { return Integers(all(double(i64(digit))))[0]; }

} // namespace
} // namespace symcore
