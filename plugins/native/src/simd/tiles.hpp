// Matrix products of 32-bit entries, a tile of sums in registers at a time.
#pragma once

#include "arithmetic.hpp"

namespace symcore {
namespace {

constexpr size_t TILE = 4;     // vectors of sums
constexpr size_t DEPTH = 256;  // rows of a strip of b, which then stays in the first cache
constexpr size_t SHALLOW = 32; // the same for wide strips that are read in place

// Sums modulo n, which are reduced only as often as they could overflow.
struct ModularSums {
    using Word = u32;
    const Reducer residue;
    const V ceiling;
    const size_t batch;

    INLINE explicit ModularSums(const Modulus<u32>& m)
        : residue(m), ceiling(splat(m.ceiling)), batch(m.batch) {}
    INLINE Sum shrunk(Sum s) const { return shrink(s, ceiling); }
    INLINE void put(u32* out, Sum s, size_t count, bool add) const {
        V x = residue(s);
        if (add) x = reduce(x + load(out), residue.n);
        count >= LANES ? store(out, x) : store_first(out, x, count * sizeof(u32));
    }
};

// Sums that are known to fit 64 bits.
struct ExactSums {
    using Word = u64;
    static constexpr size_t batch = DEPTH;

    INLINE Sum shrunk(Sum s) const { return s; }
    INLINE void put(u64* out, Sum s, size_t count, bool add) const {
        u64 x[LANES];
        store_halves(x, low(s), high(s));
        if (add)
            for (size_t i = 0; i < LANES; ++i) x[i] += out[i];
        if (count >= LANES)
            __builtin_memcpy(out, x, sizeof x);
        else
            for (size_t i = 0; i < count; ++i) out[i] = x[i];
    }
};

// Rows by Strips vectors of the product, of which only `columns` entries of a row are stored.
template <size_t Height, size_t Strips, class Sums>
INLINE void tile(Strided<typename Sums::Word> out, Strided<const u32> a, Strided<const u32> b,
                 size_t inner, size_t columns, bool add, const Sums& sums) {
    Sum sum[Height * Strips] = {};
    for (size_t k = 0;;) {
        for (const size_t stop = smaller(inner, k + sums.batch); k < stop; ++k)
#pragma GCC unroll 4
            for (size_t t = 0; t < Height * Strips; ++t)
                sum[t] = sum[t] +
                         product_uniform(load(b[k] + t % Strips * LANES), splat(a[t / Strips][k]));
        if (k == inner) break;
#pragma GCC unroll 4
        for (size_t t = 0; t < Height * Strips; ++t) sum[t] = sums.shrunk(sum[t]);
    }
#pragma GCC unroll 4
    for (size_t t = 0; t < Height * Strips; ++t)
        sums.put(out[t / Strips] + t % Strips * LANES, sum[t], columns - t % Strips * LANES, add);
}

template <class Sums>
INLINE void tiled_product(Strided<typename Sums::Word> out, Strided<const u32> a,
                          Strided<const u32> b, MatrixShape shape, const Sums& sums) {
    const size_t tall = shape.rows / TILE * TILE;
    alignas(64) u32 packed[DEPTH * LANES];
    for (size_t k = 0; tall && k < shape.inner; k += DEPTH)
        for (size_t j = 0; j < shape.columns; j += LANES) {
            const size_t depth = smaller(DEPTH, shape.inner - k);
            for (size_t t = 0; t < depth; ++t) store(packed + t * LANES, load(b[k + t] + j));
            for (size_t i = 0; i < tall; i += TILE)
                tile<TILE, 1>(out.at(i, j), a.at(i, k), {packed, LANES}, depth, shape.columns - j,
                              k, sums);
        }
    for (size_t k = 0; tall < shape.rows && k < shape.inner; k += SHALLOW)
        for (size_t i = tall; i < shape.rows; ++i) {
            const size_t depth = smaller(SHALLOW, shape.inner - k);
            size_t j = 0;
            for (; j + (TILE - 1) * LANES < shape.columns; j += TILE * LANES)
                tile<1, TILE>(out.at(i, j), a.at(i, k), b.at(k, j), depth, shape.columns - j, k,
                              sums);
            for (; j < shape.columns; j += LANES)
                tile<1, 1>(out.at(i, j), a.at(i, k), b.at(k, j), depth, shape.columns - j, k, sums);
        }
}

void modular_tiles(Strided<u32> out, Strided<const u32> a, Strided<const u32> b, MatrixShape shape,
                   const Modulus<u32>& m) {
    tiled_product(out, a, b, shape, ModularSums(m));
}

void exact_tiles(Strided<u64> out, Strided<const u32> a, Strided<const u32> b, MatrixShape shape) {
    tiled_product(out, a, b, shape, ExactSums());
}

} // namespace
} // namespace symcore
