// Arrays of integers in two's complement, all with one number of limbs.
#pragma once

#include "list.hpp"

namespace symcore {

struct Fixed {
    const u64* data;
    size_t size, width;

    const u64* operator[](size_t i) const { return data + i * width; }
    // `scratch` has `width` limbs.
    Integer at(size_t i, u64* scratch) const { return from_signed(scratch, (*this)[i], width); }
};

// The fewest limbs that hold an entry.
inline size_t needed_width(const u64* entry, size_t width) {
    while (width > 1 && entry[width - 1] == u64(i64(entry[width - 2]) >> 63)) --width;
    return width;
}

// The least b with all entries in [-2^b, 2^b).
size_t height(Fixed a);

IntegerList to_list(Fixed a);

// In what follows, the results have `width` limbs each.

// The entries must fit.
void change_width(u64* out, size_t width, Fixed a);

// a + b or a - b, with the shorter padded by zeros. False if an entry does not fit.
bool add_fixed(u64* out, size_t width, Fixed a, Fixed b, bool subtract);

// out[i] = a[i] b[i step] for i < a.size, where the products fit.
void multiply_fixed(u64* out, size_t width, Fixed a, Fixed b, size_t step);

// out[i] = a[i] / d, for d other than 0 and quotients that fit. False if one leaves a remainder.
bool divide_fixed(u64* out, size_t width, Fixed a, Integer d);

// The gcd of `start` and all the entries.
Limbs content(Fixed a, Natural start);

// The product of non-empty polynomials of width 1, where its coefficients fit 1 or 2 limbs.
void convolve_words(u64* out, size_t width, Fixed a, Fixed b);
// The same for any widths, where the coefficients fit `width` <= a.width + b.width + 1 limbs.
void convolve_limbs(u64* out, size_t width, Fixed a, Fixed b);

} // namespace symcore
