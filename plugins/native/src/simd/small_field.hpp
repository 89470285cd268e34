// Lanes modulo a prime below 2^31, and the products of their leaves.
//
// With h = 2p for primes below 2^30 and h = p above, forward passes take and give values below
// 2h, spectra are below p, and inverse passes take and give values below h.
#pragma once

#include "arithmetic.hpp"

namespace symcore {
namespace {
using Word = u32;
}
} // namespace symcore

#include "roots.hpp"

namespace symcore {
namespace {

// w[block], in Montgomery form.
INLINE u32 root_of(size_t block, const Roots& roots, const Modulus<u32>& m) {
    const u64 x = u64(roots.low[block % Roots::TABLE]) * roots.high[block / Roots::TABLE];
    const u32 r = u32((x + u64(u32(x) * m.minus_inverse) * m.n) >> 32);
    return r < m.n ? r : r - m.n;
}

// Lazy means p < 2^30, which leaves room for values up to 4p.
template <bool Lazy>
struct Field {
    static constexpr bool GROWS = false, LONG_LEAVES = true;
    V p, h, minus_inverse;

    INLINE explicit Field(const Prime& prime)
        : p(splat(prime.modulus.n)), h(Lazy ? p + p : p),
          minus_inverse(splat(prime.modulus.minus_inverse)) {}

    template <class W>
    INLINE V times(V x, const W& w) const {
        return Lazy ? mul_lazy(x, w, p) : mul(x, w, p);
    }
    INLINE V reduced(V x) const { return reduce(x, h); }
    INLINE V sum(V x, V y) const { return reduced(x + y); }
    INLINE V difference(V x, V y) const { return x + h - y; }
    INLINE Pair<V> reduced_fork(V x, V t) const { return {sum(x, t), lift(x - t, h)}; }
    INLINE V for_leaves(V x) const { return Lazy ? reduce(reduced(x), p) : reduced(x); }
    INLINE V divide(Sum s) const { return montgomery(s, p, minus_inverse); }

    // With r = w 2^32 mod p, Shoup's quotient q satisfies w 2^32 = q p + r, which gives q and w.
    template <bool Uniform>
    INLINE Multiplier<Uniform> from_montgomery(V r) const {
        const V q = r * minus_inverse;
        return {high(product_uniform(q, p)) + 1, q};
    }
    INLINE Factor root(size_t block, const Roots& roots, const Modulus<u32>& m) const {
        return from_montgomery<true>(splat(root_of(block, roots, m)));
    }
    static __attribute__((noinline)) const Twiddles<u32>& twiddles(Twiddles<u32>& space,
                                                                   size_t block, Shape shape,
                                                                   const Roots& roots,
                                                                   const Prime& prime) {
        if (!block) return roots.first;
        const Field field(prime);
        fill_twiddles(space, block, shape, [&](size_t first) ALWAYS {
            const V root = splat(root_of(first, roots, prime.modulus));
            return [&, root](size_t row, size_t i) ALWAYS {
                const LaneFactors base = LaneRoots{roots.first, i}(row);
                const V estimate = high(product_uniform(base.quotient, root));
                return field.from_montgomery<false>(
                    reduce(root * base.value - estimate * field.p, field.p));
            };
        });
        return space;
    }

    INLINE V canonical(V product) const { return reduce(product, p); }
};

// The sum of the terms' leaves at `offset`, modulo x^leaf - root, over 2^32. Sums stay below
// 2h * 2^32: a shrunk one is below h * 2^32, and so is a batch of products.
template <size_t Leaf, bool Single, bool Lazy>
INLINE void multiply_leaves(u32* out, Terms<u32> terms, size_t offset, size_t any_leaf, V root,
                            const Field<Lazy>& field) {
    constexpr size_t BATCH = Lazy ? 8 : 2;
    const size_t leaf = Leaf ? Leaf : any_leaf;
    // Coefficient k of the plain product, below h * 2^32.
    auto coefficient = [&](size_t k) ALWAYS {
        const size_t first = k < leaf ? 0 : k - leaf + 1, stop = smaller(k + 1, leaf);
        auto add_term = [&](Sum sum, size_t t) ALWAYS {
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
    auto finish = [&](size_t k) ALWAYS {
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
template <size_t Leaf, class F>
void multiply_group(u32* __restrict out, Terms<u32> terms, size_t offset, Shape shape,
                    LaneRoots roots, const Prime& prime) {
    const F field(prime);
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

} // namespace
} // namespace symcore
