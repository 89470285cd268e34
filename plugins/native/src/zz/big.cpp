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
