// The inner loops, as one table of functions for each instruction set. They never allocate, block
// or throw. They may read up to one SIMD vector past the end of any array, and unless marked exact,
// write as far.
#pragma once

#include <string_view>
#include <vector>

#include "transform_kernels.hpp"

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
    const SmallKernels& small;
    Carryless carryless;
};

const Kernels& kernels();
// The next set down, whose shorter vectors allow more transform sizes; or the active one.
const Kernels& shorter_kernels();
// For the 50-bit primes: in integers where the CPU has IFMA, and otherwise in doubles.
const LargeKernels& large_kernels();
// The active set's, or the best below it if the CPU lacks its carry-less instruction.
const Carryless& carryless_kernels();
std::vector<const Kernels*> usable_kernels(); // best first
bool use_kernels(std::string_view name);

inline const Bulk<u32>& bulk(const Modulus<u32>&) { return kernels().narrow; }
inline const Bulk<u64>& bulk(const Modulus<u64>&) { return kernels().wide; }

} // namespace symcore
