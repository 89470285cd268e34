#include "big.hpp"

#include "memory.hpp"

namespace symcore {

void Big::grow(size_t count) {
    std::unique_ptr<u64[]> larger(new u64[2 * count]);
    std::copy_n(limbs_, size_, larger.get());
    heap_ = std::move(larger), limbs_ = heap_.get(), capacity_ = 2 * count;
}

void Big::set_product(Integer a, Integer b) {
    if (a.size.size < b.size.size) std::swap(a, b);
    size_ = 0, reserve(a.size.size + b.size.size);
    if (b.size.size == 1) {
        u128 carry = 0;
        for (const u64 limb : a.size)
            carry += u128(limb) * b.size[0], limbs_[size_++] = u64(carry), carry >>= 64;
        if (carry) limbs_[size_++] = u64(carry);
    } else if (b.size.size) {
        size_ = multiply(limbs_, a.size, b.size).size;
    }
    negative_ = size_ && a.negative != b.negative;
}

Big& Big::operator+=(Integer a) {
    const size_t count = a.size.size;
    reserve(std::max(size_, count) + 1);
    while (size_ < count) limbs_[size_++] = 0;
    if (negative_ == a.negative) {
        limbs_[size_++] = 0;
        u64* next = limbs_ + count;
        for (bool carry = add_limbs(limbs_, limbs_, a.size.data, count); carry;) carry = !++*next++;
    } else {
        bool borrow = sub_limbs(limbs_, limbs_, a.size.data, count);
        for (size_t i = count; borrow && i < size_; ++i) borrow = !limbs_[i]--;
        if (borrow) negate_limbs(limbs_, limbs_, size_), negative_ = !negative_;
    }
    size_ = size().trimmed().size, negative_ = negative_ && size_;
    return *this;
}

bool operator<(const Big& a, const Big& b) {
    if (a.is_negative() != b.is_negative()) return a.is_negative();
    return a.is_negative() ? is_less(b.size(), a.size()) : is_less(a.size(), b.size());
}

Big power(const Big& a, size_t exponent) {
    if (exponent < 2) return exponent ? a : Big(1);
    const Big root = power(a, exponent / 2);
    return exponent % 2 ? root * root * a : root * root;
}

Big power_of_two(size_t exponent) {
    Limbs limbs(exponent / 64 + 1);
    limbs.back() = u64(1) << exponent % 64;
    return Integer{natural(limbs), false};
}

Big gcd(const Big& a, const Big& b) {
    if (is_less(a.size(), b.size())) return gcd(b, a);
    if (b.is_zero()) return Integer{a.size(), false};
    if (b.size().size > 1) return Integer{natural(gcd(a.size(), b.size())), false};
    if (a.size().size == 1) return word_gcd(a.size()[0], b.size()[0]);
    return gcd(b, BigDivisor(b).remainder(a));
}

ExactDivisor::ExactDivisor(const Big& d) {
    const Natural size = d.size();
    while (!size[twos_ / 64]) twos_ += 64;
    twos_ += size_t(__builtin_ctzll(size[twos_ / 64]));
    const size_t count = ceil_div(d.bits() - twos_, 64);
    Scratch<u64> odd(count);
    for (size_t i = 0; i < count; ++i) odd[i] = bits_at(size, twos_ + 64 * i);
    odd_.assign({{odd, count}, d.is_negative()});
    inverse_ = 3 * odd[0] ^ 2; // right in five bits, and each step doubles that
    for (int i = 0; i < 4; ++i) inverse_ *= 2 - odd[0] * inverse_;
}

void ExactDivisor::divide(Big& a) const {
    if (a.is_zero()) return;
    const Natural d = odd_.size();
    const size_t count = (a.bits() - twos_ - odd_.bits()) / 64 + 1;
    Scratch<u64> q(count);
    for (size_t i = 0; i < count; ++i) q[i] = bits_at(a.size(), twos_ + 64 * i);
    // Adding multiples of d clears the limbs one by one, which leaves minus the quotient.
    for (size_t i = 0; i < count; ++i) {
        const u64 digit = -q[i] * inverse_;
        const size_t used = std::min(d.size, count - i);
        u64 carry = add_multiple(q + i, d.data, used, digit);
        for (size_t j = i + used; carry && j < count; ++j)
            carry = __builtin_add_overflow(q[j], carry, &q[j]);
        q[i] = digit;
    }
    negate_limbs(q, q, count);
    a.assign({Natural{q, count}.trimmed(), a.is_negative() != odd_.is_negative()});
}

BigDivisor::BigDivisor(const Big& d) : negative_(d.is_negative()) {
    if (d.size().size == 1)
        word_ = d.size()[0];
    else
        long_.emplace(d.size());
}

Big BigDivisor::divide(Big& a) {
    const Integer x = a;
    if (long_) {
        long_->divide(x.size);
        a.assign({long_->quotient(), x.negative != negative_});
        return Integer{long_->remainder(), x.negative};
    }
    if (word_ == 1) return negative_ ? a.negate() : void(), Big();
    Scratch<u64> quotient(x.size.size);
    u64 rest = 0;
    for (size_t i = x.size.size; i--;) {
        quotient[i] = rest ? u64((u128(rest) << 64 | x.size[i]) / word_) : x.size[i] / word_;
        rest = x.size[i] - quotient[i] * word_;
    }
    a.assign({Natural{quotient, x.size.size}.trimmed(), x.negative != negative_});
    return x.negative ? -i128(rest) : i128(rest);
}

} // namespace symcore
