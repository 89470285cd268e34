// Sums of products, reduced once: the loop of which every scalar arithmetic makes its products.
#pragma once

#include "types.hpp"

namespace symcore {

// A sum of products of words.
struct WideSum {
    u64 low, high, top;

    INLINE void add_product(u64 a, u64 b) {
#ifdef __x86_64__ // GCC spills the 128-bit values and takes three times as long
        asm("mulq %4; addq %%rax, %0; adcq %%rdx, %1; adcq $0, %2"
            : "+r"(low), "+r"(high), "+r"(top), "+a"(a)
            : "rm"(b)
            : "rdx", "cc");
#else
        u128 x = u128(high) << 64 | low;
        top += __builtin_add_overflow(x, u128(a) * b, &x);
        low = u64(x), high = u64(x >> 64);
#endif
    }
    // Only while `high` is small, as it is after `take_low`.
    INLINE void add(u64 a) { high += __builtin_add_overflow(low, a, &low); }
    // Divides by 2^64, and returns the remainder.
    INLINE u64 take_low() {
        const u64 word = low;
        low = high, high = top, top = 0;
        return word;
    }
};

// One factor of each term of each sum, with the distances between them in bytes.
struct Factors {
    const Byte* data;
    ptrdiff_t next_sum, next_term;

    template <class Word>
    INLINE const Word* at(size_t sum, size_t term) const {
        return reinterpret_cast<const Word*>(
            data + (ptrdiff_t(sum) * next_sum + ptrdiff_t(term) * next_term));
    }
};

// out[i] is the sum of x(i, j) y(i, j) over j < terms, for i < count.
//
// A Scalar has the types Word and Sum; words(), the length of a value; clear(sum);
// accumulate(sum, a, b), which never overflows; and reduce(out, sum).
template <class Scalar>
INLINE void sums_of_products(Byte* out, Factors x, Factors y, size_t count, size_t terms,
                             const Scalar& m) {
    using Word = typename Scalar::Word;
    for (size_t i = 0; i < count; ++i) {
        typename Scalar::Sum sum;
        m.clear(sum);
        for (size_t j = 0; j < terms; ++j) m.accumulate(sum, x.at<Word>(i, j), y.at<Word>(i, j));
        m.reduce(reinterpret_cast<Word*>(out) + i * m.words(), sum);
    }
}

} // namespace symcore
