// Loops over arrays of residues, mostly of 32 bits; kernels.hpp says what each computes.
#pragma once

#include "arithmetic.hpp"
#include "pairs.hpp"

namespace symcore {
namespace {

// The compiler vectorises these three. The copy tells it that no store changes the modulus.

template <class T>
void add(T* out, const T* a, const T* b, size_t count, const Modulus<T>& modulus) {
    const Residues<T> m = modulus;
    for (size_t i = 0; i < count; ++i) out[i] = m.add(a[i], b[i]);
}

template <class T>
void sub(T* out, const T* a, const T* b, size_t count, const Modulus<T>& modulus) {
    const Residues<T> m = modulus;
    for (size_t i = 0; i < count; ++i) out[i] = m.sub(a[i], b[i]);
}

template <class T>
void neg(T* out, const T* a, size_t count, const Modulus<T>& modulus) {
    const Residues<T> m = modulus;
    for (size_t i = 0; i < count; ++i) out[i] = m.neg(a[i]);
}

// The sum of term(i) over [from, to), each a product of residues, reduced only as needed.
template <class Term>
INLINE Sum lazy_sum(size_t from, size_t to, const Modulus<u32>& m, Term term) {
    Sum sum{};
    for (size_t i = from; i < to; sum = shrink(sum, splat(m.ceiling))) {
        const size_t stop = smaller(to, i + m.batch);
        for (; i + 1 < stop; i += 2) sum = sum + (term(i) + term(i + 1));
        if (i < stop) sum = sum + term(i++);
    }
    return sum;
}

void scale(u32* out, const u32* a, u32 c, size_t count, const Modulus<u32>& m) {
    const Factor w = factor(c, m);
    const V n = splat(m.n);
    fill_exactly(out, count, [&](size_t i) { return mul(load(a + i), w, n); });
}

void pointwise(u32* out, const u32* a, const u32* b, size_t count, const Modulus<u32>& m) {
    const Reducer residue(m);
    fill_exactly(out, count, [&](size_t i) { return residue(product(load(a + i), load(b + i))); });
}

u32 dot(const u32* a, const u32* b, size_t count, const Modulus<u32>& m) {
    const V lanes = Reducer(m)(lazy_sum(0, count / LANES, m, [&](size_t i) {
        return product(load(a + i * LANES), load(b + i * LANES));
    }));
    u64 sum = 0;
    for (size_t i = 0; i < LANES; ++i) sum += lanes[i];
    for (size_t i = count / LANES * LANES; i < count; ++i) m.accumulate(sum, a[i], b[i]);
    return m.reduce(sum);
}

// Whether a sum of so many products fits a lane. Then it takes a third of the instructions.
INLINE bool fits_a_lane(size_t terms, const Modulus<u32>& m) {
    return u128(u64(m.largest) * m.largest) * terms >> 32 == 0;
}

// out[i] is the sum of weights[j] rows[j stride + i], for i < count <= MAX_LANES.
INLINE void mix_in_lanes(u32* out, size_t count, const u32* weights, size_t terms, const u32* rows,
                         ptrdiff_t stride, Factor one, V n) {
    constexpr size_t WAYS = MAX_LANES / LANES;
    V sums[WAYS] = {};
#pragma GCC unroll 2
    for (size_t j = 0; j < terms; ++j)
        for (size_t i = 0; i < WAYS; ++i)
            sums[i] += load(rows + ptrdiff_t(j) * stride + i * LANES) * weights[j];
    for (size_t i = 0; i < WAYS && i * LANES < count; ++i)
        fill_exactly(out + i * LANES, smaller(LANES, count - i * LANES),
                     [&](size_t) { return mul(sums[i], one, n); });
}

void convolve(u32* out, Span<u32> x, Span<u32> y, size_t from, size_t to, const Modulus<u32>& m) {
    if (pays_to_pair(x.size, to - from, m)) return convolve_pairs(out, x, y, from, to, m);
    if (fits_a_lane(smaller(x.size, y.size), m)) {
        const Factor one = factor(1, m);
        for (size_t k = from; k < to; k += MAX_LANES) {
            const size_t count = smaller(MAX_LANES, to - k), stop = smaller(x.size, k + count);
            const size_t first = smaller(k < y.size ? 0 : k - y.size + 1, stop);
            mix_in_lanes(out + (k - from), count, x.data + first, stop - first,
                         y.data + smaller(k - first, y.size), -1, one, splat(m.n));
        }
        return;
    }
    const Reducer residue(m);
    fill_exactly(out, to - from, [&](size_t at) {
        const size_t k = from + at, first = k < y.size ? 0 : k - y.size + 1;
        return residue(lazy_sum(first, smaller(x.size, k + LANES), m, [&](size_t i) {
            return product_uniform(load(y.data + (i64(k) - i64(i))), splat(x.data[i]));
        }));
    });
}

void matmul(u32* out, const u32* a, size_t stride, const u32* b, MatrixShape shape,
            const Modulus<u32>& m) {
    if (fits_a_lane(shape.inner, m)) {
        const Factor one = factor(1, m);
        for (size_t row = 0; row < shape.rows; ++row, a += stride, out += shape.columns)
            for (size_t i = 0; i < shape.columns; i += MAX_LANES)
                mix_in_lanes(out + i, smaller(MAX_LANES, shape.columns - i), a, shape.inner, b + i,
                             ptrdiff_t(shape.columns), one, splat(m.n));
        return;
    }
    const Reducer residue(m);
    for (size_t row = 0; row < shape.rows; ++row, a += stride, out += shape.columns)
        fill_exactly(out, shape.columns, [&](size_t i) {
            return residue(lazy_sum(0, shape.inner, m, [&](size_t j) {
                return product_uniform(load(b + j * shape.columns + i), splat(a[j]));
            }));
        });
}

void combine(u32* out, const u32* x, const u32* y, u32 a, u32 b, u32 c, size_t count,
             const Modulus<u32>& m) {
    const V wa = splat(m.weight(a)), wb = splat(m.weight(b)), wc = splat(m.weight(c));
    auto loop = [=](auto residue) {
        for (size_t i = 0; i < count; i += LANES)
            store(out + i,
                  residue(product_uniform(load(x + i), wa) + product_uniform(load(y + i), wb) +
                          product_uniform(load(y + i - 1), wc)));
    };
    if (m.n % 2 == 0 || m.n > ~u32(0) / 3) return with_weight_reducer(m, loop);
    const MontgomeryReducer by(m); // the sum is already below n * 2^32
    loop([=](Sum s) { return reduce(montgomery(s, by.n, by.minus_inverse), by.n); });
}

template <size_t Ways>
INLINE void horner_vectors(u32* out, Span<u32> f, const u32* points, const Modulus<u32>& m) {
    const V n = splat(m.n);
    LaneFactors x[Ways];
    V value[Ways] = {};
    for (size_t j = 0; j < Ways; ++j) {
        u32 quotients[LANES];
        for (size_t i = 0; i < LANES; ++i) quotients[i] = m.quotient(points[j * LANES + i]);
        x[j] = {load(points + j * LANES), load(quotients)};
    }
    for (size_t i = f.size; i--;)
        for (size_t j = 0; j < Ways; ++j) value[j] = mul(value[j], x[j], n) + f.data[i];
    for (size_t j = 0; j < Ways; ++j) store(out + j * LANES, reduce(value[j], n));
}

// Several vectors at a time hide the latency of each step.
void horner(u32* out, Span<u32> f, const u32* points, size_t count, const Modulus<u32>& m) {
    size_t i = 0;
    for (; i + 3 * LANES < count; i += 4 * LANES) horner_vectors<4>(out + i, f, points + i, m);
    for (; i + LANES < count; i += 2 * LANES) horner_vectors<2>(out + i, f, points + i, m);
    if (i < count) horner_vectors<1>(out + i, f, points + i, m);
}

} // namespace
} // namespace symcore
