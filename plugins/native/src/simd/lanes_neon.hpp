// Four lanes on 64-bit Arm. lanes_portable.hpp says what the operations mean.
#pragma once

#include <arm_neon.h>

#include "types.hpp"

namespace symcore {
namespace {

constexpr int LOG_LANES = 2;
constexpr size_t LANES = 4;
using V = uint32x4_t;

struct Sum {
    uint64x2_t first, second;
};

INLINE V reduce(V x, V bound) { return vminq_u32(x, x - bound); }
INLINE V mul_pairs(V a, V b) {
    const uint16x8_t x = vreinterpretq_u16_u32(a), y = vreinterpretq_u16_u32(b);
    return vpaddq_u32(vmull_u16(vget_low_u16(x), vget_low_u16(y)), vmull_high_u16(x, y));
}
INLINE V lift(V x, V change) { return vminq_u32(x, x + change); }
INLINE V whole(V x) {
    asm("" : "+w"(x));
    return x;
}
INLINE Sum product(V a, V b) {
    return {vmull_u32(vget_low_u32(a), vget_low_u32(b)), vmull_high_u32(a, b)};
}
INLINE Sum product_uniform(V a, V b) { return product(a, b); }
using Ready = V;
INLINE Ready ready(V a) { return a; }
INLINE Sum operator+(Sum a, Sum b) { return {a.first + b.first, a.second + b.second}; }
INLINE V low(Sum s) { return vuzp1q_u32(V(s.first), V(s.second)); }
INLINE V high(Sum s) { return vuzp2q_u32(V(s.first), V(s.second)); }

INLINE Sum shrink(Sum s, V bound) {
    const V above = V(uint64x2_t(bound) << 32);
    return {uint64x2_t(reduce(V(s.first), above)), uint64x2_t(reduce(V(s.second), above))};
}

INLINE V montgomery(Sum s, V n, V minus_inverse) {
    return high(s + product(low(s) * minus_inverse, n));
}

INLINE void load_halves(const u64* a, V& lows, V& highs) {
    const Sum s = {vld1q_u64(a), vld1q_u64(a + 2)};
    lows = low(s), highs = high(s);
}

INLINE void store_halves(u64* out, V lows, V highs) {
    vst1q_u64(out, uint64x2_t(vzip1q_u32(lows, highs)));
    vst1q_u64(out + 2, uint64x2_t(vzip2q_u32(lows, highs)));
}

INLINE void transpose(V (&rows)[LANES]) {
    for (int round = 0; round < LOG_LANES; ++round) {
        const V a = rows[0], b = rows[1], c = rows[2], d = rows[3];
        rows[0] = vzip1q_u32(a, c), rows[1] = vzip2q_u32(a, c);
        rows[2] = vzip1q_u32(b, d), rows[3] = vzip2q_u32(b, d);
    }
}

INLINE void store_first(void* to, V x, size_t bytes) { __builtin_memcpy(to, &x, bytes); }

INLINE V look_up(const Byte* table, V indices) {
    return vreinterpretq_u32_u8(vqtbl1q_u8(vld1q_u8(table), vreinterpretq_u8_u32(indices)));
}

constexpr size_t BIT_WORDS = 2, CARRYLESS_BASE_WORDS = 16, CARRYLESS_TRANSFORM_WORDS = 256;
using Bits = uint64x2_t;

template <bool Odd>
INLINE Bits carryless(u64 x, Bits y) {
    return vreinterpretq_u64_p128(vmull_p64(poly64_t(x), poly64_t(y[Odd])));
}

INLINE WordPair carryless(u64 x, u64 y) { return WordPair(carryless<false>(x, Bits{y, 0})); }

template <bool Odd>
INLINE Bits zip_words(Bits a, Bits b) {
    return Odd ? vzip2q_u64(a, b) : vzip1q_u64(a, b);
}

} // namespace
} // namespace symcore
