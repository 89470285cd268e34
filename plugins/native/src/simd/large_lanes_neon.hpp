// Two doubles on 64-bit Arm.
#pragma once

#include <arm_neon.h>

namespace symcore {
constexpr int LOG_LANES = 1;
constexpr double COST = 0.85;
} // namespace symcore

#include "large_lanes.hpp"

namespace symcore {
namespace {

// a b + c, rounded once.
INLINE Doubles fused(Doubles a, Doubles b, Doubles c) {
    return Doubles(vfmaq_f64(float64x2_t(c), float64x2_t(a), float64x2_t(b)));
}

} // namespace
} // namespace symcore

#include "double_field.hpp"
