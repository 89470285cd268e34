// The additive transform of Lin, Chung and Han over GF(2^64) = GF(2)[z]/(z^64 + z^4 + z^3 + z + 1).
//
// An item is ITEM_WORDS coefficients of a polynomial in x, and the items are the coefficients of a
// polynomial in y = x^ITEM_WORDS. The transform evaluates y on a subspace, so every step works on
// whole items, and the leaves are products modulo x^ITEM_WORDS - y.
#pragma once

#include "arithmetic.hpp"

namespace symcore {
namespace {

// Cantor's basis: b[0] = 1 and b[i + 1]^2 + b[i + 1] = b[i].
constexpr u64 CANTOR[21] = {0x0000000000000001, 0x19C9369F278ADC02, 0xA181E7D66F5FF794,
                            0x5DB84357CE785D08, 0xB973D466F5C9D0CA, 0x521AC889831A075E,
                            0x033CE8BEDDC8A656, 0xB5846C4E07B91010, 0x4087B8CBB37A32EC,
                            0x00D0D3888C0AE17C, 0xAFD5AC70237F2222, 0xE3F5AF99CC3AAAF8,
                            0x5A1DB3B16A0B58B8, 0x09947C54FE7EE248, 0x0E8EAF0E0068F544,
                            0xA2A113500B4B4F5A, 0xE96F9805D6CE0BB0, 0x53496F8B5C9EDD4C,
                            0xAD325CB6F4AC2A9E, 0x4A8DCF8BD7EDE826, 0xA3E9C552B6434210};

// Point i is the sum of the basis elements at the bits of i, looked up seven bits at a time.
constexpr struct Points {
    u64 table[3][128] = {};

    constexpr Points() {
        for (size_t bit = 0; bit < 21; ++bit)
            for (size_t i = 0; i < 128; ++i)
                if (i >> bit % 7 & 1) table[bit / 7][i] ^= CANTOR[bit];
    }
    INLINE u64 operator[](size_t i) const {
        return table[0][i & 127] ^ table[1][i >> 7 & 127] ^ table[2][i >> 14];
    }
} POINTS;

// Field elements, from the carry-less products for the even and for the odd words.
INLINE Bits field_reduce(Bits even, Bits odd) {
    Bits over = zip_words<true>(even, odd);
    over ^= over >> 60 ^ over >> 61;
    over ^= over << 1; // z^4 + z^3 + z + 1 = (z + 1)(z^3 + 1)
    return zip_words<false>(even, odd) ^ over ^ over << 3;
}
INLINE Bits field_times(u64 c, Bits x) {
    return field_reduce(carryless<false>(c, x), carryless<true>(c, x));
}

INLINE void add_items(u64* to, const u64* from, size_t words) {
    for (size_t i = 0; i < words; i += BIT_WORDS)
        store(to + i, load<Bits>(to + i) ^ load<Bits>(from + i));
}

// Between powers of y and products of subspace polynomials, for each run of 2^levels items of
// `item` words. The subspace polynomial of dimension 2^k is s = y^2^2^k + y: expand in powers of
// s, then convert the coefficients as polynomials in y and the whole as a polynomial in s.
template <bool Forward>
void change_basis(u64* data, size_t words, size_t item, int levels) {
    if (levels < 2) return;
    if (const size_t run = item << levels; words > run && words > 4096) {
        change_basis<Forward>(data, words / 2, item, levels); // depth first, for the cache
        return change_basis<Forward>(data + words / 2, words / 2, item, levels);
    }
    const int inner = 1 << (ceil_log2(u64(levels)) - 1);
    auto parts = [&] {
        change_basis<Forward>(data, words, item, inner);
        change_basis<Forward>(data, words, item << inner, levels - inner);
    };
    if (!Forward) parts();
    for (int pass = 0; pass < levels - inner; ++pass) {
        // Divide each block by the power of s that has half its degree, y^half + y^step.
        const size_t half = item << (Forward ? levels - 1 - pass : inner + pass);
        const size_t step = half >> inner;
        for (u64* f = data; f < data + words; f += 2 * half) {
            if (Forward) add_items(f + half, f + 2 * half - step, step);
            add_items(f + step, f + half, half - step);
            if (!Forward) add_items(f + half, f + 2 * half - step, step);
        }
    }
    if (Forward) parts();
}

INLINE void multiply_items(u64* a, const u64* b, u64 y) {
    u64 wrapped[2 * ITEM_WORDS], result[ITEM_WORDS];
    for (size_t i = 0; i < ITEM_WORDS; i += BIT_WORDS) {
        store(wrapped + i, field_times(y, load<Bits>(b + i)));
        store(wrapped + ITEM_WORDS + i, load<Bits>(b + i));
    }
    for (size_t k = 0; k < ITEM_WORDS; k += BIT_WORDS) {
        Bits even{}, odd{};
        for (size_t i = 0; i < ITEM_WORDS; ++i) {
            const Bits window = load<Bits>(wrapped + ITEM_WORDS + k - i);
            even ^= carryless<false>(a[i], window);
            odd ^= carryless<true>(a[i], window);
        }
        store(result + k, field_reduce(even, odd));
    }
    __builtin_memcpy(a, result, sizeof result);
}

// One level, on blocks of 2 * half words that are numbered from `block`.
template <bool Forward>
INLINE void additive_level(u64* data, size_t words, size_t half, size_t block) {
    for (u64* f = data; f < data + words; f += 2 * half) {
        const u64 point = POINTS[2 * block++];
        for (size_t i = 0; i < half; i += BIT_WORDS) {
            Bits low = load<Bits>(f + i), high = load<Bits>(f + half + i);
            if (!Forward) high ^= low;
            low ^= field_times(point, high);
            if (Forward) high ^= low;
            store(f + i, low), store(f + half + i, high);
        }
    }
}

void additive_product(u64* a, u64* b, size_t words, size_t block) {
    const size_t smallest = words > 2048 ? words / 2 : ITEM_WORDS, parts = words / smallest;
    for (size_t half = words / 2, first = block; half >= smallest; half /= 2, first *= 2) {
        additive_level<true>(a, words, half, first);
        additive_level<true>(b, words, half, first);
    }
    for (size_t i = 0, at = 0; i < parts; ++i, at += smallest)
        if (smallest == ITEM_WORDS)
            multiply_items(a + at, b + at, POINTS[block * parts + i]);
        else
            additive_product(a + at, b + at, smallest, block * parts + i);
    for (size_t half = smallest, first = block * parts / 2; half < words; half *= 2, first /= 2)
        additive_level<false>(a, words, half, first);
}

void to_subspace_basis(u64* data, size_t words) {
    change_basis<true>(data, words, ITEM_WORDS, ceil_log2(words / ITEM_WORDS));
}
void from_subspace_basis(u64* data, size_t words) {
    change_basis<false>(data, words, ITEM_WORDS, ceil_log2(words / ITEM_WORDS));
}

} // namespace
} // namespace symcore
