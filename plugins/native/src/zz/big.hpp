// An integer as a value, for the base cases on short polynomials. A short one needs no heap.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>

#include "list.hpp"

namespace symcore {

// Stein's algorithm, after one division if the sizes differ much.
inline u64 word_gcd(u64 a, u64 b) {
    if (a < b) std::swap(a, b);
    if (b <= 1) return b ? 1 : a;
    if (a >> 8 > b && !(a %= b)) return b;
    const int twos = __builtin_ctzll(a | b);
    a >>= __builtin_ctzll(a), b >>= __builtin_ctzll(b);
    while (a != b) {
        const u64 difference = a > b ? a - b : b - a;
        const int zeros = __builtin_ctzll(a - b);
        b = std::min(a, b), a = difference >> zeros;
    }
    return a << twos;
}

class Big {
public:
    Big() {} // 0; `= default` would have the limbs cleared
    Big(i128 a) { *this = a; }
    Big(Integer a) { assign(a); }
    Big(const Big& a) { assign(a); }
    Big& operator=(const Big& a) { return this == &a ? *this : assign(a); }
    Big& operator=(i128 a) {
        const u128 size = a < 0 ? -u128(a) : u128(a);
        limbs_[0] = u64(size), limbs_[1] = u64(size >> 64);
        return size_ = size >> 64 ? 2 : size != 0, negative_ = a < 0, *this;
    }

    operator Integer() const { return {size(), negative_}; }
    Natural size() const { return {limbs_, size_}; }
    size_t bits() const { return bit_length(size()); }
    bool is_zero() const { return !size_; }
    bool is_negative() const { return negative_; }
    bool is_unit() const { return size_ == 1 && limbs_[0] == 1; }
    bool is_one() const { return is_unit() && !negative_; }
    i64 word() const {
        return size_ ? negative_ ? -i64(limbs_[0]) : i64(limbs_[0]) : 0;
    } // to 63 bits

    void negate() { negative_ = size_ && !negative_; }
    // In what follows, no operand may lie in this number's own limbs.
    Big& assign(Integer a) {
        size_ = 0, reserve(a.size.size);
        for (size_t i = 0; i < a.size.size; ++i) limbs_[i] = a.size[i];
        return size_ = a.size.size, negative_ = a.negative && size_, *this;
    }
    void set_product(Integer a, Integer b);
    Big& operator+=(Integer a);
    Big& operator-=(Integer a) { return *this += -a; }

private:
    void reserve(size_t count) {
        if (count > capacity_) grow(count);
    }
    void grow(size_t count);

    static constexpr size_t LOCAL = 20;
    u64* limbs_ = local_;
    size_t size_ = 0, capacity_ = LOCAL;
    bool negative_ = false;
    std::unique_ptr<u64[]> heap_;
    u64 local_[LOCAL];
};

inline Big operator*(const Big& a, const Big& b) {
    Big product;
    product.set_product(a, b);
    return product;
}
bool operator<(const Big& a, const Big& b);
Big power(const Big& a, size_t exponent);
Big power_of_two(size_t exponent);
Big gcd(const Big& a, const Big& b); // not negative

// Division by one number other than 0, with the quotient rounded towards 0.
class BigDivisor {
public:
    explicit BigDivisor(const Big& d);
    // Leaves the quotient in `a`, and returns the remainder.
    Big divide(Big& a);
    Big remainder(Big a) { return divide(a); }

private:
    bool negative_;
    u64 word_ = 0;
    std::optional<Divisor> long_;
};

// Division by one number other than 0, of its multiples alone. It goes up from the lowest limb, as
// Jebelean's does, and so needs no estimates and only half of the products.
class ExactDivisor {
public:
    explicit ExactDivisor(const Big& d);
    void divide(Big& a) const;

private:
    size_t twos_ = 0;
    Big odd_;     // d / 2^twos
    u64 inverse_; // of its size, modulo 2^64
};

// For a multiple of d.
inline Big operator/(Big a, const Big& d) { return ExactDivisor(d).divide(a), a; }

} // namespace symcore
