#include "divisor.hpp"

namespace symcore {
namespace {

// Exactly `count` words, which must be enough.
void to_words(std::vector<u64>& words, size_t count, Span<u32> digits, int shift) {
    words.assign(count + 1, 0);
    for (size_t i = 0, bit = size_t(shift); i < digits.size; ++i, bit += DIGIT_BITS) {
        words[bit / 64] |= u64(digits[i]) << bit % 64;
        words[bit / 64 + 1] |= u64(digits[i]) >> 1 >> (63 - bit % 64);
    }
    words.pop_back();
}

// x -= q y, on `count` words. Returns what is still to be taken from the next word.
u64 subtract_multiple(u64* x, const u64* y, size_t count, u64 q) {
    u64 borrow = 0;
    for (size_t i = 0; i < count; ++i) {
        const u128 product = u128(q) * y[i];
        u64 high = u64(product >> 64), rest;
        high += __builtin_sub_overflow(x[i], u64(product), &rest);
        borrow = high + __builtin_sub_overflow(rest, borrow, &x[i]);
    }
    return borrow;
}

// x += y, on `count` words. Returns the carry.
u64 add(u64* x, const u64* y, size_t count) {
    u128 sum = 0;
    for (size_t i = 0; i < count; ++i, sum >>= 64) x[i] = u64(sum += u128(x[i]) + y[i]);
    return u64(sum);
}

} // namespace

Divisor::Divisor(Span<u32> digits) : shift_(int(-bit_length(digits) % 64)), digits_(digits.size) {
    to_words(modulus_, ceil_div(bit_length(digits), 64), digits, shift_);
}

Span<u32> Divisor::residue(Span<u32> digits, bool negative) {
    const size_t size = modulus_.size();
    const size_t needed = ceil_div(DIGIT_BITS * digits.size + size_t(shift_) + 1, 64);
    to_words(words_, std::max(needed, size + 1), digits, shift_);
    const u64 *m = modulus_.data(), lead = m[size - 1], second = size > 1 ? m[size - 2] : 0;
    for (size_t at = words_.size() - size; at--;) {
        u64* x = &words_[at];
        // The estimate is never too small, and after this test it is seldom too large.
        const u128 top = u128(x[size]) << 64 | x[size - 1];
        u64 q = x[size] < lead ? u64(top / lead) : ~u64(0);
        const u128 rest = top - u128(q) * lead;
        if (size > 1) q -= !(rest >> 64) & (u128(q) * second > (rest << 64 | x[size - 2]));
        for (x[size] -= subtract_multiple(x, m, size, q); x[size];) x[size] += add(x, m, size);
    }
    u64* x = words_.data();
    if (negative && Span<u64>{x, size}.trimmed().size) {
        subtract_multiple(x, m, size, 1); // m - x is the complement of x - m, plus 1
        bool carry = true;
        for (size_t i = 0; i < size; ++i) carry = __builtin_add_overflow(~x[i], u64(carry), &x[i]);
    }
    for (size_t i = 0, bit = size_t(shift_); i < digits_.size(); ++i, bit += DIGIT_BITS)
        digits_[i] =
            (x[bit / 64] >> bit % 64 | x[bit / 64 + 1] << 1 << (63 - bit % 64)) & DIGIT_MASK;
    return Span<u32>{digits_.data(), digits_.size()}.trimmed();
}

} // namespace symcore
