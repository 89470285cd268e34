// Gauss-Jordan elimination row by row, in which each row's first entry other than 0 is its pivot.
#pragma once

#include "product.hpp"

namespace symcore {

struct Echelon {
    std::vector<size_t> rows, pivots; // in the order in which they were found
    Buffer<Byte> tail;                // the reduced rows, in the columns that have no pivot
    bool stuck = false;               // at a pivot that is no unit
};

// `minor` gets the product of the pivots, or the one at which this is stuck.
Echelon echelon(const MatrixArithmetic&, Byte* minor, const Byte* a, size_t rows, size_t columns);

// Over GF(2), with 64 entries to a word while they work.
Echelon echelon_bits(const u32* a, size_t rows, size_t columns);
void multiply_bits(u32* out, const u32* a, const u32* b, MatrixShape);

// The columns below `count` that have no pivot.
std::vector<size_t> free_columns(const std::vector<size_t>& pivots, size_t count);

} // namespace symcore
