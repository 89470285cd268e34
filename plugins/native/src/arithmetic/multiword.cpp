// Residues of several words.
#include <cmath>

#include "barrett.hpp"
#include "modular.hpp"
#include "zz/basis.hpp"
#include "zz/images.hpp"

namespace symcore {
namespace {

// All that needs no unrolling.
class Multiword : public Modular {
public:
    explicit Multiword(Natural n)
        : Modular(8 * n.size), n_(n.begin(), n.end()), basis_(n_), limbs_(n.size),
          bits_(bit_length(n)) {
        *as<u64>(one_.data()) = 1;
        set_cost(0.6 * double(limbs_ * limbs_) + 3);
    }

    void neg(Byte* out, const Byte* a, size_t count) const override {
        for (size_t at = 0; at < count * width; at += width)
            if (is_zero(a + at, width))
                std::memset(out + at, 0, width);
            else
                sub_limbs(as<u64>(out + at), n_.data(), as<u64>(a + at), limbs_);
    }

    bool invert(Byte* out, const Byte* a) const override {
        Limbs inverse;
        if (gcd(natural(n_), lift(a), &inverse) != Limbs{1}) return false;
        return std::memcpy(out, inverse.data(), width), true;
    }

    // Horner's rule, on as many limbs at a time as fit below the rest.
    void reduce(Byte* out, Integer x) const override {
        const size_t room = 2 * limbs_ + 1;
        u64 sum[2 * MAX_LIMBS + 1];
        size_t left = x.size.size - std::min(x.size.size, room);
        copy_padded(sum, x.size.from(left), room);
        for (reduce_sum(as<u64>(out), sum); left; reduce_sum(as<u64>(out), sum)) {
            const size_t some = std::min(left, limbs_ + 1);
            std::copy_n(x.size.data + (left -= some), some, sum);
            copy_padded(sum + some, Natural{as<u64>(out), limbs_}, room - some);
        }
        if (x.negative) neg(out, out, 1);
    }

    Crossover crossover() const override { return {5 + 14 / limbs_, 900 / limbs_}; }
    Primes primes(double products) const override {
        const double bits =
            double(bits_) - 64 + std::log2(double(bits_at(natural(n_), bits_ - 64)));
        return primes_above(2 * bits + std::log2(products) + Basis::MARGIN);
    }
    std::unique_ptr<Operand> operand(const Plan& plan, Entries a) const override {
        return std::make_unique<LimbOperand>(plan, as<u64>(a.data), a.size, limbs_, bits_, false);
    }
    void recombine(Byte* out, const Images& images, size_t start, size_t length,
                   size_t threads) const override {
        basis_.recombine(out, width, images, start, length, threads);
    }

private:
    // Of a number of 2 N + 1 limbs.
    virtual void reduce_sum(u64* out, const u64* sum) const = 0;

    Natural lift(const Byte* a) const { return Natural{as<u64>(a), limbs_}.trimmed(); }

    Limbs n_;
    Basis basis_;
    size_t limbs_, bits_;
};

template <size_t N>
class Unrolled final : public Multiword {
public:
    explicit Unrolled(Natural n) : Multiword(n), m_(n) {}

    void add(Byte* out, const Byte* a, const Byte* b, size_t count) const override {
        for (size_t i = 0; i < count * N; i += N)
            m_.add(as<u64>(out) + i, as<u64>(a) + i, as<u64>(b) + i);
    }
    void sub(Byte* out, const Byte* a, const Byte* b, size_t count) const override {
        for (size_t i = 0; i < count * N; i += N)
            m_.sub(as<u64>(out) + i, as<u64>(a) + i, as<u64>(b) + i);
    }
    __attribute__((noinline)) void sums(Byte* out, Factors x, Factors y, size_t count,
                                        size_t terms) const override {
        sums_of_products(out, x, y, count, terms, m_);
    }
    void scale(Byte* out, const Byte* a, const Byte* c, size_t count) const override {
        if constexpr (N <= MOST_WEIGHTED)
            if (repays_weights(count)) {
                u64 weight[N];
                m_.weight(weight, as<u64>(c));
                for (size_t i = 0; i < count * N; i += N)
                    m_.template weighted_sum<1>(as<u64>(out) + i, {as<u64>(a) + i}, weight);
                return;
            }
        Arithmetic::scale(out, a, c, count);
    }
    void combine(Byte* out, const Byte* x, const Byte* y, const Byte* w,
                 size_t count) const override {
        if constexpr (N <= MOST_WEIGHTED)
            if (repays_weights(count)) {
                u64 weights[3 * N];
                for (size_t j = 0; j < 3 * N; j += N) m_.weight(weights + j, as<u64>(w) + j);
                for (size_t i = 0; i < count * N; i += N)
                    m_.template weighted_sum<3>(
                        as<u64>(out) + i, {as<u64>(x) + i, as<u64>(y) + i, as<u64>(y) + i - N},
                        weights);
                return;
            }
        Arithmetic::combine(out, x, y, w, count);
    }

private:
    static constexpr size_t MOST_WEIGHTED = 9; // limbs; above, the gain does not repay the code

    bool repays_weights(size_t count) const { return count > 3 && m_.n[0] % 2; }
    void reduce_sum(u64* out, const u64* sum) const override {
        m_.reduce(out, *reinterpret_cast<const typename Barrett<N>::Sum*>(sum));
    }

    Barrett<N> m_;
};

template <size_t N>
std::shared_ptr<const Modular> make_from(Natural n) {
    if constexpr (N < MAX_LIMBS)
        if (n.size > N) return make_from<N + 1>(n);
    return std::shared_ptr<const Modular>(static_cast<const Modular*>(new Unrolled<N>(n)));
}

} // namespace

std::shared_ptr<const Modular> make_multiword(Natural n) { return make_from<2>(n); }

} // namespace symcore
