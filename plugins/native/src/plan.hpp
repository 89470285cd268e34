// Choosing the size of a cyclic product, its primes and its kernels.
#pragma once

#include "kernels.hpp"

namespace symcore {

constexpr size_t MIN_SIZE = 64, MAX_LENGTH = size_t(1) << 27;

// The ways to compute one product: modulo `count` CRT primes, or modulo `own` if that is not null.
struct Primes {
    size_t count;
    const Prime* own;
};

struct Plan {
    const Kernels* kernels;
    size_t size;
    Primes primes; // `own` is set only if it is the one prime used
    double cost;   // of two transforms and an inverse, in SIMD butterfly levels

    const Prime& prime(size_t i) const { return primes.own ? *primes.own : crt_prime(i); }
    Shape shape(const Prime& prime) const;
    // The distance between the arrays of two primes: room for slack, and not a power of two.
    size_t stride() const { return size + MAX_LANES; }
};

// The cheapest plan with a size from min_size up to the next power of two. All three throw
// std::length_error past MAX_LENGTH.
Plan plan_cyclic(size_t min_size, Primes primes);

// A size that holds the whole product, or one below `longer`, which is then cut into blocks.
Plan plan_product(size_t shorter, size_t longer, Primes primes);

// The same, or a size that falls just short, if a second product for the excess costs less.
Plan plan_wrapped(size_t shorter, size_t longer, Primes primes);

void check_length(size_t length);

} // namespace symcore
