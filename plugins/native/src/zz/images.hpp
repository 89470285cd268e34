// Between numbers of a fixed count of limbs and their images modulo the CRT primes.
#pragma once

#include "convolution.hpp"
#include "naturals.hpp"
#include "parallel.hpp"

namespace symcore {

// `count` numbers of `width` limbs each, in [-2^bits, 2^bits), or from 0 if they are not signed.
// They have fewer than MAX_PRIMES digits.
class LimbOperand final : public Operand {
public:
    LimbOperand(const u64* data, size_t count, size_t width, size_t bits, bool is_signed);
    void load(u32* out, size_t from, size_t count, const Prime& prime) const override;

private:
    Buffer<u32> storage_;
    Rows rows_; // one for each digit, and then one for the signs
    size_t digits_;
};

// out = the sum of weights[j] times the j-th of some digits, modulo 2^(64 width). The weights lie
// `width` limbs apart.
INLINE void weigh_digits(u64* out, size_t width, const u32* digits, size_t count,
                         const u64* weights) {
    WideSum sum{};
    for (size_t i = 0; i < width; ++i) {
        for (size_t j = 0; j < count; ++j) sum.add_product(digits[j], weights[j * width + i]);
        out[i] = sum.take_low();
    }
}

// Calls take(i, digits) with the mixed-radix digits of coefficient start + i, for i < length.
// `digits` has room for one more. This uses up the images.
template <class Take>
void read_mixed_radix(const Images& images, size_t start, size_t length, size_t threads,
                      const Take& take) {
    const Rows rows = images.rows;
    for_chunks(length, 256, useful_threads(length * rows.count, threads),
               [&](size_t from, size_t count) {
                   images.to_mixed_radix(start + from, count);
                   u32 digits[MAX_PRIMES + 1];
                   for (size_t i = from; i < from + count; ++i) {
                       for (size_t j = 0; j < rows.count; ++j) digits[j] = rows[j][start + i];
                       take(i, digits);
                   }
               });
}

// The first `length` coefficients as the integers nearest to 0, in two's complement.
void recombine_signed(u64* out, size_t width, const Images& images, size_t length, size_t threads);

} // namespace symcore
