// Loops over arrays of 64-bit residues, one at a time: lanes have no full product of that width.
#pragma once

#include "arithmetic.hpp"

namespace symcore {
namespace {

// A sum of so few products that two words hold it.
struct ShortSum {
    u64 low, high;

    static INLINE ShortSum product(u64 a, u64 b) {
        ShortSum x;
#ifdef __x86_64__ // as in WideSum
        asm("mulq %3" : "=a"(x.low), "=d"(x.high) : "0"(a), "rm"(b) : "cc");
#else
        x = {u64(u128(a) * b), u64(u128(a) * b >> 64)};
#endif
        return x;
    }
    INLINE void add_product(u64 a, u64 b) {
#ifdef __x86_64__
        asm("mulq %3; addq %%rax, %0; adcq %%rdx, %1"
            : "+r"(low), "+r"(high), "+a"(a)
            : "rm"(b)
            : "rdx", "cc");
#else
        const u128 x = (u128(high) << 64 | low) + u128(a) * b;
        low = u64(x), high = u64(x >> 64);
#endif
    }
};

void scale(u64* out, const u64* a, u64 c, size_t count, const Modulus<u64>& modulus) {
    const Modulus<u64> m = modulus;
    if (count < 4 || (!m.shift && m.n % 2 == 0)) {
        for (size_t i = 0; i < count; ++i) out[i] = m.mul(a[i], c);
        return;
    }
    if (!m.shift) { // Shoup's product needs a spare bit, and Montgomery's does not
        c = m.reduce(c, 0);
        for (size_t i = 0; i < count; ++i) {
            const ShortSum x = ShortSum::product(a[i], c);
            out[i] = m.divide(x.high, x.low);
        }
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

// Four coefficients at a time, where no sum can pass two words.
__attribute__((noinline)) void convolve_short(u64* out, Span<u64> x, Span<u64> y, size_t from,
                                              size_t to, const Modulus<u64>& m) {
    constexpr size_t WAYS = 4;
    for (size_t k = from; k < to; k += WAYS) {
        ShortSum sums[WAYS] = {};
        const size_t stop = smaller(x.size, k + WAYS);
        const size_t first = smaller(k < y.size ? 0 : k - y.size + 1, stop);
        const u64* window = y.data + (i64(smaller(k - first, y.size)));
        for (const u64 *c = x.data + first, *end = x.data + stop; c != end; ++c, --window)
            for (size_t j = 0; j < WAYS; ++j) sums[j].add_product(*c, window[j]);
        u64 residues[WAYS];
        for (size_t j = 0; j < WAYS; ++j)
            residues[j] = m.reduce(m.reduce(sums[j].high), sums[j].low);
        for (size_t j = 0; j < WAYS && k + j < to; ++j) out[k + j - from] = residues[j];
    }
}

// Two coefficients at a time, which share their loads and overlap their carries.
void convolve(u64* out, Span<u64> x, Span<u64> y, size_t from, size_t to,
              const Modulus<u64>& modulus) {
    const Modulus<u64> m = modulus;
    const size_t terms = smaller(x.size, y.size);
    if (terms > 8 && (m.shift > 31 || !(terms >> 2 * m.shift)))
        return convolve_short(out, x, y, from, to, m);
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
    if (m.n % 2 == 0) {
        for (size_t i = 0; i < count; ++i) {
            Modulus<u64>::Sum sum{};
            m.accumulate(sum, a, x[i]), m.accumulate(sum, b, y[i]);
            m.accumulate(sum, c, *(y + i - 1));
            out[i] = m.reduce(sum);
        }
        return;
    }
    a = m.reduce(a, 0), b = m.reduce(b, 0), c = m.reduce(c, 0);
    if (m.shift > 1) { // the upper word of three products is below n
#pragma GCC unroll 2
        for (size_t i = 0; i < count; ++i) {
            ShortSum sum = ShortSum::product(a, x[i]);
            sum.add_product(b, y[i]), sum.add_product(c, *(y + i - 1));
            const u64 rest = sum.high - ShortSum::product(sum.low * m.inverse, m.n).high;
            out[i] = smaller(rest, rest + m.n);
        }
        return;
    }
    // Each upper word is below n - 1, and so has room for one carry.
    for (size_t i = 0; i < count; ++i) {
        ShortSum u = ShortSum::product(a, x[i]), v = ShortSum::product(b, y[i]),
                 w = ShortSum::product(c, *(y + i - 1));
        v.high += __builtin_add_overflow(u.low, v.low, &u.low);
        w.high += __builtin_add_overflow(u.low, w.low, &u.low);
        const u64 owed = ShortSum::product(u.low * m.inverse, m.n).high;
        out[i] = m.sub(m.sub(u.high, owed), m.sub(m.n - v.high, w.high));
    }
}

} // namespace
} // namespace symcore
