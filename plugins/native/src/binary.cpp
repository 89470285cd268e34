// On words of 64 coefficients: Karatsuba's method, and then an additive transform.
#include "binary.hpp"

#include "kernels.hpp"
#include "memory.hpp"
#include "parallel.hpp"

namespace symcore {
namespace {

void add(u64* __restrict out, const u64* a, size_t count) {
    for (size_t i = 0; i < count; ++i) out[i] ^= a[i];
}

// Operands of `words` words each. `spare` has room for 4 * words + 128.
void karatsuba(u64* out, const u64* a, const u64* b, size_t words, u64* spare,
               const Carryless& base) {
    if (words <= base.base_words) return base.multiply(out, a, b, words);
    const size_t low = (words + 1) / 2, high = words - low;
    u64 *sum_a = spare, *sum_b = spare + low, *middle = spare + 2 * low;
    for (size_t i = 0; i < high; ++i) sum_a[i] = a[i] ^ a[low + i];
    for (size_t i = 0; i < high; ++i) sum_b[i] = b[i] ^ b[low + i];
    if (high < low) sum_a[high] = a[high], sum_b[high] = b[high];
    karatsuba(out, a, b, low, spare + 4 * low, base);
    karatsuba(out + 2 * low, a + low, b + low, high, spare + 4 * low, base);
    karatsuba(middle, sum_a, sum_b, low, spare + 4 * low, base);
    add(middle, out, 2 * low);
    add(middle, out + 2 * low, 2 * high);
    add(out + low, middle, low + high);
}

// Adds a b to `out`, for operands of at most `half` / 2 words. Each half word becomes an element
// of GF(2^64), where sums of their products need no reduction.
void add_transform_product(u64* out, Span<u64> a, Span<u64> b, size_t half, const Carryless& base,
                           size_t threads) {
    const Buffer<u64> x(2 * half), y(2 * half);
    threads = useful_threads(32 * half, threads);
    parallel_for(2, threads, [&](size_t side) {
        u64* data = side ? y : x;
        const Span<u64> bits = side ? b : a;
        for (size_t i = 0; i < bits.size; ++i)
            data[2 * i] = u32(bits[i]), data[2 * i + 1] = bits[i] >> 32;
        std::fill(data + 2 * bits.size, data + half, 0);
        base.to_subspace_basis(data, half);
        std::copy_n(data, half, data + half); // the first level, as the upper half is zero
    });
    parallel_for(2, threads, [&](size_t block) {
        checkpoint();
        base.additive_product(x + block * half, y + block * half, half, block);
    });
    add(x + half, x, half);
    base.from_subspace_basis(x, 2 * half);
    for (size_t i = 0; i < a.size + b.size; ++i)
        out[i] ^= x[2 * i] ^ x[2 * i + 1] << 32 ^ (i ? x[2 * i - 1] >> 32 : 0);
}

// Adds a b to `out`, one square block at a time.
void add_product(u64* out, Span<u64> a, Span<u64> b, const Carryless& base, size_t threads) {
    if (a.size > b.size) std::swap(a, b);
    if (!a.size) return;
    if (a.size > base.transform_words) {
        // Transforms come in powers of two, so a short excess is better multiplied on its own.
        size_t side = size_t(1) << ceil_log2(a.size);
        if (a.size < side / 2 + side / 32) side /= 2;
        const Span<u64> head = a.first(side);
        size_t at = 0;
        for (; at + side / 2 < b.size; at += side)
            add_transform_product(out + at, head, b.from(at).first(side), 2 * side, base, threads);
        if (at < b.size) add_product(out + at, head, b.from(at), base, threads);
        return add_product(out + head.size, a.from(head.size), b, base, threads);
    }
    Scratch<u64> block(6 * a.size + 128);
    size_t at = 0;
    for (; at + a.size <= b.size; at += a.size) {
        if (at && at % 4096 < a.size) checkpoint();
        karatsuba(block, a.data, b.data + at, a.size, block + 2 * a.size, base);
        add(out + at, block, 2 * a.size);
    }
    add_product(out + at, a, b.from(at), base, threads);
}

} // namespace

void mul_bits(u64* out, Span<u64> a, Span<u64> b, size_t threads) {
    std::fill_n(out, a.size + b.size, 0);
    add_product(out, a, b, carryless_kernels(), threads);
}

void mul_binary(u32* out, Span<u32> a, Span<u32> b, size_t threads) {
    constexpr size_t CHUNK = 1 << 16;
    const Carryless& base = carryless_kernels();
    const size_t words_a = ceil_div(a.size, 64), words_b = ceil_div(b.size, 64);
    const size_t length = a.size + b.size - 1;
    threads = useful_threads(length / 2, threads);
    Scratch<u64> x(words_a), y(words_b), result(words_a + words_b);
    parallel_for(2, threads, [&](size_t side) {
        side ? base.pack(y, b.data, b.size) : base.pack(x, a.data, a.size);
    });
    mul_bits(result, {x, words_a}, {y, words_b}, threads);
    for_chunks(length, CHUNK, threads, [&](size_t from, size_t count) {
        base.unpack(out + from, result + from / 64, count);
    });
}

} // namespace symcore
