// Classical Euclidean steps, with one inversion for the whole run.
//
// A step with a quotient of degree 1 multiplies through by the square of the leading coefficient
// instead of dividing by it. Each row remembers the factor that it has picked up in this way.
#pragma once

#include "classical.hpp"

namespace symcore {

template <class T>
class Euclid {
public:
    // Zero from index `size` on, and at index -1.
    struct Polynomial {
        T* data;
        size_t size;

        Span<T> span() const { return {data, size}; }
        void trim(size_t bound) { size = Span<T>{data, bound}.trimmed().size; }
    };
    // A remainder, and its cofactors if they are wanted.
    struct Row {
        Polynomial entries[3];
        T factor;
    };
    Row upper, lower;

    // Steps while the lower remainder is longer than `stop` and leads with a unit.
    Euclid(Span<T> a, Span<T> b, size_t stop, bool with_matrix, const Modulus<T>& m)
        : m_(m), columns_(with_matrix ? 3 : 1), stride_(std::max(a.size, b.size) + 2 * MAX_LANES),
          storage_(2 * columns_ * stride_ + MAX_LANES) {
        // A factor that is no unit shows that some leading coefficient was none: go again with
        // care.
        for (bool careful : {false, true}) {
            start(a, b);
            for (size_t steps = 1; lower.entries[0].size > stop && step(careful); ++steps) {
                std::swap(upper, lower);
                if (steps % 16 == 0 && stride_ > 4096) checkpoint();
            }
            if (remove_factors()) break;
        }
    }

private:
    void start(Span<T> a, Span<T> b) {
        std::fill_n(+storage_, 2 * columns_ * stride_ + MAX_LANES, 0);
        T* next = storage_ + MAX_LANES;
        const T one = 1;
        const Span<T> unit{&one, 1}, zero{&one, 0},
            values[2][3] = {{a, unit, zero}, {b, zero, unit}};
        for (size_t i = 0; i < 2; ++i) {
            Row& row = i ? lower : upper;
            row = {{}, 1};
            for (size_t j = 0; j < columns_; ++j, next += stride_) {
                std::copy_n(values[i][j].data, values[i][j].size, next);
                row.entries[j] = {next, values[i][j].size};
            }
        }
    }

    // Reduces the upper row by the lower, unless it finds that the leading coefficient is no unit.
    bool step(bool careful) {
        const Span<T> a = upper.entries[0].span(), b = lower.entries[0].span();
        const bool linear = a.size == b.size + 1;
        T inverse = 1;
        if ((careful || !linear) && !(inverse = m_.invert(b[b.size - 1]))) return false;
        if (linear)
            linear_step(a.data + a.size - 1, b.data + b.size - 1);
        else if (a.size >= b.size)
            general_step(a, b, inverse);
        return true;
    }

    // The arguments point at the leading coefficients.
    void linear_step(const T* a, const T* b) {
        const T square = m_.mul(b[0], b[0]), minus_lead = m_.neg(a[0]);
        const T q1 = m_.mul(minus_lead, b[0]);
        const T q0 = m_.sub(m_.mul(a[0], b[-1]), m_.mul(a[-1], b[0]));
        for (size_t j = 0; j < columns_; ++j) {
            Polynomial &x = upper.entries[j], &y = lower.entries[j];
            const size_t count = std::max(x.size, y.size + 1);
            loops_.combine(x.data, x.data, y.data, square, q0, q1, count, m_);
            x.trim(j ? count : count - 2);
        }
        upper.factor = m_.mul(upper.factor, square);
    }

    void general_step(Span<T> a, Span<T> b, T inverse) {
        const size_t length = a.size - b.size + 1;
        Scratch<T> q(length), work(stride_);
        divrem_schoolbook<T>(q, work, a, b, inverse, m_);
        copy_padded<T>(upper.entries[0].data, {work, b.size - 1}, a.size);
        upper.entries[0].trim(b.size - 1);
        for (size_t j = 1; j < columns_; ++j) {
            Polynomial &x = upper.entries[j], &y = lower.entries[j];
            const size_t count = product_length(length, y.size);
            mul_schoolbook<T>(work, {q, length}, y.span(), count, m_);
            loops_.sub(x.data, x.data, work, count, m_);
            x.trim(std::max(x.size, count));
        }
    }

    bool remove_factors() {
        const T inverse = m_.invert(m_.mul(upper.factor, lower.factor));
        if (!inverse) return false;
        for (auto [row, other] : {std::pair(&upper, &lower), std::pair(&lower, &upper)})
            for (size_t j = 0; j < columns_; ++j) {
                const Polynomial& x = row->entries[j];
                loops_.scale(x.data, x.data, m_.mul(inverse, other->factor), x.size, m_);
            }
        return true;
    }

    const Modulus<T>& m_;
    const Bulk<T>& loops_ = bulk(m_);
    size_t columns_, stride_;
    Buffer<T> storage_;
};

} // namespace symcore
