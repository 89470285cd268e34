// The inner loops, as one table of functions for each instruction set. They never allocate, block
// or throw. They may read up to one SIMD vector past the end of any array, and unless marked exact,
// write as far.
#pragma once

#include <string_view>
#include <vector>

#include "prime.hpp"

namespace symcore {

template <class T>
struct Bulk {
    using M = const Modulus<T>&;
    void (*add)(T* out, const T* a, const T* b, size_t count, M);       // exact
    void (*sub)(T* out, const T* a, const T* b, size_t count, M);       // exact
    void (*neg)(T* out, const T* a, size_t count, M);                   // exact
    void (*scale)(T* out, const T* a, T c, size_t count, M);            // exact
    void (*pointwise)(T* out, const T* a, const T* b, size_t count, M); // exact
    T (*dot)(const T* a, const T* b, size_t count, M);
    // Coefficients [from, to) of x y, where y has MAX_LANES zeros on either side. Exact.
    void (*convolve)(T* out, Span<T> x, Span<T> y, size_t from, size_t to, M);
    // out[i] = a x[i] + b y[i] + c y[i - 1]. `out` may be x.
    void (*combine)(T* out, const T* x, const T* y, T a, T b, T c, size_t count, M);
};

// Of a product of matrices: rows by inner, times inner by columns.
struct MatrixShape {
    size_t rows, inner, columns;
};

// A matrix whose rows start `stride` entries apart.
template <class T>
struct Strided {
    T* data;
    size_t stride;
    INLINE T* operator[](size_t row) const { return data + row * stride; }
    INLINE Strided at(size_t row, size_t column) const { return {(*this)[row] + column, stride}; }
};

// A transform of `levels` levels, which ends in 2^levels leaves: polynomials modulo x^leaf - w.
// Before the last `lane_levels`, each group of blocks is transposed to give every block a lane.
struct Shape {
    size_t leaf;
    int levels, lane_levels;
};
constexpr size_t MAX_GROUP = 128; // bounds leaf << lane_levels
// Shorter blocks go to the kernels whole. A quarter of this must still hold a group.
constexpr size_t SPLIT_SIZE = 4 * MAX_GROUP * MAX_LANES;

// Sums of products of spectra: factors[2i] times factors[2i + 1], for i < count.
struct Terms {
    const u32* const* factors;
    size_t count;
};

// Transform the `fresh` arrays in place. Then put the inverse transform of the terms in `out`.
// Any of the pointers may be null.
struct Job {
    u32* fresh[2];
    Terms terms;
    u32* out;
};

// With h = 2p for primes below 2^30 and h = p above, forward passes take and give values below
// 2h, spectra are below p, and inverse passes take and give values below h.
struct Butterflies {
    // Two levels on `count` columns of one block, whose quarters start `quarter` apart.
    void (*split)(u32* data, size_t quarter, size_t count, size_t block, const Prime&);
    void (*merge)(u32* data, size_t quarter, size_t count, size_t block, const Prime&);
    // `split` for block 0, when its upper half stands for zeros.
    void (*spread)(u32* data, size_t quarter, size_t count, const Prime&);
    // All the levels that remain for one block, which is shorter than SPLIT_SIZE.
    void (*finish)(const Job&, size_t block, Shape, const Prime&);
};

// Arrays that start `stride` apart.
struct Rows {
    u32* data;
    size_t stride, count;
    INLINE u32* operator[](size_t i) const { return data + i * stride; }
    INLINE Rows from(size_t column) const { return {data + column, stride, count}; }
};

constexpr u32 SIGN_BIT = u32(1) << 31;

struct Conversions {
    // The sum of weights[i] * rows[i], for entries below 2^31 and weights from Modulus::weight.
    void (*mix)(u32* out, Rows, const u32* weights, size_t count, const Modulus<u32>&);
    // The same for at most eight rows of entries below 2^30, with plain weights.
    void (*mix_wide)(u64* out, Rows, const u64* weights, size_t count, const Modulus<u64>&);
    // Words to values below 4p, for a prime between 2^29 and 2^30.
    void (*narrow)(u32* out, const u64* a, size_t count, const Modulus<u32>&);
    // In place, from mixed radix over the CRT primes to the digits of the nearest integer to 0
    // with those residues. The last row also gets the SIGN_BIT.
    void (*positional)(Rows, size_t count);
};

// Polynomials over GF(2), 64 coefficients to a word.
constexpr size_t MAX_CARRYLESS = 32, ITEM_WORDS = 8, MAX_BINARY_WORDS = 64;

// x^degree + tail, for residues of `words` words.
struct BinaryModulus {
    size_t degree, words;
    u64 tail[MAX_BINARY_WORDS];
    u64 reciprocal[MAX_BINARY_WORDS]; // x^(degree + 64 words) over the modulus, less its top term
};

// The products of a byte with every low nibble, and with every high one.
struct NibbleProducts {
    Byte low[16], high[16];
};

struct Carryless {
    void (*pack)(u64* out, const u32* a, size_t count);
    void (*unpack)(u32* out, const u64* a, size_t count);
    // Two operands of `words` <= MAX_CARRYLESS words give 2 * words. Exact.
    void (*multiply)(u64* out, const u64* a, const u64* b, size_t words);
    // Polynomials over GF(2^64) of ITEM_WORDS * 2^k words; see simd/additive.hpp. Exact.
    void (*to_subspace_basis)(u64* data, size_t words);
    void (*from_subspace_basis)(u64* data, size_t words);
    // Transforms one block of a and of b, and leaves the inverse of their product in a.
    void (*additive_product)(u64* a, u64* b, size_t words, size_t block);
    // `sums_of_products` of residues. Exact.
    void (*sums)(Byte* out, Factors x, Factors y, size_t count, size_t terms, const BinaryModulus&);
    size_t base_words;      // Karatsuba's method takes over above this
    size_t transform_words; // and the additive transform above this
};

struct Kernels {
    const char* name;
    int log_lanes;
    Bulk<u32> narrow;
    Bulk<u64> wide;
    // The same function at many points, for narrow moduli.
    void (*horner)(u32* out, Span<u32> f, const u32* points, size_t count, const Modulus<u32>&);
    // A product of matrices for narrow moduli, as in Arithmetic. Exact.
    void (*matmul)(u32* out, const u32* a, size_t stride, const u32* b, MatrixShape,
                   const Modulus<u32>&);
    // The same for large matrices, and for integers whose sums fit 64 bits. No length is 0. Exact.
    void (*modular_tiles)(Strided<u32> out, Strided<const u32> a, Strided<const u32> b, MatrixShape,
                          const Modulus<u32>&);
    void (*exact_tiles)(Strided<u64> out, Strided<const u32> a, Strided<const u32> b, MatrixShape);
    // out[i] is the sum of weights[j] rows[j stride + i], in a binary ring whose residues are
    // bytes. Exact.
    void (*mix_bytes)(Byte* out, size_t count, Span<Byte> weights, const Byte* rows,
                      ptrdiff_t stride, const NibbleProducts* products);
    Butterflies below_30_bits, below_31_bits;
    Conversions convert;
    Carryless carryless;
};

const Kernels& kernels();
// The next set down, whose shorter vectors allow more transform sizes; or the active one.
const Kernels& shorter_kernels();
// The active set's, or the best below it if the CPU lacks its carry-less instruction.
const Carryless& carryless_kernels();
std::vector<const Kernels*> usable_kernels(); // best first
bool use_kernels(std::string_view name);

inline const Bulk<u32>& bulk(const Modulus<u32>&) { return kernels().narrow; }
inline const Bulk<u64>& bulk(const Modulus<u64>&) { return kernels().wide; }

} // namespace symcore
