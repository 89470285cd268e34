// The product and the division of lists of terms, which gather like terms in a hash table.
#pragma once

#include "row_sums.hpp"

namespace symcore {

// A list of terms that is being written.
class TermList {
public:
    TermList(size_t limbs, size_t width) : limbs_(limbs), width_(width) {}

    size_t size() const { return size_; }
    u64* key(size_t i) { return keys_ + i * limbs_; }
    Byte* value(size_t i) { return values_ + i * width_; }
    void reserve(size_t count);
    void resize(size_t count) { reserve(count), size_ = count; }
    void push(const u64* monomial, const Byte* coefficient);

private:
    size_t limbs_, width_, size_ = 0, capacity_ = 0;
    Buffer<u64> keys_;
    Buffer<Byte> values_;
};

// All monomials of one call have one width, and rise. `sums` has the coefficients of b.

// Writes the terms of a b in rising order.
void multiply_terms(TermList& out, Fixed a, Entries values, Fixed b, RowSums& sums);

struct DivisionRules {
    const u64* guards; // the bits that are clear in a monomial,
    bool negated;      // or in its negative
    bool exact;        // whether to stop at a remainder
    bool in_domain;    // whether the degrees of a product are sums
    size_t most_terms; // of the results, past which it gives up
};

// Writes the terms of the quotient and the remainder in falling order.
Outcome divide_terms(TermList& quotient, TermList& remainder, Fixed a, Entries values, Fixed b,
                     RowSums& sums, const DivisionRules& rules);

} // namespace symcore
