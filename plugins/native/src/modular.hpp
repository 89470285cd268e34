// Transform products modulo any word-size n: into the primes, and back.
#pragma once

#include <cmath>

#include "classical.hpp"
#include "convolution.hpp"

namespace symcore {

// Enough primes for a sum of `products` products of residues up to `largest`.
inline size_t primes_for_sum(double products, u64 largest) {
    return primes_for(std::log2(products * double(largest) * double(largest)));
}

template <class T>
struct ResidueOperand final : Operand {
    const T* data;

    explicit ResidueOperand(Span<T> a) : data(a.data) { length = a.size; }
    void load(u32* out, size_t from, size_t count, const Prime& prime) const override {
        if constexpr (sizeof(T) == 4)
            std::copy_n(data + from, count, out); // below 2^31, and so below 4p for a CRT prime
        else
            kernels().convert.narrow(out, data + from, count, prime.modulus);
    }
};

// Coefficients [start, start + length) modulo n. This uses up the images.
template <class T>
void recombine(T* out, const Images& images, size_t start, size_t length, const Modulus<T>& m,
               size_t threads) {
    T weights[MAX_PRIMES] = {1};
    for (size_t i = 1; i < images.rows.count; ++i)
        weights[i] = m.mul(weights[i - 1], m.reduce(CRT_PRIMES[i - 1]));
    if constexpr (sizeof(T) == 4)
        for (size_t i = 0; i < images.rows.count; ++i) weights[i] = m.weight(weights[i]);
    for_chunks(length, 1024, useful_threads(length, threads), [&](size_t from, size_t count) {
        const Rows digits = images.rows.from(start + from);
        if constexpr (sizeof(T) == 4) {
            if (images.plan.primes.own)
                return images.to_mixed_radix(start + from, count, out + from);
            images.to_mixed_radix(start + from, count);
            kernels().convert.mix(out + from, digits, weights, count, m);
        } else {
            images.to_mixed_radix(start + from, count);
            kernels().convert.mix_wide(out + from, digits, weights, count, m);
        }
    });
}

// The length of the shorter operand from which mul_ntt beats mul_schoolbook, if the other is long.
// For equal lengths the crossing is up to four times as high.
inline size_t ntt_threshold(u64 largest, const Prime* own) {
    const size_t primes = own && own->max_levels > 5 ? 1 : primes_for_sum(128, largest);
    return largest < NARROW_LIMIT ? 48 * primes - 12 : 3 * primes + 1;
}

// `own` holds the tables of n, if it has any. Neither operand is empty.
template <class T>
void mul_ntt(T* out, Span<T> a, Span<T> b, const Modulus<T>& m, const Prime* own, size_t threads) {
    if (a.size > b.size) std::swap(a, b);
    const ResidueOperand<T> x(a), y(b);
    const bool square = a.data == b.data && a.size == b.size;
    const Plan plan =
        plan_wrapped(a.size, b.size, {primes_for_sum(double(a.size), m.largest), own});
    const size_t length = a.size + b.size - 1;
    const size_t excess = b.size <= plan.size && plan.size < length ? length - plan.size : 0;
    recombine(out, product(plan, x, square ? x : y, threads), 0, length - excess, m, threads);
    if (!excess) return;
    // The top coefficients have wrapped onto the lowest, which depend on little of the operands.
    Scratch<T> low(2 * excess);
    if (excess < 4 * ntt_threshold(m.largest, own))
        mul_schoolbook<T>(low, a, b, excess, m);
    else
        mul_ntt<T>(low, a.first(excess), b.first(excess), m, own, threads);
    bulk(m).sub(out + plan.size, out, low, excess, m);
    std::copy_n(+low, excess, out);
}

// A plan for sums of up to `terms` cyclic products.
inline Plan plan_sums(size_t min_size, size_t terms, u64 largest, const Prime* own) {
    check_length(min_size);
    const size_t max_size = std::max(MIN_SIZE, size_t(1) << ceil_log2(min_size));
    return plan_cyclic(min_size, {primes_for_sum(double(max_size) * double(terms), largest), own});
}

// The spectrum of `a` modulo x^size - 1.
template <class T>
Buffer<u32> cyclic_spectrum(const Plan& plan, Span<T> a, const Modulus<T>& m, size_t threads) {
    if (a.size <= plan.size) return spectrum(plan, ResidueOperand<T>(a), threads);
    Scratch<T> folded(plan.size);
    std::copy_n(a.data, plan.size, +folded);
    for (size_t at = plan.size; at < a.size; at += plan.size)
        bulk(m).add(folded, folded, a.data + at, std::min(plan.size, a.size - at), m);
    return spectrum(plan, ResidueOperand<T>({folded, plan.size}), threads);
}

} // namespace symcore
