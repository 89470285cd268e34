// The inner loops of products by transforms, under the rules of kernels.hpp. A Word is u32 for the
// small primes, which are below 2^31, and u64 for the large ones, of 50 bits. What a u64 holds is
// the business of its kernels: an integer, or the bits of a double.
#pragma once

#include "prime.hpp"

namespace symcore {

// A transform of `levels` levels, which ends in 2^levels leaves: polynomials modulo x^leaf - w.
// Before the last `lane_levels`, each group of blocks is transposed to give every block a lane.
struct Shape {
    size_t leaf;
    int levels, lane_levels;
};
constexpr size_t MAX_GROUP = 128; // bounds leaf << lane_levels
// Shorter blocks go to the kernels whole. A quarter of this must still hold a group.
template <class Word>
constexpr size_t SPLIT_SIZE = 4 * MAX_GROUP * MAX_LANES * sizeof(u32) / sizeof(Word);

// Sums of products of spectra: factors[2i] times factors[2i + 1], for i < count.
template <class Word>
struct Terms {
    const Word* const* factors;
    size_t count;
};

// Transform the `fresh` arrays in place. Then put the inverse transform of the terms in `out`.
// Any of the pointers may be null.
template <class Word>
struct Job {
    Word* fresh[2];
    Terms<Word> terms;
    Word* out;
};

// The fields in simd/ state the ranges of the values.
template <class Word>
struct Butterflies {
    using P = const PrimeOf<Word>&;
    // Two levels on `count` columns of one block, whose quarters start `quarter` apart.
    void (*split)(Word* data, size_t quarter, size_t count, size_t block, P);
    void (*merge)(Word* data, size_t quarter, size_t count, size_t block, P);
    // `split` for block 0, when its upper half stands for zeros. The two lower quarters come
    // from `x` and `y`.
    void (*spread)(Word* data, size_t quarter, size_t count, const Word* x, const Word* y, P);
    // All the levels that remain for one block, which is shorter than SPLIT_SIZE.
    void (*finish)(const Job<Word>&, size_t block, Shape, P);
};

// Arrays that start `stride` apart.
template <class Word>
struct RowsOf {
    Word* data;
    size_t stride, count;
    INLINE Word* operator[](size_t i) const { return data + i * stride; }
    INLINE RowsOf from(size_t column) const { return {data + column, stride, count}; }
};
using Rows = RowsOf<u32>;

// The bits of the digits that `weigh` multiplies by residues.
template <class Word>
constexpr int WEIGHT_BITS = sizeof(Word) == 4 ? 29 : 49;
constexpr size_t MAX_WEIGHT_DIGITS = 46;

// What takes residues modulo some primes to a number; zz/basis.cpp has the formula. The weights
// come in columns, one for each digit, each with an entry for every term.
template <class Word>
struct Weights {
    size_t primes, digits;
    const PrimeOf<Word>* prime[MAX_LARGE_PRIMES];
    const Word *wraps, *quotient, *result;
    Span<u64> modulus; // empty for an integer in two's complement
};

// Puts `count` numbers of `width` bytes in `out`, from rows that are y[j] over scales[j]. Exact.
template <class Word>
using Weigh = void(Byte* out, size_t width, RowsOf<Word>, size_t count, const Word* scales,
                   const Weights<Word>&);

constexpr u32 SIGN_BIT = u32(1) << 31;

struct SmallKernels {
    int log_lanes;
    Butterflies<u32> below_30_bits, below_31_bits;
    // The sum of weights[i] * rows[i], for entries below 2^31 and weights from Modulus::weight.
    void (*mix)(u32* out, Rows, const u32* weights, size_t count, const Modulus<u32>&);
    // The same for at most eight rows of entries below 2^30, with plain weights.
    void (*mix_wide)(u64* out, Rows, const u64* weights, size_t count, const Modulus<u64>&);
    // Words to values below 4p, for a prime between 2^29 and 2^30.
    void (*narrow)(u32* out, const u64* a, size_t count, const Modulus<u32>&);
    // `mix` for entries below 2^30 and a CRT prime, with results that a forward pass takes. Exact.
    void (*from_digits)(u32* out, Rows, const u32* weights, size_t count, const Prime&);
    // In place, from mixed radix over the CRT primes to the digits of the nearest integer to 0
    // with those residues. The last row also gets the SIGN_BIT.
    void (*positional)(Rows, size_t count);
    Weigh<u32>* weigh;
};

struct LargeKernels {
    const char* arithmetic; // "doubles" or "integers"
    int log_lanes;
    double cost;   // of a SIMD butterfly, over that of the small primes in the same instruction set
    int lost_bits; // the products of the leaves are divided by this power of two
    Butterflies<u64> butterflies;
    // These three give values that a forward pass takes. Exact.
    void (*from_narrow)(u64* out, const u32* a, size_t count);
    void (*from_wide)(u64* out, const u64* a, size_t count, const LargePrime&);
    // The sum of weights[i] * rows[i], for entries of WEIGHT_BITS and weights below the prime.
    void (*from_digits)(u64* out, RowsOf<u64>, const u64* weights, size_t count, const LargePrime&);
    // The sum of weights[i] * rows[i] modulo a large prime, for at most MAX_WORD_PRIMES rows of
    // what this or an inverse pass gives. `out` may be a row.
    void (*mix)(u64* out, RowsOf<u64>, const u64* weights, size_t count, const Modulus<u64>&);
    // The same from results of `mix` to words of `width` bytes, for any modulus. Exact, but
    // it uses up the rows.
    void (*to_words)(Byte* out, size_t width, RowsOf<u64>, const u64* weights, size_t count,
                     const Modulus<u64>&);
    // The form in which `weigh` takes a digit of a weight.
    u64 (*encode)(u64 digit);
    Weigh<u64>* weigh;
};

} // namespace symcore
