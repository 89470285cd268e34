// Sixteen lanes. lanes_portable.hpp says what the operations mean.
#pragma once

// GCC 12 warns about the placeholder operands inside its own intrinsics.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <immintrin.h>
#pragma GCC diagnostic pop

#include "types.hpp"

namespace symcore {
namespace {

constexpr int LOG_LANES = 4;
constexpr size_t LANES = 16;
using V = u32 __attribute__((vector_size(64)));
using Wide = u64 __attribute__((vector_size(64)));
using Raw = __m512i;

template <class T>
INLINE V pick(T a, T b, V indices) {
    return V(_mm512_permutex2var_epi32(Raw(a), Raw(indices), Raw(b)));
}

INLINE V minimum(V a, V b) { return V(_mm512_min_epu32(Raw(a), Raw(b))); }
INLINE Wide mul_even(V a, V b) { return Wide(_mm512_mul_epu32(Raw(a), Raw(b))); }
INLINE V mul_pairs(V a, V b) { return V(_mm512_madd_epi16(Raw(a), Raw(b))); }
INLINE V odd_lanes(V a) { return V(_mm512_shuffle_epi32(Raw(a), _MM_PERM_DDBB)); }
INLINE V low_halves(Wide even, Wide odd) {
    return V(_mm512_mask_shuffle_epi32(Raw(even), 0xAAAA, Raw(odd), _MM_PERM_CCAA));
}
INLINE V high_halves(Wide even, Wide odd) {
    return V(_mm512_mask_shuffle_epi32(Raw(odd), 0x5555, Raw(even), _MM_PERM_DDBB));
}

INLINE void load_halves(const u64* a, V& lows, V& highs) {
    const V even = {0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30};
    const Raw x = _mm512_loadu_si512(a), y = _mm512_loadu_si512(a + 8);
    lows = pick(x, y, even), highs = pick(x, y, even + 1);
}

constexpr V ZIP = {0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23};

INLINE void store_halves(u64* out, V lows, V highs) {
    _mm512_storeu_si512(out, Raw(pick(lows, highs, ZIP)));
    _mm512_storeu_si512(out + 8, Raw(pick(lows, highs, ZIP + 8)));
}

// Four perfect shuffles swap the four bits of the row with those of the lane.
INLINE void transpose(V (&rows)[LANES]) {

#pragma GCC unroll 4
    for (int round = 0; round < LOG_LANES; ++round) {
        V next[LANES];
        for (size_t i = 0; i < 8; ++i) {
            next[2 * i] = pick(rows[i], rows[i + 8], ZIP);
            next[2 * i + 1] = pick(rows[i], rows[i + 8], ZIP + 8);
        }
#pragma GCC unroll 16
        for (size_t i = 0; i < LANES; ++i) rows[i] = next[i];
    }
}

INLINE void store_first(void* to, V x, size_t bytes) {
    _mm512_mask_storeu_epi8(to, _bzhi_u64(~u64(0), u32(bytes)), Raw(x));
}

INLINE V look_up(const Byte* table, V indices) {
    const __m128i entries = _mm_loadu_si128(reinterpret_cast<const __m128i*>(table));
    return V(_mm512_shuffle_epi8(_mm512_broadcast_i32x4(entries), Raw(indices)));
}

constexpr size_t BIT_WORDS = 8, CARRYLESS_BASE_WORDS = 32, CARRYLESS_TRANSFORM_WORDS = 256;
using Bits = Wide;

template <bool Odd>
INLINE Bits carryless(u64 x, Bits y) {
    return Bits(_mm512_clmulepi64_epi128(_mm512_set1_epi64(i64(x)), Raw(y), Odd ? 0x10 : 0));
}

template <bool Odd>
INLINE Bits zip_words(Bits a, Bits b) {
    return Bits(Odd ? _mm512_unpackhi_epi64(Raw(a), Raw(b))
                    : _mm512_unpacklo_epi64(Raw(a), Raw(b)));
}

} // namespace
} // namespace symcore

#include "lanes_x86.hpp"
