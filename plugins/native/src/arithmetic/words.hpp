// Residues modulo n <= 2^64, in one word of 4 or 8 bytes. The loops are the SIMD kernels. The
// class is final and its scalar operations are inline, so a template over it pays for no call.
#pragma once

#include "modular.hpp"

namespace symcore {

template <class T>
class Words final : public Modular {
public:
    static constexpr size_t width = sizeof(T);
    static constexpr bool NARROW = width == 4;
    const Modulus<T> m;

    explicit Words(T largest) : Modular(width), m(largest) {
        *as<T>(one_.data()) = 1;
        set_cost(!NARROW ? 0.7 : is_tiny() ? 0.025 : 0.1), prefers_blocks = NARROW;
    }

    bool is_one(const Byte* a) const { return *as<T>(a) == 1; }
    Entries view(const Byte* data, size_t size) const { return {data, size, width}; }
    void mul(Byte* out, const Byte* a, const Byte* b) const {
        *as<T>(out) = m.mul(*as<T>(a), *as<T>(b));
    }

    void add(Byte* out, const Byte* a, const Byte* b, size_t count) const override {
        if (count == 1) return void(*as<T>(out) = m.add(*as<T>(a), *as<T>(b)));
        bulk(m).add(as<T>(out), as<T>(a), as<T>(b), count, m);
    }
    void sub(Byte* out, const Byte* a, const Byte* b, size_t count) const override {
        if (count == 1) return void(*as<T>(out) = m.sub(*as<T>(a), *as<T>(b)));
        bulk(m).sub(as<T>(out), as<T>(a), as<T>(b), count, m);
    }
    void neg(Byte* out, const Byte* a, size_t count) const override {
        if (count == 1) return void(*as<T>(out) = m.neg(*as<T>(a)));
        bulk(m).neg(as<T>(out), as<T>(a), count, m);
    }
    void sums(Byte* out, Factors x, Factors y, size_t count, size_t terms) const override {
        sums_of_products(out, x, y, count, terms, Scalar{m});
    }
    bool invert(Byte* out, const Byte* a) const override {
        return (*as<T>(out) = m.invert(*as<T>(a)));
    }

    void scale(Byte* out, const Byte* a, const Byte* c, size_t count) const override {
        bulk(m).scale(as<T>(out), as<T>(a), *as<T>(c), count, m);
    }
    void pointwise(Byte* out, const Byte* a, const Byte* b, size_t count) const override {
        if (count == 1) return mul(out, a, b);
        bulk(m).pointwise(as<T>(out), as<T>(a), as<T>(b), count, m);
    }
    void dot(Byte* out, const Byte* a, const Byte* b, size_t count) const override {
        *as<T>(out) = bulk(m).dot(as<T>(a), as<T>(b), count, m);
    }
    void convolve(Byte* out, Entries x, Entries y, size_t from, size_t to) const override {
        bulk(m).convolve(as<T>(out), x.span<T>(), y.span<T>(), from, to, m);
    }
    void combine(Byte* out, const Byte* x, const Byte* y, const Byte* w,
                 size_t count) const override {
        const T* weights = as<T>(w);
        bulk(m).combine(as<T>(out), as<T>(x), as<T>(y), weights[0], weights[1], weights[2], count,
                        m);
    }
    void matmul(Byte* out, const Byte* a, size_t stride, const Byte* b,
                MatrixShape shape) const override {
        if constexpr (NARROW)
            return kernels().matmul(as<T>(out), as<T>(a), stride, as<T>(b), shape, m);
        Arithmetic::matmul(out, a, stride, b, shape);
    }

    void reduce(Byte* out, Integer x) const override;
    Crossover crossover() const override;
    Primes primes(double products) const override;
    std::unique_ptr<Operand> operand(const Plan&, Entries a) const override;
    void recombine(Byte* out, const Images&, size_t start, size_t length,
                   size_t threads) const override;

private:
    void from_large_primes(Byte* out, const Images&, size_t start, size_t length,
                           size_t threads) const;

    // Then a lane holds a sum of hundreds of products.
    bool is_tiny() const { return m.largest < 4096; }

    struct Scalar {
        using Word = T;
        using Sum = typename Modulus<T>::Sum;
        const Modulus<T>& m;

        INLINE size_t words() const { return 1; }
        INLINE void clear(Sum& sum) const { sum = {}; }
        INLINE void accumulate(Sum& sum, const T* a, const T* b) const {
            m.accumulate(sum, *a, *b);
        }
        INLINE void reduce(T* out, const Sum& sum) const { *out = m.reduce(sum); }
    };

    // `crossover` sets these: the tables for transforms modulo n itself, if it has any.
    mutable std::unique_ptr<const Prime> own_;
    mutable Crossover crossover_{};
};

} // namespace symcore
