#include "product.hpp"

#include "arithmetic/binary_ring.hpp"
#include "arithmetic/words.hpp"

namespace symcore {
namespace {

constexpr size_t CACHED_BYTES = 1 << 17; // of a block that many rows pass over

size_t largest_bits(Fixed a) {
    for (size_t limb = a.width; limb--;) {
        u64 any = 0;
        for (size_t i = 0; i < a.size; ++i) any |= a[i][limb];
        if (any) return 64 * limb + bit_length(Natural{&any, 1});
    }
    return 1;
}

// out[j] is the sum of x[k] y[k down + j across], two at a time. Below 2^62, a batch of products
// fits two words, which saves a carry for each.
void mix_words(u64* out, const u64* x, size_t terms, const u64* y, size_t down, size_t across,
               size_t count, const Modulus<u64> m) {
    const size_t batch = m.shift < 2 ? 0 : size_t(1) << std::min(2 * m.shift, 40);
    auto add = [](WideSum& sum, u128 part) {
        sum.top += __builtin_add_overflow(u128(sum.high) << 64 | sum.low, part, &part);
        sum.low = u64(part), sum.high = u64(part >> 64);
    };
    for (size_t j = 0; j < count; j += 2) {
        const u64 *first = y + j * across, *second = j + 1 < count ? first + across : first;
        WideSum even{}, odd{};
        for (size_t k = 0; !batch && k < terms; ++k)
            even.add_product(x[k], first[k * down]), odd.add_product(x[k], second[k * down]);
        for (size_t k = 0; batch && k < terms;) {
            u128 u = 0, v = 0;
#pragma GCC unroll 2
            for (const size_t stop = std::min(terms, k + batch); k < stop; ++k)
                u += u128(x[k]) * first[k * down], v += u128(x[k]) * second[k * down];
            add(even, u), add(odd, v);
        }
        out[j] = m.reduce(even);
        if (j + 1 < count) out[j + 1] = m.reduce(odd);
    }
}

} // namespace

MatrixArithmetic::MatrixArithmetic(const Arithmetic& values, const Arithmetic& ground)
    : m(values), ground_(ground), rank_(values.width / ground.width),
      modular_(dynamic_cast<const Modular*>(&values)) {
    const auto* words = dynamic_cast<const Words<u32>*>(&values);
    const auto* longer = dynamic_cast<const Words<u64>*>(&values);
    narrow_ = words ? &words->m : nullptr, wide_ = longer ? &longer->m : nullptr;
}

void MatrixArithmetic::mix(Byte* out, const Byte* weights, size_t count, const Byte* b,
                           size_t columns, size_t from) const {
    const auto step = ptrdiff_t(m.width);
    if (!count || from == columns)
        std::memset(out, 0, columns * m.width);
    else if (narrow_)
        kernels().modular_tiles({as<u32>(out) + from, 0}, {as<u32>(weights), 0},
                                {as<u32>(b) + from, columns}, {1, count, columns - from}, *narrow_);
    else if (wide_)
        mix_words(as<u64>(out) + from, as<u64>(weights), count, as<u64>(b) + from, columns, 1,
                  columns - from, *wide_);
    else if (m.prefers_blocks || &ground_ != &m)
        multiply(out, weights, b, {1, count, columns});
    else
        m.sums(out + from * m.width, {weights, 0, step},
               {b + from * m.width, step, step * ptrdiff_t(columns)}, columns - from, count);
}

void MatrixArithmetic::multiply(Byte* out, const Byte* a, const Byte* b, MatrixShape s) const {
    if (!s.inner) std::memset(out, 0, s.rows * s.columns * m.width);
    if (!s.rows || !s.inner || !s.columns) return;
    if (narrow_) {
        if (s.columns == 1 && s.inner >= 32) return by_dots(out, a, b, s);
        return by_tiles(as<u32>(out), as<u32>(a), as<u32>(b), s);
    }
    if (wide_ && s.columns == 1 && s.rows * s.inner < CHECKPOINT_WORK)
        return mix_words(as<u64>(out), as<u64>(b), s.inner, as<u64>(a), 1, s.inner, s.rows, *wide_);
    if (&ground_ != &m && std::max(s.rows, s.inner) <= rank_ / 2) return by_rows(out, a, b, s);
    if (&ground_ != &m)
        return s.rows >= s.inner ? by_coordinates(out, a, b, s) : by_planes(out, a, b, s);
    if (modular_ && std::min({s.rows, s.columns, s.inner}) >= (wide_ ? 56 : 20))
        return by_digits(out, a, b, s);
    const bool is_binary = dynamic_cast<const BinaryRing*>(&m);
    if (is_binary && m.width == 8 && s.rows >= 8 && s.columns >= 64 &&
        multiply_short_binary(m, as<u64>(out), as<u64>(a), as<u64>(b), s))
        return;
    if (is_binary && s.columns > (m.width == 1 ? 1 : 8)) return by_rows(out, a, b, s);
    by_dots(out, a, b, s);
}

void MatrixArithmetic::by_tiles(u32* out, const u32* a, const u32* b, MatrixShape s) const {
    constexpr size_t HEIGHT = 128;
    const size_t width = std::max<size_t>(64, (size_t(1) << 21) / s.inner / 64 * 64);
    Progress progress;
    for (size_t j = 0; j < s.columns; j += width)
        for (size_t i = 0; i < s.rows; i += HEIGHT) {
            const MatrixShape block{std::min(HEIGHT, s.rows - i), s.inner,
                                    std::min(width, s.columns - j)};
            kernels().modular_tiles({out + i * s.columns + j, s.columns},
                                    {a + i * s.inner, s.inner}, {b + j, s.columns}, block,
                                    *narrow_);
            progress.add(block.rows * block.inner * block.columns);
        }
}

// Over the integers, and then modulo n.
void MatrixArithmetic::by_digits(Byte* out, const Byte* a, const Byte* b, MatrixShape s) const {
    const size_t limbs = m.width / 8, count = s.rows * s.columns;
    const Fixed x{as<u64>(a), s.rows * s.inner, limbs}, y{as<u64>(b), s.inner * s.columns, limbs};
    const size_t x_bits = largest_bits(x), y_bits = largest_bits(y);
    const size_t width = wide_ ? 3 : ceil_div(x_bits + y_bits + size_t(ceil_log2(s.inner)), 64);
    const Buffer<u64> sums(checked_bytes(count, width));
    multiply_naturals(sums, width, x, x_bits, y, y_bits, s);
    with_checkpoints(count, 4 * m.weight, [&](size_t from, size_t some) {
        for (size_t i = from; i < from + some; ++i)
            if (const u64* sum = sums + i * width; wide_)
                as<u64>(out)[i] = wide_->reduce(WideSum{sum[0], sum[1], sum[2]});
            else
                modular_->reduce(out + i * m.width, {Natural{sum, width}.trimmed(), false});
    });
}

// A row of a is a longer row over the ground, in which coordinate t weighs the basis value t times
// a row of b. So this is one product over the ground, and nothing is left to reduce.
void MatrixArithmetic::by_coordinates(Byte* out, const Byte* a, const Byte* b,
                                      MatrixShape s) const {
    const size_t row = s.columns * m.width, count = s.rows * s.columns;
    const size_t depth = std::clamp<size_t>((size_t(1) << 24) / (row * rank_), 1, s.inner);
    const bool whole = depth == s.inner;
    Values basis(m, 1), scaled(m, depth * s.columns), multiples(m, depth * s.columns * rank_);
    Values left(m, whole ? 0 : s.rows * depth), part(m, whole ? 0 : count);
    const MatrixArithmetic below(ground_, ground_);
    for (size_t k = 0; k < s.inner; k += depth) {
        const size_t some = std::min(depth, s.inner - k);
        for (size_t t = 0; t < rank_; ++t) {
            set_basis(basis[0], t);
            if (t) m.scale(scaled[0], b + k * row, basis[0], some * s.columns);
            copy_strided(multiples[t * s.columns], rank_, t ? scaled[0] : b + k * row, 1, some,
                         row);
            checkpoint();
        }
        for (size_t i = 0; !whole && i < s.rows; ++i)
            std::memcpy(left[i * some], a + (i * s.inner + k) * m.width, some * m.width);
        below.multiply(k ? part[0] : out, whole ? a : left[0], multiples[0],
                       {s.rows, some * rank_, s.columns * rank_});
        if (k) m.add(out, out, part[0], count);
    }
}

// The other way round: coordinate t of a is a matrix over the ground, and its product with b is
// multiplied by the basis value t.
void MatrixArithmetic::by_planes(Byte* out, const Byte* a, const Byte* b, MatrixShape s) const {
    const size_t row = s.columns * m.width;
    const size_t height = std::clamp<size_t>((size_t(1) << 24) / (row * rank_), 1, s.rows);
    Values basis(m, 1), planes(m, height * s.inner), products(m, height * s.columns * rank_);
    const MatrixArithmetic below(ground_, ground_);
    for (size_t i = 0; i < s.rows; i += height, out += height * row) {
        const size_t rows = std::min(height, s.rows - i), size = rows * s.inner;
        for (size_t t = 0; t < rank_; ++t)
            copy_strided(planes[0] + t * size * ground_.width, 1,
                         a + i * s.inner * m.width + t * ground_.width, ptrdiff_t(rank_), size,
                         ground_.width);
        below.multiply(products[0], planes[0], b, {rows * rank_, s.inner, s.columns * rank_});
        const size_t count = rows * s.columns;
        std::memcpy(out, products[0], rows * row);
        for (size_t t = 1; t < rank_; ++t, checkpoint()) {
            set_basis(basis[0], t);
            m.scale(products[0], products[t * count], basis[0], count);
            m.add(out, out, products[0], count);
        }
    }
}

void MatrixArithmetic::set_basis(Byte* value, size_t t) const {
    std::memset(value, 0, m.width);
    std::memcpy(value + t * ground_.width, ground_.one(), ground_.width);
}

// Weighted sums of the rows of one block of b after another.
void MatrixArithmetic::by_rows(Byte* out, const Byte* a, const Byte* b, MatrixShape s) const {
    if (s.rows == 1 && s.inner * s.columns * m.weight < CHECKPOINT_WORK)
        return m.matmul(out, a, s.inner, b, s);
    const size_t depth = std::min<size_t>(s.inner, 128);
    const size_t width = std::min(s.columns, round_up(CACHED_BYTES / depth / m.width + 1, 64));
    Values block(m, depth * width), part(m, width);
    Progress progress;
    for (size_t j = 0; j < s.columns; j += width)
        for (size_t k = 0; k < s.inner; k += depth) {
            const size_t columns = std::min(width, s.columns - j);
            const size_t some = std::min(depth, s.inner - k);
            for (size_t t = 0; t < some; ++t)
                std::memcpy(block[t * columns], b + ((k + t) * s.columns + j) * m.width,
                            columns * m.width);
            for (size_t i = 0; i < s.rows; ++i, progress.add(some * columns * m.weight)) {
                Byte* sum = out + (i * s.columns + j) * m.width;
                m.matmul(k ? part[0] : sum, a + (i * s.inner + k) * m.width, 0, block[0],
                         {1, some, columns});
                if (k) m.add(sum, sum, part[0], columns);
            }
        }
}

// Dot products with a block of the columns of b, each reduced once.
void MatrixArithmetic::by_dots(Byte* out, const Byte* a, const Byte* b, MatrixShape s) const {
    const size_t row = s.inner * m.width;
    const auto step = ptrdiff_t(m.width);
    const size_t width = std::clamp<size_t>(CACHED_BYTES / row, 1, s.columns);
    const bool in_place = s.columns == 1 || s.rows < 4;
    Values block(m, in_place ? 0 : width * s.inner);
    Progress progress;
    for (size_t j = 0; j < s.columns; j += width) {
        const size_t columns = std::min(width, s.columns - j);
        for (size_t t = 0; !in_place && t < columns; ++t)
            copy_strided(block[t * s.inner], 1, b + (j + t) * m.width, ptrdiff_t(s.columns),
                         s.inner, m.width);
        const Factors y = in_place ? Factors{b + j * m.width, step, step * ptrdiff_t(s.columns)}
                                   : Factors{block[0], ptrdiff_t(row), step};
        for (size_t i = 0; i < s.rows; ++i, progress.add(s.inner * columns * m.weight))
            if (s.columns == 1)
                m.dot(out + i * m.width, a + i * row, b, s.inner);
            else if (wide_)
                mix_words(as<u64>(out) + i * s.columns + j, as<u64>(a + i * row), s.inner,
                          as<u64>(y.data), size_t(y.next_term / 8), size_t(y.next_sum / 8), columns,
                          *wide_);
            else
                m.sums(out + (i * s.columns + j) * m.width, {a + i * row, 0, step}, y, columns,
                       s.inner);
    }
}

} // namespace symcore
