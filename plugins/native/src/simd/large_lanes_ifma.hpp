// Eight integers, with AVX-512 IFMA. large_lanes_portable.hpp says what the two operations mean.
#pragma once

#include <immintrin.h>

namespace symcore {
constexpr int LOG_LANES = 3;
constexpr double COST = 0.75;
} // namespace symcore

#include "large_lanes.hpp"

namespace symcore {
namespace {

INLINE Integers add_low(Integers sum, Integers a, Integers b) {
    return Integers(_mm512_madd52lo_epu64(__m512i(sum), __m512i(a), __m512i(b)));
}
INLINE Integers add_high(Integers sum, Integers a, Integers b) {
    return Integers(_mm512_madd52hi_epu64(__m512i(sum), __m512i(a), __m512i(b)));
}

} // namespace
} // namespace symcore

#include "integer_field.hpp"
