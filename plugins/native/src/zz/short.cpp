#include "short.hpp"

#include "memory.hpp"
#include "parallel.hpp"

namespace symcore {
namespace {

// The value at 2^step.
Big value_at(const ShortPolynomial& a, size_t step) {
    const size_t size = (step * a.size() + height(a)) / 64 + 3;
    Limbs sides[2] = {Limbs(size), Limbs(size)};
    for (size_t i = 0; i < a.size(); ++i) {
        const Natural c = a[i].size();
        u64* at = &sides[a[i].is_negative()][i * step / 64];
        u64 carry = add_multiple(at, c.data, c.size, u64(1) << i * step % 64);
        for (at += c.size; carry; ++at) carry = __builtin_add_overflow(*at, carry, at);
    }
    Big value(Integer{natural(sides[0]), false});
    return value -= Integer{natural(sides[1]), false};
}

// The polynomial with this value at 2^step, and coefficients of less than `step` bits.
ShortPolynomial balanced_digits(Natural value, size_t step) {
    const Big radix = power_of_two(step), one = 1;
    ShortPolynomial digits(bit_length(value) / step + 2);
    Limbs field(step / 64 + 1);
    bool carry = false;
    for (size_t i = 0; i < digits.size(); ++i) {
        for (size_t j = 0; j < field.size(); ++j) field[j] = bits_at(value, i * step + 64 * j);
        field.back() &= (u64(1) << step % 64) - 1;
        digits[i].assign({natural(field), false});
        if (carry) digits[i] += one;
        if ((carry = digits[i].bits() >= step)) digits[i] -= radix;
    }
    trim(digits);
    return digits;
}

// Collins's remainder sequence: each pseudo-remainder is divided by a factor that is known.
struct Subresultants {
    Combination upper, lower; // the upper remainder is not the shorter
    Big g = 1, h = 1;

    void step() {
        const size_t gap = upper.r.size() - lower.r.size();
        Big multiplier;
        const ShortPolynomial q = pseudo_divide(upper.r, lower.r, multiplier);
        const Big known = g * power(h, gap);
        divide_exactly(upper.r, known);
        for (const auto cofactor : {&Combination::s, &Combination::t}) {
            if (upper.r.empty()) break;
            scale(upper.*cofactor, multiplier);
            for (size_t i = 0; i < q.size(); ++i)
                add_multiple(upper.*cofactor, lower.*cofactor, -Integer(q[i]), i);
            divide_exactly(upper.*cofactor, known);
        }
        std::swap(upper, lower);
        g = upper.r.back();
        if (gap) h = power(g, gap) / power(h, gap - 1);
    }
};

} // namespace

void trim(ShortPolynomial& a) {
    while (!a.empty() && a.back().is_zero()) a.pop_back();
}

size_t height(const ShortPolynomial& a) {
    size_t bits = 0;
    for (const Big& c : a) bits = std::max(bits, c.bits());
    return bits;
}

void scale(ShortPolynomial& a, const Big& factor) {
    if (factor.is_one()) return;
    for (Big& c : a) c.set_product(Big(c), factor);
    trim(a);
}

void divide_exactly(ShortPolynomial& a, const Big& divisor) {
    if (divisor.is_one() || a.empty()) return;
    const ExactDivisor by(divisor);
    for (Big& c : a) by.divide(c);
}

Big content(const ShortPolynomial& a, Big start) {
    for (size_t i = a.size(); i-- && !start.is_one();) start = gcd(start, a[i]);
    return start;
}

Big make_primitive(ShortPolynomial& a) {
    Big common = content(a, 0);
    if (a.back().is_negative()) common.negate();
    divide_exactly(a, common);
    return common;
}

void add_multiple(ShortPolynomial& a, const ShortPolynomial& b, Integer factor, size_t shift) {
    if (b.empty() || !factor.size.size) return;
    a.resize(std::max(a.size(), b.size() + shift));
    if (b.size() * factor.size.size > 64) checkpoint();
    Big term;
    for (size_t i = 0; i < b.size(); ++i) term.set_product(b[i], factor), a[i + shift] += term;
    trim(a);
}

ShortPolynomial product(const ShortPolynomial& a, const ShortPolynomial& b) {
    ShortPolynomial result(product_length(a.size(), b.size()));
    const size_t first = height(a), second = height(b);
    if (std::max(first, second) > 63 || first + second + ceil_log2(a.size()) > 126) {
        for (size_t i = a.size(); i--;) add_multiple(result, b, a[i], i);
        return result;
    }
    Scratch<i64> x(a.size()), y(b.size());
    std::transform(a.begin(), a.end(), &x[0], [](const Big& c) { return c.word(); });
    std::transform(b.begin(), b.end(), &y[0], [](const Big& c) { return c.word(); });
    for (size_t k = 0; k < result.size(); ++k) {
        i128 sum = 0;
        for (size_t i = k < b.size() ? 0 : k - b.size() + 1; i <= k && i < a.size(); ++i)
            sum += i128(x[i]) * y[k - i];
        result[k] = sum;
    }
    return result;
}

std::optional<ShortPolynomial> divide(ShortPolynomial& a, const ShortPolynomial& b) {
    ShortPolynomial q(a.size() < b.size() ? 0 : a.size() - b.size() + 1);
    BigDivisor lead(b.back());
    while (a.size() >= b.size()) {
        const size_t shift = a.size() - b.size();
        if (!lead.divide(q[shift] = a.back()).is_zero()) return {};
        add_multiple(a, b, -Integer(q[shift]), shift);
    }
    return q;
}

std::optional<ShortPolynomial> exact_quotient(ShortPolynomial a, const ShortPolynomial& b) {
    auto q = divide(a, b);
    if (!a.empty()) q.reset();
    return q;
}

ShortPolynomial pseudo_divide(ShortPolynomial& a, const ShortPolynomial& b, Big& multiplier) {
    multiplier = power(b.back(), a.size() - b.size() + 1);
    scale(a, multiplier);
    const ExactDivisor lead(b.back());
    ShortPolynomial q(a.size() - b.size() + 1);
    while (a.size() >= b.size()) {
        const size_t shift = a.size() - b.size();
        lead.divide(q[shift] = a.back());
        add_multiple(a, b, -Integer(q[shift]), shift);
    }
    return q;
}

// The heuristic of Char, Geddes and Gonnet: read the gcd off that of the values at a point. If the
// point exceeds twice the lesser height by 2, a candidate that divides both operands is the gcd.
// It is one once the point dwarfs the resultant of the cofactors.
ShortPolynomial primitive_gcd(const ShortPolynomial& a, const ShortPolynomial& b) {
    for (size_t step = std::min(height(a), height(b)) + 8;; step += step / 2) {
        const Big common = gcd(value_at(a, step), value_at(b, step));
        ShortPolynomial candidate = balanced_digits(common.size(), step);
        make_primitive(candidate);
        if (candidate.size() == 1 || (exact_quotient(a, candidate) && exact_quotient(b, candidate)))
            return candidate;
    }
}

Big resultant(ShortPolynomial a, ShortPolynomial b) {
    if (a.empty() || b.empty()) return 0;
    const auto turns = [](auto& x, auto& y) { return x.size() % 2 == 0 && y.size() % 2 == 0; };
    bool negative = false;
    if (a.size() < b.size()) a.swap(b), negative = turns(a, b);
    Subresultants chain{{std::move(a), {}, {}}, {std::move(b), {}, {}}};
    for (; chain.lower.r.size() > 1; chain.step()) negative ^= turns(chain.upper.r, chain.lower.r);
    if (chain.lower.r.empty()) return 0;
    const size_t degree = chain.upper.r.size() - 1;
    Big result = degree ? power(chain.lower.r[0], degree) / power(chain.h, degree - 1) : 1;
    if (negative) result.negate();
    return result;
}

Combination last_subresultant(ShortPolynomial a, ShortPolynomial b) {
    Subresultants chain{{std::move(a), {Big(1)}, {}}, {std::move(b), {}, {Big(1)}}};
    if (chain.upper.r.size() < chain.lower.r.size()) std::swap(chain.upper, chain.lower);
    while (chain.lower.r.size() > 1) chain.step();
    return std::move(chain.lower.r.empty() ? chain.upper : chain.lower);
}

} // namespace symcore
