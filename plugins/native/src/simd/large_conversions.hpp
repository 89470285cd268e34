// From words and digits to residues modulo a 50-bit prime; transform_kernels.hpp describes each.
#pragma once

#include "large_leaves.hpp"

namespace symcore {
namespace {

using Narrow = u32 __attribute__((vector_size(4 * LANES)));

void from_narrow(u64* out, const u32* a, size_t count) {
    fill_exactly(out, count, [&](size_t i) {
        return enter(__builtin_convertvector(load<Narrow>(a + i), Integers));
    });
}

void from_wide(u64* out, const u64* a, size_t count, const LargePrime& prime) {
    const Field field(prime);
    const Factor radix = field.quick_factor(u64(1) << 32, prime.modulus);
    fill_exactly(out, count, [&](size_t i) {
        const auto x = load<Integers>(a + i);
        return field.times(enter(x >> 32), radix) + enter(x & ~u32(0));
    });
}

// A digit is below 0.574p, so seven terms are about as large as eight products of spectra.
void from_digits(u64* out, RowsOf<u64> rows, const u64* weights, size_t count,
                 const LargePrime& prime) {
    const Field field(prime);
    V wide[MAX_WEIGHT_DIGITS];
    for (size_t j = 0; j < rows.count; ++j) wide[j] = Field::weight(weights[j], prime.modulus);
    fill_in_pairs(out, count, [&](size_t i) ALWAYS {
        Pair<V> residues{};
        for (size_t j = 0; j < rows.count;) {
            Products first(residues.first), second(residues.second);
            for (const size_t stop = smaller(j + 7, rows.count); j < stop; ++j) {
                first.add(enter(load<Integers>(rows[j] + i)), wide[j]);
                second.add(enter(load<Integers>(rows[j] + i + LANES)), wide[j]);
            }
            residues = {field.residue(first), field.residue(second)};
        }
        return residues;
    });
}

// Calls put(i, residues) for each vector of the sum, for any modulus below LARGE_LIMIT.
template <size_t Height, class Put>
INLINE void mix_rows(RowsOf<u64> rows, const u64* weights, size_t count, const Modulus<u64>& m,
                     const Put& put) {
    if constexpr (Height < MAX_WORD_PRIMES)
        if (rows.count > Height) return mix_rows<Height + 1>(rows, weights, count, m, put);
    const Modulo modulo(m, 1 / double(i64(m.n)));
    Factor w[Height];
    for (size_t j = 0; j < Height; ++j) w[j] = factor(weights[j], m);
    for (size_t i = 0; i < count; i += LANES) {
        V sum = modulo.times(load(rows[0] + i), w[0]);
        for (size_t j = 1; j < Height; ++j)
            sum = modulo.sum(sum, modulo.times(load(rows[j] + i), w[j]));
        put(i, modulo.canonical(Modulo::GROWS && Height > 1 ? modulo.reduced(sum) : sum));
    }
}

__attribute__((noinline)) void mix(u64* out, RowsOf<u64> rows, const u64* weights, size_t count,
                                   const Modulus<u64>& m) {
    mix_rows<1>(rows, weights, count, m, [=](size_t i, V x) ALWAYS { store(out + i, x); });
}

// The weights are shifted as the modulus is in a division.
template <size_t Height>
INLINE void to_wide(u64* out, RowsOf<u64> rows, const u64* weights, size_t count,
                    const Modulus<u64>& modulus) {
    if constexpr (Height < MAX_WORD_PRIMES)
        if (rows.count > Height) return to_wide<Height + 1>(out, rows, weights, count, modulus);
    const int shift = modulus.shift;
    Modulus<u64> m = modulus;
    m.n <<= shift, m.shift = 0;
    u64 w[Height];
    for (size_t j = 0; j < Height; ++j) w[j] = weights[j] << shift;
    for (size_t i = 0; i < count; ++i) {
        u128 sum = 0;
        for (size_t j = 0; j < Height; ++j) sum += u128(rows[j][i]) * w[j];
        out[i] = m.reduce(u64(sum >> 64), u64(sum)) >> shift;
    }
}

void to_words(Byte* out, size_t width, RowsOf<u64> rows, const u64* weights, size_t count,
              const Modulus<u64>& m) {
    const bool in_lanes = m.largest < LARGE_LIMIT;
    if (in_lanes) mix(rows[0], rows, weights, count, m);
    if (width == 4) {
        for (size_t i = 0; i < count; i += LANES) {
            const Narrow x = __builtin_convertvector(leave(load(rows[0] + i)), Narrow);
            i + LANES <= count ? store(out + 4 * i, x)
                               : store_first(out + 4 * i, x, 4 * (count - i));
        }
        return;
    }
    auto* words = reinterpret_cast<u64*>(out);
    if (in_lanes)
        return fill_exactly(words, count, [&](size_t i) { return V(leave(load(rows[0] + i))); });
    for (size_t j = 0; Modulo::GROWS && j < rows.count; ++j)
        for (size_t i = 0; i < count; i += LANES) store(rows[j] + i, leave(load(rows[j] + i)));
    to_wide<1>(words, rows, weights, count, m);
}

} // namespace
} // namespace symcore
