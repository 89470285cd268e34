// Classical products modulo at most 2^14, with two coefficients in each lane.
#pragma once

#include "arithmetic.hpp"

namespace symcore {
namespace {

constexpr size_t MOST_PAIRED_TERMS = 1024;

INLINE bool pays_to_pair(size_t terms, size_t count, const Modulus<u32>& m) {
    return m.largest < 1 << 14 && terms >= 16 && terms <= MOST_PAIRED_TERMS && count >= 32;
}

// As `convolve`, where `pays_to_pair(x.size, to - from, m)`.
inline void convolve_pairs(u32* out, Span<u32> x, Span<u32> y, size_t from, size_t to,
                           const Modulus<u32>& m) {
    constexpr size_t WAYS = 4, STEP = WAYS * LANES, TILE = 1024;
    u32 weights[MOST_PAIRED_TERMS / 2], window[MOST_PAIRED_TERMS + TILE];
    const size_t pairs = (x.size + 1) / 2;
    for (size_t j = 0; j < x.size / 2; ++j) weights[j] = x.data[2 * j] | x.data[2 * j + 1] << 16;
    if (x.size % 2) weights[pairs - 1] = x.data[x.size - 1];
    // So many pairs of products fit a lane, on top of a residue.
    const size_t batch = (~u32(0) - m.largest) / (2 * m.largest * m.largest);
    const Factor one = factor(1, m);
    const V n = splat(m.n);

    for (size_t tile = from; tile < to; tile += TILE) {
        // window[i] has y[start + i] and, above it, the coefficient before that.
        const size_t count = smaller(TILE, to - tile), size = 2 * pairs + round_up(count, STEP);
        const i64 start = i64(tile) - i64(2 * pairs), end = i64(y.size);
        __builtin_memset(window, 0, size * sizeof(u32));
        const i64 low = start < 1 ? 1 : start,
                  high = start + i64(size) < end ? start + i64(size) : end;
        for (i64 i = low; i < high; ++i) window[i - start] = y.data[i] | y.data[i - 1] << 16;
        if (end && start <= 0) window[-start] = y.data[0];
        if (end && start <= end && end < start + i64(size))
            window[end - start] = y.data[end - 1] << 16;

        for (size_t at = 0; at < count; at += STEP) {
            const size_t k = tile + at, last = smaller(pairs, (k + STEP + 1) / 2);
            const u32* rows = window + 2 * pairs + at;
            V sums[WAYS] = {};
            for (size_t j = k < y.size ? 0 : (k - y.size) / 2; j < last;) {
                for (const size_t stop = smaller(last, j + batch); j < stop; ++j)
                    for (size_t i = 0; i < WAYS; ++i)
                        sums[i] += mul_pairs(load(rows - 2 * j + i * LANES), splat(weights[j]));
                for (V& sum : sums) sum = mul(sum, one, n);
            }
            fill_exactly(out + (k - from), smaller(STEP, count - at),
                         [&](size_t i) { return sums[i / LANES]; });
        }
    }
}

} // namespace
} // namespace symcore
