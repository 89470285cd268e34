// Integers of a few limbs, in two's complement. They compute modulo 2^(64 W), without a branch.
#pragma once

#include <algorithm>
#include <type_traits>

#include "fixed.hpp"

namespace symcore {

constexpr size_t MAX_NARROW = 4;

template <size_t W>
struct Narrow {
    u64 limbs[W];

    static INLINE Narrow of(const u64* entry, size_t width) {
        Narrow x;
        for (size_t i = 0; i < W; ++i)
            x.limbs[i] = i < width ? entry[i] : u64(i64(entry[width - 1]) >> 63);
        return x;
    }

    // Adds a q 2^(64 AT).
    template <size_t AT = 0>
    INLINE void add_row(const u64* a, u64 q) {
        u64 carry = 0;
        for (size_t i = AT; i + 1 < W; ++i) {
            const u128 each = u128(a[i - AT]) * q + limbs[i] + carry;
            limbs[i] = u64(each), carry = u64(each >> 64);
        }
        limbs[W - 1] += a[W - 1 - AT] * q + carry;
    }

    template <size_t AT = 0>
    INLINE void add_product(const Narrow& a, const Narrow& b) {
        add_row<AT>(a.limbs, b.limbs[AT]);
        if constexpr (AT + 1 < W) add_product<AT + 1>(a, b);
    }
};

// Calls body with a width from 1 to MAX_NARROW, as a constant.
template <class Body>
auto with_narrow(size_t width, const Body& body) {
    using std::integral_constant;
    return width == 1   ? body(integral_constant<size_t, 1>())
           : width == 2 ? body(integral_constant<size_t, 2>())
           : width == 3 ? body(integral_constant<size_t, 3>())
                        : body(integral_constant<size_t, 4>());
}

// The dot product, where it fits `width` limbs, up to MAX_NARROW.
inline void dot_narrow(u64* out, size_t width, Fixed a, Fixed b) {
    with_narrow(width, [&](auto w) {
        Narrow<w> sum{};
        for (size_t i = 0; i < std::min(a.size, b.size); ++i)
            sum.add_product(Narrow<w>::of(a[i], a.width), Narrow<w>::of(b[i], b.width));
        std::copy_n(sum.limbs, w(), out);
    });
}

} // namespace symcore
