// The Chinese remainder theorem, from the images of a product to numbers of a fixed width.
#pragma once

#include <atomic>

#include "convolution.hpp"
#include "naturals.hpp"

namespace symcore {

// Keeps the weights for each count and kind of primes that it has met. Threads may share one.
class Basis {
public:
    // The bits by which the product of the primes must exceed the range of the numbers.
    static constexpr double MARGIN = 0.01;

    // For residues modulo n, or without n for the integers nearest to 0, in two's complement.
    explicit Basis(Limbs n = {}) : n_(std::move(n)) {}
    Basis(const Basis&) = delete;
    ~Basis();

    // Coefficients [start, start + length), in `width` bytes each, which are whole limbs.
    void recombine(Byte* out, size_t width, const Images&, size_t start, size_t length,
                   size_t threads) const;

private:
    struct Entry;
    const Entry& entry(const Plan& plan) const;

    Limbs n_;
    mutable std::atomic<const Entry*> newest_{nullptr};
};

const Basis& integer_basis();

} // namespace symcore
