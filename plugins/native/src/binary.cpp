// Karatsuba's method on words of 64 coefficients, until a transform is faster.
#include "binary.hpp"

#include "modular.hpp"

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

// Adds a b to `out`, one square block at a time.
void add_product(u64* out, Span<u64> a, Span<u64> b, const Carryless& base) {
    if (a.size > b.size) std::swap(a, b);
    if (!a.size) return;
    Scratch<u64> block(6 * a.size + 128);
    size_t at = 0;
    for (; at + a.size <= b.size; at += a.size) {
        if (a.size > 256) checkpoint();
        karatsuba(block, a.data, b.data + at, a.size, block + 2 * a.size, base);
        add(out + at, block, 2 * a.size);
    }
    add_product(out + at, a, {b.data + at, b.size - at}, base);
}

} // namespace

void mul_binary(u32* out, Span<u32> a, Span<u32> b, size_t threads) {
    const Carryless& base = carryless_kernels();
    const size_t words_a = ceil_div(a.size, 64), words_b = ceil_div(b.size, 64);
    if (std::min(words_a, words_b) > base.transform_words)
        return mul_ntt(out, a, b, Modulus<u32>(1), nullptr, threads);
    Scratch<u64> x(words_a), y(words_b), result(words_a + words_b);
    base.pack(x, a.data, a.size);
    base.pack(y, b.data, b.size);
    std::fill_n(+result, words_a + words_b, 0);
    add_product(result, {x, words_a}, {y, words_b}, base);
    base.unpack(out, result, a.size + b.size - 1);
}

} // namespace symcore
