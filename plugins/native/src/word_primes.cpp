#include "word_primes.hpp"

#include <array>
#include <numeric>

#include "modulus.hpp"

namespace symcore {
namespace {

constexpr u64 SMALL_PRIMES[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53};

INLINE u64 small_divisor(u64 n) {
    _Pragma("GCC unroll 16") for (const u64 p : SMALL_PRIMES) if (n % p == 0) return p;
    return 0;
}

// a b / 2^64, for an odd modulus.
INLINE u64 montgomery(const Modulus<u64>& m, u64 a, u64 b) {
    const u128 product = u128(a) * b;
    return m.divide(u64(product >> 64), u64(product));
}

// The strong test, for several bases side by side, so that the CPU can overlap their products.
template <size_t N>
bool passes(const Modulus<u64>& m, const std::array<u64, N>& bases) {
    const int twos = __builtin_ctzll(m.largest);
    const u64 odd = m.largest >> twos, one = m.reduce(1, 0), minus_one = m.neg(one);
    u64 powers[N][4], x[N];
    for (size_t i = 0; i < N; ++i) {
        powers[i][0] = x[i] = one, powers[i][1] = m.reduce(m.reduce(bases[i]), 0);
        for (int j : {2, 3}) powers[i][j] = montgomery(m, powers[i][j - 1], powers[i][1]);
    }
    for (int bit = (63 - __builtin_clzll(odd)) & ~1; bit >= 0; bit -= 2)
        for (size_t i = 0; i < N; ++i) {
            const u64 square = montgomery(m, x[i], x[i]);
            x[i] = montgomery(m, montgomery(m, square, square), powers[i][odd >> bit & 3]);
        }
    bool passed[N];
    for (size_t i = 0; i < N; ++i) passed[i] = x[i] == one || !powers[i][1];
    for (int round = 0; round < twos; ++round)
        for (size_t i = 0; i < N; ++i)
            passed[i] |= x[i] == minus_one, x[i] = montgomery(m, x[i], x[i]);
    for (const bool each : passed)
        if (!each) return false;
    return true;
}

} // namespace

// No composite passes for all these bases: Jaeschke's up to 2^32, and Sinclair's up to 2^64.
bool is_word_prime(u64 n) {
    if (const u64 p = small_divisor(n)) return n == p;
    if (n < 59 * 59) return n > 1;
    const Modulus<u64> m(n - 1);
    if (!(n >> 32)) return passes<3>(m, {2, 7, 61});
    return passes<1>(m, {2}) && passes<6>(m, {325, 9375, 28178, 450775, 9780504, 1795265022});
}

// Pollard's rho method as in symcore_factor/rho.py, with several sequences side by side.
u64 word_divisor(u64 n) {
    if (const u64 p = small_divisor(n)) return p;
    constexpr size_t WALKS = 2;
    const Modulus<u64> m(n - 1);
    for (u64 c = 1, steps_per_gcd = 256;; c += WALKS) {
        u64 x[WALKS], anchor[WALKS], product[WALKS], divisor = 1;
        for (size_t i = 0; i < WALKS; ++i) x[i] = anchor[i] = product[i] = 2;
        for (u64 step = 1; divisor == 1; ++step) {
            for (size_t i = 0; i < WALKS; ++i) {
                x[i] = m.sub(montgomery(m, x[i], x[i]), c + i);
                product[i] = montgomery(m, product[i], m.sub(x[i], anchor[i]));
            }
            if (!(step & (steps_per_gcd - 1)))
                divisor = std::gcd(montgomery(m, product[0], product[1]), n);
            if (!(step & (step - 1)))
                for (size_t i = 0; i < WALKS; ++i) anchor[i] = x[i];
        }
        if (divisor < n) return divisor;
        steps_per_gcd = (steps_per_gcd + 3) / 4; // all primes showed at once, so look more closely
    }
}

} // namespace symcore
