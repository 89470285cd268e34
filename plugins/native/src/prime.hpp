// Primes with many roots of unity, and their tables: small ones below 2^31, and large ones of
// 50 bits.
#pragma once

#include <memory>
#include <type_traits>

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

// The large primes are c 2^32 + 1 for these c. They are the greatest of that form below 7 * 2^47,
// where the bounds on doubles end, and together they hold any product modulo a 1024-bit number.
// The first five are enough for any word-size modulus.
constexpr size_t MAX_LARGE_PRIMES = 44, MAX_WORD_PRIMES = 5;
constexpr u64 LARGE_LIMIT = u64(7) << 47;
constexpr u32 LARGE_MULTIPLIERS[MAX_LARGE_PRIMES] = {
    229372, 229365, 229338, 229335, 229326, 229287, 229266, 229245, 229233, 229188, 229153,
    229111, 229060, 229041, 229027, 229000, 228997, 228990, 228978, 228976, 228952, 228948,
    228930, 228876, 228868, 228847, 228831, 228816, 228757, 228750, 228747, 228726, 228712,
    228705, 228696, 228652, 228637, 228631, 228540, 228538, 228528, 228507, 228490, 228487};

template <class Word>
constexpr Word prime_number(size_t index) {
    return sizeof(Word) == 4 ? CRT_PRIMES[index] : Word(u64(LARGE_MULTIPLIERS[index]) << 32 | 1);
}

constexpr int MAX_LARGE_LEVELS = 25;
constexpr int MAX_LEVELS = 23;     // of butterflies in one transform
constexpr int MAX_LANE_LEVELS = 4; // of those, the last ones have a root for each lane

// The roots for all the levels of a block that fits the cache, each with Shoup's quotient.
// Row 0 has the i-th root of level d in column 2^d + i. Then the block is cut into at most COLUMNS
// parts, and row 2^d + i has the i-th root of level d within each part.
template <class Word>
struct alignas(64) Twiddles {
    static constexpr size_t ROWS = size_t(1) << MAX_LANE_LEVELS, COLUMNS = 256 / sizeof(Word);
    Word value[ROWS][COLUMNS], quotient[ROWS][COLUMNS];
};

// Roots of unity in bit-reversed order. Block b of any level of a transform is a polynomial modulo
// x^2h - w[b]^2. It splits into blocks 2b and 2b + 1 of the next level, modulo x^h - w[b] and
// x^h + w[b]. As w[a + b] = w[a] w[b] when a and b share no bit, short tables serve every length.
struct Roots {
    static constexpr size_t TABLE = size_t(1) << (MAX_LEVELS / 2);
    u32 low[TABLE], high[TABLE]; // w[i] and w[i * TABLE], in Montgomery form
    Twiddles<u32> first;         // of block 0
};

struct Prime {
    Modulus<u32> modulus;
    int max_levels; // 2^max_levels divides p - 1
    Roots forward{}, inverse{};
    // Garner's weights, with P[j] the product of the primes before the j-th and this the i-th:
    // -P[j] / P[i] for j < i, and then 1 / P[i]. Each is a Modulus::weight.
    u32 garner[MAX_PRIMES] = {};
    u32 halved[MAX_LEVELS + 1] = {}; // 1 / 2^levels

    Prime(u32 p, size_t index);
};

// The same roots as plain residues, since each kind of kernel has its own form of a multiplier.
struct LargeRoots {
    using Table = Twiddles<u64>;
    u64 of_byte[3][256]; // w[i], w[i << 8] and w[i << 16]
    alignas(64) u64 first[Table::ROWS][Table::COLUMNS];

    INLINE u64 at(size_t block, const Modulus<u64>& m) const {
        u64 w = of_byte[0][block & 255];
        for (size_t i = 1; block >>= 8; ++i) w = m.mul(w, of_byte[i][block & 255]);
        return w;
    }
};

struct LargePrime {
    static constexpr int max_levels = MAX_LARGE_LEVELS;
    Modulus<u64> modulus;
    double reciprocal; // the nearest to 1 / p
    LargeRoots forward{}, inverse{};
    u64 garner[MAX_WORD_PRIMES] = {}; // as in Prime, but plain, and for the first primes only
    u64 halved[MAX_LARGE_LEVELS + 1] = {};

    LargePrime(u64 p, size_t index);
};

template <class Word>
using PrimeOf = std::conditional_t<sizeof(Word) == 4, Prime, LargePrime>;

// The tables for n if it is a prime with enough roots for some transform, and otherwise null.
std::unique_ptr<Prime> make_prime(u64 n);

// Built on first use, and kept.
template <class Word>
const PrimeOf<Word>& crt_prime(size_t index);

// How many CRT primes have a product above 2^bits; one more than there are if all fall short.
template <class Word>
size_t primes_for(double bits);

} // namespace symcore
