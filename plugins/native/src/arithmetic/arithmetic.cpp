#include "arithmetic.hpp"

#include "zz/naturals.hpp"

namespace symcore {

void copy_strided(Byte* out, size_t out_step, const Byte* a, ptrdiff_t step, size_t count,
                  size_t width) {
    auto copy = [&](size_t bytes) __attribute__((always_inline)) {
        if (step == -1 && out_step == 1) // with constant steps, the loop is vectorised
            for (size_t i = 0; i < count; ++i) std::memcpy(out + i * bytes, a - i * bytes, bytes);
        else
            for (size_t i = 0; i < count; ++i)
                std::memcpy(out + i * out_step * bytes, a + ptrdiff_t(i) * step * ptrdiff_t(bytes),
                            bytes);
    };
    switch (width) {
    case 1: return copy(1);
    case 4: return copy(4);
    case 8: return copy(8);
    case 16: return copy(16);
    default: return copy(width);
    }
}

void Arithmetic::scale(Byte* out, const Byte* a, const Byte* c, size_t count) const {
    sums(out, {a, step(), 0}, {c, 0, 0}, count, 1);
}

void Arithmetic::pointwise(Byte* out, const Byte* a, const Byte* b, size_t count) const {
    sums(out, {a, step(), 0}, {b, step(), 0}, count, 1);
}

void Arithmetic::dot(Byte* out, const Byte* a, const Byte* b, size_t count) const {
    sums(out, {a, 0, step()}, {b, 0, step()}, 1, count);
}

void Arithmetic::convolve(Byte* out, Entries x, Entries y, size_t from, size_t to) const {
    for (size_t k = from, count; k < to; k += count, out += count * width) {
        const size_t first = k < y.size ? 0 : k - y.size + 1, stop = std::min(k + 1, x.size);
        // While all of x lies over y, one call does many sums.
        count = !first && stop == x.size && k < y.size ? std::min(to, y.size) - k : 1;
        if (first < stop)
            sums(out, {x[first], 0, step()}, {y[k - first], step(), -step()}, count, stop - first);
        else
            std::memset(out, 0, count * width);
    }
}

void Arithmetic::combine(Byte* out, const Byte* x, const Byte* y, const Byte* w,
                         size_t count) const {
    const size_t chunk = std::max<size_t>(1, 640 / width);
    Values rows(*this, 3 * chunk);
    for (size_t at = 0; at < count; at += chunk) {
        const size_t some = std::min(chunk, count - at), offset = at * width;
        std::memcpy(rows[0], x + offset, some * width);
        std::memcpy(rows[some], y + offset, some * width);
        std::memcpy(rows[2 * some], y + offset - width, some * width);
        matmul(out + offset, w, 0, rows[0], {1, 3, some});
    }
}

void Arithmetic::matmul(Byte* out, const Byte* a, size_t stride, const Byte* b,
                        MatrixShape shape) const {
    const size_t row = shape.columns * width;
    for (size_t i = 0; i < shape.rows; ++i)
        sums(out + i * row, {a + i * stride * width, 0, step()}, {b, step(), ptrdiff_t(row)},
             shape.columns, shape.inner);
}

// Left to right, by windows of bits that begin and end with a 1.
void power(const Arithmetic& m, Byte* out, const Byte* a, Span<u64> n) {
    size_t left = bit_length(n), ones = 0;
    if (!left) return void(std::memcpy(out, m.one(), m.width));
    for (const u64 limb : n) ones += size_t(__builtin_popcountll(limb));
    const size_t window = ones < 12 || 4 * ones < left ? 1 : left < 96 ? 3 : left < 400 ? 4 : 5;
    Values odd(m, size_t(1) << (window - 1)); // a, a^3, a^5, ...
    std::memcpy(odd[0], a, m.width);
    if (window > 1) m.mul(out, a, a);
    for (size_t i = 1; !(i >> (window - 1)); ++i) m.mul(odd[i], odd[i - 1], out);
    Progress progress;
    for (bool first = true; left; first = false) {
        size_t bits = bits_at(n, left - 1) & 1 ? std::min(window, left) : 1;
        u64 digit = bits_at(n, left - bits) & ((u64(1) << bits) - 1);
        for (; digit && digit % 2 == 0; digit /= 2) --bits;
        left -= bits;
        for (size_t i = 0; i < bits && !first; ++i) m.mul(out, out, out);
        if (first)
            std::memcpy(out, odd[digit / 2], m.width);
        else if (digit)
            m.mul(out, out, odd[digit / 2]);
        progress.add(16 * bits * m.weight);
    }
}

void powers(const Arithmetic& m, Byte* out, const Byte* a, size_t count) {
    if (!count) return;
    Values jump(m, 1);
    std::memcpy(jump[0], a, m.width);
    std::memcpy(out, m.one(), m.width);
    for (size_t done = 1; done < count; done *= 2, m.mul(jump[0], jump[0], jump[0]))
        with_checkpoints(std::min(done, count - done), 4 * m.weight, [&](size_t from, size_t some) {
            m.scale(out + (done + from) * m.width, out + from * m.width, jump[0], some);
        });
}

} // namespace symcore
