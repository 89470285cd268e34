// R[a]/(m) for a monic m of degree k, over any arithmetic. A value is k values of R.
//
// A tower is flattened. Its values are `rank` coordinates over the ground, which is the lowest
// arithmetic that is no Extension. Spread into a slot, with room for the products of the
// generators' powers, they multiply as polynomials over the ground, and one matrix reduces a slot.
#pragma once

#include "arithmetic.hpp"

namespace symcore {

class Extension final : public Arithmetic {
public:
    // Above this, products with the matrix are sure to be slower than those in Python's way.
    static size_t most_degree(const Arithmetic& base);
    // Null above that degree.
    static std::shared_ptr<const Extension> make(SharedArithmetic base, Entries modulus);

    void add(Byte* out, const Byte* a, const Byte* b, size_t count) const override {
        ground_.add(out, a, b, count * rank_);
    }
    void sub(Byte* out, const Byte* a, const Byte* b, size_t count) const override {
        ground_.sub(out, a, b, count * rank_);
    }
    void neg(Byte* out, const Byte* a, size_t count) const override {
        ground_.neg(out, a, count * rank_);
    }
    void sums(Byte* out, Factors x, Factors y, size_t count, size_t terms) const override;
    bool invert(Byte* out, const Byte* a) const override;
    void mul_fast(Byte* out, Entries a, Entries b, size_t threads) const override;
    Crossover crossover() const override;

    void scale(Byte* out, const Byte* a, const Byte* c, size_t count) const override;
    void pointwise(Byte* out, const Byte* a, const Byte* b, size_t count) const override;
    void convolve(Byte* out, Entries x, Entries y, size_t from, size_t to) const override;
    void combine(Byte* out, const Byte* x, const Byte* y, const Byte* w,
                 size_t count) const override;
    void matmul(Byte* out, const Byte* a, size_t stride, const Byte* b, MatrixShape) const override;

private:
    Extension(SharedArithmetic base, const Extension* below, Entries modulus);

    // The length over the ground of so many values in slots, without the zeros after the last.
    size_t spread_size(size_t count) const { return (count - 1) * slot_ + places_.back() + 1; }
    void spread(Byte* out, Entries a) const;
    // Only the first `used` places of a slot are read.
    void reduce(Byte* out, const Byte* slots, size_t count, size_t used) const;
    void fold(Byte* out, const Byte* slots, size_t count, size_t used) const;
    void multiply(Byte* out, const Byte* a, const Byte* b) const;
    // out = a times the generator. `out` is not a.
    void times_generator(Byte* out, const Byte* a) const;
    // The matrix over the ground of multiplication by c.
    void matrix_of(Byte* out, const Byte* c) const;
    // Whether so many products by one value repay its matrix.
    bool repays_matrix(size_t count) const { return count > (is_tower() ? rank_ / 2 + 1 : 3); }
    bool is_tower() const { return base_.get() != &ground_; }

    SharedArithmetic base_;
    const Arithmetic& ground_;
    size_t degree_, rank_, slot_;
    size_t run_;                 // coordinates that stay side by side in a slot
    std::vector<size_t> places_; // of the coordinates in a slot
    Buffer<Byte> modulus_;
    size_t tail_ = 0;        // the length of a^k, if that is short enough for `fold`
    Buffer<Byte> reduction_; // the value of each place of a slot
};

} // namespace symcore
