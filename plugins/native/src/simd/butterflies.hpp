// The number-theoretic transform of a block that fits the cache.
//
// While blocks are long, a butterfly works along a block, with one root in all the lanes. Then
// each group of LANES blocks is transposed, and the last levels and the leaf products work across
// the group, with a block in each lane. So no butterfly needs a shuffle, and a leaf may have any
// length, which gives the sizes between the powers of two.
//
// It is written for any field F, of which there are three. `times` takes any value of a pass, and
// `reduced` brings one to the range of such a product. From two such values, `difference` gives a
// value of a pass, and `sum` and `reduced_fork`, which is x + t and x - t, give two such values
// again. If values GROW, those two do not reduce, and one reduction serves for two levels.
#pragma once

#include "roots.hpp"

namespace symcore {
namespace {

template <class F>
INLINE V checked(V x, const F& field) {
    return F::GROWS ? field.reduced(x) : x;
}

// The first block of every level has the root 1.
struct One {};
template <class F>
INLINE V times(V x, One, const F& field) {
    return field.reduced(x);
}
template <class F, class W>
INLINE V times(V x, const W& w, const F& field) {
    return field.times(x, w);
}

template <class F>
INLINE Pair<V> fork(V x, V product, const F& field) {
    return {x + product, field.difference(x, product)};
}

INLINE void store_pair(Word* at, size_t distance, Pair<V> x) {
    store(at, x.first), store(at + distance, x.second);
}

template <bool Forward, class F, class W>
INLINE void radix2(Word* data, size_t half, const W& w, const F& field) {
    for (Word* at = data; at < data + half; at += LANES) {
        const V x = load(at), y = load(at + half);
        store_pair(at, half,
                   Forward ? fork(field.reduced(x), times(y, w, field), field)
                           : Pair<V>{checked(field.sum(x, y), field),
                                     times(field.difference(x, y), w, field)});
    }
}

// Two levels, with the roots of a block and of its two halves. Each turn of the loop begins one
// column and finishes the one before, because a chain through both levels is too long for the CPU
// to overlap with others. Only three values wait in between.
template <bool Forward, class F, class First, class W>
INLINE void radix4(Word* data, size_t quarter, size_t count, const First& whole, const First& left,
                   const W& right, const F& field) {
    V x, y, z;
    auto begin = [&](Word* at) ALWAYS {
        const V b = load(at + quarter), c = load(at + 2 * quarter), d = load(at + 3 * quarter);
        if constexpr (Forward) {
            const Pair<V> odd =
                fork(F::GROWS ? b : field.reduced(b), times(d, whole, field), field);
            x = times(c, whole, field), y = odd.first, z = odd.second;
        } else {
            const V a = load(at), lower = field.sum(a, b), upper = field.sum(c, d);
            y = times(field.difference(a, b), left, field);
            z = field.times(field.difference(c, d), right);
            x = field.difference(lower, upper);
            store(at, checked(field.sum(lower, upper), field));
        }
    };
    auto finish = [&](Word* at, V x, V y, V z) ALWAYS {
        if constexpr (Forward) {
            const V b = times(y, left, field), d = field.times(z, right);
            const Pair<V> even = field.reduced_fork(field.reduced(load(at)), x);
            store_pair(at, quarter, fork(even.first, b, field));
            store_pair(at + 2 * quarter, quarter, fork(even.second, d, field));
        } else {
            store(at + quarter, field.sum(y, z));
            store(at + 2 * quarter, times(x, whole, field));
            store(at + 3 * quarter, times(field.difference(y, z), whole, field));
        }
    };
    begin(data);
    for (const Word* last = data + count - LANES; data < last; data += LANES) {
        const V waiting[] = {x, y, z};
        begin(data + LANES);
        finish(data, waiting[0], waiting[1], waiting[2]);
    }
    finish(data, x, y, z);
}

// `split` and `merge` of the first block of a level, whose second half has this root.
template <bool Forward, class F>
__attribute__((noinline)) void first_radix4(Word* data, size_t quarter, size_t count,
                                            const Factor& root, const PrimeOf<Word>& prime) {
    radix4<Forward>(data, quarter, count, One{}, One{}, Factor(root), F(prime));
}

// `levels` levels on a block of `size` words, which may be the `first` of its level.
template <bool Forward, class F, class R>
INLINE void sweep(Word* data, size_t size, int levels, bool first, const R& root,
                  const PrimeOf<Word>& prime) {
    const F field(prime);
    const int odd = levels % 2;
    auto odd_level = [&]() ALWAYS {
        first ? radix2<Forward>(data, size / 2, One{}, field)
              : radix2<Forward>(data, size / 2, root(1), field);
    };
    if (odd && Forward) odd_level();
    for (int pass = 0; pass < levels / 2; ++pass) {
        const int depth = Forward ? odd + 2 * pass : levels - 2 - 2 * pass;
        const size_t quarter = size >> (depth + 2);
        size_t node = size_t(1) << depth;
        Word* at = data;
        if constexpr (std::is_same_v<R, BlockRoots>)
            if (first) {
                first_radix4<Forward, F>(at, quarter, quarter, root(2 * node + 1), prime);
                at += 4 * quarter, ++node;
            }
        for (; at < data + size; at += 4 * quarter, ++node)
            radix4<Forward>(at, quarter, quarter, root(node), root(2 * node), root(2 * node + 1),
                            field);
    }
    if (odd && !Forward) odd_level();
}

// Between LANES blocks of `length` words, and `length` vectors with a block in each lane.
template <bool Forward>
INLINE void transpose_group(Word* to, const Word* from, size_t length) {
    for (size_t column = 0; column < length; column += LANES) {
        V rows[LANES];
#pragma GCC unroll 16
        for (size_t i = 0; i < LANES; ++i)
            rows[i] = load(from + (Forward ? i * length + column : (column + i) * LANES));
        transpose(rows);
#pragma GCC unroll 16
        for (size_t i = 0; i < LANES; ++i)
            store(to + (Forward ? (column + i) * LANES : i * length + column), rows[i]);
    }
}

// `split` and `merge`.
template <bool Forward, class F>
void two_levels(Word* data, size_t quarter, size_t count, size_t block,
                const PrimeOf<Word>& prime) {
    const F field(prime);
    auto root = [&](size_t i) {
        return field.root(i, Forward ? prime.forward : prime.inverse, prime.modulus);
    };
    if (!block) return first_radix4<Forward, F>(data, quarter, count, root(1), prime);
    radix4<Forward>(data, quarter, count, root(block), root(2 * block), root(2 * block + 1), field);
}

// The first level only copies.
template <class F>
void spread(Word* data, size_t quarter, size_t count, const Word* first, const Word* second,
            const PrimeOf<Word>& prime) {
    const F field(prime);
    const Factor w = field.root(1, prime.forward, prime.modulus);
    for (size_t i = 0; i < count; i += LANES) {
        for (size_t k = 0; k < 4; ++k) look_ahead(data + k * quarter + i);
        look_ahead(first + i), look_ahead(second + i);
        const V x = field.reduced(load(first + i)), y = load(second + i);
        store_pair(data + i, quarter, fork(x, field.reduced(y), field));
        store_pair(data + 2 * quarter + i, quarter, fork(x, field.times(y, w), field));
    }
}

template <class F>
__attribute__((noinline)) void forward(Word* data, bool first, Shape shape,
                                       const Twiddles<Word>& roots, const PrimeOf<Word>& prime) {
    const F field(prime);
    const int levels = shape.levels - shape.lane_levels;
    const size_t length = shape.leaf << shape.lane_levels;
    sweep<true, F>(data, length << levels, levels, first, BlockRoots{roots}, prime);
    alignas(64) Word group[MAX_GROUP * LANES];
    for (size_t i = 0; i < size_t(1) << levels; i += LANES) {
        Word* at = data + i * length;
        transpose_group<true>(group, at, length);
        sweep<true, F>(group, length * LANES, shape.lane_levels, false, LaneRoots{roots, i}, prime);
        for (size_t j = 0; j < length * LANES; j += LANES)
            store(at + j, field.for_leaves(load(group + j)));
    }
}

// Multiplies the leaves, then undoes `forward`.
template <class F>
__attribute__((noinline)) void inverse(const Job<Word>& job, size_t offset, Shape shape,
                                       const Twiddles<Word>& forward_roots,
                                       const Twiddles<Word>& roots, const PrimeOf<Word>& prime) {
    const int levels = shape.levels - shape.lane_levels;
    const size_t length = shape.leaf << shape.lane_levels;
    constexpr decltype(&multiply_group<4, F>) BY_LEAF[] = {multiply_group<4, F>,
                                                           multiply_group<5, F>,
                                                           multiply_group<6, F>,
                                                           multiply_group<7, F>,
                                                           multiply_group < F::LONG_LEAVES ? 8 : 7,
                                                           F >,
                                                           multiply_group < F::LONG_LEAVES ? 0 : 7,
                                                           F > };
    const auto multiply = BY_LEAF[smaller(shape.leaf, 9) - 4];
    alignas(64) Word group[MAX_GROUP * LANES];
    for (size_t i = 0; i < size_t(1) << levels; i += LANES) {
        const size_t at = offset + i * length;
        multiply(group, job.terms, at, shape, {forward_roots, i}, prime);
        sweep<false, F>(group, length * LANES, shape.lane_levels, false, LaneRoots{roots, i},
                        prime);
        transpose_group<false>(job.out + at, group, length);
    }
    sweep<false, F>(job.out + offset, length << levels, levels, !offset, BlockRoots{roots}, prime);
}

template <class F>
void finish(const Job<Word>& job, size_t block, Shape shape, const PrimeOf<Word>& prime) {
    const size_t offset = block * shape.leaf << shape.levels;
    Twiddles<Word> space[2];
    const Twiddles<Word>& roots = F::twiddles(space[0], block, shape, prime.forward, prime);
    for (Word* data : job.fresh)
        if (data) forward<F>(data + offset, !block, shape, roots, prime);
    if (job.out)
        inverse<F>(job, offset, shape, roots,
                   F::twiddles(space[1], block, shape, prime.inverse, prime), prime);
}

} // namespace
} // namespace symcore
