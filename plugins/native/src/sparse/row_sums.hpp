// Numbered sums of multiples of one row of coefficients. Each is reduced once, when it is read.
#pragma once

#include "arithmetic/arithmetic.hpp"
#include "zz/fixed.hpp"

namespace symcore {

enum class Outcome {
    DONE,
    REMAINDER,  // an exact division is proved to leave one
    TOO_NARROW, // integers need more limbs
    GIVEN_UP,
};

class RowSums {
public:
    const size_t width; // of the values that go in and out, in bytes

    explicit RowSums(size_t bytes) : width(bytes) {}
    virtual ~RowSums() = default;

    // Makes the sums from 0 these values, and drops the others.
    virtual void start(Entries values) = 0;
    // Adds zeros, to make so many sums.
    virtual void extend(size_t count) = 0;
    // sums[offset + numbers[j]] += c row[from + j], for j < count.
    virtual void add(const Byte* c, size_t from, const u32* numbers, size_t count,
                     size_t offset) = 0;
    // True only if so many sums from a start on are 0. It reduces none of them.
    virtual bool are_untouched(size_t start, size_t count) const = 0;
    // out[j] = sums[numbers[j]], for j < count.
    virtual void read(Byte* out, const u32* numbers, size_t count) = 0;
    // Divides a value by the last entry of the row, and gives the quotient's negative too.
    virtual Outcome divide(Byte* quotient, Byte* negative, const Byte* value) = 0;
};

// `inverse` is that of the last entry of the row, or null where nothing is divided.
std::unique_ptr<RowSums> ring_sums(const Arithmetic& m, Entries row, const Byte* inverse);

// Sums of `limbs` limbs. The caller sees that they fit; `divide` does so for its quotients.
std::unique_ptr<RowSums> integer_sums(size_t limbs, Fixed row);

} // namespace symcore
