// The roots of unity that the butterflies of a block need.
#pragma once

#include "access.hpp"

namespace symcore {
namespace {

// The twiddles of a block are those of block 0, with each level times its own first root.
// scaler(block) gives a function from a row and a column to those lanes times w[block].
template <class Scaler>
INLINE void fill_twiddles(Twiddles<Word>& space, size_t block, Shape shape, const Scaler& scaler) {
    auto fill = [&](size_t row, size_t from, size_t to, const auto& scaled) ALWAYS {
        for (size_t i = from; i < to; i += LANES) {
            const LaneFactors w = scaled(row, i);
            store(space.value[row] + i, w.value), store(space.quotient[row] + i, w.quotient);
        }
    };
    const size_t columns = size_t(1) << (shape.levels - shape.lane_levels);
    for (size_t count = 1; count < columns; count *= 2, block *= 2)
        fill(0, count, 2 * count, scaler(block));
    for (size_t count = 1; count < size_t(1) << shape.lane_levels; count *= 2, block *= 2) {
        const auto scaled = scaler(block);
        for (size_t row = count; row < 2 * count; ++row) fill(row, 0, columns, scaled);
    }
}

// These two give the root of a node: the i-th block of level d is node 2^d + i.
struct BlockRoots {
    const Twiddles<Word>& table;
    INLINE Factor operator()(size_t node) const {
        return {splat(table.value[0][node]), splat(table.quotient[0][node])};
    }
};
struct LaneRoots {
    const Twiddles<Word>& table;
    size_t column;
    INLINE LaneFactors operator()(size_t node) const {
        return {load(table.value[node] + column), load(table.quotient[node] + column)};
    }
};

} // namespace
} // namespace symcore
