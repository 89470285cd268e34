// Scalar arithmetic modulo n: 32-bit residues for n <= 2^31, and 64-bit residues up to n = 2^64.
#pragma once

#include "sums.hpp"

namespace symcore {

constexpr u64 NARROW_LIMIT = u64(1) << 31;

// What does not depend on the width. Moduli are given by n - 1, which always fits a word.
template <class T>
struct Residues {
    using Word = T;
    T largest; // n - 1
    T n;       // 0 stands for 2^64

    INLINE explicit Residues(T top) : largest(top), n(top + 1) {}
    // With masks, as GCC would turn a choice into a branch that no CPU can predict.
    INLINE T add(T a, T b) const { return a + b - (n & -T(a > largest - b)); }
    INLINE T sub(T a, T b) const { return a - b + (n & -T(a < b)); }
    INLINE T neg(T a) const { return a ? n - a : 0; }

    // 1/n modulo the size of a word, for odd n. Each step doubles the three bits that start right.
    INLINE T word_inverse() const {
        T x = n;
        for (int i = 0; i < 5; ++i) x *= 2 - n * x;
        return x;
    }

    // 1/a, or 0 if a is not a unit. The cofactors alternate in sign, so only their sizes are kept.
    T invert(T a) const {
        if (!a) return 0;
        T r0 = a, r1 = largest % a + 1, t0 = 1, t1 = largest / a;
        bool negative = false;
        for (; r1; negative = !negative) {
            T q = r0 / r1, r2 = r0 - q * r1, t2 = t0 + q * t1;
            r0 = r1, r1 = r2, t0 = t1, t1 = t2;
        }
        return r0 != 1 ? 0 : negative ? n - t0 : t0;
    }
};

template <class T>
struct Modulus;

template <>
struct Modulus<u32> : Residues<u32> {
    using Sum = u64;
    u64 reciprocal;    // (2^64 - 1) / n
    u32 radix;         // 2^32 mod n
    u32 minus_inverse; // -1/n mod 2^32, for odd n
    u32 ceiling;       // the largest multiple of n up to 2^31; sums are kept below ceiling * 2^32
    u32 batch;         // how many products fit below ceiling * 2^32; even, and at least 2

    explicit Modulus(u32 top) : Residues(top) {
        reciprocal = ~u64(0) / n;
        radix = reduce(u64(1) << 32);
        minus_inverse = -word_inverse();
        ceiling = u32(NARROW_LIMIT / n * n);
        u64 fit = (u64(ceiling) << 32) / (u64(top) * top);
        batch = u32(fit < NARROW_LIMIT ? fit : NARROW_LIMIT) & ~1u;
    }

    INLINE u32 reduce(u64 x) const {
        u64 r = x - u64(u128(x) * reciprocal >> 64) * n;
        return u32(r < n ? r : r - n);
    }
    INLINE u32 mul(u32 a, u32 b) const { return reduce(u64(a) * b); }
    INLINE u32 mul_add(u32 a, u32 b, u32 c) const { return reduce(u64(a) * b + c); }
    INLINE void accumulate(Sum& sum, u32 a, u32 b) const {
        u64 bound = u64(ceiling) << 32;
        sum += u64(a) * b;
        sum = sum < bound ? sum : sum - bound;
    }
    // floor(c * 2^32 / n), for Shoup's multiplication by c.
    INLINE u32 quotient(u32 c) const {
        u64 x = u64(c) << 32, q = u64(u128(x) * reciprocal >> 64);
        return u32(q + (x - q * n >= n));
    }
    // The form in which `mix` takes a weight: Montgomery's where n is odd.
    INLINE u32 weight(u32 c) const { return n & 1 ? mul(c, radix) : c; }
    INLINE u32 unweight(u32 c) const {
        return n & 1 ? u32((c + u64(c * minus_inverse) * n) >> 32) : c;
    }
};

template <>
struct Modulus<u64> : Residues<u64> {
    using Sum = WideSum;
    int shift;      // n << shift has its top bit set
    u64 reciprocal; // (2^128 - 1) / (n << shift) - 2^64
    u64 inverse;    // 1/n mod 2^64, for odd n

    explicit Modulus(u64 top)
        : Residues(top), shift(n ? __builtin_clzll(n) : 0),
          reciprocal(n ? u64(~u128(0) / (n << shift)) : 0), inverse(word_inverse()) {}

    // (high * 2^64 + low) mod n for high < n, by Moller and Granlund's division.
    INLINE u64 reduce(u64 high, u64 low) const {
        if (!n) return low;
        u64 d = n << shift, u1 = high << shift | low >> 1 >> (63 - shift), u0 = low << shift;
        u128 q = u128(u1) * reciprocal + (u128(u1) << 64 | u0);
        u64 r = u0 - (u64(q >> 64) + 1) * d;
        r += d & -u64(r > u64(q));
        return (r < d ? r : r - d) >> shift;
    }
    INLINE u64 reduce(u64 x) const { return x <= largest ? x : reduce(0, x); }
    INLINE u64 reduce(const Sum& sum) const {
        const bool small = shift > 1 && !sum.top && sum.high <= largest;
        return reduce(small ? sum.high : reduce(sum.top, sum.high), sum.low);
    }
    // The same over 2^64, for odd n, by Montgomery's method.
    INLINE u64 divide(u64 high, u64 low) const {
        return sub(high, u64(u128(low * inverse) * n >> 64));
    }
    INLINE u64 mul(u64 a, u64 b) const { return mul_add(a, b, 0); }
    INLINE u64 mul_add(u64 a, u64 b, u64 c) const {
        u128 x = u128(a) * b + c;
        return reduce(u64(x >> 64), u64(x));
    }
    INLINE void accumulate(Sum& sum, u64 a, u64 b) const { sum.add_product(a, b); }
};

template <class T>
T power(T base, u64 exponent, const Modulus<T>& m) {
    T result = 1;
    for (; exponent; exponent >>= 1, base = m.mul(base, base))
        if (exponent & 1) result = m.mul(result, base);
    return result;
}

} // namespace symcore
