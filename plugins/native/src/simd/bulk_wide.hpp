// Loops over arrays of 64-bit residues, one at a time: lanes have no full product of that width.
#pragma once

#include "arithmetic.hpp"

namespace symcore {
namespace {

void scale(u64* out, const u64* a, u64 c, size_t count, const Modulus<u64>& modulus) {
    const Modulus<u64> m = modulus;
    if (!m.shift) {
        for (size_t i = 0; i < count; ++i) out[i] = m.mul(a[i], c);
        return;
    }
    const u64 quotient = u64((u128(c) << 64) / m.n);
    for (size_t i = 0; i < count; ++i) {
        const u64 r = a[i] * c - u64(u128(a[i]) * quotient >> 64) * m.n;
        out[i] = smaller(r, r - m.n);
    }
}

void pointwise(u64* out, const u64* a, const u64* b, size_t count, const Modulus<u64>& modulus) {
    const Modulus<u64> m = modulus;
    for (size_t i = 0; i < count; ++i) out[i] = m.mul(a[i], b[i]);
}

u64 dot(const u64* a, const u64* b, size_t count, const Modulus<u64>& m) {
    Modulus<u64>::Sum sum{};
#pragma GCC unroll 4
    for (size_t i = 0; i < count; ++i) m.accumulate(sum, a[i], b[i]);
    return m.reduce(sum);
}

// Two coefficients at a time, which share their loads and overlap their carries.
void convolve(u64* out, Span<u64> x, Span<u64> y, size_t from, size_t to,
              const Modulus<u64>& modulus) {
    const Modulus<u64> m = modulus;
    for (size_t k = from; k < to; k += 2) {
        Modulus<u64>::Sum even{}, odd{};
        for (size_t i = k < y.size ? 0 : k - y.size + 1; i < smaller(x.size, k + 2); ++i) {
            const u64* window = y.data + (i64(k) - i64(i));
            m.accumulate(even, x.data[i], window[0]);
            m.accumulate(odd, x.data[i], window[1]);
        }
        out[k - from] = m.reduce(even);
        if (k + 1 < to) out[k - from + 1] = m.reduce(odd);
    }
}

void combine(u64* out, const u64* x, const u64* y, u64 a, u64 b, u64 c, size_t count,
             const Modulus<u64>& modulus) {
    const Modulus<u64> m = modulus;
    auto loop = [&](auto residue) {
        for (size_t i = 0; i < count; ++i) {
            Modulus<u64>::Sum sum{};
            m.accumulate(sum, a, x[i]), m.accumulate(sum, b, y[i]);
            m.accumulate(sum, c, *(y + i - 1));
            out[i] = residue(sum);
        }
    };
    if (m.n % 2 == 0) return loop([&](auto sum) { return m.reduce(sum); });
    a = m.reduce(a, 0), b = m.reduce(b, 0), c = m.reduce(c, 0);
    if (m.shift > 1) return loop([&](auto sum) { return m.divide(sum.high, sum.low); });
    loop([&](auto sum) {
        for (int i = 0; i < 2; ++i) { // the upper words are below 3n
            const u64 over = -u64((sum.top != 0) | (sum.high >= m.n));
            sum.top -= __builtin_sub_overflow(sum.high, m.n & over, &sum.high);
        }
        return m.divide(sum.high, sum.low);
    });
}

} // namespace
} // namespace symcore
