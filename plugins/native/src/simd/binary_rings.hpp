// Arithmetic in GF(2)[a]/(m); kernels.hpp says what each function computes.
#pragma once

#include "arithmetic.hpp"

namespace symcore {
namespace {

void mix_bytes(Byte* out, size_t count, Span<Byte> weights, const Byte* rows, ptrdiff_t stride,
               const NibbleProducts* products) {
    constexpr u32 NIBBLES = 0x0F0F0F0F;
    fill_exactly(out, count, [&](size_t i) {
        V sum{};
        for (size_t j = 0; j < weights.size; ++j) {
            const NibbleProducts& table = products[weights.data[j]];
            const V x = load(rows + (ptrdiff_t(j) * stride + ptrdiff_t(i)));
            sum ^= look_up(table.low, x & NIBBLES) ^ look_up(table.high, x >> 4 & NIBBLES);
        }
        return sum;
    });
}

// Residues of N words, or of any number if N is 0, with Barrett's reduction.
template <size_t N>
struct BinaryScalar {
    static constexpr size_t MOST = N ? N : MAX_BINARY_WORDS;
    using Word = u64;
    using Sum = WordPair[2 * MOST + 1]; // a zero, and then pairs that overlap by one word

    const BinaryModulus& m;

    INLINE size_t words() const { return N ? N : m.words; }
    INLINE void clear(Sum& sum) const {
        for (size_t i = 0; i <= 2 * words(); ++i) sum[i] = WordPair{};
    }
    INLINE void accumulate(Sum& sum, const u64* a, const u64* b) const {
        for (size_t j = 0; j < words(); ++j)
            if (N || b[j]) // most moduli have few terms
                for (size_t i = 0; i < words(); ++i) sum[i + j + 1] ^= carryless(a[i], b[j]);
    }
    static INLINE u64 word(const Sum& sum, size_t i) { return sum[i + 1][0] ^ sum[i][1]; }

    INLINE void reduce(u64* out, Sum& sum) const {
        const size_t n = words(), spare = 64 * n - m.degree;
        u64 quotient[MOST] = {};
        for (size_t i = 0; i < n; ++i)
            quotient[i] = word(sum, n + i) << spare | word(sum, n + i - 1) >> 1 >> (63 - spare);
        Sum estimate;
        clear(estimate);
        accumulate(estimate, quotient, m.reciprocal);
        for (size_t i = 0; i < n; ++i) quotient[i] ^= word(estimate, n + i);
        accumulate(sum, quotient, m.tail);
        for (size_t i = 0; i < n; ++i) out[i] = word(sum, i);
        out[n - 1] &= ~u64(0) >> spare;
    }
};

void binary_sums(Byte* out, Factors x, Factors y, size_t count, size_t terms,
                 const BinaryModulus& m) {
    switch (m.words) {
    case 1: return sums_of_products(out, x, y, count, terms, BinaryScalar<1>{m});
    case 2: return sums_of_products(out, x, y, count, terms, BinaryScalar<2>{m});
    default: return sums_of_products(out, x, y, count, terms, BinaryScalar<0>{m});
    }
}

} // namespace
} // namespace symcore
