// The floating-point base cases of lattice reduction.
#pragma once

#include <vector>

#include "types.hpp"

namespace symcore {

// Rows of doubles, one after another.
struct RealRows {
    size_t count, width;
    std::vector<double> entries;

    RealRows(size_t rows, size_t columns) : count(rows), width(columns), entries(rows * columns) {}
    double* operator[](size_t i) { return entries.data() + i * width; }
    const double* operator[](size_t i) const { return entries.data() + i * width; }
};

// Integers below this are exact as doubles, and so are sums of two.
constexpr double EXACT_LIMIT = 0x1p52;

// LLL on the first `measured` columns; the others only follow. Those from `first_exact` on hold
// integers, and stay exact. False if they would not, or if the reduction does not settle.
bool reduce_lattice(RealRows& basis, size_t measured, size_t first_exact);

// For each Gram-Schmidt vector, a number that its squared length is at least; 0 if none is proved.
// Each entry may be off by one rounding.
std::vector<double> gram_schmidt_floors(const RealRows& basis);

} // namespace symcore
