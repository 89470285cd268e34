#include "binary.hpp"
#include "kernels.hpp"
#include "parallel.hpp"

namespace symcore {

void BinaryEuclid::Polynomial::add_shifted(const Polynomial& other, size_t shift) {
    if (!other.size) return;
    u64* __restrict out = words + shift / 64;
    const u64 *from = other.words, *below = from - 1;
    const size_t bits = shift % 64, count = ceil_div(other.size + bits, 64);
    for (size_t i = 0; i < count; ++i) out[i] ^= from[i] << bits | below[i] >> 1 >> (63 - bits);
    const Span<u64> sum =
        Span<u64>{words, ceil_div(std::max(size, other.size + shift), 64)}.trimmed();
    size = sum.size ? 64 * sum.size - size_t(__builtin_clzll(sum.back())) : 0;
}

BinaryEuclid::BinaryEuclid(Span<u32> a, Span<u32> b, size_t stop, bool with_matrix) {
    const size_t columns = with_matrix ? 3 : 1, stride = std::max(a.size, b.size) / 64 + 3;
    storage_ = Buffer<u64>(2 * columns * stride);
    std::fill_n(+storage_, 2 * columns * stride, 0);
    for (size_t i = 0; i < 2; ++i) {
        for (size_t j = 0; j < columns; ++j)
            rows_[i][j].words = storage_ + (2 * j + i) * stride + 1;
        const Span<u32> operand = i ? b : a;
        carryless_kernels().pack(rows_[i][0].words, operand.data, rows_[i][0].size = operand.size);
        if (with_matrix) rows_[i][1 + i].words[0] = rows_[i][1 + i].size = 1;
    }
    Polynomial *upper = rows_[0], *lower = rows_[1];
    for (size_t steps = 1; lower->size > stop; std::swap(upper, lower))
        for (; upper->size >= lower->size; ++steps) {
            if (steps % 1024 == 0) checkpoint();
            const size_t shift = upper->size - lower->size;
            for (size_t j = 0; j < columns; ++j) upper[j].add_shifted(lower[j], shift);
        }
    if (upper != rows_[0]) std::swap(rows_[0], rows_[1]);
}

void BinaryEuclid::read(u32* out, size_t row, size_t column) const {
    carryless_kernels().unpack(out, rows_[row][column].words, size(row, column));
}

} // namespace symcore
