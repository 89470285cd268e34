// The vocabulary that every file shares.
#pragma once

#include <cstddef>
#include <cstdint>

// Code that the SIMD files share with the rest must always be inlined. The linker keeps one copy
// of an ordinary inline function, and it could keep the one that needs AVX-512.
#define INLINE inline __attribute__((always_inline))
#define ALWAYS __attribute__((always_inline)) // the same for a lambda

namespace symcore {

using std::ptrdiff_t;
using std::size_t;
using Byte = unsigned char;
using u32 = std::uint32_t;
using u64 = std::uint64_t;
using i64 = std::int64_t;
using u128 = unsigned __int128;
using i128 = __int128;
using WordPair = u64 __attribute__((vector_size(16)));

// Kernels work on whole SIMD vectors, so they may read and write this far past the end of an
// array. Every allocation has the room.
constexpr size_t MAX_LANES = 16, SLACK_BYTES = MAX_LANES * sizeof(u64);

constexpr int DIGIT_BITS = 30; // of big integers, as in CPython
constexpr u32 DIGIT_MASK = (u32(1) << DIGIT_BITS) - 1;

template <class T>
struct Span {
    const T* data;
    size_t size;

    const T& operator[](size_t i) const { return data[i]; }
    const T* begin() const { return data; }
    const T* end() const { return data + size; }
    const T& back() const { return data[size - 1]; }
    Span first(size_t count) const { return {data, count < size ? count : size}; }
    Span from(size_t start) const { return {data + start, size - start}; }
    Span trimmed() const {
        size_t count = size;
        while (count && !data[count - 1]) --count;
        return {data, count};
    }
};

INLINE size_t product_length(size_t a, size_t b) { return a && b ? a + b - 1 : 0; }
INLINE size_t ceil_div(size_t a, size_t b) { return (a + b - 1) / b; }
INLINE size_t round_up(size_t a, size_t b) { return ceil_div(a, b) * b; }
INLINE int ceil_log2(u64 a) { return a > 1 ? 64 - __builtin_clzll(a - 1) : 0; }

} // namespace symcore
