// Compiled once for each instruction set, with that set's flags and lane type. All the code has
// internal linkage or is always inlined, so none of it can stand in for another set's.
//
// A lanes header defines V, a vector of LANES 32-bit words with the usual operators; Sum, as many
// 64-bit words; Bits, a vector of BIT_WORDS 64-bit words; and the operations in lanes_portable.hpp.
#include "kernels.hpp"

#include LANES_HEADER

#include "additive.hpp"
#include "binary_rings.hpp"
#include "bulk.hpp"
#include "bulk_wide.hpp"
#include "carryless.hpp"
#include "tiles.hpp"

#define QUOTED(name) #name
#define NAME(name) QUOTED(name)

namespace symcore {

extern const SmallKernels SMALL_TABLE;
extern const Kernels INSTRUCTION_SET;
const Kernels INSTRUCTION_SET = {
    NAME(INSTRUCTION_SET),
    LOG_LANES,
    {add<u32>, sub<u32>, neg<u32>, scale, pointwise, dot, convolve, combine},
    {add<u64>, sub<u64>, neg<u64>, scale, pointwise, dot, convolve, combine},
    horner,
    matmul,
    modular_tiles,
    exact_tiles,
    mix_bytes,
    SMALL_TABLE,
    {pack, unpack, multiply_bits, to_subspace_basis, from_subspace_basis, additive_product,
     binary_sums, CARRYLESS_BASE_WORDS, CARRYLESS_TRANSFORM_WORDS},
};

} // namespace symcore
