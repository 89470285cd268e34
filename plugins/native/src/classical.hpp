// The quadratic base cases: products, division, evaluation and the leaves of product trees.
#pragma once

#include <cstring>

#include "kernels.hpp"
#include "memory.hpp"
#include "parallel.hpp"

namespace symcore {

// About how many multiplications a loop does between two checkpoints.
constexpr size_t CHECKPOINT_WORK = size_t(1) << 22;

// An array with the zeros on either side that `convolve` and `combine` need.
template <class T>
class Padded {
public:
    explicit Padded(size_t size) : storage_(size + 2 * MAX_LANES), size_(size) {
        std::memset(data() - MAX_LANES, 0, MAX_LANES * sizeof(T));
        std::memset(data() + size, 0, MAX_LANES * sizeof(T));
    }
    Padded(Span<T> a, size_t size) : Padded(size) { copy_padded(data(), a, size); }
    T* data() { return storage_ + MAX_LANES; }
    Span<T> span() { return {data(), size_}; }

private:
    Scratch<T> storage_;
    size_t size_;
};

// The first `length` coefficients of a b.
template <class T>
void mul_schoolbook(T* out, Span<T> a, Span<T> b, size_t length, const Modulus<T>& m) {
    a = a.first(length), b = b.first(length);
    if (a.size > b.size) std::swap(a, b);
    if (a.size == 1 && b.size == length) return bulk(m).scale(out, b.data, a[0], length, m);
    Padded<T> longer(b, b.size);
    const size_t chunk = std::max(MAX_LANES, CHECKPOINT_WORK >> ceil_log2(a.size));
    for_chunks(length, chunk, 1, [&](size_t from, size_t count) {
        bulk(m).convolve(out + from, a, longer.span(), from, from + count, m);
    });
}

// Divides the power series in `q` by b in place, one coefficient at a time.
template <class T>
void divide_series(T* q, size_t length, Span<T> b, T inverse, const Modulus<T>& m) {
    for (size_t k = 0; k < length; ++k) {
        if (k % 32 == 31 && length * b.size > CHECKPOINT_WORK) checkpoint();
        typename Modulus<T>::Sum sum{};
        for (size_t i = std::min(k, b.size - 1); i; --i) m.accumulate(sum, b[i], q[k - i]);
        q[k] = m.sub(q[k], m.reduce(sum));
        if (inverse != 1) q[k] = m.mul(q[k], inverse);
    }
}

// The same a SIMD vector at a time, by way of the first terms of 1/b. `b` is padded.
template <class T>
void divide_series_in_blocks(T* q, size_t length, Span<T> b, T inverse, const Modulus<T>& m) {
    constexpr size_t BLOCK = MAX_LANES;
    const T one = 1;
    Padded<T> reciprocal({&one, 1}, BLOCK);
    divide_series(reciprocal.data(), BLOCK, b, inverse, m);
    const Bulk<T>& loops = bulk(m);
    for (size_t k = 0; k < length; k += BLOCK) {
        if (k % 256 == 240) checkpoint();
        const size_t count = std::min(BLOCK, length - k);
        T rest[BLOCK];
        loops.convolve(rest, {q, k}, b, k, k + count, m);
        loops.sub(rest, q + k, rest, count, m);
        loops.convolve(q + k, {rest, count}, reciprocal.span(), 0, count, m);
    }
}

// For a.size >= b.size > 0: a.size - b.size + 1 coefficients of q, and b.size - 1 of r.
// Reversed, the quotient is the start of a quotient of power series.
template <class T>
void divrem_schoolbook(T* q, T* r, Span<T> a, Span<T> b, T inverse, const Modulus<T>& m) {
    const size_t length = a.size - b.size + 1, used = std::min(length, b.size);
    if (b.size == 1) return bulk(m).scale(q, a.data, inverse, length, m);
    Padded<T> divisor(used);
    std::reverse_copy(b.data + b.size - used, b.data + b.size, divisor.data());
    std::reverse_copy(a.data + a.size - length, a.data + a.size, q);
    if (sizeof(T) == 4 && length > 2 * MAX_LANES)
        divide_series_in_blocks(q, length, divisor.span(), inverse, m);
    else
        divide_series(q, length, divisor.span(), inverse, m);
    std::reverse(q, q + length);
    mul_schoolbook(r, {q, length}, b, b.size - 1, m);
    bulk(m).sub(r, a.data, r, b.size - 1, m);
}

// Horner's rule in x^step, whose coefficients are dot products with the powers below that.
template <class T>
T evaluate(Span<T> f, T x, const Modulus<T>& m) {
    T value = 0;
    if (f.size < 32) {
        for (size_t i = f.size; i--;) value = m.mul_add(value, x, f[i]);
        return value;
    }
    const size_t step = size_t(sizeof(T) == 4 ? 2 : 1) << (ceil_log2(f.size) + 1) / 2;
    Scratch<T> powers(step + 1);
    powers[0] = 1, powers[1] = x;
    for (size_t i = 2; i <= step; ++i) powers[i] = m.mul(powers[i / 2], powers[i - i / 2]);
    for (size_t at = round_up(f.size, step); at;) {
        at -= step;
        const T part = bulk(m).dot(f.data + at, powers, std::min(step, f.size - at), m);
        value = m.mul_add(value, powers[step], part);
    }
    return value;
}

template <class T>
void horner(T* out, Span<T> f, Span<T> points, const Modulus<T>& m) {
    const size_t chunk = std::max<size_t>(1, CHECKPOINT_WORK >> ceil_log2(f.size));
    for_chunks(points.size, chunk, 1, [&](size_t from, size_t count) {
        if constexpr (sizeof(T) == 4)
            if (f.size < std::min<size_t>(4096, 64 * count) && count > 1)
                return kernels().horner(out + from, f, points.data + from, count, m);
        for (size_t i = from; i < from + count; ++i) out[i] = evaluate(f, points[i], m);
    });
}

// `expand_roots`, one point at a time.
template <class T>
void expand_few_roots(T* product, T* sum, Span<T> points, const T* weights, const Modulus<T>& m) {
    const size_t size = points.size + 1, stride = size + MAX_LANES;
    Padded<T> storage({nullptr, 0}, (sum ? 4 : 2) * stride);
    T *f = storage.data(), *next_f = f + stride;
    T *g = sum ? f + 2 * stride : nullptr, *next_g = sum ? f + 3 * stride : nullptr;
    f[0] = 1;
    for (size_t i = 0; i < points.size; ++i, std::swap(f, next_f), std::swap(g, next_g)) {
        const T constant = m.neg(points[i]);
        if (sum) bulk(m).combine(next_g, f, g, weights[i], constant, 1, i + 1, m);
        bulk(m).combine(next_f, f, f, 0, constant, 1, i + 2, m);
    }
    if (product) std::copy_n(f, size, product);
    if (sum) std::copy_n(g, points.size, sum);
}

// The product of x - p over the points, and the sum of weights[i] times the product without the
// i-th. Either output may be null. Halving saves no multiplications, but nearly all reductions.
template <class T>
void expand_roots(T* product, T* sum, Span<T> points, const T* weights, const Modulus<T>& m) {
    if (points.size <= (sizeof(T) == 4 ? 48 : 4))
        return expand_few_roots(product, sum, points, weights, m);
    const size_t count = points.size, low = count / 2, high = count - low,
                 stride = count + 2 * MAX_LANES;
    Scratch<T> storage(4 * stride);
    T *f = storage, *g = f + stride, *u = g + stride, *v = u + stride;
    if (count > 256) checkpoint();
    expand_roots(f, sum ? u : nullptr, points.first(low), weights, m);
    expand_roots(g, sum ? v : nullptr, points.from(low), sum ? weights + low : nullptr, m);
    if (product) mul_schoolbook<T>(product, {f, low + 1}, {g, high + 1}, count + 1, m);
    if (!sum) return;
    mul_schoolbook<T>(sum, {u, low}, {g, high + 1}, count, m);
    mul_schoolbook<T>(u, {v, high}, {f, low + 1}, count, m);
    bulk(m).add(sum, sum, u, count, m);
}

} // namespace symcore
