// Primes below 2^31 with many roots of unity, and their tables.
#pragma once

#include <memory>

#include "modulus.hpp"

namespace symcore {

// The primes for Chinese remaindering, all 1 modulo 2^21. The first eight, which are enough for
// any word-size modulus, are 1 modulo 2^22 and lie between 2^29 and 2^30.
constexpr size_t MAX_PRIMES = 32;
constexpr u32 CRT_PRIMES[MAX_PRIMES] = {
    998244353,  985661441,  943718401, 935329793, 918552577, 897581057, 880803841, 754974721,
    1012924417, 1004535809, 975175681, 962592769, 950009857, 924844033, 899678209, 824180737,
    799014913,  786432001,  740294657, 715128833, 710934529, 683671553, 666894337, 648019969,
    645922817,  639631361,  635437057, 597688321, 595591169, 576716801, 469762049, 463470593};

constexpr int MAX_LEVELS = 23;     // of butterflies in one transform
constexpr int MAX_LANE_LEVELS = 4; // of those, the last ones have a root for each lane

// The roots for all the levels of a block that fits the cache, each with Shoup's quotient.
// Row 0 has the i-th root of level d in column 2^d + i. Then the block is cut into at most COLUMNS
// parts, and row 2^d + i has the i-th root of level d within each part.
struct alignas(64) Twiddles {
    static constexpr size_t ROWS = size_t(1) << MAX_LANE_LEVELS, COLUMNS = 64;
    u32 value[ROWS][COLUMNS], quotient[ROWS][COLUMNS];
};

// Roots of unity in bit-reversed order. Block b of any level of a transform is a polynomial modulo
// x^2h - w[b]^2. It splits into blocks 2b and 2b + 1 of the next level, modulo x^h - w[b] and
// x^h + w[b]. As w[a + b] = w[a] w[b] when a and b share no bit, short tables serve every length.
struct Roots {
    static constexpr size_t TABLE = size_t(1) << (MAX_LEVELS / 2);
    u32 low[TABLE], high[TABLE]; // w[i] and w[i * TABLE], in Montgomery form
    Twiddles first;              // of block 0
};

struct Prime {
    Modulus<u32> modulus;
    int max_levels; // 2^max_levels divides p - 1
    Roots forward{}, inverse{};
    // Garner's weights, with P[j] the product of the primes before the j-th and this the i-th.
    u32 earlier[MAX_PRIMES] = {};     // -P[j] / P[i]
    u32 unscale[MAX_LEVELS + 1] = {}; // 1 / P[i], over what an inverse of so many levels leaves

    Prime(u32 p, size_t index);
};

// The tables for n if it is a prime with enough roots for some transform, and otherwise null.
std::unique_ptr<Prime> make_prime(u64 n);

// Built on first use, and kept.
const Prime& crt_prime(size_t index);

// How many CRT primes have a product above 2^bits; MAX_PRIMES + 1 if all of them fall short.
size_t primes_for(double bits);

} // namespace symcore
