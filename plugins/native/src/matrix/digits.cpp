// Matrices of long numbers are cut into matrices of digits, which the SIMD tiles multiply. The
// digits are so short that a whole sum of their products fits a word, and no carry is made before.
#include "product.hpp"

namespace symcore {
namespace {

struct Digits {
    size_t bits, count;
};

struct Cut {
    Digits a, b;
    size_t depth; // the most terms of the inner sum at a time
};

Cut choose_cut(size_t a_bits, size_t b_bits, size_t inner) {
    Cut cut{};
    for (size_t bits = 32; cut.depth < std::min<size_t>(inner, 128); --bits) {
        const Digits a{bits, ceil_div(a_bits, bits)}, b{bits, ceil_div(b_bits, bits)};
        const size_t spare = 64 - std::min(bits, a_bits) - std::min(bits, b_bits);
        cut = {a, b, (size_t(1) << std::min<size_t>(spare, 32)) / std::min(a.count, b.count)};
    }
    const Cut uneven{{23, ceil_div(a_bits, 23)}, {32, ceil_div(b_bits, 32)}, 512};
    const size_t products = uneven.a.count * uneven.b.count;
    if (products <= 6 && products < cut.a.count * cut.b.count) cut = uneven;
    cut.depth = std::min({cut.depth, inner, size_t(512)});
    return cut;
}

// Digit t of each of `count` numbers goes to out[t step + i].
void cut_row(u32* out, ptrdiff_t step, const u64* numbers, size_t width, size_t count, Digits d) {
    const u64 mask = (u64(1) << d.bits) - 1;
    for (size_t t = 0; t < d.count; ++t, out += step) {
        const size_t limb = t * d.bits / 64, shift = t * d.bits % 64;
        const u64* low = numbers + limb;
        if (shift + d.bits <= 64 || limb + 1 == width)
            for (size_t i = 0; i < count; ++i) out[i] = u32(low[i * width] >> shift & mask);
        else
            for (size_t i = 0; i < count; ++i)
                out[i] = u32((low[i * width] >> shift | low[i * width + 1] << (64 - shift)) & mask);
    }
}

// Adds sums[i] 2^shift to number i, for i < count.
void add_shifted(u64* numbers, size_t width, const u64* sums, size_t count, size_t shift) {
    const size_t limb = shift / 64, bits = shift % 64;
    if (limb >= width) return; // past the last limb
    u64* x = numbers + limb;
    for (size_t i = 0; i < count; ++i, x += width) {
        u64 carry = sums[i] >> 1 >> (63 - bits);
        carry += __builtin_add_overflow(x[0], sums[i] << bits, x);
        if (limb + 1 == width) continue;
        bool more = __builtin_add_overflow(x[1], carry, x + 1);
        for (size_t k = 2; more && limb + k < width; ++k) more = !++x[k];
    }
}

// Entries plus 2^height, which are natural, in a matrix with more rows or columns of 2^height.
Buffer<u64> raised(Fixed a, size_t height, size_t columns, size_t new_rows, size_t new_columns) {
    const size_t width = height / 64 + 1;
    Buffer<u64> out(checked_bytes(new_rows * new_columns, width));
    const u64 bit = u64(1) << height % 64;
    for (size_t i = 0; i < new_rows; ++i) {
        u64* row = out + i * new_columns * width;
        const size_t given = i * columns < a.size ? columns : 0;
        if (given) change_width(row, width, {a[i * columns], columns, a.width});
        std::fill(row + given * width, row + new_columns * width, 0);
        for (size_t j = 0; j < new_columns; ++j) row[j * width + width - 1] += bit;
    }
    return out;
}

// For entries of one limb, and sums that fit two.
void multiply_words(u64* out, size_t width, const i64* a, const i64* b, MatrixShape s) {
    Progress progress;
    for (size_t i = 0; i < s.rows; ++i, a += s.inner)
        for (size_t j = 0; j < s.columns; ++j, out += width, progress.add(s.inner)) {
            i128 sum = 0;
#pragma GCC unroll 4
            for (size_t k = 0; k < s.inner; ++k) sum += i128(a[k]) * b[k * s.columns + j];
            out[0] = u64(sum);
            if (width > 1) out[1] = u64(sum >> 64);
        }
}

} // namespace

// The digits of a row of a lie side by side, the lowest first, and those of b on top of each other,
// the highest first. So all the products of digits with one weight make one longer inner sum.
void multiply_naturals(u64* out, size_t width, Fixed a, size_t a_bits, Fixed b, size_t b_bits,
                       MatrixShape s) {
    const Cut cut = choose_cut(a_bits, b_bits, s.inner);
    const size_t na = cut.a.count, nb = cut.b.count;
    const size_t height = std::min<size_t>(s.rows, 64), breadth = std::min<size_t>(s.columns, 256);
    const Buffer<u32> left(height * na * cut.depth), right(nb * cut.depth * breadth);
    const Buffer<u64> sums(height * breadth);
    std::fill_n(out, s.rows * s.columns * width, 0);
    Progress progress;
    for (size_t j = 0; j < s.columns; j += breadth)
        for (size_t k = 0; k < s.inner; k += cut.depth) {
            const size_t columns = std::min(breadth, s.columns - j);
            const size_t depth = std::min(cut.depth, s.inner - k), layer = depth * columns;
            for (size_t t = 0; t < depth; ++t)
                cut_row(right + (nb - 1) * layer + t * columns, -ptrdiff_t(layer),
                        b[(k + t) * s.columns + j], b.width, columns, cut.b);
            for (size_t i = 0; i < s.rows; i += height) {
                const size_t rows = std::min(height, s.rows - i);
                for (size_t t = 0; t < rows; ++t)
                    cut_row(left + t * na * depth, ptrdiff_t(depth), a[(i + t) * s.inner + k],
                            a.width, depth, cut.a);
                // Digits p, p + 1, ... of a, times digits q, q - 1, ... of b.
                auto add_products = [&](size_t p, size_t q, size_t count) {
                    kernels().exact_tiles({sums, columns}, {left + p * depth, na * depth},
                                          {right + (nb - 1 - q) * layer, columns},
                                          {rows, count * depth, columns});
                    for (size_t t = 0; t < rows; ++t)
                        add_shifted(out + ((i + t) * s.columns + j) * width, width,
                                    sums + t * columns, columns, p * cut.a.bits + q * cut.b.bits);
                    progress.add(rows * count * layer);
                };
                if (cut.a.bits == cut.b.bits)
                    for (size_t weight = 0; weight + 1 < na + nb; ++weight) {
                        const size_t q = std::min(weight, nb - 1), p = weight - q;
                        add_products(p, q, std::min(na - p, q + 1));
                    }
                else
                    for (size_t t = 0; t < na * nb; ++t) add_products(t / nb, t % nb, 1);
            }
        }
}

// With offsets u and v, a b = (a + u)(b + v) - u (b + v) - (a + u) v + u v. One more row and one
// more column give the three corrections.
void multiply_integers(u64* out, size_t width, Fixed a, size_t a_height, Fixed b, size_t b_height,
                       MatrixShape s) {
    if (a.width == 1 && b.width == 1 && width <= 2 && std::min({s.rows, s.inner, s.columns}) < 12)
        return multiply_words(out, width, reinterpret_cast<const i64*>(a.data),
                              reinterpret_cast<const i64*>(b.data), s);
    const MatrixShape larger{s.rows + 1, s.inner, s.columns + 1};
    const Buffer<u64> x = raised(a, a_height, s.inner, larger.rows, s.inner);
    const Buffer<u64> y = raised(b, b_height, s.columns, s.inner, larger.columns);
    const Buffer<u64> sums(checked_bytes(larger.rows * larger.columns, width));
    multiply_naturals(sums, width, {x, larger.rows * s.inner, a_height / 64 + 1}, a_height + 1,
                      {y, s.inner * larger.columns, b_height / 64 + 1}, b_height + 1, larger);
    const size_t last = s.columns * width, row = last + width;
    u64* bottom = sums + s.rows * row;
    for (size_t at = 0; at < last; at += width)
        sub_limbs(bottom + at, bottom + at, bottom + last, width);
    for (const u64* sum = sums; sum < bottom; sum += row, out += last)
        if (width == 1)
            for (size_t j = 0; j < last; ++j) out[j] = sum[j] - sum[last] - bottom[j];
        else
            for (size_t at = 0; at < last; at += width) {
                sub_limbs(out + at, sum + at, sum + last, width);
                sub_limbs(out + at, out + at, bottom + at, width);
            }
}

} // namespace symcore
