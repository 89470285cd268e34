// Moving lanes from and to memory.
#pragma once

namespace symcore {
namespace {

template <class T>
struct Pair {
    T first, second;
};

INLINE size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

// Asks for what a loop will reach a little later, which need not exist.
INLINE void look_ahead(const void* at) {
    __builtin_prefetch(reinterpret_cast<const void*>(size_t(at) + 1024));
}

template <class Vector = V, class T>
INLINE Vector load(const T* from) {
    Vector x;
    __builtin_memcpy(&x, from, sizeof x);
    return x;
}
template <class Vector, class T>
INLINE void store(T* to, Vector x) {
    __builtin_memcpy(to, &x, sizeof x);
}

// Sets out[i], for i < count, from the SIMD vectors that start at vector(0), vector(LANES), ...
template <class T, class F>
INLINE void fill_exactly(T* out, size_t count, F vector) {
    constexpr size_t STEP = sizeof(V) / sizeof(T);
    for (size_t i = 0; i < count; i += STEP) {
        const V x = vector(i);
        i + STEP <= count ? store(out + i, x) : store_first(out + i, x, (count - i) * sizeof(T));
    }
}

// The same from two vectors at a time, which may read two vectors past the end.
template <class T, class F>
INLINE void fill_in_pairs(T* out, size_t count, F vectors) {
    for (size_t i = 0; i < count; i += 2 * LANES) {
        const Pair<V> x = vectors(i);
        if (i + 2 * LANES <= count) {
            store(out + i, x.first), store(out + i + LANES, x.second);
        } else {
            const V both[] = {x.first, x.second};
            __builtin_memcpy(out + i, both, (count - i) * sizeof(T));
        }
    }
}

} // namespace
} // namespace symcore
