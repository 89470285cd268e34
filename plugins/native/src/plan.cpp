#include "plan.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <stdexcept>

namespace symcore {
namespace {

static_assert(MAX_LENGTH >> MAX_LARGE_LEVELS == 4 && MAX_LARGE_LEVELS > MAX_LEVELS,
              "the large primes have no kernels for long leaves");

// Leaves have 4 to 7 coefficients, or a power of two times that where the roots run out. For small
// primes, a leaf of 8 costs less than a level and two leaves of 4.
Shape shape_for(size_t size, int log_lanes, int max_levels) {
    const bool eight = max_levels <= MAX_LEVELS && size >= 1024 && !(size & (size - 1));
    const int levels = std::min(61 - __builtin_clzll(size) - eight, max_levels);
    Shape shape{size >> levels, levels, std::min(levels - log_lanes, MAX_LANE_LEVELS)};
    while (shape.lane_levels > 0 && shape.leaf << shape.lane_levels > MAX_GROUP)
        --shape.lane_levels;
    return shape;
}

// The distance between neighbouring sizes, from this one up to the next power of two.
size_t size_step(size_t size) { return size_t(1) << (ceil_log2(size) - 3); }

double cost_for(size_t size, int log_lanes, int max_levels) {
    const Shape shape = shape_for(size, log_lanes, max_levels);
    if (shape.lane_levels < 1 || (shape.leaf << shape.lane_levels) & ((1 << log_lanes) - 1))
        return INFINITY;
    return double(size >> log_lanes) * (shape.levels + 0.25 * double(shape.leaf) + 4.2) + 40;
}

constexpr double LARGE_SET_UP = 150; // multipliers are made anew for each product

std::atomic<int> preferred_bits{0};

} // namespace

void prefer_primes(int bits) { preferred_bits = bits; }

Shape Plan::shape(int max_levels) const {
    return shape_for(size, large ? large->log_lanes : small->log_lanes, max_levels);
}

void check_length(size_t length) {
    if (length > MAX_LENGTH)
        throw std::length_error("the product needs a transform longer than MAX_LENGTH (2^27)");
}

Plan plan_cyclic(size_t min_size, Primes primes) {
    check_length(min_size);
    min_size = std::max(min_size, MIN_SIZE);
    const size_t step = size_step(min_size);
    const int bits = preferred_bits;
    const bool has_small = primes.count <= MAX_PRIMES;
    const bool has_large = primes.large && primes.large <= MAX_LARGE_PRIMES;
    // A long product may not take over a third more memory for them.
    const bool wasteful = min_size >> 23 && 3 * (primes.large + 1) > 2 * (primes.count + 1);
    const bool use_large = has_large && (!has_small || (bits ? bits == 50 : !wasteful));
    const bool use_small = has_small && (bits != 50 || !use_large);
    const SmallKernels *main = &kernels().small, *shorter = &shorter_kernels().small;
    const LargeKernels* large = &large_kernels();
    Plan best{nullptr, nullptr, 0, 0, nullptr, INFINITY};
    for (size_t size = (min_size + step - 1) & -step; size <= 8 * step; size += step) {
        auto consider = [&](Plan plan, int log_lanes, int max_levels) {
            plan.cost *= cost_for(size, log_lanes, max_levels) + (plan.large ? LARGE_SET_UP : 0);
            if (plan.cost < best.cost) best = plan;
        };
        for (const SmallKernels* set = main; use_small; set = shorter) {
            if (primes.own)
                consider({set, nullptr, size, 1, primes.own, 1}, set->log_lanes,
                         primes.own->max_levels);
            consider({set, nullptr, size, primes.count, nullptr, 1.1 * double(primes.count)},
                     set->log_lanes, 21);
            if (set == shorter) break;
        }
        if (use_large)
            consider({nullptr, large, size, primes.large, nullptr,
                      1.1 * large->cost * double(primes.large)},
                     large->log_lanes, MAX_LARGE_LEVELS);
    }
    if (!best.size) throw std::logic_error("no primes suffice for this product");
    return best;
}

Plan plan_product(size_t shorter, size_t longer, Primes primes) {
    const size_t length = shorter + longer - 1;
    Plan best = plan_cyclic(length, primes);
    for (size_t size = std::max(MIN_SIZE, size_t(2) << ceil_log2(shorter)); size < longer;
         size *= 2) {
        Plan plan = plan_cyclic(size, primes);
        plan.cost *= double(2 * ceil_div(length, size - shorter + 1) + 1) / 3;
        if (plan.cost < best.cost) best = plan;
    }
    return best;
}

Plan plan_wrapped(size_t shorter, size_t longer, Primes primes) {
    const Plan whole = plan_product(shorter, longer, primes);
    const size_t length = shorter + longer - 1;
    if (length <= 4 * MIN_SIZE) return whole;
    const size_t below = (length - 1) & -size_step(length), excess = length - below;
    if (below < longer || 2 * excess > size_step(length)) return whole;
    const Plan wrapped = plan_cyclic(below, primes);
    return wrapped.cost + plan_cyclic(2 * excess, primes).cost < whole.cost ? wrapped : whole;
}

} // namespace symcore
