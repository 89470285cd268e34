// The classical matrix product, in blocks, over any arithmetic. Matrices lie row by row.
#pragma once

#include "arithmetic/arithmetic.hpp"
#include "zz/fixed.hpp"

namespace symcore {

// An arithmetic whose values are `rank` coordinates over a ground, which may be itself.
class MatrixArithmetic {
public:
    const Arithmetic& m;

    MatrixArithmetic(const Arithmetic& values, const Arithmetic& ground);

    // out = a b, where `out` is neither. Any length may be 0.
    void multiply(Byte* out, const Byte* a, const Byte* b, MatrixShape) const;
    // The sum of so many rows of b, each times its weight. Before the column `from` it may be
    // left out.
    void mix(Byte* out, const Byte* weights, size_t count, const Byte* b, size_t columns,
             size_t from) const;

private:
    void by_tiles(u32* out, const u32* a, const u32* b, MatrixShape) const;
    void by_digits(Byte* out, const Byte* a, const Byte* b, MatrixShape) const;
    void by_coordinates(Byte* out, const Byte* a, const Byte* b, MatrixShape) const;
    void by_planes(Byte* out, const Byte* a, const Byte* b, MatrixShape) const;
    void set_basis(Byte* value, size_t t) const;
    void by_rows(Byte* out, const Byte* a, const Byte* b, MatrixShape) const;
    void by_dots(Byte* out, const Byte* a, const Byte* b, MatrixShape) const;

    const Arithmetic& ground_;
    size_t rank_;
    const Modulus<u32>* narrow_;
    const Modulus<u64>* wide_;
    const class Modular* modular_;
};

// For a binary ring whose values are one word. False, with nothing done, if its degree is above 16.
bool multiply_short_binary(const Arithmetic&, u64* out, const u64* a, const u64* b, MatrixShape);

// The product of matrices of natural numbers below 2^a_bits and 2^b_bits, with `width` limbs for
// each of its entries, which wrap if they do not fit. No length is 0.
void multiply_naturals(u64* out, size_t width, Fixed a, size_t a_bits, Fixed b, size_t b_bits,
                       MatrixShape);

// The same for integers in two's complement, with the heights of the operands.
void multiply_integers(u64* out, size_t width, Fixed a, size_t a_height, Fixed b, size_t b_height,
                       MatrixShape);

} // namespace symcore
