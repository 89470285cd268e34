// Compiled once for each instruction set, as table.cpp is.
#include "lockstep.hpp"

#if defined(__SSE2__)
#include <immintrin.h>
#elif defined(__ARM_NEON)
#include <arm_neon.h>
#endif

#define UNROLLED _Pragma("GCC unroll 24")

namespace symcore {
namespace {

// `product` multiplies the low halves of the words.
#if defined(__AVX512F__)
using Words = u64 __attribute__((vector_size(64), may_alias));
INLINE Words product(Words a, Words b) {
    return Words(_mm512_maskz_mul_epu32(0xFF, __m512i(a), __m512i(b)));
}
#elif defined(__AVX2__)
using Words = u64 __attribute__((vector_size(32), may_alias));
INLINE Words product(Words a, Words b) { return Words(_mm256_mul_epu32(__m256i(a), __m256i(b))); }
#else
using Words = u64 __attribute__((vector_size(16), may_alias));
INLINE Words product(Words a, Words b) {
#if defined(__SSE2__)
    return Words(_mm_mul_epu32(__m128i(a), __m128i(b)));
#elif defined(__ARM_NEON)
    return Words(vmull_u32(vmovn_u64(uint64x2_t(a)), vmovn_u64(uint64x2_t(b))));
#else
    return (a & 0xFFFFFFFF) * (b & 0xFFFFFFFF);
#endif
}
#endif

constexpr size_t STRIDE = sizeof(DigitRow) / sizeof(Words); // from one digit to the next
constexpr size_t MOST_UNROLLED = 10;
constexpr int UNROLLED_BITS = 28;

INLINE Words* words(DigitRow* a) { return reinterpret_cast<Words*>(a); }
INLINE const Words* words(const DigitRow* a) { return reinterpret_cast<const Words*>(a); }

void add(DigitRow* out, const DigitRow* a, const DigitRow* b, const LockstepModulus& m) {
    for (size_t i = 0, end = m.blocks * m.digits * STRIDE; i < end; ++i)
        words(out)[i] = words(a)[i] + words(b)[i];
}

void sub(DigitRow* out, const DigitRow* a, const DigitRow* b, const LockstepModulus& m) {
    const size_t length = m.digits * STRIDE, end = m.blocks * length;
    const Words* excess = words(m.excess);
    for (size_t at = 0; at < end; at += length)
        for (size_t i = 0; i < length; ++i)
            words(out)[at + i] = words(a)[at + i] + excess[i] - words(b)[at + i];
}

// Row by row, with the sums in registers: each row adds the multiple of n that clears a digit.
template <size_t N, bool Square>
INLINE void short_product(Words* out, const Words* a, const Words* b, const Words* n,
                          Words inverse) {
    constexpr u64 MASK = (u64(1) << UNROLLED_BITS) - 1;
    Words sums[2 * N] = {};
    UNROLLED for (size_t i = 0; i < N; ++i) {
        const Words x = a[i * STRIDE];
        UNROLLED for (size_t j = Square ? i : 0; j < N; ++j) {
            sums[i + j] += product(Square && j > i ? x + x : x, b[j * STRIDE]);
        }
        const Words q = product(sums[i], inverse) & MASK;
        UNROLLED for (size_t j = 0; j < N; ++j) sums[i + j] += product(q, n[j * STRIDE]);
        sums[i + 1] += sums[i] >> UNROLLED_BITS;
    }
    UNROLLED for (size_t i = N; i < 2 * N; ++i) {
        out[(i - N) * STRIDE] = sums[i] & MASK;
        if (i + 1 < 2 * N) sums[i + 1] += sums[i] >> UNROLLED_BITS;
    }
}

// The same column by column, for any length.
INLINE void long_product(Words* out, const Words* a, const Words* b, const Words* n, Words inverse,
                         size_t digits, int bits) {
    const u64 mask = (u64(1) << bits) - 1;
    Words q[MAX_LOCKSTEP_DIGITS], sum = {};
    for (size_t k = 0; k < 2 * digits; ++k, sum >>= bits) {
        Words multiple = {};
        for (size_t i = k < digits ? 0 : k - digits + 1; i < k && i < digits; ++i) {
            sum += product(a[i * STRIDE], b[(k - i) * STRIDE]);
            multiple += product(q[i], n[(k - i) * STRIDE]);
        }
        sum += multiple;
        if (k < digits) {
            sum += product(a[k * STRIDE], b[0]);
            q[k] = product(sum, inverse) & mask;
            sum += product(q[k], n[0]);
        } else {
            out[(k - digits) * STRIDE] = sum & mask;
        }
    }
}

// N is 0 for any length.
template <size_t N, bool Square>
void mul_blocks(DigitRow* out, const DigitRow* a, const DigitRow* b, const LockstepModulus& m) {
    const Words inverse = Words{} + m.minus_inverse, *n = words(m.n);
    const size_t digits = m.digits, end = m.blocks * STRIDE;
    for (size_t i = 0; i < end; ++i) {
        const size_t at = i / STRIDE * digits * STRIDE + i % STRIDE;
        if constexpr (N)
            short_product<N, Square>(words(out) + at, words(a) + at, words(b) + at, n, inverse);
        else
            long_product(words(out) + at, words(a) + at, words(b) + at, n, inverse, digits, m.bits);
    }
}

template <size_t N = 3>
INLINE void mul_from(DigitRow* out, const DigitRow* a, const DigitRow* b,
                     const LockstepModulus& m) {
    if constexpr (N > MOST_UNROLLED)
        mul_blocks<0, false>(out, a, b, m);
    else if (m.digits != N)
        mul_from<N + 1>(out, a, b, m);
    else
        a == b ? mul_blocks<N, true>(out, a, b, m) : mul_blocks<N, false>(out, a, b, m);
}

void mul(DigitRow* out, const DigitRow* a, const DigitRow* b, const LockstepModulus& m) {
    mul_from(out, a, b, m);
}

} // namespace

namespace lockstep {
extern const LockstepKernels INSTRUCTION_SET;
const LockstepKernels INSTRUCTION_SET = {add, sub, mul};
} // namespace lockstep

} // namespace symcore
