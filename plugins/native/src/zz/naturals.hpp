// Natural numbers as 64-bit limbs, the lowest first, and the quadratic algorithms on them.
#pragma once

#include <vector>

#include "types.hpp"

namespace symcore {

using Natural = Span<u64>; // the last limb is not 0, where nothing else is said
using Limbs = std::vector<u64>;

inline Natural natural(const Limbs& a) { return Natural{a.data(), a.size()}.trimmed(); }

inline size_t bit_length(Natural a) {
    return a.size ? 64 * a.size - size_t(__builtin_clzll(a.back())) : 0;
}
// The same for DIGIT_BITS-bit digits.
inline size_t bit_length(Span<u32> digits) {
    if (!digits.size) return 0;
    return DIGIT_BITS * (digits.size - 1) + size_t(32 - __builtin_clz(digits.back()));
}

// The 64 bits from this one up, with zeros past the end.
inline u64 bits_at(Span<u64> a, size_t bit) {
    const size_t i = bit / 64, shift = bit % 64;
    return (i < a.size ? a[i] >> shift : 0) | (i + 1 < a.size ? a[i + 1] << 1 << (63 - shift) : 0);
}

inline size_t limbs_for(Span<u32> digits) { return ceil_div(DIGIT_BITS * digits.size, 64); }
inline size_t digits_for(Span<u64> a) { return ceil_div(64 * a.size, DIGIT_BITS); }

// `out` has room for limbs_for(digits).
inline Natural to_limbs(u64* out, Span<u32> digits) {
    u64 pending = 0;
    size_t count = 0, bits = 0;
    for (const u64 digit : digits) {
        pending |= digit << bits;
        if ((bits += DIGIT_BITS) >= 64)
            out[count++] = pending, bits -= 64, pending = digit >> (DIGIT_BITS - bits);
    }
    if (bits) out[count++] = pending;
    return Natural{out, count}.trimmed();
}

// `out` has room for digits_for(a).
inline Span<u32> to_digits(u32* out, Natural a) {
    const size_t count = ceil_div(bit_length(a), DIGIT_BITS);
    for (size_t i = 0; i < count; ++i) out[i] = u32(bits_at(a, DIGIT_BITS * i)) & DIGIT_MASK;
    return {out, count};
}

// These work on `count` limbs, and return what is carried to the next or borrowed from it.

INLINE u64 add_limbs(u64* out, const u64* a, const u64* b, size_t count) {
    u64 carry = 0;
    for (size_t i = 0; i < count; ++i) {
        u64 sum;
        const u64 first = __builtin_add_overflow(a[i], b[i], &sum);
        carry = first + __builtin_add_overflow(sum, carry, &out[i]);
    }
    return carry;
}

INLINE u64 sub_limbs(u64* out, const u64* a, const u64* b, size_t count) {
    u64 borrow = 0;
    for (size_t i = 0; i < count; ++i) {
        u64 rest;
        const u64 first = __builtin_sub_overflow(a[i], b[i], &rest);
        borrow = first + __builtin_sub_overflow(rest, borrow, &out[i]);
    }
    return borrow;
}

// x += q y
INLINE u64 add_multiple(u64* x, const u64* y, size_t count, u64 q) {
    u64 carry = 0;
    for (size_t i = 0; i < count; ++i) {
        const u128 product = u128(q) * y[i];
        u64 high = u64(product >> 64), sum;
        high += __builtin_add_overflow(x[i], u64(product), &sum);
        carry = high + __builtin_add_overflow(sum, carry, &x[i]);
    }
    return carry;
}

// Modulo 2^(64 count).
INLINE void negate_limbs(u64* out, const u64* a, size_t count) {
    u64 carry = 1;
    for (size_t i = 0; i < count; ++i) carry = __builtin_add_overflow(~a[i], carry, &out[i]);
}

INLINE bool is_less(const u64* a, const u64* b, size_t count) {
    while (count--)
        if (a[count] != b[count]) return a[count] < b[count];
    return false;
}
inline bool is_less(Natural a, Natural b) {
    return a.size != b.size ? a.size < b.size : is_less(a.data, b.data, a.size);
}

// `out` has room for a.size + b.size limbs, and all of them are written.
Natural multiply(u64* out, Natural a, Natural b);

// Knuth's long division by one number.
class Divisor {
public:
    explicit Divisor(Natural d); // not zero

    // Both results are valid until the next call.
    void divide(Natural a);
    Natural quotient() const { return natural(quotient_); }
    Natural remainder() const { return natural(remainder_); }

private:
    int shift_; // sets the top bit of the divisor
    Limbs divisor_, quotient_, remainder_;
};

// Lehmer's gcd, for a >= b. If `cofactor` is not null, it gets the t in [0, a) with t b = gcd
// modulo a.
Limbs gcd(Natural a, Natural b, Limbs* cofactor = nullptr);

} // namespace symcore
