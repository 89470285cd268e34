#include "naturals.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

namespace symcore {
namespace {

// x -= q y, on `count` limbs. Returns what is still to be taken from the next.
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

// Exactly `count` limbs, which must be enough.
void shift_up(Limbs& out, size_t count, Natural a, int shift) {
    out.assign(count, 0);
    u64 carry = 0;
    for (size_t i = 0; i < a.size; ++i)
        out[i] = a[i] << shift | carry, carry = a[i] >> 1 >> (63 - shift);
    if (carry) out[a.size] = carry;
}

// The product of some of Euclid's steps, which takes (x, y) to (a x + b y, c x + d y).
struct Steps {
    i64 a = 1, b = 0, c = 0, d = 1;
    size_t count = 0;

    // Those steps that the top bits decide. If `exact`, there are no other bits.
    Steps(i64 x, i64 y, bool exact) {
        for (; exact ? y != 0 : y + c > 0 && y + d > 0; ++count) {
            const i64 q = exact ? x / y : (x + a) / (y + c);
            if (const i128 rest = x + b - i128(q) * (y + d); !exact && (rest < 0 || rest >= y + d))
                break;
            const i64 next_c = a - q * c, next_d = b - q * d, next_y = x - q * y;
            a = c, b = d, x = y, c = next_c, d = next_d, y = next_y;
        }
    }
    Steps absolute() const {
        Steps sizes = *this;
        for (i64* entry : {&sizes.a, &sizes.b, &sizes.c, &sizes.d}) *entry = std::abs(*entry);
        return sizes;
    }
    // The results must be natural numbers of `size` limbs.
    void apply(u64* x, u64* y, size_t size) const {
        i128 upper = 0, lower = 0;
        for (size_t i = 0; i < size; ++i, upper >>= 64, lower >>= 64) {
            upper += i128(a) * x[i] + i128(b) * y[i], lower += i128(c) * x[i] + i128(d) * y[i];
            x[i] = u64(upper), y[i] = u64(lower);
        }
    }
};

} // namespace

Natural multiply(u64* out, Natural a, Natural b) {
    if (a.size < b.size) std::swap(a, b);
    std::fill_n(out, a.size, 0);
    for (size_t j = 0; j < b.size; ++j)
        out[a.size + j] = add_multiple(out + j, a.data, a.size, b[j]);
    return Natural{out, a.size + b.size}.trimmed();
}

Divisor::Divisor(Natural d) : shift_(__builtin_clzll(d.back())) {
    shift_up(divisor_, d.size, d, shift_);
}

void Divisor::divide(Natural a) {
    const size_t size = divisor_.size();
    shift_up(remainder_, std::max(a.size, size) + 1, a, shift_);
    quotient_.resize(remainder_.size() - size);
    const u64 *d = divisor_.data(), lead = d[size - 1], second = size > 1 ? d[size - 2] : 0;
    for (size_t at = quotient_.size(); at--;) {
        u64* x = &remainder_[at];
        // The estimate is never too small, and after this test it is seldom too large.
        const u128 top = u128(x[size]) << 64 | x[size - 1];
        u64 q = x[size] < lead ? u64(top / lead) : ~u64(0);
        const u128 rest = top - u128(q) * lead;
        if (size > 1) q -= !(rest >> 64) & (u128(q) * second > (rest << 64 | x[size - 2]));
        for (x[size] -= subtract_multiple(x, d, size, q); x[size]; --q)
            x[size] += add_limbs(x, x, d, size);
        quotient_[at] = q;
    }
    remainder_.resize(size);
    for (size_t i = 0; i < size; ++i)
        remainder_[i] = bits_at({remainder_.data(), size}, 64 * i + size_t(shift_));
}

// The cofactors alternate in sign, so only their sizes are kept. None is above a.
Limbs gcd(Natural a, Natural b, Limbs* cofactor) {
    constexpr size_t TOP_BITS = 61;
    const size_t size = a.size;
    Limbs x(a.begin(), a.end()), y(b.begin(), b.end()), s(cofactor ? size : 0), t(s);
    y.resize(size);
    if (!t.empty()) t[0] = 1;
    size_t count = 0;
    while (natural(y).size) {
        const Natural upper = natural(x), lower = natural(y);
        const size_t low_bits = std::max(bit_length(upper), TOP_BITS) - TOP_BITS;
        const Steps steps(i64(bits_at(upper, low_bits)), i64(bits_at(lower, low_bits)), !low_bits);
        if (steps.count) {
            steps.apply(x.data(), y.data(), upper.size);
            steps.absolute().apply(s.data(), t.data(), s.size());
            count += steps.count;
            continue;
        }
        Divisor division(lower); // the quotient is too large for the top bits
        division.divide(upper);
        const Natural q = division.quotient(), r = division.remainder();
        x.assign(r.begin(), r.end()), x.resize(size);
        for (size_t j = 0; cofactor && j < q.size; ++j)
            add_multiple(&s[j], t.data(), size - j, q[j]);
        x.swap(y), s.swap(t), ++count;
    }
    if (cofactor) {
        if (count && count % 2 == 0) sub_limbs(s.data(), a.data, s.data(), size);
        cofactor->swap(s);
    }
    x.resize(natural(x).size);
    return x;
}

} // namespace symcore
