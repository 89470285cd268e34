// What the two arithmetics modulo a 50-bit prime share: their roots, and the products of leaves.
#pragma once

#include "roots.hpp"

namespace symcore {
namespace {

struct Field : Modulo {
    INLINE explicit Field(const LargePrime& prime) : Modulo(prime.modulus, prime.reciprocal) {}

    INLINE Factor root(size_t block, const LargeRoots& roots, const Modulus<u64>& m) const {
        return quick_factor(roots.at(block, m), m);
    }
    // Without a division, for c other than 0.
    INLINE Factor quick_factor(u64 c, const Modulus<u64>& m) const {
        return from_scaled(enter(Integers{} + scaled(c, m)));
    }
    static __attribute__((noinline)) const Twiddles<u64>& twiddles(Twiddles<u64>& space,
                                                                   size_t block, Shape shape,
                                                                   const LargeRoots& roots,
                                                                   const LargePrime& prime) {
        const Field field(prime);
        const Modulus<u64>& m = prime.modulus;
        fill_twiddles(space, block, shape, [&](size_t first) ALWAYS {
            const Factor root = field.quick_factor(scaled(roots.at(first, m), m), m);
            return [&, root](size_t row, size_t i) ALWAYS {
                const V base = enter(load<Integers>(roots.first[row] + i));
                return field.from_scaled(field.times(base, root));
            };
        });
        return space;
    }
};

// Adds the product of two leaves modulo x^Leaf - root to `out`, or sets it if this is the first.
// The high half is reduced before it wraps around, and then counts as two products.
template <size_t Leaf>
INLINE void multiply_leaves(u64* out, const u64* a, const u64* b, bool first, V root,
                            const Field& field) {
    auto coefficient = [&](size_t k, V start) ALWAYS {
        Products sum(start);
#pragma GCC unroll 8
        for (size_t i = 0; i < Leaf; ++i)
            if (k - i < Leaf) sum.add(load(a + i * LANES), load(b + (k - i) * LANES));
        return sum;
    };
    V wrapped[Leaf - 1];
#pragma GCC unroll 8
    for (size_t k = 0; k + 1 < Leaf; ++k) wrapped[k] = field.residue(coefficient(k + Leaf, V{}));
#pragma GCC unroll 8
    for (size_t k = 0; k < Leaf; ++k) {
        Products sum = coefficient(k, first ? V{} : load(out + k * LANES));
        if (k + 1 < Leaf) sum.add(wrapped[k], root);
        store(out + k * LANES, field.residue(sum));
    }
}

// The two halves of the last split are modulo x^leaf - w and x^leaf + w.
template <size_t Leaf, class>
void multiply_group(u64* __restrict out, Terms<u64> terms, size_t offset, Shape shape,
                    LaneRoots roots, const LargePrime& prime) {
    const Field field(prime);
    const size_t leaves = size_t(1) << shape.lane_levels;
    for (size_t t = 0; t < terms.count; ++t) {
        const u64 *a = terms.factors[2 * t] + offset, *b = terms.factors[2 * t + 1] + offset;
        for (size_t i = 0, at = 0; i < leaves; ++i, at += Leaf * LANES)
            multiply_leaves<Leaf>(out + at, a + at, b + at, !t,
                                  field.weight(roots((leaves + i) / 2), i % 2), field);
    }
}

} // namespace
} // namespace symcore
