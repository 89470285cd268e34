// Between words, digits and residues modulo small primes; transform_kernels.hpp describes each.
#pragma once

#include "small_field.hpp"

namespace symcore {
namespace {

// A product is below n * 2^31, so two more always fit on top of a shrunk sum.
template <size_t Height, class Reduce>
INLINE void mix_rows(u32* out, Rows rows, const u32* weights, size_t count, Reduce residue) {
    const size_t height = Height ? Height : rows.count;
    V wide[Height ? Height : 1];
    for (size_t j = 0; j < Height; ++j) wide[j] = splat(weights[j]);
    for (size_t i = 0; i < count; i += LANES) {
        auto term = [&](size_t j) {
            return product_uniform(load(rows[j] + i), Height ? wide[j] : splat(weights[j]));
        };
        look_ahead(rows[height - 1] + i);
        size_t j = 2 - height % 2;
        Sum sum = j == 1 ? term(0) : term(0) + term(1);
        for (; j < height; j += 2) {
            if (j > 2) sum = shrink(sum, residue.n);
            sum = sum + (term(j) + term(j + 1));
        }
        store(out + i, residue(sum));
    }
}

void mix(u32* out, Rows rows, const u32* weights, size_t count, const Modulus<u32>& m) {
    if (rows.count == 1) { // the factor 1 / 2^32 of a Montgomery weight is taken out once
        const Factor w = factor(m.unweight(weights[0]), m);
        const V n = splat(m.n);
        return fill_exactly(out, count, [&](size_t i) {
            look_ahead(rows[0] + i), look_ahead(out + i);
            return mul(load(rows[0] + i), w, n);
        });
    }
    with_weight_reducer(m, [=](auto residue) {
        switch (rows.count) {
        case 2: return mix_rows<2>(out, rows, weights, count, residue);
        case 3: return mix_rows<3>(out, rows, weights, count, residue);
        case 4: return mix_rows<4>(out, rows, weights, count, residue);
        case 5: return mix_rows<5>(out, rows, weights, count, residue);
        default: return mix_rows<0>(out, rows, weights, count, residue);
        }
    });
}

// The sum modulo 2^64, less n times a quotient that comes from the fractions weight / n, to 62
// bits. The quotient is rounded up a little. It can then be one too large only if its own
// fraction is tiny, and there the result is so near 0 that its sign tells.
void mix_wide(u64* out, Rows rows, const u64* weights, size_t count, const Modulus<u64>& m) {
    u32 parts[MAX_PRIMES][4];
    for (size_t j = 0; j < rows.count; ++j) {
        const u64 fraction = m.n ? u64((u128(weights[j]) << 62) / m.n) : weights[j] >> 2;
        parts[j][0] = u32(weights[j]), parts[j][1] = u32(weights[j] >> 32);
        parts[j][2] = u32(fraction) & ~SIGN_BIT, parts[j][3] = u32(fraction >> 31);
    }
    const V n_low = splat(u32(m.n)), n_high = splat(u32(m.n >> 32));
    const V minus_low = splat(u32(-m.n)), minus_high = splat(u32(-m.n >> 32));
    for (size_t i = 0; i < count; i += LANES) {
        look_ahead(out + i);
        Sum sum{}, fine{}, quotient{}; // the quotient has 31 bits after the point
        V upper{};
        for (size_t j = 0; j < rows.count; ++j) {
            const V x = load(rows[j] + i);
            sum = sum + product_uniform(x, splat(parts[j][0]));
            upper += x * parts[j][1];
            fine = fine + product_uniform(x, splat(parts[j][2]));
            quotient = quotient + product_uniform(x, splat(parts[j][3]));
        }
        quotient = quotient + product_uniform(high(fine) + 16, splat(2));
        const V top = high(quotient), q = top << 1 | low(quotient) >> 31;
        sum = sum + product_uniform(q, minus_low);
        upper += high(sum) + q * minus_high + (-(top >> 31) & minus_low);
        const V negative = V(low(quotient) << 1 >> 16 == 0) & -(upper >> 31);
        const V lower = low(sum) + (negative & n_low);
        store_halves(out + i, lower, upper + (negative & n_high) - V(lower < low(sum)));
    }
}

void narrow(u32* out, const u64* a, size_t count, const Modulus<u32>& m) {
    const V p = splat(m.n);
    const Factor radix = factor(m.radix, m);
    size_t i = 0;
    for (V lows, highs; i + LANES <= count; i += LANES) {
        look_ahead(a + i);
        load_halves(a + i, lows, highs);
        store(out + i, mul_lazy(highs, radix, p) + reduce(reduce(lows, 4 * p), 2 * p));
    }
    for (; i < count; ++i) out[i] = m.reduce(a[i]);
}

// Twelve products are below 3p * 2^32, which Montgomery's method takes below 4p. A shrunk sum
// has room for four more.
void from_digits(u32* out, Rows rows, const u32* weights, size_t count, const Prime& prime) {
    const Field<true> field(prime);
    V wide[MAX_PRIMES + 1];
    for (size_t j = 0; j < rows.count; ++j) wide[j] = splat(weights[j]);
    auto residues = [&](size_t i) ALWAYS {
        Pair<Sum> sums{};
        for (size_t j = 0, stop = 12;; stop += 4) {
            for (; j < smaller(stop, rows.count); ++j) {
                sums.first = sums.first + product_uniform(load(rows[j] + i), wide[j]);
                sums.second = sums.second + product_uniform(load(rows[j] + i + LANES), wide[j]);
            }
            if (j == rows.count)
                return Pair<V>{field.divide(sums.first), field.divide(sums.second)};
            sums = {shrink(sums.first, field.h), shrink(sums.second, field.h)};
        }
    };
    fill_in_pairs(out, count, residues);
}

// For weigh.hpp. The CRT primes add up to less than 25 * 2^30, and the other terms to less than
// 2^30, so their products with digits fit a word, with a carry.
struct Column {
    Sum sum{};

    INLINE void add(V term, u32 weight) { sum = sum + product_uniform(term, splat(weight)); }
    // The lowest digit of this plus the carry. What is left becomes the carry.
    INLINE V settle(Sum& carry, size_t) const {
        using Half = u64 __attribute__((vector_size(sizeof(V))));
        const Sum total = sum + carry;
        const auto halves = load<Pair<Half>>(&total);
        store(&carry,
              Pair<Half>{halves.first >> WEIGHT_BITS<u32>, halves.second >> WEIGHT_BITS<u32>});
        return low(total) & ((1 << WEIGHT_BITS<u32>)-1);
    }
};
using Carry = Sum;
using Integers = V;
INLINE V enter(V digits) { return digits; }

// Horner's rule over the primes. A large top digit marks a negative number, whose absolute value
// is one more than the number with every digit complemented.
void positional(Rows rows, size_t count) {
    const size_t top = rows.count - 1;
    for (size_t i = 0; i < count; i += LANES) {
        const V negative = V(load(rows[top] + i) > splat(CRT_PRIMES[top] / 2));
        V digits[MAX_PRIMES];
        for (size_t length = 0; length <= top; ++length) {
            const size_t j = top - length;
            const V p = splat(CRT_PRIMES[j]);
            V carry = (load(rows[j] + i) ^ negative) + (negative & (p + u32(j == 0)));
            for (size_t d = 0; d < length; ++d) {
                const V sum = (digits[d] * p & DIGIT_MASK) + carry;
                carry = high(product_uniform(digits[d], 4 * p)) + (sum >> DIGIT_BITS);
                digits[d] = sum & DIGIT_MASK;
            }
            digits[length] = carry;
        }
        digits[top] |= negative & SIGN_BIT;
        for (size_t d = 0; d <= top; ++d) store(rows[d] + i, digits[d]);
    }
}

} // namespace
} // namespace symcore
