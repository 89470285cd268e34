// Scalar arithmetic modulo any n of N limbs, with Barrett's reduction. Residues are plain numbers,
// so that even moduli need nothing else, and integers enter and leave without a product. Where n is
// odd and one factor serves many products, it pays to put that factor in Montgomery's form.
#pragma once

#include <algorithm>

#ifdef __x86_64__
#include <x86intrin.h>
#endif

#include "modulus.hpp"
#include "zz/naturals.hpp"

#define UNROLLED _Pragma("GCC unroll 40")

namespace symcore {

// One limb at a time: a vector that is loaded from limbs just stored has to wait for them.
template <size_t N, class Limb>
INLINE void copy_limbs(u64* out, const Limb* a) {
    UNROLLED for (size_t i = 0; i < N; ++i) {
        u64 limb = a[i];
        asm("" : "+r"(limb));
        out[i] = limb;
    }
}

// `add_limbs` or `sub_limbs` as one chain of carries, which GCC does not find by itself.
template <size_t N, bool Subtract>
INLINE u64 carry_chain(u64* out, const u64* a, const u64* b) {
#ifdef __x86_64__
    unsigned char carry = 0;
    unsigned long long limbs[N];
    UNROLLED for (size_t i = 0; i < N; ++i) carry =
        Subtract ? _subborrow_u64(carry, a[i], b[i], &limbs[i])
                 : _addcarry_u64(carry, a[i], b[i], &limbs[i]);
    copy_limbs<N>(out, limbs);
    return carry;
#else
    return Subtract ? sub_limbs(out, a, b, N) : add_limbs(out, a, b, N);
#endif
}

template <size_t N>
struct Barrett {
    using Word = u64;
    using Sum = u64[2 * N + 1]; // has room for 2^64 products

    u64 n[N + 1] = {};
    u64 reciprocal[N + 2] = {}; // (2^(64 (2N + 1)) - 1) / n
    u64 minus_inverse;          // -1/n modulo 2^64, for odd n

    explicit Barrett(Natural modulus)
        : minus_inverse(-Residues<u64>(modulus[0] - 1).word_inverse()) {
        std::copy_n(modulus.data, N, n);
        Divisor division(modulus);
        division.divide(natural(Limbs(2 * N + 1, ~u64(0))));
        std::copy(division.quotient().begin(), division.quotient().end(), reciprocal);
    }

    static constexpr size_t words() { return N; }
    static INLINE bool is_zero(const u64* a, size_t count = N) {
        u64 any = 0;
        for (size_t i = 0; i < count; ++i) any |= a[i];
        return !any;
    }

    INLINE void add(u64* out, const u64* a, const u64* b) const {
        u64 sum[N];
        lower(sum, carry_chain<N, false>(sum, a, b));
        copy_limbs<N>(out, sum);
    }
    INLINE void sub(u64* out, const u64* a, const u64* b) const {
        u64 rest[N];
        restore(rest, carry_chain<N, true>(rest, a, b));
        copy_limbs<N>(out, rest);
    }

    INLINE void clear(Sum& sum) const { std::fill_n(sum, 2 * N + 1, 0); }
    INLINE void accumulate(Sum& sum, const u64* a, const u64* b) const {
        // The slots of extensions and the rows of their moduli are full of zeros.
        if ((!a[0] && is_zero(a)) || (!b[0] && is_zero(b))) return;
        WideSum column{};
        UNROLLED for (size_t k = 0; k < 2 * N; ++k) {
            column.add(sum[k]);
            add_column<N, N>(column, a, b, k);
            sum[k] = column.take_low();
        }
        sum[2 * N] += column.low;
    }

    // The quotient comes from the top N + 2 limbs, and from the columns of their product with the
    // reciprocal that can matter. It is short by at most 3, so the rest fits N + 1 limbs.
    __attribute__((noinline)) void reduce(u64* out, const Sum& sum) const {
        u64 rest[N + 1];
        copy_limbs<N + 1>(rest, sum);
        if (sum[N] || !is_zero(sum + N, N + 1) || !is_less(sum, n, N)) {
            u64 quotient[N + 3], multiple[N + 1];
            WideSum column{};
            UNROLLED for (size_t k = N; k < 2 * N + 3; ++k) {
                add_column<N + 2, N + 2>(column, sum + N - 1, reciprocal, k);
                quotient[k - N] = column.take_low();
            }
            column = {};
            UNROLLED for (size_t k = 0; k <= N; ++k) {
                add_column<N + 1, N>(column, quotient + 2, n, k);
                multiple[k] = column.take_low();
            }
            carry_chain<N + 1, true>(rest, rest, multiple);
            while (!is_less(rest, n, N + 1)) sub_limbs(rest, rest, n, N + 1);
        }
        copy_limbs<N>(out, rest);
    }

    // Montgomery's form of a residue: a 2^(64 N).
    void weight(u64* out, const u64* a) const {
        Sum shifted = {};
        std::copy_n(a, N, shifted + N);
        reduce(out, shifted);
    }
    // The sum of Terms products, over 2^(64 N) modulo an odd n. The multiple of n that clears the
    // lower half is found column by column, and leaves less than (1 + Terms n / 2^(64 N)) n.
    template <size_t Terms>
    INLINE void weighted_sum(u64* out, const u64* const (&a)[Terms], const u64* weights) const {
        u64 multiplier[N], rest[N];
        WideSum column{};
        UNROLLED for (size_t k = 0; k < 2 * N; ++k) {
            UNROLLED for (size_t j = 0; j < Terms; ++j)
                add_column<N, N>(column, a[j], weights + j * N, k);
            UNROLLED for (size_t i = 0; i < N; ++i) if (i < k && k - i < N)
                column.add_product(multiplier[i], n[k - i]);
            if (k < N)
                column.add_product(multiplier[k] = column.low * minus_inverse, n[0]),
                    column.take_low();
            else
                rest[k - N] = column.take_low();
        }
        u64 top = lower(rest, column.low);
        for (size_t j = 1; j < Terms && n[N - 1] >> 62; ++j) top = lower(rest, top);
        copy_limbs<N>(out, rest);
    }

private:
    // Adds n back, if there was a borrow.
    INLINE u64 restore(u64* x, u64 borrow) const {
        u64 owed[N];
        UNROLLED for (size_t i = 0; i < N; ++i) owed[i] = n[i] & -borrow;
        return carry_chain<N, false>(x, x, owed);
    }
    // Takes n from x and its further limb `top`, unless they are less. Returns the new top.
    INLINE u64 lower(u64* x, u64 top) const {
        const u64 borrow = carry_chain<N, true>(x, x, n);
        return top - borrow + restore(x, borrow > top);
    }

    // Adds the a[i] b[k - i], for operands of A and B limbs.
    template <size_t A, size_t B>
    static INLINE void add_column(WideSum& column, const u64* a, const u64* b, size_t k) {
        UNROLLED for (size_t i = 0; i < A; ++i) if (k - i < B) column.add_product(a[i], b[k - i]);
    }
};

} // namespace symcore
