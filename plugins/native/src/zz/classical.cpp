#include "classical.hpp"

#include <utility>

#include "memory.hpp"
#include "parallel.hpp"
#include "sums.hpp"

namespace symcore {
namespace {

// A sum of products, with the positive and the negative terms apart.
class Accumulator {
public:
    INLINE void add_product(Integer a, Integer b) {
        const bool side = a.negative != b.negative;
        if (a.size.size == 1 && b.size.size == 1)
            return columns_[side][0].add_product(a.size[0], b.size[0]);
        if (!a.size.size || !b.size.size) return;
        const size_t span = a.size.size + b.size.size - 1;
        if (span > COLUMNS) return add_long(sums_[side], a.size, b.size);
        for (size_t j = 0; j < b.size.size; ++j)
            for (size_t i = 0; i < a.size.size; ++i)
                columns_[side][i + j].add_product(a.size[i], b.size[j]);
        span_ = std::max(span_, span);
    }

    // The sum, valid until the next term is added. That starts a new sum.
    Integer take() {
        make_room(span_ + 3);
        for (const bool side : {false, true}) carry_columns(sums_[side], columns_[side]);
        span_ = 1;
        const bool negative = is_less(sums_[0].data(), sums_[1].data(), used_);
        result_.resize(used_);
        sub_limbs(result_.data(), sums_[negative].data(), sums_[!negative].data(), used_);
        for (Limbs& sum : sums_) std::fill_n(sum.data(), used_, 0);
        used_ = 0;
        return {natural(result_), negative};
    }

private:
    static constexpr size_t COLUMNS = 6;

    void make_room(size_t limbs) {
        used_ = std::max(used_, limbs);
        if (used_ > sums_[0].size())
            for (Limbs& each : sums_) each.resize(2 * used_);
    }

    void carry_columns(Limbs& sum, WideSum* columns) {
        u128 pending[2] = {};
        for (size_t i = 0; i < used_ && (i < span_ || pending[0] || pending[1]); ++i) {
            const WideSum x = i < span_ ? std::exchange(columns[i], {}) : WideSum{};
            const u128 total = pending[0] + sum[i] + x.low;
            sum[i] = u64(total);
            pending[0] = pending[1] + (total >> 64) + x.high, pending[1] = x.top;
        }
    }

    void add_long(Limbs& sum, Span<u64> a, Span<u64> b) {
        if (a.size < b.size) std::swap(a, b);
        make_room(a.size + b.size + 1); // the last limb takes all the carries
        for (size_t j = 0; j < b.size; ++j) {
            u64* next = &sum[j + a.size];
            for (u64 carry = add_multiple(&sum[j], a.data, a.size, b[j]); carry; ++next)
                carry = __builtin_add_overflow(*next, carry, next);
        }
        progress_.add(a.size * b.size + 16);
    }

    WideSum columns_[2][COLUMNS] = {}; // short products, limb by limb, with the carries put off
    Limbs sums_[2], result_;
    size_t used_ = 0, span_ = 1;
    Progress progress_;
};

constexpr u64 ONE = 1;
constexpr Integer UNIT{{&ONE, 1}, false};

} // namespace

IntegerList mul_schoolbook(const IntegerList& a, const IntegerList& b) {
    IntegerList result;
    Accumulator sum;
    Progress progress;
    for (size_t k = 0; k + 1 < a.size() + b.size(); ++k) {
        const size_t first = k < b.size() ? 0 : k - b.size() + 1, stop = std::min(k + 1, a.size());
        for (size_t i = first; i < stop; ++i) sum.add_product(a[i], b[k - i]);
        result.push(sum.take());
        progress.add(stop - first);
    }
    return result;
}

IntegerList dot(const IntegerList& a, const IntegerList& b) {
    IntegerList result;
    Accumulator sum;
    for (size_t i = 0; i < std::min(a.size(), b.size()); ++i) sum.add_product(a[i], b[i]);
    result.push(sum.take());
    return result;
}

void balanced_sum(u64* out, size_t width, size_t length, Span<Fixed> rows,
                  const IntegerList& weights, Natural modulus) {
    size_t widest = 1;
    for (const Fixed& row : rows) widest = std::max(widest, row.width);
    Scratch<u64> scratch(widest), rest(modulus.size), other(modulus.size);
    Divisor divisor(modulus);
    Accumulator sum;
    Progress progress;
    for (size_t i = 0; i < length; ++i, progress.add(rows.size + widest * modulus.size)) {
        for (size_t j = 0; j < rows.size; ++j)
            if (i < rows[j].size) sum.add_product(rows[j].at(i, scratch), weights[j]);
        const Integer total = sum.take();
        divisor.divide(total.size);
        copy_padded<u64>(rest, divisor.remainder(), modulus.size);
        sub_limbs(other, modulus.data, rest, modulus.size);
        const bool turns = total.negative ? !is_less(rest, other, modulus.size)
                                          : is_less(other, rest, modulus.size);
        to_signed(out + i * width, {{turns ? other : rest, modulus.size}, total.negative != turns},
                  width);
    }
}

// From the top down: all that a coefficient of a owes is one sum of products.
IntegerDivision::IntegerDivision(const IntegerList& a, const IntegerList& b, size_t most_limbs) {
    const size_t degree = b.size() - 1, length = a.size() - degree;
    const Integer lead = b[degree];
    Divisor divisor(lead.size);
    Accumulator sum;
    Progress progress;
    for (size_t k = 0; k < a.size() && status == DONE; ++k) {
        const size_t first = k < degree ? 0 : k - degree, stop = std::min(k, length);
        sum.add_product(a[a.size() - 1 - k], UNIT);
        for (size_t i = first; i < stop; ++i) sum.add_product(-quotient[i], b[degree + i - k]);
        Integer rest = sum.take();
        if (k < length) {
            if (bit_length(lead.size) > 1) {
                divisor.divide(rest.size);
                if (divisor.remainder().size) status = INEXACT;
                rest.size = divisor.quotient();
                progress.add(rest.size.size * lead.size.size);
            }
            quotient.push(lead.negative ? -rest : rest);
        } else {
            remainder.push(rest);
        }
        if (quotient.limbs() + remainder.limbs() > most_limbs) status = TOO_LARGE;
        progress.add(stop - first);
    }
    for (IntegerList* result : {&quotient, &remainder}) result->reverse(), result->trim();
}

} // namespace symcore
