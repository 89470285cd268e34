// Polynomials over GF(2) as bits; kernels.hpp says what each function computes.
#pragma once

#include "arithmetic.hpp"

namespace symcore {
namespace {

constexpr u32 BIT[32] = {1u << 0,  1u << 1,  1u << 2,  1u << 3,  1u << 4,  1u << 5,  1u << 6,
                         1u << 7,  1u << 8,  1u << 9,  1u << 10, 1u << 11, 1u << 12, 1u << 13,
                         1u << 14, 1u << 15, 1u << 16, 1u << 17, 1u << 18, 1u << 19, 1u << 20,
                         1u << 21, 1u << 22, 1u << 23, 1u << 24, 1u << 25, 1u << 26, 1u << 27,
                         1u << 28, 1u << 29, 1u << 30, 1u << 31};

INLINE u64 pack_half(const u32* a, size_t count) {
    u32 bits = 0;
#pragma GCC unroll 1 // so that it is vectorised instead
    for (size_t i = 0; i < count; ++i) bits |= -a[i] & BIT[i];
    return bits;
}

void pack(u64* out, const u32* a, size_t count) {
    for (; count >= 64; count -= 64, a += 64)
        *out++ = pack_half(a, 32) | pack_half(a + 32, 32) << 32;
    if (count) *out = pack_half(a, smaller(count, 32));
    if (count > 32) *out |= pack_half(a + 32, count - 32) << 32;
}

void unpack(u32* out, const u64* a, size_t count) {
    for (size_t i = 0; i < count; i += LANES) {
        const V bits = splat(u32(a[i / 64] >> i % 64)) & load(BIT);
        store(out + i, V(bits != 0) & 1);
    }
}

// The products with the odd words of b belong one word higher than those with the even words.
void multiply_bits(u64* out, const u64* a, const u64* b, size_t words) {
    u64 padded[MAX_CARRYLESS + 3 * BIT_WORDS];
    u64 evens[2 * MAX_CARRYLESS + BIT_WORDS], odds[2 * MAX_CARRYLESS + BIT_WORDS + 1];
    store(padded, Bits{});
    for (size_t i = 0; i < words; i += BIT_WORDS) store(padded + BIT_WORDS + i, load<Bits>(b + i));
    store(padded + BIT_WORDS + words, Bits{});
    odds[0] = 0;
    for (size_t k = 0; k < 2 * words; k += BIT_WORDS) {
        Bits even{}, odd{};
        for (size_t i = k < words ? 0 : k - words + 1; i < smaller(words, k + BIT_WORDS); ++i) {
            const Bits window = load<Bits>(padded + (BIT_WORDS + k - i));
            even ^= carryless<false>(a[i], window);
            odd ^= carryless<true>(a[i], window);
        }
        store(evens + k, even), store(odds + k + 1, odd);
    }
    for (size_t k = 0; k < 2 * words; ++k) out[k] = evens[k] ^ odds[k];
}

} // namespace
} // namespace symcore
