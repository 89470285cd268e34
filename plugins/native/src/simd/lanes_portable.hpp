// Lanes for any CPU, and the meaning of every operation that a lanes header provides.
#pragma once

#include "types.hpp"

namespace symcore {
namespace {

constexpr int LOG_LANES = 2;
constexpr size_t LANES = 4;
using V = u32 __attribute__((vector_size(16)));

struct Sum {
    u64 lane[LANES];
};

template <class F>
INLINE V each(F f) {
    return V{u32(f(0)), u32(f(1)), u32(f(2)), u32(f(3))};
}
template <class F>
INLINE Sum each_wide(F f) {
    return {{f(0), f(1), f(2), f(3)}};
}

// x - bound where that is not negative, else x.
INLINE V reduce(V x, V bound) { return x - (bound & V(x >= bound)); }
// The smaller of x and x + change, which wraps around.
INLINE V lift(V x, V change) { return x + (change & V(x + change < x)); }
// Keeps the compiler from merging the last step of x into what uses it, which would add steps.
INLINE V whole(V x) { return x; }

// The product of the low halves plus that of the high ones, for halves below 2^15.
INLINE V mul_pairs(V a, V b) { return (a & 0xFFFF) * (b & 0xFFFF) + (a >> 16) * (b >> 16); }

INLINE Sum product(V a, V b) {
    return each_wide([&](int i) { return u64(a[i]) * b[i]; });
}
// The same, when all the lanes of b are equal.
INLINE Sum product_uniform(V a, V b) { return product(a, b); }
// Lanes in the form that `product` takes soonest, for those that go into many products.
using Ready = V;
INLINE Ready ready(V a) { return a; }
INLINE Sum operator+(Sum a, Sum b) {
    return each_wide([&](int i) { return a.lane[i] + b.lane[i]; });
}
INLINE V low(Sum s) {
    return each([&](int i) { return s.lane[i]; });
}
INLINE V high(Sum s) {
    return each([&](int i) { return s.lane[i] >> 32; });
}
// Reduces the high halves by a uniform bound.
INLINE Sum shrink(Sum s, V bound) {
    const u64 b = u64(bound[0]) << 32;
    return each_wide([&](int i) { return s.lane[i] - b < s.lane[i] ? s.lane[i] - b : s.lane[i]; });
}
// s / 2^32 modulo a uniform n; at most high(s) + n.
INLINE V montgomery(Sum s, V n, V minus_inverse) {
    return each(
        [&](int i) { return (s.lane[i] + u64(u32(s.lane[i]) * minus_inverse[0]) * n[0]) >> 32; });
}

INLINE void load_halves(const u64* a, V& lows, V& highs) {
    const Sum s = each_wide([&](int i) { return a[i]; });
    lows = low(s), highs = high(s);
}

INLINE void store_halves(u64* out, V lows, V highs) {
    for (size_t i = 0; i < LANES; ++i) out[i] = u64(highs[i]) << 32 | lows[i];
}

INLINE void transpose(V (&rows)[LANES]) {
    const V a = rows[0], b = rows[1], c = rows[2], d = rows[3];
    for (size_t i = 0; i < LANES; ++i) rows[i] = V{a[i], b[i], c[i], d[i]};
}

INLINE void store_first(void* to, V x, size_t bytes) { __builtin_memcpy(to, &x, bytes); }

// Replaces each byte, which is below 16, by that entry of the table.
INLINE V look_up(const Byte* table, V indices) {
    return each([&](int i) {
        u32 word = 0;
        for (int shift = 0; shift < 32; shift += 8)
            word |= u32(table[indices[i] >> shift & 15]) << shift;
        return word;
    });
}

constexpr size_t BIT_WORDS = 2, CARRYLESS_BASE_WORDS = 2, CARRYLESS_TRANSFORM_WORDS = 64;
using Bits = u64 __attribute__((vector_size(16)));

// The carry-less products of x with the even (or odd) words of y, two words each.
template <bool Odd>
INLINE Bits carryless(u64 x, Bits y) {
    // Integer products of every fifth bit: at most 13 bits meet, so carries stay in the gaps.
    constexpr u64 FIFTH = 0x1084210842108421;
    constexpr u128 WIDE_FIFTH = u128(FIFTH) << 65 | FIFTH;
    u128 result = 0;
    for (int k = 0; k < 5; ++k) {
        u128 part = 0;
        for (int i = 0; i < 5; ++i)
            part ^= u128(x & FIFTH << i) * (y[Odd] & FIFTH << (k + 5 - i) % 5);
        result |= part & WIDE_FIFTH << k;
    }
    return Bits{u64(result), u64(result >> 64)};
}

// One carry-less product.
INLINE WordPair carryless(u64 x, u64 y) { return carryless<false>(x, Bits{y, 0}); }

// The even (or odd) words of a and b, in turn.
template <bool Odd>
INLINE Bits zip_words(Bits a, Bits b) {
    return Bits{a[Odd], b[Odd]};
}

} // namespace
} // namespace symcore
