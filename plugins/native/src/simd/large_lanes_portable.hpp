// A model of AVX-512 IFMA for any CPU. It has the same eight lanes, so all the code that IFMA
// runs, but for these two operations, is tested wherever the tests run.
#pragma once

namespace symcore {
constexpr int LOG_LANES = 3;
constexpr double COST = 10;
} // namespace symcore

#include "large_lanes.hpp"

namespace symcore {
namespace {

// Adds the low or the high 52 bits of the products of the low 52 bits.
template <int Shift>
__attribute__((noinline)) Integers add_half(Integers sum, Integers a, Integers b) {
    constexpr u64 MASK = (u64(1) << 52) - 1;
    for (size_t i = 0; i < LANES; ++i)
        sum[i] += u64(u128(a[i] & MASK) * (b[i] & MASK) >> Shift) & MASK;
    return sum;
}
INLINE Integers add_low(Integers sum, Integers a, Integers b) { return add_half<0>(sum, a, b); }
INLINE Integers add_high(Integers sum, Integers a, Integers b) { return add_half<52>(sum, a, b); }

} // namespace
} // namespace symcore

#include "integer_field.hpp"
