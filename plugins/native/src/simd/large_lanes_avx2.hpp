// Four doubles.
#pragma once

#include <immintrin.h>

namespace symcore {
constexpr int LOG_LANES = 2;
constexpr double COST = 0.97;
} // namespace symcore

#include "large_lanes.hpp"

namespace symcore {
namespace {

// a b + c, rounded once.
INLINE Doubles fused(Doubles a, Doubles b, Doubles c) { return _mm256_fmadd_pd(a, b, c); }

} // namespace
} // namespace symcore

#include "double_field.hpp"
