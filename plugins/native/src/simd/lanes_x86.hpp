// What AVX2 and AVX-512 share: both multiply only the even lanes, so a Sum is two registers.
#pragma once

namespace symcore {
namespace {

struct Sum {
    Wide even, odd;
};

INLINE V reduce(V x, V bound) { return minimum(x, x - bound); }
INLINE V lift(V x, V change) { return minimum(x, x + change); }
INLINE V whole(V x) {
    asm("" : "+v"(x));
    return x;
}
INLINE Sum product(V a, V b) { return {mul_even(a, b), mul_even(odd_lanes(a), odd_lanes(b))}; }
INLINE Sum product_uniform(V a, V b) { return {mul_even(a, b), mul_even(odd_lanes(a), b)}; }
struct Ready {
    V even, odd;
};
INLINE Ready ready(V a) { return {a, odd_lanes(a)}; }
INLINE Sum product(Ready a, Ready b) { return {mul_even(a.even, b.even), mul_even(a.odd, b.odd)}; }
INLINE Sum operator+(Sum a, Sum b) { return {a.even + b.even, a.odd + b.odd}; }
INLINE V low(Sum s) { return low_halves(s.even, s.odd); }
INLINE V high(Sum s) { return high_halves(s.even, s.odd); }

INLINE Sum shrink(Sum s, V bound) {
    const V above = V(Wide(bound) << 32);
    return {Wide(reduce(V(s.even), above)), Wide(reduce(V(s.odd), above))};
}

INLINE V montgomery(Sum s, V n, V minus_inverse) {
    return high_halves(s.even + mul_even(V(mul_even(V(s.even), minus_inverse)), n),
                       s.odd + mul_even(V(mul_even(V(s.odd), minus_inverse)), n));
}

INLINE WordPair carryless(u64 x, u64 y) {
    return WordPair(_mm_clmulepi64_si128(_mm_cvtsi64_si128(i64(x)), _mm_cvtsi64_si128(i64(y)), 0));
}

} // namespace
} // namespace symcore
