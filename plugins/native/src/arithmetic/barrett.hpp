// Scalar arithmetic modulo any n of N limbs, with Barrett's reduction. Residues are plain numbers,
// so that even moduli need nothing else, and integers enter and leave without a product.
#pragma once

#include <algorithm>

#include "sums.hpp"
#include "zz/naturals.hpp"

#define UNROLLED _Pragma("GCC unroll 40")

namespace symcore {

template <size_t N>
struct Barrett {
    using Word = u64;
    using Sum = u64[2 * N + 1]; // has room for 2^64 products

    u64 n[N + 1] = {};
    u64 reciprocal[N + 2] = {}; // (2^(64 (2N + 1)) - 1) / n

    explicit Barrett(Natural modulus) {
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
        u64 sum[N], less[N];
        const u64 carry = add_limbs(sum, a, b, N), keep = -u64(sub_limbs(less, sum, n, N) > carry);
        for (size_t i = 0; i < N; ++i) out[i] = less[i] ^ ((less[i] ^ sum[i]) & keep);
    }
    INLINE void sub(u64* out, const u64* a, const u64* b) const {
        u64 rest[N], owed[N];
        const u64 negative = -sub_limbs(rest, a, b, N);
        for (size_t i = 0; i < N; ++i) owed[i] = n[i] & negative;
        add_limbs(out, rest, owed, N);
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
        std::copy_n(sum, N + 1, rest);
        if (!is_zero(sum + N, N + 1) || !is_less(sum, n, N)) {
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
            sub_limbs(rest, rest, multiple, N + 1);
            while (!is_less(rest, n, N + 1)) sub_limbs(rest, rest, n, N + 1);
        }
        std::copy_n(rest, N, out);
    }

private:
    // Adds the a[i] b[k - i], for operands of A and B limbs.
    template <size_t A, size_t B>
    static INLINE void add_column(WideSum& column, const u64* a, const u64* b, size_t k) {
        UNROLLED for (size_t i = 0; i < A; ++i) if (k - i < B) column.add_product(a[i], b[k - i]);
    }
};

} // namespace symcore
