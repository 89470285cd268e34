// Whole transforms and products modulo the primes of a plan.
#pragma once

#include "memory.hpp"
#include "plan.hpp"

namespace symcore {

// A polynomial that can give its coefficients modulo a prime.
struct Operand {
    size_t length = 0;
    // Coefficients [from, from + count), in the range that a forward pass takes. Exact.
    virtual void load(u32* out, size_t from, size_t count, const Prime&) const = 0;
    virtual ~Operand() = default;
};

// One row for each prime of the plan, as the inverse transforms left them.
struct Images {
    Plan plan;
    Buffer<u32> storage;
    Rows rows;

    Images(const Plan& plan, size_t length);
    // Garner's algorithm, in place: columns [from, from + count) become mixed-radix digits.
    // The last row goes to `last` instead, if that is given.
    void to_mixed_radix(size_t from, size_t count, u32* last = nullptr) const;
};

// The transforms of `a`, which is at most plan.size long, plan.stride() apart.
Buffer<u32> spectrum(const Plan& plan, const Operand& a, size_t threads);

// The cyclic sum of products of spectra; at least one.
Images sum_of_products(const Plan& plan, Terms terms, size_t threads);

// The product of two non-empty operands: cyclic if both fit the plan's size, and otherwise whole.
// Pass one object twice for a square.
Images product(const Plan& plan, const Operand& a, const Operand& b, size_t threads);

} // namespace symcore
