// The quadratic base cases: products, division, evaluation and the leaves of product trees.
// Each is a template over an Arithmetic, so that a final one has its scalar operations inlined.
#pragma once

#include "arithmetic/arithmetic.hpp"

namespace symcore {

// The first `length` coefficients of a square, whose terms come in equal pairs, apart from the one
// in the middle.
template <class A>
void square_schoolbook(const A& m, Byte* out, Entries a, size_t length) {
    const auto step = ptrdiff_t(m.width);
    Values doubled(m, a.size);
    std::memcpy(doubled[0], a.data, a.bytes());
    Progress progress;
    for (size_t k = 0; k < length; ++k, out += step) {
        const size_t first = k < a.size ? 0 : k - a.size + 1, middle = k / 2;
        if (first > middle) return void(std::memset(out, 0, (length - k) * m.width));
        if (k % 2) m.add(doubled[middle], a[middle], a[middle], 1);
        m.sums(out, {doubled[first], 0, step}, {a[k - first], 0, -step}, 1, middle + 1 - first);
        progress.add((middle + 4 - first) * m.weight);
    }
}

// The first `length` coefficients of a b.
template <class A>
void mul_schoolbook(const A& m, Byte* out, Entries a, Entries b, size_t length) {
    a = a.first(length), b = b.first(length);
    if (a.size > b.size) std::swap(a, b);
    if (a.size == 1 && b.size == length)
        return with_checkpoints(length, m.weight, [&](size_t from, size_t count) {
            m.scale(out + from * m.width, b[from], a.data, count);
        });
    if (m.weight > 2 && !m.prefers_blocks && a.is(b)) return square_schoolbook(m, out, a, length);
    Padded longer(b, b.size);
    const size_t chunk = std::max(MAX_LANES, CHECKPOINT_WORK >> ceil_log2(a.size * m.weight));
    for_chunks(length, chunk, 1, [&](size_t from, size_t count) {
        m.convolve(out + from * m.width, a, longer.entries(), from, from + count);
    });
}

// Divides the power series in `q` by b in place, one coefficient at a time.
template <class A>
void divide_series(const A& m, Byte* q, size_t length, Entries b, const Byte* inverse) {
    const auto step = ptrdiff_t(m.width);
    const bool monic = m.is_one(inverse);
    Values owed(m, 1);
    Progress progress;
    for (size_t k = 0; k < length; ++k, q += step) {
        if (const size_t terms = std::min(k, b.size - 1)) {
            m.sums(owed[0], {b[1], 0, step}, {q - step, 0, -step}, 1, terms);
            m.sub(q, q, owed[0], 1);
            progress.add((terms + 4) * m.weight);
        }
        if (!monic) m.mul(q, q, inverse);
    }
}

// The same a block at a time, by way of the first terms of 1/b. `b` is padded.
template <class A>
void divide_series_in_blocks(const A& m, Byte* q, size_t length, Entries b, const Byte* inverse,
                             size_t block) {
    Padded reciprocal(m.view(m.one(), 1), block);
    divide_series(m, reciprocal.data(), block, b, inverse);
    Values rest(m, block);
    Progress progress;
    for (size_t k = 0; k < length; k += block) {
        const size_t count = std::min(block, length - k);
        Byte* next = q + k * m.width;
        m.convolve(rest[0], m.view(q, k), b, k, k + count);
        m.sub(rest[0], next, rest[0], count);
        m.convolve(next, rest.first(count), reciprocal.entries(), 0, count);
        progress.add(block * (b.size + block) * m.weight);
    }
}

// For a.size >= b.size > 0: a.size - b.size + 1 coefficients of q, and b.size - 1 of r.
// Reversed, the quotient is the start of a quotient of power series.
template <class A>
void divrem_schoolbook(const A& m, Byte* q, Byte* r, Entries a, Entries b, const Byte* inverse) {
    const size_t length = a.size - b.size + 1, used = std::min(length, b.size);
    if (b.size == 1) return mul_schoolbook(m, q, m.view(inverse, 1), a, length);
    Padded divisor(used, m.width);
    Values series(m, length);
    copy_reversed(divisor.data(), b.from(b.size - used));
    copy_reversed(series[0], a.from(a.size - length));
    if (const size_t block = m.weight == 1 ? MAX_LANES : 4; m.prefers_blocks && length > 2 * block)
        divide_series_in_blocks(m, series[0], length, divisor.entries(), inverse, block);
    else
        divide_series(m, series[0], length, divisor.entries(), inverse);
    copy_reversed(q, series.first(length));
    mul_schoolbook(m, r, m.view(q, length), b, b.size - 1);
    m.sub(r, a.data, r, b.size - 1);
}

// Horner's rule in x^step, whose coefficients are dot products with the powers below that.
template <class A>
void evaluate(const A& m, Byte* out, Entries f, const Byte* x) {
    const size_t step = f.size < (m.weight == 1 ? 32 : 8)
                            ? 1
                            : size_t(m.width == 4 ? 2 : 1) << (ceil_log2(f.size) + 1) / 2;
    Values table(m, step + 3);
    Byte *value = table[step + 1], *part = table[step + 2];
    std::memcpy(table[0], m.one(), m.width), std::memcpy(table[1], x, m.width);
    for (size_t i = 2; i <= step; ++i) m.mul(table[i], table[i / 2], table[i - i / 2]);
    std::memset(value, 0, m.width);
    Progress progress;
    for (size_t at = round_up(f.size, step); at;) {
        at -= step;
        if (step > 1) m.dot(part, f[at], table[0], std::min(step, f.size - at));
        m.mul(value, value, table[step]);
        m.add(value, value, step > 1 ? part : f[at], 1);
        progress.add(step * m.weight);
    }
    std::memcpy(out, value, m.width);
}

// `expand_roots`, one point at a time.
template <class A>
void expand_few_roots(const A& m, Byte* product, Byte* sum, Entries points, const Byte* weights) {
    const size_t w = m.width, margin = ceil_div(MAX_LANES * sizeof(u32), w);
    const size_t size = points.size + 1, stride = size + margin,
                 total = (sum ? 4 : 2) * stride + margin;
    Values storage(m, total), factors(m, 3);
    std::memset(storage[0], 0, total * w);
    Byte *f = storage[margin], *next_f = f + stride * w;
    Byte *g = sum ? f + 2 * stride * w : nullptr, *next_g = sum ? f + 3 * stride * w : nullptr;
    std::memcpy(f, m.one(), w), std::memcpy(factors[2], m.one(), w);
    for (size_t i = 0; i < points.size; ++i, std::swap(f, next_f), std::swap(g, next_g)) {
        m.neg(factors[1], points[i], 1);
        if (sum)
            std::memcpy(factors[0], weights + i * w, w), m.combine(next_g, f, g, factors[0], i + 1);
        std::memset(factors[0], 0, w), m.combine(next_f, f, f, factors[0], i + 2);
    }
    if (product) std::memcpy(product, f, size * w);
    if (sum) std::memcpy(sum, g, points.size * w);
}

// The product of x - p over the points, and the sum of weights[i] times the product without the
// i-th. Either output may be null. Halving saves no multiplications, but nearly all reductions.
template <class A>
void expand_roots(const A& m, Byte* product, Byte* sum, Entries points, const Byte* weights) {
    if (points.size <= (m.width <= 4 ? 48 : 4))
        return expand_few_roots(m, product, sum, points, weights);
    const size_t count = points.size, low = count / 2, high = count - low;
    Values storage(m, 4 * count);
    Byte *f = storage[0], *g = storage[count], *u = storage[2 * count], *v = storage[3 * count];
    if (count * m.weight > 256) checkpoint();
    expand_roots(m, f, sum ? u : nullptr, points.first(low), weights);
    expand_roots(m, g, sum ? v : nullptr, points.from(low),
                 sum ? weights + low * m.width : nullptr);
    if (product) mul_schoolbook(m, product, m.view(f, low + 1), m.view(g, high + 1), count + 1);
    if (!sum) return;
    mul_schoolbook(m, sum, m.view(u, low), m.view(g, high + 1), count);
    mul_schoolbook(m, u, m.view(v, high), m.view(f, low + 1), count);
    m.add(sum, sum, u, count);
}

} // namespace symcore
