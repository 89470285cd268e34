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

// Sets out[k], or adds to it, the sum of a[i] window[k - i] over 2^32, for k < Ways and i < leaf.
// Sums stay below 2h * 2^32: a shrunk one is below h * 2^32, and so is a batch of products.
template <size_t Ways, bool Lazy>
INLINE void leaf_coefficients(u32* out, const u32* a, const Ready* window, size_t leaf, bool first,
                              const Field<Lazy>& field) {
    constexpr size_t BATCH = Lazy ? 8 : 2;
    Sum sums[Ways];
    const Ready lowest = ready(load(a));
    for (size_t k = 0; k < Ways; ++k) sums[k] = product(lowest, window[k]);
#pragma GCC unroll 1
    for (size_t i = 1; i < leaf; ++i) {
        if (i > BATCH && i % BATCH == 0)
            for (Sum& sum : sums) sum = shrink(sum, field.h);
        const Ready x = ready(load(a + i * LANES));
        const Ready* at = window - i;
        asm("" : "+r"(at)); // or the compiler passes the window from register to register
        for (size_t k = 0; k < Ways; ++k) sums[k] = sums[k] + product(x, at[k]);
    }
    for (size_t k = 0; k < Ways; ++k) {
        const V x = field.reduced(field.divide(leaf > BATCH ? shrink(sums[k], field.h) : sums[k]));
        store(out + k * LANES, first ? x : field.sum(x, load(out + k * LANES)));
    }
}

template <size_t N>
using Count = std::integral_constant<size_t, N>;

// The two halves of the last split are modulo x^leaf - w and x^leaf + w. What wraps around is
// multiplied by that root beforehand, so that every coefficient is one plain sum.
template <size_t Leaf, class F>
void multiply_group(u32* __restrict out, Terms<u32> terms, size_t offset, Shape shape,
                    LaneRoots roots, const Prime& prime) {
    const F field(prime);
    const size_t leaves = size_t(1) << shape.lane_levels, leaf = Leaf ? Leaf : shape.leaf;
    Ready window[Leaf ? 2 * Leaf : MAX_GROUP];
    for (size_t t = 0; t < terms.count; ++t) {
        const u32 *a = terms.factors[2 * t] + offset, *b = terms.factors[2 * t + 1] + offset;
        for (size_t i = 0, at = 0; i < leaves; ++i, at += leaf * LANES) {
            LaneFactors root = roots((leaves + i) / 2);
            if (i % 2) root = {field.p - root.value, ~root.quotient};
            for (size_t j = 0; j < leaf; ++j) {
                const V x = load(b + at + j * LANES);
                window[leaf + j] = ready(x);
                if (j) window[j] = ready(mul(x, root, field.p));
            }
            auto coefficients = [&](auto ways, size_t k) ALWAYS {
                leaf_coefficients<ways()>(out + at + k * LANES, a + at, window + leaf + k, leaf, !t,
                                          field);
            };
            // As many at a time as the registers hold. Longer leaves are even.
            constexpr size_t WAYS = Leaf == 5 || Leaf == 6 ? Leaf : 4, REST = Leaf == 7 ? 3 : 2;
            for (size_t k = 0; k + WAYS <= leaf; k += WAYS) coefficients(Count<WAYS>(), k);
            if (leaf % WAYS) coefficients(Count<REST>(), leaf - REST);
        }
    }
}

} // namespace
} // namespace symcore
