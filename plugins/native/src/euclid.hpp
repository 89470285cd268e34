// Classical Euclidean steps, with one inversion for the whole run.
//
// A step with a quotient of degree 1 multiplies through by the square of the leading coefficient
// instead of dividing by it. Each row remembers the factor that it has picked up in this way.
#pragma once

#include "classical.hpp"

namespace symcore {

struct EuclidGoal {
    size_t stop;      // the steps go on while the lower remainder is longer than this
    bool with_matrix; // whether to keep the cofactors
    // Whether to collect what the steps give to a resultant, which needs a.size >= b.size. A step
    // from degrees d and e gives (-1)^(d e) (lc(a) lc(b))^(d - e).
    bool with_resultant = false;
    bool odd_shift = false;     // the degrees count as one more
    bool up_to_factors = false; // a row may keep its factor, even one that is no unit
};

template <class A>
class Euclid {
public:
    // Also halts at a leading coefficient that it cannot invert.
    Euclid(const A& m, Entries a, Entries b, EuclidGoal goal)
        : m_(m), goal_(goal), columns_(goal.with_matrix ? 3 : 1),
          margin_(ceil_div(2 * MAX_LANES * sizeof(u32), m.width)),
          stride_(std::max(a.size, b.size) + 1 + margin_),
          bytes_(checked_bytes(2 * columns_ * stride_ + margin_ + SCALARS, m.width)),
          storage_(bytes_) {
        // A factor that is no unit shows that some leading coefficient was none: go again with
        // care.
        for (bool careful : {false, true}) {
            start(a, b);
            for (Progress progress; lower_.entries[0].size > goal.stop && step(careful);) {
                std::swap(upper_, lower_);
                progress.add(4 * stride_ * m.weight);
            }
            if (goal.up_to_factors || remove_factors()) break;
        }
    }

    // Row 0 is the upper. Column 0 has the remainders, and the next two their cofactors.
    Entries entry(size_t row, size_t column) const {
        return view((row ? lower_ : upper_).entries[column]);
    }
    const Byte* resultant() const { return scalar(NUMERATOR); }

private:
    // Zero from index `size` on, and at index -1.
    struct Polynomial {
        Byte* data;
        size_t size;
    };
    // A remainder, and its cofactors if they are wanted.
    struct Row {
        Polynomial entries[3];
        Byte* factor;
    };
    enum {
        SQUARE,
        Q0,
        Q1,
        TEMPORARY,
        INVERSE,
        NUMERATOR,
        DENOMINATOR,
        FACTORS,
        SCALARS = FACTORS + 2
    };

    Byte* scalar(size_t index) const { return storage_ + index * m_.width; }
    Entries view(const Polynomial& x) const { return m_.view(x.data, x.size); }
    void trim(Polynomial& x, size_t bound) const { x.size = m_.view(x.data, bound).trimmed().size; }

    void start(Entries a, Entries b) {
        std::memset(storage_, 0, bytes_);
        for (size_t i = NUMERATOR; i < SCALARS; ++i) std::memcpy(scalar(i), m_.one(), m_.width);
        Byte* next = scalar(SCALARS + margin_);
        const Entries unit = m_.view(m_.one(), 1), zero = unit.first(0),
                      values[2][3] = {{a, unit, zero}, {b, zero, unit}};
        for (size_t i = 0; i < 2; ++i) {
            Row& row = i ? lower_ : upper_;
            row = {{}, scalar(FACTORS + i)};
            for (size_t j = 0; j < columns_; ++j, next += stride_ * m_.width) {
                std::memcpy(next, values[i][j].data, values[i][j].bytes());
                row.entries[j] = {next, values[i][j].size};
            }
        }
    }

    // Reduces the upper row by the lower, unless it cannot invert the leading coefficient.
    // While careful it divides, and so no row picks up a factor.
    bool step(bool careful) {
        const Entries a = view(upper_.entries[0]), b = view(lower_.entries[0]);
        const bool linear = a.size == b.size + 1 && !careful;
        if (!linear && !m_.invert(scalar(INVERSE), b.back())) return false;
        if (goal_.with_resultant) collect(a, b);
        if (linear)
            linear_step(a.back(), b.back());
        else if (a.size >= b.size)
            general_step(a, b);
        return true;
    }

    void collect(Entries a, Entries b) {
        const u64 drop = a.size - b.size;
        auto times_power = [&](Byte* total, const Byte* x, const Byte* y) {
            m_.mul(scalar(Q0), x, y);
            if (drop != 1) power(m_, scalar(Q1), scalar(Q0), {&drop, drop != 0});
            m_.mul(total, total, scalar(drop == 1 ? Q0 : Q1));
        };
        times_power(scalar(NUMERATOR), a.back(), b.back());
        times_power(scalar(DENOMINATOR), upper_.factor, lower_.factor);
        if (a.size % 2 == goal_.odd_shift && b.size % 2 == goal_.odd_shift)
            m_.neg(scalar(NUMERATOR), scalar(NUMERATOR), 1);
    }

    // The arguments point at the leading coefficients.
    void linear_step(const Byte* a, const Byte* b) {
        Byte *square = scalar(SQUARE), *q0 = scalar(Q0), *q1 = scalar(Q1),
             *other = scalar(TEMPORARY);
        m_.mul(square, b, b);
        m_.mul(q1, a, b), m_.neg(q1, q1, 1);
        m_.mul(q0, a, b - m_.width), m_.mul(other, a - m_.width, b), m_.sub(q0, q0, other, 1);
        for (size_t j = 0; j < columns_; ++j) {
            Polynomial &x = upper_.entries[j], &y = lower_.entries[j];
            const size_t count = std::max(x.size, y.size + 1);
            m_.combine(x.data, x.data, y.data, square, count);
            trim(x, j ? count : count - 2);
        }
        m_.mul(upper_.factor, upper_.factor, square);
    }

    void general_step(Entries a, Entries b) {
        const size_t length = a.size - b.size + 1;
        Values q(m_, length), work(m_, stride_);
        divrem_schoolbook(m_, q[0], work[0], a, b, scalar(INVERSE));
        copy_padded(upper_.entries[0].data, work.first(b.size - 1), a.size);
        trim(upper_.entries[0], b.size - 1);
        for (size_t j = 1; j < columns_; ++j) {
            Polynomial &x = upper_.entries[j], &y = lower_.entries[j];
            const size_t count = product_length(length, y.size);
            mul_schoolbook(m_, work[0], q.first(length), view(y), count);
            m_.sub(x.data, x.data, work[0], count);
            trim(x, std::max(x.size, count));
        }
    }

    // One inverse of the product of both factors and the denominator serves all three.
    bool remove_factors() {
        Byte *both = scalar(SQUARE), *inverse = scalar(INVERSE), *undo = scalar(TEMPORARY);
        m_.mul(both, upper_.factor, lower_.factor);
        m_.mul(undo, both, scalar(DENOMINATOR));
        if (m_.is_one(undo))
            std::memcpy(inverse, undo, m_.width);
        else if (!m_.invert(inverse, undo))
            return false;
        m_.mul(undo, inverse, both), m_.mul(scalar(NUMERATOR), scalar(NUMERATOR), undo);
        m_.mul(inverse, inverse, scalar(DENOMINATOR));
        for (auto [row, other] : {std::pair(&upper_, &lower_), std::pair(&lower_, &upper_)}) {
            m_.mul(undo, inverse, other->factor);
            for (size_t j = 0; j < columns_; ++j) {
                const Polynomial& x = row->entries[j];
                m_.scale(x.data, x.data, undo, x.size);
            }
        }
        return true;
    }

    const A& m_;
    EuclidGoal goal_;
    size_t columns_, margin_, stride_, bytes_;
    Buffer<Byte> storage_;
    Row upper_, lower_;
};

} // namespace symcore
