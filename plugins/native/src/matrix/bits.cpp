// Matrices over GF(2), as rows of bits.
#include "echelon.hpp"

namespace symcore {
namespace {

class BitMatrix {
public:
    const size_t words;

    BitMatrix(size_t rows, size_t columns)
        : words(ceil_div(columns, 64)), data_(checked_bytes(rows, words)) {
        std::fill_n(&data_[0], rows * words, 0);
    }
    BitMatrix(const u32* a, size_t rows, size_t columns) : BitMatrix(rows, columns) {
        for (size_t i = 0; i < rows; ++i) set(i, a + i * columns, columns);
    }
    void set(size_t i, const u32* row, size_t columns) {
        carryless_kernels().pack((*this)[i], row, columns);
    }
    u64* operator[](size_t i) const { return data_ + i * words; }

private:
    Buffer<u64> data_;
};

INLINE void add_words(u64* __restrict x, const u64* __restrict y, size_t count) {
    for (size_t i = 0; i < count; ++i) x[i] ^= y[i];
}

} // namespace

// The method of four Russians: a table has all the sums of 8 rows of b, and each byte of a row of a
// picks one.
void multiply_bits(u32* out, const u32* a, const u32* b, MatrixShape s) {
    constexpr size_t BREADTH = 16; // words, so that the table stays in the first cache
    const BitMatrix x(a, s.rows, s.inner), y(b, s.inner, s.columns), product(s.rows, s.columns);
    const size_t step = s.rows < 64 ? 4 : 8; // few rows do not repay a large table
    const Buffer<u64> table(256 * BREADTH);
    Progress progress;
    for (size_t j = 0; j < y.words; j += BREADTH) {
        const size_t words = std::min(BREADTH, y.words - j);
        std::fill_n(&table[0], words, 0);
        for (size_t k = 0; k < s.inner; k += step, progress.add((s.rows + 256) * words)) {
            for (size_t t = 0; t < step && k + t < s.inner; ++t)
                for (size_t half = size_t(1) << t, i = 0; i < half; ++i) {
                    u64* sum = table + (half + i) * words;
                    std::copy_n(table + i * words, words, sum);
                    add_words(sum, y[k + t] + j, words);
                }
            for (size_t i = 0; i < s.rows; ++i) {
                const size_t pick = x[i][k / 64] >> k % 64 & ((size_t(1) << step) - 1);
                add_words(product[i] + j, table + pick * words, words);
            }
        }
    }
    // Rising rows overwrite what the kernel writes past the end of each, and `out` has slack.
    for (size_t i = 0; i < s.rows; ++i)
        carryless_kernels().unpack(out + i * s.columns, product[i], s.columns);
}

Echelon echelon_bits(const u32* a, size_t rows, size_t n) {
    BitMatrix upper(std::min(rows, n), n), has_pivot(1, n);
    std::vector<size_t> row_of(n);
    const size_t words = upper.words;
    Progress progress;
    // Clears the pivot columns, but for the row's own. A pivot row has only zeros before its pivot.
    auto clear = [&](u64* row, size_t own) {
        for (size_t w = own < n ? own / 64 : 0; w < words; ++w) {
            const u64 mask = has_pivot[0][w] & ~(own < n && w == own / 64 ? u64(1) << own % 64 : 0);
            while (const u64 bits = row[w] & mask) {
                const size_t column = 64 * w + size_t(__builtin_ctzll(bits));
                add_words(row + w, upper[row_of[column]] + w, words - w);
            }
            progress.add(32 * (words - w));
        }
    };
    Echelon form;
    size_t rank = 0;
    for (size_t i = 0; i < rows && rank < n; ++i) {
        upper.set(rank, a + i * n, n);
        u64* row = upper[rank];
        clear(row, n);
        const size_t w = size_t(std::find_if(row, row + words, [](u64 x) { return x; }) - row);
        if (w == words) continue;
        const size_t pivot = 64 * w + size_t(__builtin_ctzll(row[w]));
        has_pivot[0][w] |= u64(1) << pivot % 64, row_of[pivot] = rank++;
        form.rows.push_back(i), form.pivots.push_back(pivot);
    }

    if (!rank || rank == n) return form;
    const std::vector<size_t> others = free_columns(form.pivots, n);
    form.tail = Buffer<Byte>(checked_bytes(rank * others.size(), sizeof(u32)));
    for (size_t column = n; column--;) {
        if (!(has_pivot[0][column / 64] >> column % 64 & 1)) continue;
        u64* row = upper[row_of[column]];
        clear(row, column);
        u32* out = as<u32>(form.tail + 0) + row_of[column] * others.size();
        for (const size_t j : others) *out++ = row[j / 64] >> j % 64 & 1;
    }
    return form;
}

} // namespace symcore
