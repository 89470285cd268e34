#include "images.hpp"

namespace symcore {

LimbOperand::LimbOperand(const u64* data, size_t count, size_t width, size_t bits, bool is_signed)
    : digits_(std::max<size_t>(1, ceil_div(bits, DIGIT_BITS))) {
    constexpr size_t BAND = 256; // numbers that stay in the cache while all their digits are taken
    length = count;
    const size_t stride = round_up(count, 2 * MAX_LANES) + MAX_LANES;
    storage_ = Buffer<u32>((digits_ + 1) * stride);
    rows_ = {storage_, stride, digits_ + is_signed};
    for_chunks(count, BAND, 1, [&](size_t from, size_t some) {
        const u64* band = data + from * width;
        for (size_t d = 0; d < digits_; ++d) {
            const size_t limb = DIGIT_BITS * d / 64, shift = DIGIT_BITS * d % 64;
            u32* row = rows_[d] + from;
            auto fill = [&](auto above) {
                for (size_t i = 0; i < some; ++i) {
                    const u64* x = band + i * width + limb;
                    row[i] = u32(*x >> shift | above(x) << 1 << (63 - shift)) & DIGIT_MASK;
                }
            };
            if (limb + 1 < width)
                fill([](const u64* x) { return x[1]; });
            else
                fill([=](const u64* x) { return -(*x >> 63 & u64(is_signed)); });
        }
        for (size_t i = 0; is_signed && i < some; ++i)
            rows_[digits_][from + i] = u32(band[(i + 1) * width - 1] >> 63);
    });
}

void LimbOperand::load(u32* out, size_t from, size_t count, const Prime& prime) const {
    const Modulus<u32>& m = prime.modulus;
    u32 weights[MAX_PRIMES + 1] = {m.weight(1)}, tail[MAX_LANES];
    for (size_t d = 1; d <= digits_; ++d) weights[d] = m.mul(weights[d - 1], DIGIT_MASK + 1);
    weights[digits_] = m.neg(weights[digits_]);
    const size_t rest = count % MAX_LANES, whole = count - rest;
    kernels().convert.mix(out, rows_.from(from), weights, whole, m);
    kernels().convert.mix(tail, rows_.from(from + whole), weights, rest, m);
    std::copy_n(tail, rest, out + whole);
}

// A large top digit marks a negative number, from which the product of all the primes is taken.
void recombine_signed(u64* out, size_t width, const Images& images, size_t length, size_t threads) {
    const size_t primes = images.rows.count;
    Scratch<u64> storage((primes + 1) * width);
    u64 *weights = storage, *last = weights + primes * width;
    std::fill_n(weights, (primes + 1) * width, 0);
    weights[0] = 1;
    for (size_t j = 0; j < primes; ++j)
        add_multiple(weights + (j + 1) * width, weights + j * width, width, CRT_PRIMES[j]);
    negate_limbs(last, last, width);
    read_mixed_radix(images, 0, length, threads, [&](size_t i, u32* digits) {
        digits[primes] = digits[primes - 1] > CRT_PRIMES[primes - 1] / 2;
        weigh_digits(out + i * width, width, digits, primes + 1, weights);
    });
}

} // namespace symcore
