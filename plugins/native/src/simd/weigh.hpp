// From residues modulo several primes to numbers, as sums of products with the digits of weights.
// zz/basis.cpp has the formula. A field comes with a Column, which sums such products exactly.
#pragma once

#include "access.hpp"

namespace symcore {
namespace {

constexpr int BITS = WEIGHT_BITS<Word>;
constexpr size_t BAND = 64; // numbers whose terms and digits stay in the cache
using Band = Word[BAND];

// The digits of the sums of terms[j] times the j-th weight. Weights have `columns` digits, and two
// more come from the carries if `whole`. Columns go in pairs, which share the loads of the terms.
__attribute__((noinline)) void add_up(Band* digits, const Band* terms, size_t height,
                                      const Word* weights, size_t columns, bool whole,
                                      size_t count) {
    for (size_t i = 0; i < count; i += LANES) {
        Carry carry{};
        const Word* w = weights;
        size_t d = 0;
        for (; d + 2 <= columns; d += 2, w += 2 * height) {
            Column first, second;
#pragma GCC unroll 2
            for (size_t j = 0; j < height; ++j) {
                const V term = load(terms[j] + i);
                first.add(term, w[j]), second.add(term, w[height + j]);
            }
            store(digits[d] + i, first.settle(carry, height));
            store(digits[d + 1] + i, second.settle(carry, height));
        }
        if (d < columns) {
            Column last;
            for (size_t j = 0; j < height; ++j) last.add(load(terms[j] + i), w[j]);
            store(digits[d++] + i, last.settle(carry, height));
        }
        for (; whole && d < columns + 2; ++d) store(digits[d] + i, Column().settle(carry, 0));
    }
}

// Digits become terms.
INLINE void enter_band(Band& terms, const Band& digits, size_t count) {
    for (size_t i = 0; i < count; i += LANES) store(terms + i, enter(load<Integers>(digits + i)));
}

// Writes numbers in two's complement, given their digits and after those a band of signs.
INLINE void pack_digits(Byte* out, size_t width, const Band* digits, size_t top, size_t count) {
    for (size_t limb = 0; 8 * limb < width; ++limb) {
        u64 words[BAND];
        const size_t bit = 64 * limb, lowest = bit / BITS;
        const Word* row = digits[smaller(lowest, top)];
        for (size_t i = 0; i < BAND; ++i) words[i] = u64(row[i]) >> bit % BITS;
        for (size_t d = lowest + 1; BITS * d < bit + 64; ++d) {
            row = digits[smaller(d, top)];
            for (size_t i = 0; i < BAND; ++i) words[i] |= u64(row[i]) << (BITS * d - bit);
        }
#pragma GCC unroll 4
        for (size_t i = 0; i < count; ++i) store(out + i * width + 8 * limb, words[i]);
    }
}

INLINE void add_modulus(Byte* number, size_t width, const u64* modulus) {
    u128 sum = 0;
    for (size_t i = 0; 8 * i < width; ++i, sum >>= 64)
        store(number + 8 * i, u64(sum += u128(load<u64>(number + 8 * i)) + modulus[i]));
}

template <class F>
void weigh(Byte* out, size_t width, RowsOf<Word> rows, size_t total, const Word* scales,
           const Weights<Word>& weights) {
    constexpr Word MASK = (Word(1) << BITS) - 1;
    const size_t k = weights.primes, top = weights.digits;
    const bool modular = weights.modulus.size;
    Factor unscale[MAX_LARGE_PRIMES];
    for (size_t j = 0; j < k; ++j) unscale[j] = factor(scales[j], weights.prime[j]->modulus);
    // A constant for the biases, a term for each prime, the wraps, and two digits of the quotient.
    alignas(64) Band terms[MAX_LARGE_PRIMES + 4], digits[MAX_WEIGHT_DIGITS + 1];
    __builtin_memset(digits, 0, (top + 1) * sizeof(Band));
    for (Word& x : digits[0]) x = MASK + 1;
    enter_band(terms[0], digits[0], BAND);

    for (size_t from = 0; from < total; from += BAND, out += BAND * width) {
        const size_t count = smaller(BAND, total - from);
        for (size_t j = 0; j < k; ++j) {
            const F field(*weights.prime[j]);
            const Factor w = unscale[j];
            for (size_t i = 0; i < count; i += LANES) {
                __builtin_prefetch(rows[j] + from + BAND + i);
                store(terms[1 + j] + i, field.canonical(field.times(load(rows[j] + from + i), w)));
            }
        }
        add_up(digits, terms, k + 1, weights.wraps, 1, true, count);
        enter_band(terms[k + 1], digits[2], count);
        if (modular) {
            add_up(digits, terms, k + 2, weights.quotient, 2, true, count);
            enter_band(terms[k + 2], digits[2], count), enter_band(terms[k + 3], digits[3], count);
        }
        add_up(digits, terms + 1, modular ? k + 3 : k + 1, weights.result, top, false, count);

        Word any = 0;
        for (size_t i = 0; i < BAND; ++i)
            any |= digits[top][i] = -(digits[top - 1][i] >> (BITS - 1) & 1) & MASK;
        pack_digits(out, width, digits, top, count);
        for (size_t i = 0; modular && any && i < count; ++i)
            if (digits[top][i]) add_modulus(out + i * width, width, weights.modulus.data);
    }
}

} // namespace
} // namespace symcore
