// Lanes of 64 bits, in the compiler's own vectors, so that every instruction set shares the code.
#pragma once

#include <utility>

namespace symcore {
namespace {

using Word = u64;
constexpr size_t LANES = size_t(1) << LOG_LANES;
using Integers = u64 __attribute__((vector_size(8 * LANES)));
using Signed = i64 __attribute__((vector_size(8 * LANES)));
using Doubles = double __attribute__((vector_size(8 * LANES)));

// Swaps one bit of the lane with the choice between two rows.
template <size_t Bit, class Vector, size_t... I>
INLINE void swap_bit(Vector& a, Vector& b, std::index_sequence<I...>) {
#ifdef __clang__
#define PICK(index) __builtin_shufflevector(a, b, (index)...)
#else
#define PICK(index) __builtin_shuffle(a, b, Integers{(index)...})
#endif
    const Vector first = PICK(I & Bit ? LANES + I - Bit : I);
    b = PICK(I & Bit ? LANES + I : I + Bit), a = first;
#undef PICK
}

template <size_t Bit = 1, class Vector>
INLINE void transpose(Vector (&rows)[LANES]) {
#pragma GCC unroll 8
    for (size_t i = 0; i < LANES; ++i)
        if (!(i & Bit)) swap_bit<Bit>(rows[i], rows[i + Bit], std::make_index_sequence<LANES>());
    if constexpr (2 * Bit < LANES) transpose<2 * Bit>(rows);
}

template <class Vector>
INLINE void store_first(void* to, Vector x, size_t bytes) {
    __builtin_memcpy(to, &x, bytes);
}

} // namespace
} // namespace symcore
