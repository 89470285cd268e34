#include "fixed.hpp"

#include <numeric>

#include "memory.hpp"
#include "modulus.hpp"
#include "parallel.hpp"

namespace symcore {
namespace {

INLINE u64 sign_of(u64 limb) { return u64(i64(limb) >> 63); }
INLINE u64 size_of(u64 word) { return (word ^ sign_of(word)) - sign_of(word); }
INLINE u64 limb_of(const u64* entry, size_t width, size_t j) {
    return j < width ? entry[j] : sign_of(entry[width - 1]);
}
INLINE void put(u64* out, size_t width, i128 x) {
    out[0] = u64(x);
    if (width > 1) out[1] = u64(x >> 64);
}

// x + y + carry, with y complemented if `flip` is set. The top bit of the result tells an overflow.
INLINE u64 add_entry(u64* out, size_t width, const u64* x, size_t x_width, const u64* y,
                     size_t y_width, u64 flip) {
    u64 carry = flip & 1, overflow = 0;
    for (size_t j = 0; j < width; ++j) {
        const u64 left = limb_of(x, x_width, j), right = limb_of(y, y_width, j) ^ flip;
        u64 sum;
        const u64 first = __builtin_add_overflow(left, right, &sum);
        carry = first + __builtin_add_overflow(sum, carry, &sum);
        overflow = (left ^ sum) & (right ^ sum), out[j] = sum;
    }
    return overflow;
}

// The entries plus 2^(64 width - 1), which makes them natural numbers, limb by limb: limb j of
// entry i is at j size + i, with i counted from the end if `backwards`.
Buffer<u64> biased_limbs(Fixed a, bool backwards) {
    Buffer<u64> limbs(a.size * a.width);
    for (size_t j = 0; j < a.width; ++j)
        for (size_t i = 0; i < a.size; ++i)
            limbs[j * a.size + i] = a[backwards ? a.size - 1 - i : i][j] ^ u64(j + 1 == a.width)
                                                                               << 63;
    return limbs;
}

} // namespace

size_t height(Fixed a) {
    for (size_t j = a.width; j--;) {
        u64 any = 0;
        for (size_t i = 0; i < a.size; ++i) any |= a[i][j] ^ sign_of(a[i][a.width - 1]);
        if (any) return 64 * j + bit_length(Natural{&any, 1});
    }
    return 0;
}

IntegerList to_list(Fixed a) {
    IntegerList list;
    Scratch<u64> scratch(a.width);
    list.reserve(a.size, a.width);
    for (size_t i = 0; i < a.size; ++i) list.push(a.at(i, scratch));
    return list;
}

void change_width(u64* out, size_t width, Fixed a) {
    for (size_t i = 0; i < a.size; ++i)
        for (size_t j = 0; j < width; ++j) *out++ = limb_of(a[i], a.width, j);
}

bool add_fixed(u64* out, size_t width, Fixed a, Fixed b, bool subtract) {
    const size_t both = std::min(a.size, b.size);
    const u64 flip = -u64(subtract), zero = 0;
    u64 overflow = 0;
    auto common = [&](size_t w, size_t a_width, size_t b_width) __attribute__((always_inline)) {
        for (size_t i = 0; i < both; ++i)
            overflow |= add_entry(out + i * w, w, a.data + i * a_width, a_width,
                                  b.data + i * b_width, b_width, flip);
    };
    if (width == 1)
        for (size_t i = 0; i < both; ++i) {
            const u64 x = a.data[i], y = b.data[i] ^ flip, sum = x + y - flip;
            overflow |= (x ^ sum) & (y ^ sum), out[i] = sum;
        }
    else if (width == 2 && a.width == b.width)
        a.width == 1 ? common(2, 1, 1) : common(2, 2, 2);
    else if (width == a.width && width == b.width)
        common(width, width, width);
    else
        common(width, a.width, b.width);
    if (out != a.data) change_width(out + both * width, width, {a[both], a.size - both, a.width});
    for (size_t i = both; i < b.size; ++i)
        overflow |= add_entry(out + i * width, width, &zero, 1, b[i], b.width, flip);
    return !sign_of(overflow);
}

void multiply_fixed(u64* out, size_t width, Fixed a, Fixed b, size_t step) {
    if (a.width == 1 && b.width == 1 && width <= 2) {
        for (size_t i = 0; i < a.size; ++i)
            put(out + i * width, width, i128(i64(a.data[i])) * i64(b.data[i * step]));
        return;
    }
    Scratch<u64> scratch(2 * (a.width + b.width));
    u64 *left = scratch, *right = left + a.width, *product = right + b.width;
    with_checkpoints(a.size, a.width * b.width + 8, [&](size_t from, size_t count) {
        for (size_t i = from; i < from + count; ++i) {
            const Integer x = a.at(i, left), y = b.at(i * step, right);
            to_signed(out + i * width,
                      {multiply(product, x.size, y.size), x.negative != y.negative}, width);
        }
    });
}

bool divide_fixed(u64* out, size_t width, Fixed a, Integer d) {
    if (width == 1 && a.width == 1 && d.size.size == 1) {
        // The inverse of an odd number modulo 2^64 takes its multiples, and only them, to the
        // quotients that are possible.
        const int twos = __builtin_ctzll(d.size[0]);
        const u64 odd = d.size[0] >> twos, inverse = Residues<u64>(odd - 1).word_inverse();
        u64 low_bits = 0, largest = 0;
        for (size_t i = 0; i < a.size; ++i) {
            const u64 x = size_of(a.data[i]), sign = sign_of(a.data[i]) ^ -u64(d.negative);
            const u64 q = (x >> twos) * inverse;
            out[i] = (q ^ sign) - sign, low_bits |= x, largest = std::max(largest, q);
        }
        return !(low_bits & ((u64(1) << twos) - 1)) && largest <= ~u64(0) / odd;
    }
    Divisor divisor(d.size);
    Scratch<u64> scratch(a.width);
    Progress progress;
    for (size_t i = 0; i < a.size; ++i, progress.add(a.width * d.size.size + 8)) {
        const Integer x = a.at(i, scratch);
        divisor.divide(x.size);
        if (divisor.remainder().size) return false;
        to_signed(out + i * width, {divisor.quotient(), x.negative != d.negative}, width);
    }
    return true;
}

Limbs content(Fixed a, Natural start) {
    Limbs common(start.begin(), start.end());
    Scratch<u64> scratch(a.width);
    Progress progress;
    size_t i = 0;
    for (; common.empty() && i < a.size; ++i) {
        const Natural x = a.at(i, scratch).size;
        common.assign(x.begin(), x.end());
    }
    while (common.size() > 1 && i < a.size) {
        Divisor divisor(natural(common));
        do divisor.divide(a.at(i, scratch).size), progress.add(a.width * common.size() + 8);
        while (++i < a.size && !divisor.remainder().size);
        common = gcd(natural(common), divisor.remainder());
    }
    for (; i < a.size && common[0] != 1; ++i, progress.add(8 * a.width)) {
        const Natural x = a.at(i, scratch).size;
        u64 rest = 0;
        for (size_t j = x.size; j--;)
            rest = rest ? u64((u128(rest) << 64 | x[j]) % common[0]) : x[j] % common[0];
        if (rest) common[0] = std::gcd(rest, common[0] % rest);
    }
    return common;
}

// With the biases A and B, a b = (a + A)(b + B) - A b - B (a + A). So the sums of products have no
// signs, and the corrections are sums over a sliding window.
void convolve_limbs(u64* out, size_t width, Fixed a, Fixed b) {
    const Buffer<u64> x = biased_limbs(a, false), y = biased_limbs(b, true);
    const size_t full = a.width + b.width + 1;
    Scratch<u64> storage(4 * full);
    std::fill_n<u64*>(storage, 4 * full, 0);
    u64 *twice_owed = storage, *term = twice_owed + full, *sum = term + full, *owed = sum + full;
    // An entry enters or leaves. Twice the other's bias is a shift by whole limbs.
    auto slide = [&](Fixed f, size_t i, size_t shift, bool biased, bool leaves) {
        for (size_t j = 0; j <= f.width; ++j) term[j] = limb_of(f[i], f.width, j);
        if (biased) term[f.width - 1] ^= u64(1) << 63, term[f.width] = 0;
        u64* part = twice_owed + shift;
        leaves ? sub_limbs(part, part, term, f.width + 1)
               : add_limbs(part, part, term, f.width + 1);
    };
    Progress progress;
    for (size_t k = 0; k + 1 < a.size + b.size; ++k) {
        if (k < a.size) slide(a, k, b.width, true, false);
        if (k >= b.size) slide(a, k - b.size, b.width, true, true);
        if (k < b.size) slide(b, k, a.width, false, false);
        if (k >= a.size) slide(b, k - a.size, a.width, false, true);
        const size_t first = k < b.size ? 0 : k - b.size + 1,
                     terms = std::min(k + 1, a.size) - first;
        WideSum column{};
        for (size_t place = 0; place < width; ++place) {
            for (size_t i = place < b.width ? 0 : place - b.width + 1;
                 i < std::min(place + 1, a.width); ++i) {
                const u64 *left = x + i * a.size + first,
                          *right = y + (place - i) * b.size + (b.size - 1 + first - k);
#pragma GCC unroll 4
                for (size_t t = 0; t < terms; ++t) column.add_product(left[t], right[t]);
            }
            sum[place] = column.take_low();
            const u64 above = limb_of(twice_owed, full, place + 1);
            owed[place] = twice_owed[place] >> 1 | above << 63;
        }
        sub_limbs(out + k * width, sum, owed, width);
        progress.add((terms + 8) * a.width * b.width);
    }
}

void convolve_words(u64* out, size_t width, Fixed a, Fixed b) {
    with_checkpoints(a.size + b.size - 1, std::min(a.size, b.size), [&](size_t from, size_t count) {
        for (size_t k = from; k < from + count; ++k) {
            i128 sum = 0;
            for (size_t i = k < b.size ? 0 : k - b.size + 1; i < std::min(k + 1, a.size); ++i)
                sum += i128(i64(a.data[i])) * i64(b.data[k - i]);
            put(out + k * width, width, sum);
        }
    });
}

} // namespace symcore
