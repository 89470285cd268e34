// Eight lanes. lanes_portable.hpp says what the operations mean.
#pragma once

#include <immintrin.h>

#include "types.hpp"

namespace symcore {
namespace {

constexpr int LOG_LANES = 3;
constexpr size_t LANES = 8;
using V = u32 __attribute__((vector_size(32)));
using Wide = u64 __attribute__((vector_size(32)));
using Raw = __m256i;

INLINE V minimum(V a, V b) { return V(_mm256_min_epu32(Raw(a), Raw(b))); }
INLINE Wide mul_even(V a, V b) { return Wide(_mm256_mul_epu32(Raw(a), Raw(b))); }
INLINE V mul_pairs(V a, V b) { return V(_mm256_madd_epi16(Raw(a), Raw(b))); }
INLINE V odd_lanes(V a) { return V(_mm256_shuffle_epi32(Raw(a), 0xF5)); }
INLINE V low_halves(Wide even, Wide odd) {
    return V(_mm256_blend_epi32(Raw(even), Raw(odd << 32), 0xAA));
}
INLINE V high_halves(Wide even, Wide odd) {
    return V(_mm256_blend_epi32(Raw(even >> 32), Raw(odd), 0xAA));
}

INLINE void load_halves(const u64* a, V& lows, V& highs) {
    const __m256 x = __m256(_mm256_loadu_si256(reinterpret_cast<const Raw*>(a)));
    const __m256 y = __m256(_mm256_loadu_si256(reinterpret_cast<const Raw*>(a + 4)));
    lows = V(_mm256_permute4x64_epi64(Raw(_mm256_shuffle_ps(x, y, 0x88)), 0xD8));
    highs = V(_mm256_permute4x64_epi64(Raw(_mm256_shuffle_ps(x, y, 0xDD)), 0xD8));
}

INLINE void store_halves(u64* out, V lows, V highs) {
    const Raw x = _mm256_unpacklo_epi32(Raw(lows), Raw(highs));
    const Raw y = _mm256_unpackhi_epi32(Raw(lows), Raw(highs));
    _mm256_storeu_si256(reinterpret_cast<Raw*>(out), _mm256_permute2x128_si256(x, y, 0x20));
    _mm256_storeu_si256(reinterpret_cast<Raw*>(out + 4), _mm256_permute2x128_si256(x, y, 0x31));
}

INLINE void transpose(V (&rows)[LANES]) {
    Raw a[LANES], b[LANES];
    for (size_t i = 0; i < LANES; i += 2) {
        a[i] = _mm256_unpacklo_epi32(Raw(rows[i]), Raw(rows[i + 1]));
        a[i + 1] = _mm256_unpackhi_epi32(Raw(rows[i]), Raw(rows[i + 1]));
    }
    for (size_t i = 0; i < LANES; i += 2) {
        const size_t j = (i & 4) + (i & 2) / 2;
        b[i] = _mm256_unpacklo_epi64(a[j], a[j + 2]);
        b[i + 1] = _mm256_unpackhi_epi64(a[j], a[j + 2]);
    }
    for (size_t i = 0; i < 4; ++i) {
        rows[i] = V(_mm256_permute2x128_si256(b[i], b[i + 4], 0x20));
        rows[i + 4] = V(_mm256_permute2x128_si256(b[i], b[i + 4], 0x31));
    }
}

INLINE void store_first(void* to, V x, size_t bytes) { __builtin_memcpy(to, &x, bytes); }

INLINE V look_up(const Byte* table, V indices) {
    const __m128i entries = _mm_loadu_si128(reinterpret_cast<const __m128i*>(table));
    return V(_mm256_shuffle_epi8(_mm256_broadcastsi128_si256(entries), __m256i(indices)));
}

constexpr size_t BIT_WORDS = 2, CARRYLESS_BASE_WORDS = 16, CARRYLESS_TRANSFORM_WORDS = 256;
using Bits = u64 __attribute__((vector_size(16)));

template <bool Odd>
INLINE Bits carryless(u64 x, Bits y) {
    return Bits(_mm_clmulepi64_si128(_mm_cvtsi64_si128(i64(x)), __m128i(y), Odd ? 0x10 : 0));
}

template <bool Odd>
INLINE Bits zip_words(Bits a, Bits b) {
    return Bits(Odd ? _mm_unpackhi_epi64(__m128i(a), __m128i(b))
                    : _mm_unpacklo_epi64(__m128i(a), __m128i(b)));
}

} // namespace
} // namespace symcore

#include "lanes_x86.hpp"
