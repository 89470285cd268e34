// The inner loop of the quadratic sieve. symcore_factor/sieving.py has the same in Python.
#pragma once

#include <vector>

#include "zz/naturals.hpp"

namespace symcore {

constexpr u32 MAX_SIEVE_PRIME = 1 << 30, MAX_SIEVE_RADIUS = 1 << 24;
constexpr size_t MAX_SIEVE_TERMS = 24;

struct SieveHit {
    u32 mask;
    i64 x;
    std::vector<u32> places;
};

// The primes are odd and above 1, each root is below its prime, and there is at least one term.
std::vector<SieveHit> sieve(const std::vector<u32>& primes, const std::vector<u32>& roots,
                            Natural a, const std::vector<Limbs>& terms, u32 radius, Byte threshold);

} // namespace symcore
