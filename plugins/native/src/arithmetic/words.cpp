#include "words.hpp"

#include <cmath>

namespace symcore {
namespace {

template <class T>
struct WordOperand final : Operand {
    const T* data;

    explicit WordOperand(Span<T> a) : data(a.data) {
        length = a.size;
        if constexpr (sizeof(T) == 4) ready = data;
    }
    void load(u32* out, size_t from, size_t count, const Prime& prime) const override {
        if constexpr (sizeof(T) == 4)
            std::copy_n(data + from, count, out); // below 2^31, and so below 4p for a CRT prime
        else
            kernels().small.narrow(out, data + from, count, prime.modulus);
    }
    void load(u64* out, size_t from, size_t count, const LargePrime& prime,
              const LargeKernels& kernels) const override {
        if constexpr (sizeof(T) == 4)
            kernels.from_narrow(out, data + from, count);
        else
            kernels.from_wide(out, data + from, count, prime);
    }
};

} // namespace

template <class T>
void Words<T>::reduce(Byte* out, Integer x) const {
    T value = 0;
    for (size_t i = x.size.size; i--;)
        if constexpr (NARROW)
            value =
                m.reduce(u64(m.reduce(u64(value) << 32 | x.size[i] >> 32)) << 32 | u32(x.size[i]));
        else
            value = m.reduce(value, x.size[i]);
    *as<T>(out) = m.sub(x.negative ? 0 : value, x.negative ? value : 0);
}

template <class T>
Arithmetic::Crossover Words<T>::crossover() const {
    if (crossover_.threshold) return crossover_;
    if (m.largest < NARROW_LIMIT) own_ = make_prime(m.largest + 1);
    const size_t count = own_ && own_->max_levels > 5 ? 1 : primes(128).count;
    if (is_tiny()) return crossover_ = {150, 36000};
    return crossover_ = NARROW ? Crossover{48 * count - 12, 9000} : Crossover{7 * count + 1, 1000};
}

template <class T>
Primes Words<T>::primes(double products) const {
    return primes_above(std::log2(products * double(m.largest) * double(m.largest)), own_.get());
}

template <class T>
std::unique_ptr<Operand> Words<T>::operand(const Plan&, Entries a) const {
    return std::make_unique<WordOperand<T>>(a.span<T>());
}

template <class T>
void Words<T>::from_large_primes(Byte* out, const Images& images, size_t start, size_t length,
                                 size_t threads) const {
    const Modulus<u64> wide(m.largest);
    u64 weights[MAX_WORD_PRIMES] = {1};
    for (size_t i = 1; i < images.plan.count; ++i)
        weights[i] = wide.mul(weights[i - 1], wide.reduce(prime_number<u64>(i - 1)));
    for_chunks(length, 512, useful_threads(length, threads), [&](size_t from, size_t count) {
        images.to_mixed_radix(start + from, count);
        images.plan.large->to_words(out + from * width, width,
                                    images.rows<u64>().from(start + from), weights, count, wide);
    });
}

template <class T>
void Words<T>::recombine(Byte* bytes, const Images& images, size_t start, size_t length,
                         size_t threads) const {
    // For so few primes, Garner's algorithm takes fewer products than a Basis.
    if (images.plan.large) return from_large_primes(bytes, images, start, length, threads);
    T *out = as<T>(bytes), weights[MAX_PRIMES] = {1};
    for (size_t i = 1; i < images.plan.count; ++i)
        weights[i] = m.mul(weights[i - 1], m.reduce(CRT_PRIMES[i - 1]));
    if constexpr (NARROW)
        for (size_t i = 0; i < images.plan.count; ++i) weights[i] = m.weight(weights[i]);
    for_chunks(length, 1024, useful_threads(length, threads), [&](size_t from, size_t count) {
        const Rows digits = images.rows<u32>().from(start + from);
        if constexpr (NARROW) {
            if (images.plan.own) return images.to_mixed_radix(start + from, count, out + from);
            images.to_mixed_radix(start + from, count);
            kernels().small.mix(out + from, digits, weights, count, m);
        } else {
            images.to_mixed_radix(start + from, count);
            kernels().small.mix_wide(out + from, digits, weights, count, m);
        }
    });
}

template class Words<u32>;
template class Words<u64>;

} // namespace symcore
