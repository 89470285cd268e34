// Choosing the size of a cyclic product, its primes and its kernels.
#pragma once

#include "kernels.hpp"

namespace symcore {

constexpr size_t MIN_SIZE = 64, MAX_LENGTH = size_t(1) << 27;

// The ways to compute one product: modulo `count` small primes, modulo `own` if that is not null,
// or modulo `large` large primes if that is not 0. A count past the primes that exist is no way.
struct Primes {
    size_t count;
    const Prime* own;
    size_t large = 0;

    bool suffice() const { return count <= MAX_PRIMES || (large && large <= MAX_LARGE_PRIMES); }
};

// For results below 2^bits.
inline Primes primes_above(double bits, const Prime* own = nullptr) {
    return {primes_for<u32>(bits), own, primes_for<u64>(bits)};
}

struct Plan {
    const SmallKernels* small; // one of these two is null
    const LargeKernels* large;
    size_t size, count; // of the transform, and of its primes
    const Prime* own;   // set only if it is the one prime used
    double cost;        // of two transforms and an inverse, in SIMD butterfly levels

    template <class Word>
    const PrimeOf<Word>& prime(size_t i) const {
        if constexpr (sizeof(Word) == 4)
            if (own) return *own;
        return crt_prime<Word>(i);
    }
    Shape shape(int max_levels) const;
    // The distance between the arrays of two primes: room for slack, and not a power of two.
    size_t stride() const { return size + MAX_LANES; }
    // Calls body with a Word of the plan's primes.
    template <class Body>
    auto visit(const Body& body) const {
        return large ? body(u64()) : body(u32());
    }
    // Whether spectra of the two can be multiplied.
    bool matches(const Plan& other) const {
        return small == other.small && large == other.large && size == other.size &&
               count == other.count && !own == !other.own;
    }
};

// For tests and measurements: 30 or 50 has the whole process take such primes wherever they
// suffice, and 0 leaves the choice to the costs.
void prefer_primes(int bits);

// The cheapest plan, for primes that suffice, with a size from min_size up to the next power of
// two. All three throw std::length_error past MAX_LENGTH.
Plan plan_cyclic(size_t min_size, Primes primes);

// A size that holds the whole product, or one below `longer`, which is then cut into blocks.
Plan plan_product(size_t shorter, size_t longer, Primes primes);

// The same, or a size that falls just short, if a second product for the excess costs less.
Plan plan_wrapped(size_t shorter, size_t longer, Primes primes);

void check_length(size_t length);

} // namespace symcore
