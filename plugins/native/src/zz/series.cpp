#include "series.hpp"

#include <numeric>

#include "parallel.hpp"

namespace symcore {
namespace {

Natural product(Limbs& out, Natural a, Natural b) {
    out.resize(a.size + b.size);
    return multiply(out.data(), a, b);
}

u64 magnitude(i64 a) { return a < 0 ? -u64(a) : u64(a); }

// A sum in two's complement. Between steps, its last limb only repeats the sign.
class Sum {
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

// out = a / d, and the remainder is returned.
u64 divide_by_word(Limbs& out, Natural a, u64 d) {
    out.resize(a.size);
    u64 rest = 0;
    for (size_t i = a.size; i--;) {
        out[i] = rest ? u64((u128(rest) << 64 | a[i]) / d) : a[i] / d;
        rest = a[i] - out[i] * d;
    }
    return rest;
}

// Appends the two parts of top / bottom, in lowest terms.
void push_reduced(IntegerList& tops, IntegerList& bottoms, Integer top, Natural bottom,
                  Limbs& scratch) {
    if (bottom.size == 1) {
        const u64 rest = divide_by_word(scratch, top.size, bottom[0]);
        const u64 common = rest ? std::gcd(rest, bottom[0]) : bottom[0], left = bottom[0] / common;
        if (rest && common > 1) divide_by_word(scratch, top.size, common);
        tops.push(rest && common == 1 ? top : Integer{natural(scratch), top.negative});
        return bottoms.push({{&left, 1}, false});
    }
    Divisor whole(bottom);
    whole.divide(top.size);
    const Limbs common = gcd(bottom, whole.remainder());
    Divisor part(natural(common));
    part.divide(top.size), tops.push({part.quotient(), top.negative});
    part.divide(bottom), bottoms.push({part.quotient(), false});
}

} // namespace

// Term k is terms[k] / (steps[0] ... steps[k]). Horner's rule brings the terms of each sum to one
// denominator, so that none is rewritten until the end.
SeriesSolution::SeriesSolution(const IntegerList& h, Natural h_denominator, size_t length,
                               SeriesEquation equation, bool integral, size_t most_limbs) {
    const auto [q, v, s, t] = equation;
    const u64 one = 1, start = magnitude(1 - t);
    IntegerList terms, steps;
    terms.reserve(length, 2), steps.reserve(length, 1);
    terms.push({{&start, start != 0}, t > 1}), steps.push({{&one, 1}, false});
    Sum sum;
    Limbs scratch, other;
    Progress progress;
    const auto add = [&](i64 weight, Integer a, Integer b) {
        if (!weight || !a.size.size || !b.size.size) return;
        const bool negative = (weight < 0) ^ a.negative ^ b.negative;
        u64 word;
        if (a.size.size == 1 && !__builtin_mul_overflow(a.size[0], magnitude(weight), &word))
            return sum.add(b.size, {&word, 1}, negative);
        word = magnitude(weight);
        sum.add(b.size, product(scratch, a.size, {&word, 1}), negative);
        progress.add(a.size.size * b.size.size);
    };
    for (size_t k = 1; k < length; ++k) {
        const size_t first = k < h.size() ? 0 : std::min(k + 1 - h.size(), k);
        for (size_t i = first; i < k; ++i) {
            sum.scale(steps[i].size);
            add(s * i64(k - i) - v * i64(i), h[k - i], terms[i]);
        }
        if (k < h.size()) add(t * i64(k), h[k], {natural(denominator), false});
        const u64 index = u64(q) * k;
        push_reduced(terms, steps, sum.take(), product(other, h_denominator, {&index, 1}), scratch);
        if (bit_length(steps[k].size) > 1) {
            product(other, natural(denominator), steps[k].size), denominator.swap(other);
            denominator.resize(natural(denominator).size);
            if (integral) status = FRACTIONAL;
        }
        if (terms.limbs() + k * denominator.size() > most_limbs) status = TOO_LARGE;
        if (status != DONE) return;
        progress.add((k - first + 1) * (terms.widest() + 4));
    }

    Limbs factor{1};
    numerators.reserve(length, terms.widest());
    for (size_t k = length; k--; progress.add(factor.size() * terms.widest())) {
        numerators.push({product(scratch, natural(factor), terms[k].size), terms[k].negative});
        if (bit_length(steps[k].size) > 1)
            product(other, natural(factor), steps[k].size), factor.swap(other);
    }
    numerators.reverse(), numerators.trim();
}

} // namespace symcore
