// The integers modulo n, whose long products go into the CRT primes and back.
#pragma once

#include "arithmetic.hpp"
#include "convolution.hpp"
#include "zz/list.hpp"

namespace symcore {

class Modular : public Arithmetic {
public:
    using Arithmetic::Arithmetic;

    // The residue of any integer.
    virtual void reduce(Byte* out, Integer x) const = 0;
    // Enough for a sum of so many products.
    virtual Primes primes(double products) const = 0;
    virtual std::unique_ptr<Operand> operand(const Plan&, Entries a) const = 0;
    // Coefficients [start, start + length). This uses up the images.
    virtual void recombine(Byte* out, const Images&, size_t start, size_t length,
                           size_t threads) const = 0;

    void mul_fast(Byte* out, Entries a, Entries b, size_t threads) const override;

    // The primes for sums of up to `terms` cyclic products, of a size from `min_size`.
    Primes cyclic_primes(size_t min_size, size_t terms) const;
    // The spectrum of `a` modulo x^size - 1.
    Buffer<Byte> cyclic_spectrum(const Plan& plan, Entries a, size_t threads) const;
};

constexpr size_t MAX_LIMBS = 16;

// For a modulus of 2 to MAX_LIMBS limbs.
std::shared_ptr<const Modular> make_multiword(Natural n);

} // namespace symcore
