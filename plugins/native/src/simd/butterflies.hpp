// The number-theoretic transform of a block that fits the cache.
//
// While blocks are long, a butterfly works along a block, with one root in all the lanes. Then
// each group of LANES blocks is transposed, and the last levels and the leaf products work across
// the group, with a block in each lane. So no butterfly needs a shuffle, and a leaf may have any
// length, which gives the sizes between the powers of two.
#pragma once

#include "roots.hpp"

namespace symcore {
namespace {

// Lazy means p < 2^30, which leaves room for values up to 4p.
template <bool Lazy>
struct Field {
    V p, h, minus_inverse; // h is 2p if Lazy, else p

    INLINE explicit Field(const Prime& prime)
        : p(splat(prime.modulus.n)), h(Lazy ? p + p : p),
          minus_inverse(splat(prime.modulus.minus_inverse)) {}
    template <class W>
    INLINE V times(V x, const W& w) const {
        return Lazy ? mul_lazy(x, w, p) : mul(x, w, p);
    }
    INLINE V canonical(V x) const { return Lazy ? reduce(reduce(x, h), p) : reduce(x, p); }
    INLINE V divide(Sum s) const { return montgomery(s, p, minus_inverse); }

    template <bool Forward, class W>
    INLINE void butterfly(V& x, V& y, const W& w) const {
        if constexpr (Forward) {
            const V a = reduce(x, h), b = times(y, w);
            x = a + b, y = a + h - b;
        } else {
            const V sum = x + y, difference = x + h - y;
            x = reduce(sum, h), y = times(difference, w);
        }
    }
};

template <bool Forward, class F, class W>
INLINE void radix2(u32* data, size_t half, const W& w, const F& field) {
    for (u32* at = data; at < data + half; at += LANES) {
        V x = load(at), y = load(at + half);
        field.template butterfly<Forward>(x, y, w);
        store(at, x), store(at + half, y);
    }
}

// The roots of a block and of its two halves.
template <class W>
struct Triple {
    W whole, left, right;
};

// Two levels. Each turn of the loop does the first level of one column and the second level of
// the column before, because a chain through both is too long for the CPU to overlap with others.
template <bool Forward, class F, class W>
INLINE void radix4(u32* data, size_t quarter, size_t count, const Triple<W>& w, const F& field) {
    struct Column {
        V a, b, c, d;
    };
    auto level = [&](Column x, bool outer) __attribute__((always_inline)) {
        field.template butterfly<Forward>(x.a, outer ? x.c : x.b, outer ? w.whole : w.left);
        field.template butterfly<Forward>(outer ? x.b : x.c, x.d, outer ? w.whole : w.right);
        return x;
    };
    auto begin = [&](const u32* at) __attribute__((always_inline)) {
        return level({load(at), load(at + quarter), load(at + 2 * quarter), load(at + 3 * quarter)},
                     Forward);
    };
    auto finish = [&](u32* at, Column x) __attribute__((always_inline)) {
        x = level(x, !Forward);
        store(at, x.a), store(at + quarter, x.b);
        store(at + 2 * quarter, x.c), store(at + 3 * quarter, x.d);
    };
    Column pending = begin(data);
    for (const u32* last = data + count - LANES; data < last; data += LANES) {
        const Column next = begin(data + LANES);
        finish(data, pending);
        pending = next;
    }
    finish(data, pending);
}

// `levels` levels on a block of `size` words.
template <bool Forward, class F, class R>
INLINE void sweep(u32* data, size_t size, int levels, const R& root, const F& field) {
    using Roots = Triple<decltype(root(1))>;
    const int odd = levels % 2;
    if (odd && Forward) radix2<true>(data, size / 2, root(1), field);
    for (int pass = 0; pass < levels / 2; ++pass) {
        const int depth = Forward ? odd + 2 * pass : levels - 2 - 2 * pass;
        const size_t quarter = size >> (depth + 2);
        size_t node = size_t(1) << depth;
        for (u32* at = data; at < data + size; at += 4 * quarter, ++node)
            radix4<Forward>(at, quarter, quarter,
                            Roots{root(node), root(2 * node), root(2 * node + 1)}, field);
    }
    if (odd && !Forward) radix2<false>(data, size / 2, root(1), field);
}

// Between LANES blocks of `length` words, and `length` vectors with a block in each lane.
template <bool Forward>
INLINE void transpose_group(u32* to, const u32* from, size_t length) {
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

// The sum of the terms' leaves at `offset`, modulo x^leaf - root, over 2^32. Sums stay below
// 2h * 2^32: a shrunk one is below h * 2^32, and so is a batch of products.
template <size_t Leaf, bool Single, bool Lazy>
INLINE void multiply_leaves(u32* out, Terms terms, size_t offset, size_t any_leaf, V root,
                            const Field<Lazy>& field) {
    constexpr size_t BATCH = Lazy ? 8 : 2;
    const size_t leaf = Leaf ? Leaf : any_leaf;
    // Coefficient k of the plain product, below h * 2^32.
    auto coefficient = [&](size_t k) __attribute__((always_inline)) {
        const size_t first = k < leaf ? 0 : k - leaf + 1, stop = smaller(k + 1, leaf);
        auto add_term = [&](Sum sum, size_t t) __attribute__((always_inline)) {
            const u32 *a = terms.factors[2 * t] + offset, *b = terms.factors[2 * t + 1] + offset;
#pragma GCC unroll 8
            for (size_t i = first; i < stop; ++i) {
                if (i > first && (i - first) % BATCH == 0) sum = shrink(sum, field.h);
                sum = sum + product(load(a + i * LANES), load(b + (k - i) * LANES));
            }
            return t || stop - first > BATCH ? shrink(sum, field.h) : sum;
        };
        Sum sum = add_term(Sum{}, 0);
        for (size_t t = 1; !Single && t < terms.count; ++t) sum = add_term(sum, t);
        return sum;
    };
    auto finish = [&](size_t k) __attribute__((always_inline)) {
        Sum sum = coefficient(k);
        if (k + 1 < leaf) sum = sum + product(field.divide(coefficient(k + leaf)), root);
        if (!Lazy) sum = shrink(sum, field.h);
        store(out + k * LANES, reduce(field.divide(sum), field.h));
    };
    if constexpr (Leaf) {
#pragma GCC unroll 8
        for (size_t k = 0; k < Leaf; ++k) finish(k);
    } else {
        for (size_t k = 0; k < leaf; ++k) finish(k);
    }
}

// The two halves of the last split are modulo x^leaf - w and x^leaf + w.
template <size_t Leaf, bool Lazy>
void multiply_group(u32* __restrict out, Terms terms, size_t offset, Shape shape, LaneRoots roots,
                    const Prime& prime) {
    const Field<Lazy> field(prime);
    const size_t leaves = size_t(1) << shape.lane_levels;
    for (size_t i = 0; i < leaves; ++i) {
        const V minus_root = roots((leaves + i) / 2).quotient * field.p;
        const V root = i % 2 ? field.p + minus_root : -minus_root; // in Montgomery form
        const size_t at = i * shape.leaf * LANES;
        if (terms.count == 1)
            multiply_leaves<Leaf, true>(out + at, terms, offset + at, shape.leaf, root, field);
        else
            multiply_leaves<Leaf, false>(out + at, terms, offset + at, shape.leaf, root, field);
    }
}

// `split` and `merge`.
template <bool Forward, bool Lazy>
void two_levels(u32* data, size_t quarter, size_t count, size_t block, const Prime& prime) {
    const Field<Lazy> field(prime);
    auto root = [&](size_t i) {
        const u32 r = root_of(i, Forward ? prime.forward : prime.inverse, prime.modulus);
        return from_montgomery<true>(splat(r), field.p, field.minus_inverse);
    };
    const Triple<Factor> w{root(block), root(2 * block), root(2 * block + 1)};
    radix4<Forward>(data, quarter, count, w, field);
}

// The first level only copies, and one root of the second is 1.
template <bool Lazy>
void spread(u32* data, size_t quarter, size_t count, const Prime& prime) {
    const Field<Lazy> field(prime);
    const Factor w = BlockRoots{prime.forward.first}(3);
    for (u32* at = data; at < data + count; at += LANES) {
        V x = load(at), y = load(at + quarter);
        const V a = reduce(x, field.h), b = reduce(y, field.h);
        field.template butterfly<true>(x, y, w);
        store(at, a + b), store(at + quarter, a + field.h - b);
        store(at + 2 * quarter, x), store(at + 3 * quarter, y);
    }
}

template <bool Lazy>
void forward(u32* data, Shape shape, const Twiddles& roots, const Prime& prime) {
    const Field<Lazy> field(prime);
    const int levels = shape.levels - shape.lane_levels;
    const size_t length = shape.leaf << shape.lane_levels;
    sweep<true>(data, length << levels, levels, BlockRoots{roots}, field);
    alignas(64) u32 group[MAX_GROUP * LANES];
    for (size_t i = 0; i < size_t(1) << levels; i += LANES) {
        u32* at = data + i * length;
        transpose_group<true>(group, at, length);
        sweep<true>(group, length * LANES, shape.lane_levels, LaneRoots{roots, i}, field);
        for (size_t j = 0; j < length * LANES; j += LANES)
            store(at + j, field.canonical(load(group + j)));
    }
}

// Multiplies the leaves, then undoes `forward`.
template <bool Lazy>
void inverse(const Job& job, size_t offset, Shape shape, const Twiddles& forward_roots,
             const Twiddles& roots, const Prime& prime) {
    const Field<Lazy> field(prime);
    const int levels = shape.levels - shape.lane_levels;
    const size_t length = shape.leaf << shape.lane_levels;
    const auto multiply = shape.leaf == 4   ? multiply_group<4, Lazy>
                          : shape.leaf == 5 ? multiply_group<5, Lazy>
                          : shape.leaf == 6 ? multiply_group<6, Lazy>
                          : shape.leaf == 7 ? multiply_group<7, Lazy>
                                            : multiply_group<0, Lazy>;
    alignas(64) u32 group[MAX_GROUP * LANES];
    for (size_t i = 0; i < size_t(1) << levels; i += LANES) {
        const size_t at = offset + i * length;
        multiply(group, job.terms, at, shape, {forward_roots, i}, prime);
        sweep<false>(group, length * LANES, shape.lane_levels, LaneRoots{roots, i}, field);
        transpose_group<false>(job.out + at, group, length);
    }
    sweep<false>(job.out + offset, length << levels, levels, BlockRoots{roots}, field);
}

template <bool Lazy>
void finish(const Job& job, size_t block, Shape shape, const Prime& prime) {
    const size_t offset = block * shape.leaf << shape.levels;
    Twiddles space[2];
    const Twiddles& roots = twiddles(space[0], block, shape, prime.forward, prime.modulus);
    for (u32* data : job.fresh)
        if (data) forward<Lazy>(data + offset, shape, roots, prime);
    if (job.out)
        inverse<Lazy>(job, offset, shape, roots,
                      twiddles(space[1], block, shape, prime.inverse, prime.modulus), prime);
}

} // namespace
} // namespace symcore
