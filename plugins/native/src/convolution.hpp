// Whole transforms and products modulo the primes of a plan.
#pragma once

#include "memory.hpp"
#include "plan.hpp"

namespace symcore {

// A polynomial that can give its coefficients modulo a prime.
struct Operand {
    size_t length = 0;
    const u32* ready = nullptr; // the coefficients, if any small prime takes them as they are
    // Coefficients [from, from + count), in the range that a forward pass takes. Exact.
    virtual void load(u32* out, size_t from, size_t count, const Prime&) const = 0;
    // The same for a large prime. Only plans that were offered such primes ask for it.
    virtual void load(u64* out, size_t from, size_t count, const LargePrime&,
                      const LargeKernels&) const;
    virtual ~Operand() = default;
};

// One row for each prime of the plan, as the inverse transforms left them.
struct Images {
    Plan plan;
    size_t stride;
    Buffer<Byte> storage;

    Images(const Plan& plan, size_t length);
    template <class Word>
    RowsOf<Word> rows() const {
        return {reinterpret_cast<Word*>(static_cast<Byte*>(storage)), stride, plan.count};
    }
    // What takes row i to the residues of the product.
    template <class Word>
    Word gain(size_t i) const;
    // Garner's algorithm, in place: columns [from, from + count) become mixed-radix digits. It
    // takes at most MAX_WORD_PRIMES large primes. The last row of small ones goes to `last`, if
    // given.
    void to_mixed_radix(size_t from, size_t count, u32* last = nullptr) const;
};

// The transforms of `a`, which is at most plan.size long, plan.stride() apart.
Buffer<Byte> spectrum(const Plan& plan, const Operand& a, size_t threads);

// The cyclic sum of products of spectra; at least one.
Images sum_of_products(const Plan& plan, Terms<Byte> terms, size_t threads);

// The product of two non-empty operands: cyclic if both fit the plan's size, and otherwise whole.
// Pass one object twice for a square.
Images product(const Plan& plan, const Operand& a, const Operand& b, size_t threads);

} // namespace symcore
