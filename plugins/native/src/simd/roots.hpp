// The roots of unity that the butterflies of a block need.
#pragma once

#include "arithmetic.hpp"

namespace symcore {
namespace {

// w[block], in Montgomery form.
INLINE u32 root_of(size_t block, const Roots& roots, const Modulus<u32>& m) {
    const u64 x = u64(roots.low[block % Roots::TABLE]) * roots.high[block / Roots::TABLE];
    const u32 r = u32((x + u64(u32(x) * m.minus_inverse) * m.n) >> 32);
    return r < m.n ? r : r - m.n;
}

// With r = w 2^32 mod p, Shoup's quotient q satisfies w 2^32 = q p + r, which gives q and w.
template <bool Uniform>
INLINE Multiplier<Uniform> from_montgomery(V r, V p, V minus_inverse) {
    const V q = r * minus_inverse;
    return {high(product_uniform(q, p)) + 1, q};
}

// The twiddles of a block are those of block 0, with each level times its own first root.
const Twiddles& twiddles(Twiddles& space, size_t block, Shape shape, const Roots& roots,
                         const Modulus<u32>& m) {
    const Twiddles& first = roots.first;
    if (!block) return first;
    const V p = splat(m.n), minus_inverse = splat(m.minus_inverse);
    auto scale = [&](size_t row, size_t from, size_t to, V root) __attribute__((always_inline)) {
        for (size_t i = from; i < to; i += LANES) {
            const LaneFactors base{load(first.value[row] + i), load(first.quotient[row] + i)};
            const LaneFactors w = from_montgomery<false>(mul(root, base, p), p, minus_inverse);
            store(space.value[row] + i, w.value), store(space.quotient[row] + i, w.quotient);
        }
    };
    const size_t columns = size_t(1) << (shape.levels - shape.lane_levels);
    for (size_t count = 1; count < columns; count *= 2, block *= 2)
        scale(0, count, 2 * count, splat(root_of(block, roots, m)));
    for (size_t count = 1; count < size_t(1) << shape.lane_levels; count *= 2, block *= 2) {
        const V root = splat(root_of(block, roots, m));
        for (size_t row = count; row < 2 * count; ++row) scale(row, 0, columns, root);
    }
    return space;
}

// These two give the root of a node: the i-th block of level d is node 2^d + i.
struct BlockRoots {
    const Twiddles& table;
    INLINE Factor operator()(size_t node) const {
        return {splat(table.value[0][node]), splat(table.quotient[0][node])};
    }
};
struct LaneRoots {
    const Twiddles& table;
    size_t column;
    INLINE LaneFactors operator()(size_t node) const {
        return {load(table.value[node] + column), load(table.quotient[node] + column)};
    }
};

} // namespace
} // namespace symcore
