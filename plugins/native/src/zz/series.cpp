#include "series.hpp"

#include <numeric>

#include "narrow.hpp"
#include "parallel.hpp"
#include "running_sum.hpp"

namespace symcore {
namespace {

constexpr u64 ONE = 1;

Natural product(Limbs& out, Natural a, Natural b) {
    out.resize(a.size + b.size);
    return multiply(out.data(), a, b);
}

u64 magnitude(i64 a) { return a < 0 ? -u64(a) : u64(a); }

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
    if (bit_length(bottom) == 1) return tops.push(top), bottoms.push({bottom, false});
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

// Term k is terms[k] / (steps[0] ... steps[k]). Horner's rule brings the terms of each sum to one
// denominator, so that none is rewritten until the end.
class Solver {
public:
    IntegerList terms, steps;
    Limbs denominator{1};

    // With `of_slope`, which needs s = 0, the terms are those of x g'. They have far fewer steps.
    Solver(const IntegerList& h, Natural below, size_t length, SeriesEquation equation,
           bool of_slope)
        : h_(h), below_(below), e_(equation), of_slope_(of_slope) {
        terms.reserve(length, 2), steps.reserve(length, 1);
        const u64 start = magnitude(1 - e_.t);
        terms.push({{&start, start != 0}, e_.t > 1}), steps.push({{&ONE, 1}, false});
        size_t bits = 0;
        for (size_t j = 1; j < std::min(h.size(), length); ++j)
            bits = std::max(bits, bit_length(h[j].size));
        const u64 most = (magnitude(e_.s) + magnitude(e_.v) + magnitude(e_.t)) * length;
        weight_bits_ = bits + size_t(ceil_log2(most + 1));
        if (weight_bits_ < 63) {
            words_.resize(std::min(h.size(), length));
            for (size_t j = 1; j < words_.size(); ++j) to_signed(&words_[j], h[j], 1);
            narrow_.reserve(2 * std::min<size_t>(length, 64)), keep(0);
        }
    }

    void advance() {
        const size_t k = terms.size(), first = k < h_.size() ? 0 : std::min(k + 1 - h_.size(), k);
        const size_t width = (bits_ + weight_bits_ + size_t(ceil_log2(k + 1))) / 64 + 1;
        const bool is_narrow = narrow_.size() == 2 * k && width <= MAX_NARROW;
        const Integer total =
            is_narrow ? with_narrow(width, [&](auto w) { return narrow_sum<w>(first, k); })
                      : long_sum(first, k);
        const u64 index = u64(e_.q) * (of_slope_ ? 1 : k);
        push_reduced(terms, steps, total, product(other_, below_, {&index, 1}), scratch_);
        if (bit_length(steps[k].size) > 1) {
            product(other_, natural(denominator), steps[k].size), denominator.swap(other_);
            denominator.resize(natural(denominator).size);
        }
        if (is_narrow && steps[k].size.size == 1) keep(k);
        progress_.add((k - first + 1) * (terms.widest() + 4));
    }

private:
    i64 weight(size_t i, size_t k) const {
        return of_slope_ ? (i ? -e_.v : 0) : e_.s * i64(k - i) - e_.v * i64(i);
    }

    void keep(size_t k) {
        bits_ = std::max(bits_ + size_t(ceil_log2(steps[k].size[0])), bit_length(terms[k].size));
        for (const Integer x : {terms[k], -terms[k]})
            to_signed(narrow_.emplace_back().limbs, x, MAX_NARROW);
    }

    template <size_t W>
    Integer narrow_sum(size_t first, size_t k) {
        Narrow<W> sum{};
        for (size_t i = first; i < k; ++i) {
            const i64 factor = weight(i, k) * i64(words_[k - i]);
            Narrow<W> next{};
            next.add_row(narrow_[2 * i + (factor < 0)].limbs, magnitude(factor));
            next.add_row(sum.limbs, steps[i].size[0]), sum = next;
        }
        if (e_.t && k < h_.size()) {
            const i64 factor = e_.t * i64(k) * i64(words_[k]);
            to_signed(total_, {natural(denominator), factor < 0}, W);
            sum.add_row(total_, magnitude(factor));
        }
        return from_signed(total_, std::copy_n(sum.limbs, W, total_) - W, W);
    }

    Integer long_sum(size_t first, size_t k) {
        for (size_t i = first; i < k; ++i)
            sum_.scale(steps[i].size), add(weight(i, k), h_[k - i], terms[i]);
        if (k < h_.size()) add(e_.t * i64(k), h_[k], {natural(denominator), false});
        return sum_.take();
    }

    INLINE void add(i64 weight, Integer a, Integer b) {
        if (!weight || !a.size.size || !b.size.size) return;
        const bool negative = (weight < 0) ^ a.negative ^ b.negative;
        u64 word;
        if (a.size.size == 1 && !__builtin_mul_overflow(a.size[0], magnitude(weight), &word))
            return sum_.add(b.size, {&word, 1}, negative);
        word = magnitude(weight);
        sum_.add(b.size, product(scratch_, a.size, {&word, 1}), negative);
        progress_.add(a.size.size * b.size.size);
    }

    const IntegerList& h_;
    const Natural below_;
    const SeriesEquation e_;
    const bool of_slope_;
    RunningSum sum_;
    Limbs scratch_, other_;
    Progress progress_;

    // While the sums are short: h, and each term and its negative. No weighted entry of h passes
    // `weight_bits_`, and neither the denominator nor any term over it passes `bits_`.
    Limbs words_;
    std::vector<Narrow<MAX_NARROW>> narrow_;
    size_t weight_bits_, bits_ = 1;
    u64 total_[MAX_NARROW];
};

// The least common multiple of the integers from 1 up to below `stop`.
Limbs common_multiple(size_t stop) {
    Limbs result{1}, scratch;
    std::vector<u32> rest(stop); // of k, once the prime powers below it are divided out
    std::iota(rest.begin(), rest.end(), 0);
    for (size_t k = 2; k < stop; ++k)
        if (const u64 p = rest[k]; p > 1) {
            for (size_t multiple = k; multiple < stop; multiple += k) rest[multiple] /= u32(p);
            product(scratch, natural(result), {&p, 1}), result.swap(scratch);
        }
    return result;
}

} // namespace

SeriesSolution::SeriesSolution(const IntegerList& h, Natural h_denominator, size_t length,
                               SeriesEquation equation, bool integral, size_t most_limbs) {
    const bool of_slope = !equation.s && !integral;
    Solver g(h, h_denominator, length, equation, of_slope);
    const size_t for_exponents = of_slope ? length / 44 : 0; // their multiple is about e^length
    for (size_t k = 1; k < length; ++k) {
        g.advance();
        if (integral && bit_length(natural(g.denominator)) > 1) status = FRACTIONAL;
        if (g.terms.limbs() + k * (g.denominator.size() + for_exponents) > most_limbs)
            status = TOO_LARGE;
        if (status != DONE) return;
    }
    Limbs factor = of_slope ? common_multiple(length) : Limbs{1}, share, scratch;
    Progress progress;
    numerators.reserve(length, g.terms.widest() + factor.size());
    for (size_t k = length; k--; progress.add(factor.size() * g.terms.widest())) {
        if (of_slope && k) divide_by_word(share, natural(factor), k);
        const Natural each = natural(of_slope && k ? share : factor);
        numerators.push({product(scratch, each, g.terms[k].size), g.terms[k].negative});
        if (bit_length(g.steps[k].size) > 1)
            product(scratch, natural(factor), g.steps[k].size), factor.swap(scratch);
    }
    numerators.reverse(), numerators.trim(), denominator.swap(factor);
}

} // namespace symcore
