// The values form a matrix of R rows and C columns. Transform the columns, multiply entry (r, c)
// by root^(r c), transpose, and transform the columns again. All the columns go at once, so every
// butterfly is a bulk operation on at least a whole row.
#include "fourier.hpp"

#include <stdexcept>

namespace symcore {
namespace {

std::vector<size_t> prime_factors(size_t n) {
    std::vector<size_t> primes;
    for (size_t p = 2; n > 1; ++p) {
        if (p > MAX_RADIX) throw std::length_error("the length has a prime factor above MAX_RADIX");
        for (; n % p == 0; n /= p) primes.push_back(p);
    }
    return primes;
}

// Stockham's algorithm, which goes back and forth between two arrays and needs no reordering.
class Columns {
public:
    Columns(const Arithmetic& m, const Byte* root, size_t height, size_t breadth)
        : m_(m), height_(height), breadth_(breadth), roots_(m, height + 1) {
        const u64 exponent = breadth;
        power(m, roots_[height], root, {&exponent, 1});
        powers(m, roots_[0], roots_[height], height);
    }

    // Leaves the result in `data`, which may have changed places with `spare`.
    void transform(Byte*& data, Byte*& spare) {
        size_t done = 1;
        for (const size_t radix : prime_factors(height_)) {
            split(spare, data, radix, done);
            std::swap(data, spare), done *= radix;
        }
    }

private:
    // A block has `done` rows. Block p of each of the `radix` parts of x goes into one butterfly,
    // whose k-th result, times w^(done p k), is block radix p + k of y.
    void split(Byte* y, const Byte* x, size_t radix, size_t done) {
        const size_t w = m_.width, block = done * breadth_, blocks = height_ / done / radix;
        const size_t part = blocks * block * w,
                     chunk = std::min(block, std::max<size_t>(64, 8192 / w / radix));
        Values matrix(m_, radix * radix), in(m_, radix * chunk), out(m_, radix * chunk);
        for (size_t i = 0; i < radix * radix; ++i)
            std::memcpy(matrix[i], roots_[i / radix * (i % radix) % radix * (height_ / radix)], w);
        m_.neg(out[0], m_.one(), 1);
        // With zero divisors, 1 has square roots other than 1 and -1.
        const bool by_signs = radix == 2 && !std::memcmp(matrix[3], out[0], w);
        for (size_t p = 0; p < blocks; ++p)
            for (size_t at = 0; at < block; at += chunk) {
                const size_t count = std::min(chunk, block - at);
                const Byte* from = x + (p * block + at) * w;
                Byte* to = y + (radix * p * block + at) * w;
                if (by_signs) {
                    m_.add(to, from, from + part, count);
                    m_.sub(p ? out[count] : to + block * w, from, from + part, count);
                } else {
                    for (size_t j = 0; j < radix; ++j)
                        std::memcpy(in[j * count], from + j * part, count * w);
                    m_.matmul(out[0], matrix[0], radix, in[0], {radix, radix, count});
                    for (size_t k = 0; k < (p ? 1 : radix); ++k)
                        std::memcpy(to + k * block * w, out[k * count], count * w);
                }
                for (size_t k = 1; p && k < radix; ++k)
                    m_.scale(to + k * block * w, out[k * count], roots_[done * p * k], count);
                progress_.add(radix * radix * count * m_.weight);
            }
    }

    const Arithmetic& m_;
    size_t height_, breadth_;
    Values roots_;
    Progress progress_;
};

void twist_and_transpose(const Arithmetic& m, Byte* out, Byte* a, const Byte* root, size_t rows,
                         size_t columns) {
    constexpr size_t BAND = 16; // rows that stay in the cache while all the columns pass
    const size_t w = m.width;
    Values steps(m, rows), twist(m, columns);
    powers(m, steps[0], root, rows);
    Progress progress;
    for (size_t r = 1; r < rows; ++r) {
        powers(m, twist[0], steps[r], columns);
        m.pointwise(a + r * columns * w, a + r * columns * w, twist[0], columns);
        progress.add(8 * columns * m.weight);
    }
    for (size_t top = 0; top < rows; top += BAND)
        for (size_t c = 0; c < columns; ++c)
            copy_strided(out + (c * rows + top) * w, 1, a + (top * columns + c) * w,
                         ptrdiff_t(columns), std::min(BAND, rows - top), w);
}

} // namespace

void fourier(const Arithmetic& m, Byte* out, Entries a, const Byte* root) {
    if (!a.size) return;
    size_t rows = 1, columns = 1;
    const std::vector<size_t> primes = prime_factors(a.size);
    for (size_t i = primes.size(); i--;) (rows < columns ? rows : columns) *= primes[i];
    Values storage(m, a.size);
    Byte *data = out, *spare = storage[0];
    if (primes.size() % 2 == 0) std::swap(data, spare); // so that the last pass ends in `out`
    copy_padded(data, a, a.size);
    Columns(m, root, rows, columns).transform(data, spare);
    twist_and_transpose(m, spare, data, root, rows, columns);
    Columns(m, root, columns, rows).transform(spare, data);
}

} // namespace symcore
