// Products over GF(2)[x]/(m) for degrees from 9 to 16, by the method of four Russians. A few bits
// of an entry of a pick a sum of the multiples x^t times a row of b, which are kept in short words.
#include "product.hpp"

namespace symcore {
namespace {

using T = std::uint16_t;

void by_tables(u64* out, const u64* a, const u64* b, MatrixShape s, size_t degree, T tail) {
    constexpr size_t BREADTH = 256 / sizeof(T), HEIGHT = 1024;
    struct Row {
        T entry[BREADTH];
        INLINE void add(const Row& other) {
            for (size_t j = 0; j < BREADTH; ++j) entry[j] ^= other.entry[j];
        }
    };
    const size_t step = s.rows < 96 ? 4 : 6; // few rows do not repay a large table
    const T mask = T((u64(1) << degree) - 1), top = T(u64(1) << (degree - 1));
    const Buffer<Row> sums(std::min(HEIGHT, s.rows)), table(size_t(1) << step);
    table[0] = Row{};
    Progress progress;
    for (size_t first = 0; first < s.rows; first += HEIGHT)
        for (size_t left = 0; left < s.columns; left += BREADTH) {
            const size_t rows = std::min(HEIGHT, s.rows - first);
            const size_t columns = std::min(BREADTH, s.columns - left);
            std::fill_n(&sums[0], rows, Row{});
            for (size_t k = 0; k < s.inner; ++k, progress.add((rows + 64) * BREADTH)) {
                Row multiple{};
                std::copy_n(b + k * s.columns + left, columns, multiple.entry);
                for (size_t bit = 0; bit < degree; bit += step) {
                    for (size_t t = 0; t < step && bit + t < degree; ++t) {
                        for (size_t half = size_t(1) << t, i = 0; i < half; ++i) {
                            Row sum = table[i];
                            sum.add(multiple), table[half + i] = sum;
                        }
                        for (T& x : multiple.entry) x = T((x << 1 & mask) ^ (x & top ? tail : 0));
                    }
                    for (size_t i = 0; i < rows; ++i) {
                        const Row picked =
                            table[a[(first + i) * s.inner + k] >> bit & ((1u << step) - 1)];
                        sums[i].add(picked);
                    }
                }
            }
            for (size_t i = 0; i < rows; ++i)
                std::copy_n(sums[i].entry, columns, out + (first + i) * s.columns + left);
        }
}

} // namespace

bool multiply_short_binary(const Arithmetic& m, u64* out, const u64* a, const u64* b,
                           MatrixShape s) {
    // The degree is that of the first power of x which gets reduced.
    Values x(m, 2);
    u64 &generator = *as<u64>(x[0]), &power = *as<u64>(x[1]);
    generator = power = 2;
    size_t degree = 1;
    for (; degree <= 16 && power == u64(1) << degree; ++degree) m.mul(x[1], x[1], x[0]);
    if (degree <= 16) by_tables(out, a, b, s, degree, T(power));
    return degree <= 16;
}

} // namespace symcore
