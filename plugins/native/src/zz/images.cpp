#include "images.hpp"

#include "parallel.hpp"

namespace symcore {
namespace {

template <class Word>
constexpr size_t BITS = sizeof(Word) == 4 ? DIGIT_BITS : WEIGHT_BITS<u64>;

// The powers of the base, and then minus the next, which is what a sign stands for.
template <class Word>
void fill_weights(Word* weights, Word one, size_t digits, const Modulus<Word>& m) {
    weights[0] = one;
    for (size_t d = 1; d <= digits; ++d) weights[d] = m.mul(weights[d - 1], Word(1) << BITS<Word>);
    weights[digits] = m.neg(weights[digits]);
}

template <class Word>
void cut(RowsOf<Word> rows, size_t digits, const u64* data, size_t count, size_t width) {
    const bool is_signed = rows.count > digits;
    for (size_t d = 0; d < digits; ++d) {
        const size_t limb = BITS<Word> * d / 64, shift = BITS<Word> * d % 64;
        auto fill = [=, row = rows[d]](auto digit) {
#pragma GCC unroll 4
            for (size_t i = 0; i < count; ++i)
                row[i] = Word(digit(data + i * width + limb) % (u64(1) << BITS<Word>));
        };
        if (shift + BITS<Word> > 64 && limb + 1 < width)
            fill([=](const u64* x) { return x[0] >> shift | x[1] << (64 - shift); });
        else if (is_signed)
            fill([=](const u64* x) { return u64(i64(*x) >> shift); });
        else
            fill([=](const u64* x) { return *x >> shift; });
    }
    for (size_t i = 0; is_signed && i < count; ++i)
        rows[digits][i] = Word(data[(i + 1) * width - 1] >> 63);
}

} // namespace

LimbOperand::LimbOperand(const Plan& plan, const u64* data, size_t count, size_t width, size_t bits,
                         bool is_signed)
    : stride_(round_up(count, 2 * MAX_LANES) + MAX_LANES), is_signed_(is_signed) {
    constexpr size_t BAND = 256; // numbers that stay in the cache while all their digits are taken
    length = count;
    plan.visit([&](auto word) {
        using Word = decltype(word);
        digits_ = std::max<size_t>(1, ceil_div(bits, BITS<Word>));
        storage_ = Buffer<Byte>((digits_ + is_signed) * stride_ * sizeof word);
        for_chunks(count, BAND, 1, [&](size_t from, size_t some) {
            cut(rows<Word>().from(from), digits_, data + from * width, some, width);
        });
    });
}

void LimbOperand::load(u32* out, size_t from, size_t count, const Prime& prime) const {
    u32 weights[MAX_PRIMES + 1];
    fill_weights(weights, prime.modulus.radix, digits_, prime.modulus);
    kernels().small.from_digits(out, rows<u32>().from(from), weights, count, prime);
}

void LimbOperand::load(u64* out, size_t from, size_t count, const LargePrime& prime,
                       const LargeKernels& kernels) const {
    u64 weights[MAX_WEIGHT_DIGITS];
    fill_weights(weights, u64(1), digits_, prime.modulus);
    kernels.from_digits(out, rows<u64>().from(from), weights, count, prime);
}

} // namespace symcore
