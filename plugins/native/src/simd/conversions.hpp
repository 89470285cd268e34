// Between words, digits and residues modulo several primes; kernels.hpp says what each computes.
#pragma once

#include "arithmetic.hpp"

namespace symcore {
namespace {

// A product is below n * 2^31, so two more always fit on top of a shrunk sum.
void mix(u32* out, Rows rows, const u32* weights, size_t count, const Modulus<u32>& m) {
    with_weight_reducer(m, [=](auto residue) {
        for (size_t i = 0; i < count; i += LANES) {
            auto term = [&](size_t j) {
                return product_uniform(load(rows[j] + i), splat(weights[j]));
            };
            size_t j = 2 - rows.count % 2;
            Sum sum = j == 1 ? term(0) : term(0) + term(1);
            for (; j < rows.count; j += 2) {
                if (j > 2) sum = shrink(sum, residue.n);
                sum = sum + (term(j) + term(j + 1));
            }
            store(out + i, residue(sum));
        }
    });
}

void mix_wide(u64* out, Rows rows, const u64* weights, size_t count, const Modulus<u64>& modulus) {
    const Modulus<u64> m = modulus;
    for (size_t i = 0; i < count; ++i) {
        u128 sum = 0; // below 2^33 n
        for (size_t j = 0; j < rows.count; ++j) sum += u128(rows[j][i]) * weights[j];
        out[i] = m.reduce(u64(sum >> 64), u64(sum));
    }
}

void narrow(u32* out, const u64* a, size_t count, const Modulus<u32>& m) {
    const V p = splat(m.n);
    const Factor radix = factor(m.radix, m);
    size_t i = 0;
    for (V lows, highs; i + LANES <= count; i += LANES) {
        load_halves(a + i, lows, highs);
        store(out + i, mul_lazy(highs, radix, p) + reduce(reduce(lows, 4 * p), 2 * p));
    }
    for (; i < count; ++i) out[i] = m.reduce(a[i]);
}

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
