// Zassenhaus's method: factor modulo a prime, lift the factors one digit at a time, and try their
// subsets. A 30-bit prime needs few digits.
#include "../short_factors.hpp"

#include "arithmetic/words.hpp"
#include "short.hpp"

namespace symcore {
namespace {

constexpr u32 FIRST_PRIME = (1 << 30) - 35;
constexpr size_t FEW_FACTORS = 9, MOST_PRIMES = 5; // to look for an image with no more factors

// The strong tests to these bases decide below 3 * 10^9.
bool is_prime(u32 n) {
    const Modulus<u32> m(n - 1);
    const int twos = __builtin_ctz(n - 1);
    for (const u32 base : {2, 3, 5, 7}) {
        u32 x = power(base, (n - 1) >> twos, m);
        if (x == 1) continue;
        for (int i = 1; i < twos && x != n - 1; ++i) x = m.mul(x, x);
        if (x != n - 1) return false;
    }
    return true;
}

struct Image {
    std::shared_ptr<const Words<u32>> m;
    std::vector<PrimeFactor> factors;

    Residual of(const ShortPolynomial& a) const {
        Residual image(a.size(), 4);
        for (size_t i = 0; i < a.size(); ++i) m->reduce(image.data() + 4 * i, a[i]);
        return image.trim();
    }
};

// One in which f keeps its degree, and stays square-free.
Image good_image(const ShortPolynomial& f) {
    Image best;
    for (u32 p = FIRST_PRIME, tried = 0;; p -= 2) {
        if (p != FIRST_PRIME && !is_prime(p)) continue;
        Image image{std::make_shared<Words<u32>>(p - 1), {}};
        const Residual reduced = image.of(f);
        if (reduced.size() < f.size()) continue;
        image.factors = irreducible_factors(image.m, reduced);
        const auto repeats = [](const PrimeFactor& each) { return each.multiplicity > 1; };
        if (std::any_of(image.factors.begin(), image.factors.end(), repeats)) continue;
        if (!best.m || image.factors.size() < best.factors.size()) best = std::move(image);
        if (best.factors.size() <= FEW_FACTORS || ++tried == MOST_PRIMES) return best;
    }
}

ShortPolynomial lifted(Entries a) {
    return ShortPolynomial(a.span<u32>().begin(), a.span<u32>().end());
}

// Monic factors modulo a power of p. A true factor, times the lead of its cofactor, has
// coefficients of at most 2^n times the norm of f (Mignotte), and the modulus is over twice that.
class LocalFactors {
public:
    LocalFactors(const ShortPolynomial& f, const Image& image) : modulus_(image.m->m.n) {
        const Arithmetic& m = *image.m;
        const Residual reduced = image.of(f);
        std::vector<Residual> weights; // of the partial fractions of 1 / f
        for (const auto& [g, once] : image.factors) {
            factors_.push_back(lifted(g));
            weights.push_back(inverse_modulo(m, ResidualDivision(m, reduced, g).quotient, g));
        }
        const size_t enough = height(f) + f.size() + size_t(ceil_log2(f.size())) / 2 + 2;
        for (; modulus_.bits() <= enough; modulus_ = modulus_ * image.m->m.n) {
            ShortPolynomial all = factors_[0], error = f;
            for (size_t i = 1; i < factors_.size(); ++i) all = product(all, factors_[i]);
            add_multiple(error, all, -Integer(f.back()));
            divide_exactly(error, modulus_);
            const Residual digit = image.of(error);
            for (size_t i = 0; i < factors_.size(); ++i) {
                const ResidualDivision share(m, product(m, digit, weights[i]), image.factors[i].f);
                add_multiple(factors_[i], lifted(share.remainder), modulus_);
            }
        }
    }

    // The smallest subsets come first, so each factor that is found is irreducible.
    std::vector<ShortPolynomial> recombine(ShortPolynomial f) {
        std::vector<ShortPolynomial> found;
        for (size_t size = 1; 2 * size <= factors_.size();) {
            if (auto factor = search(f, size, 0, f.back()))
                found.push_back(std::move(*factor));
            else
                ++size;
        }
        found.push_back(std::move(f));
        return found;
    }

private:
    Big balanced(Big a) {
        Big rest = by_modulus_->divide(a), twice = rest * 2;
        if (!is_less(twice.size(), modulus_.size())) rest += {modulus_.size(), !rest.is_negative()};
        return rest;
    }

    // Adds so many factors from `first` on to those chosen, whose product with the lead of f has
    // this constant term. A true factor is taken out of f.
    std::optional<ShortPolynomial> search(ShortPolynomial& f, size_t more, size_t first,
                                          const Big& constant) {
        if (!by_modulus_) by_modulus_.emplace(modulus_);
        if (!more) return trial(f, constant);
        for (size_t i = first; i + more <= factors_.size(); ++i) {
            chosen_.push_back(i);
            auto factor = search(f, more - 1, i + 1, balanced(constant * factors_[i][0]));
            chosen_.pop_back();
            if (factor) return factors_.erase(factors_.begin() + ptrdiff_t(i)), factor;
        }
        return {};
    }

    std::optional<ShortPolynomial> trial(ShortPolynomial& f, const Big& constant) {
        const Big multiple = f[0] * f.back();
        if (!(constant.is_zero() ? multiple : BigDivisor(constant).remainder(multiple)).is_zero())
            return {};
        ShortPolynomial candidate{f.back()};
        for (const size_t i : chosen_) {
            candidate = product(candidate, factors_[i]);
            for (Big& c : candidate) c = balanced(c);
        }
        make_primitive(candidate);
        auto cofactor = exact_quotient(f, candidate);
        if (!cofactor) return {};
        f = std::move(*cofactor);
        return candidate;
    }

    Big modulus_;
    std::optional<BigDivisor> by_modulus_;
    std::vector<ShortPolynomial> factors_;
    std::vector<size_t> chosen_;
};

// For a square-free f with a constant term.
std::vector<ShortPolynomial> simple_factors(const ShortPolynomial& f) {
    if (f.size() == 2) return {f};
    const Image image = good_image(f);
    if (image.factors.size() == 1) return {f};
    return LocalFactors(f, image).recombine(f);
}

} // namespace

std::vector<IntegerFactor> irreducible_factors(ShortPolynomial f) {
    std::vector<IntegerFactor> found;
    size_t zeros = 0;
    while (f[zeros].is_zero()) ++zeros;
    if (zeros) found.push_back({{Big(0), Big(1)}, zeros});
    f.erase(f.begin(), f.begin() + ptrdiff_t(zeros));
    if (f.size() == 1) return found;

    ShortPolynomial slope(f.size() - 1);
    for (size_t i = 1; i < f.size(); ++i) slope[i - 1] = f[i] * i128(i);
    make_primitive(slope);
    ShortPolynomial repeated = primitive_gcd(f, slope);
    for (ShortPolynomial& g : simple_factors(*exact_quotient(f, repeated))) {
        size_t multiplicity = 1;
        for (; auto rest = exact_quotient(repeated, g); ++multiplicity) repeated = std::move(*rest);
        found.push_back({std::move(g), multiplicity});
    }
    return found;
}

} // namespace symcore
