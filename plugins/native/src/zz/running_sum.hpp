// A sum of products of integers, which can also be multiplied on the way.
#pragma once

#include "list.hpp"

namespace symcore {

// It is in two's complement. Between steps, its last limb only repeats the sign.
class RunningSum {
public:
    INLINE void add(Natural a, Natural b, bool negative) {
        if (a.size < b.size) std::swap(a, b);
        widen(a.size + b.size + 1);
        u64 *const x = limbs_.data(), *const end = x + width_;
        for (size_t j = 0; j < b.size; ++j) {
            u64* next = x + j + a.size;
            if (negative) {
                u64 borrow = subtract(x + j, a, b[j]);
                for (; borrow && next < end; ++next)
                    borrow = __builtin_sub_overflow(*next, borrow, next);
            } else {
                u64 carry = add_multiple(x + j, a.data, a.size, b[j]);
                for (; carry && next < end; ++next)
                    carry = __builtin_add_overflow(*next, carry, next);
            }
        }
        guard();
    }

    INLINE void scale(Natural factor) {
        if (factor.size > 1) return scale_by_long(factor);
        if (factor[0] == 1) return;
        u64 carry = 0;
        for (size_t i = 0; i < width_; ++i) {
            const u128 each = u128(limbs_[i]) * factor[0] + carry;
            limbs_[i] = u64(each), carry = u64(each >> 64);
        }
        guard();
    }

    // The value, valid until the next call. That starts a new sum.
    Integer take() {
        taken_.assign(limbs_.data(), limbs_.data() + width_);
        const Integer value = from_signed(taken_.data(), taken_.data(), width_);
        width_ = 2, limbs_[0] = limbs_[1] = 0;
        return value;
    }

private:
    static INLINE u64 subtract(u64* x, Natural y, u64 q) {
        u64 borrow = 0;
        for (size_t i = 0; i < y.size; ++i) {
            const u128 each = u128(q) * y[i] + borrow;
            borrow = u64(each >> 64) + __builtin_sub_overflow(x[i], u64(each), &x[i]);
        }
        return borrow;
    }

    void scale_by_long(Natural factor) {
        const Integer value = take();
        add(value.size, factor, value.negative);
    }

    INLINE u64 sign_of(size_t i) const { return u64(i64(limbs_[i]) >> 63); }
    INLINE void guard() {
        if (limbs_[width_ - 1] != sign_of(width_ - 2)) widen(width_ + 1);
    }
    INLINE void widen(size_t width) {
        if (width <= width_) return;
        if (width > limbs_.size()) limbs_.resize(2 * width);
        for (const u64 sign = sign_of(width_ - 1); width_ < width;) limbs_[width_++] = sign;
    }

    Limbs limbs_ = Limbs(16), taken_;
    size_t width_ = 2;
};

} // namespace symcore
