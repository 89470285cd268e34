// Cantor and Zassenhaus's method, in O(n + log p) products modulo f for each split.
//
// x^(p^d) - x is the product of the irreducibles whose degree divides d, each taken once. So its
// gcd with what is left of f has those of degree d, even where f has multiple factors.
#include "short_factors.hpp"

#include <stdexcept>

#include "arithmetic/extension.hpp"
#include "euclid.hpp"

namespace symcore {
namespace {

void require(bool holds) {
    if (!holds) throw std::domain_error("expected a short polynomial, and a prime modulus");
}

Residual gcd(const Arithmetic& m, Entries a, Entries b) {
    const Euclid<Arithmetic> steps(m, a, b.trimmed(), {0, false});
    require(!steps.entry(1, 0).size);
    return monic(m, steps.entry(0, 0));
}

// The polynomials modulo a monic one of degree at least 2. A value has `degree` entries.
struct Quotient {
    const size_t degree;
    const SharedArithmetic ring;

    Quotient(const SharedArithmetic& m, Entries f)
        : degree(f.size - 1), ring(Extension::make(m, f)) {
        require(ring != nullptr);
    }
    Residual power(Entries a, Natural exponent) const {
        Residual result(degree, a.width);
        symcore::power(*ring, result.data(), Residual(a, degree).data(), exponent);
        return result;
    }
};

class Factoring {
public:
    Factoring(const std::shared_ptr<const Modular>& field, Entries f)
        : field_(field), m_(*field), whole_(field, f), rest_(f), x_(whole_.degree, f.width),
          frobenius_(whole_.degree * whole_.degree, f.width) {
        Values largest(m_, 1);
        m_.neg(largest[0], m_.one(), 1);
        half_ = m_.width == 4 ? Limbs{*as<u32>(largest[0])}
                              : Limbs(as<u64>(largest[0]), as<u64>(largest[1]));
        Limbs p = half_;
        for (size_t i = 0; i < p.size() && !++p[i];) ++i;
        for (size_t i = 0; i < half_.size(); ++i) half_[i] = bits_at(natural(half_), 64 * i + 1);
        std::memcpy(x_.data() + m_.width, m_.one(), m_.width);
        Residual image = whole_.power(x_, natural(p));
        const Arithmetic& ring = *whole_.ring;
        // A product with a short x^p is little more than a shift.
        const size_t at_once =
            4 * image.entries().trimmed().size < whole_.degree ? 1 : whole_.degree;
        powers(ring, frobenius_.data(), image.data(), at_once);
        for (size_t i = at_once; i < whole_.degree; ++i) {
            Byte* row = frobenius_.data() + i * ring.width;
            ring.mul(row, row - ring.width, image.data());
        }
    }

    // Most degrees have no factor. So where a gcd costs many products, one gcd tries several.
    std::vector<PrimeFactor> by_degrees() {
        Residual image = x_;
        for (size_t degree = 1; 2 * degree < rest_.size();) {
            const size_t left = (rest_.size() - 1) / 2 + 1 - degree;
            std::vector<Residual> witnesses(m_.prefers_blocks ? std::min(degree, left) : 1, x_);
            Residual all = x_;
            for (size_t i = 0; i < witnesses.size(); ++i) {
                Byte* witness = witnesses[i].data();
                image = to_the_p(image);
                m_.sub(witness, image.data(), x_.data(), x_.size());
                i ? whole_.ring->mul(all.data(), all.data(), witness) : void(all = witnesses[0]);
            }
            Residual several = gcd(m_, rest_, all);
            for (const Residual& witness : witnesses) {
                if (several.size() > degree) {
                    const bool is_alone = several.size() == degree + 1 || witnesses.size() == 1;
                    if (const Residual part = is_alone ? several : gcd(m_, several, witness);
                        part.size() > 1)
                        split(part, degree), several = gcd(m_, rest_, several);
                }
                ++degree;
            }
        }
        if (rest_.size() > 1) found_.push_back({rest_, 1});
        return std::move(found_);
    }

private:
    static constexpr int MOST_DRAWS = 1000; // each one splits with a chance of at least 4/9

    Residual to_the_p(Entries a) const {
        Residual image(a.size, a.width);
        m_.matmul(image.data(), a.data, 0, frobenius_.entries().data, {1, a.size, a.size});
        return image;
    }

    // Modulo each factor, the trace of a random value is a random constant. Half of those are
    // squares, or 0 where p is 2.
    void split(const Residual& part, size_t degree) {
        if (part.size() == degree + 1) return take_out(part);
        const Quotient modulo(field_, part);
        for (int draws = 0;; require(++draws < MOST_DRAWS)) {
            Residual term = draw(), trace = term;
            for (size_t i = 1; i < degree; ++i)
                term = to_the_p(term), m_.add(trace.data(), trace.data(), term.data(), term.size());
            if (natural(half_).size) {
                const ResidualDivision reduced(m_, trace.trim(), part);
                trace = modulo.power(reduced.remainder, natural(half_));
                m_.sub(trace.data(), trace.data(), m_.one(), 1);
            }
            const Residual some = gcd(m_, part, trace);
            if (some.size() == 1 || some.size() == part.size()) continue;
            return split(some, degree), split(ResidualDivision(m_, part, some).quotient, degree);
        }
    }

    Residual draw() {
        Residual a(whole_.degree, m_.width);
        for (size_t i = 0; i < a.size(); ++i) {
            const u64 word = (seed_ = seed_ * 6364136223846793005 + 1442695040888963407) >> 29;
            m_.reduce(a.data() + i * m_.width, {Natural{&word, 1}.trimmed(), false});
        }
        return a;
    }

    void take_out(const Residual& factor) {
        for (found_.push_back({factor, 0});; ++found_.back().multiplicity) {
            ResidualDivision division(m_, rest_, factor);
            if (division.remainder.size()) return;
            rest_ = std::move(division.quotient);
        }
    }

    const SharedArithmetic field_;
    const Modular& m_;
    const Quotient whole_;
    Residual rest_, x_, frobenius_; // row i of the last is x^(i p)
    Limbs half_;                    // (p - 1) / 2, rounded down
    u64 seed_ = 1;
    std::vector<PrimeFactor> found_;
};

bool comes_before(const PrimeFactor& first, const PrimeFactor& second) {
    const Entries a = first.f, b = second.f;
    if (a.size != b.size) return a.size < b.size;
    if (a.width > 4) return is_less(as<u64>(a.data), as<u64>(b.data), a.bytes() / 8);
    size_t i = a.size - 1;
    while (i && *as<u32>(a[i]) == *as<u32>(b[i])) --i;
    return *as<u32>(a[i]) < *as<u32>(b[i]);
}

} // namespace

ResidualDivision::ResidualDivision(const Arithmetic& m, Entries a, Entries b)
    : quotient(a.size < b.size ? 0 : a.size - b.size + 1, m.width),
      remainder(a, std::min(a.size, b.size - 1)) {
    if (a.size < b.size) return;
    Values inverse(m, 1);
    const bool is_monic = m.is_one(b.back());
    require(is_monic || m.invert(inverse[0], b.back()));
    divrem_schoolbook(m, quotient.data(), remainder.data(), a, b, is_monic ? m.one() : inverse[0]);
    remainder.trim();
}

Residual product(const Arithmetic& m, Entries a, Entries b) {
    Residual result(product_length(a.size, b.size), m.width);
    if (result.size()) mul_schoolbook(m, result.data(), a, b, result.size());
    return result;
}

Residual monic(const Arithmetic& m, Entries a) {
    Residual result(a);
    if (!a.size || m.is_one(a.back())) return result;
    Values inverse(m, 1);
    require(m.invert(inverse[0], a.back()));
    m.scale(result.data(), a.data, inverse[0], a.size);
    return result;
}

Residual inverse_modulo(const Arithmetic& m, Entries a, Entries modulus) {
    const Euclid<Arithmetic> steps(m, a, modulus, {0, true});
    require(steps.entry(0, 0).size == 1);
    return ResidualDivision(m, steps.entry(0, 1), steps.entry(0, 0)).quotient;
}

std::vector<PrimeFactor> irreducible_factors(const std::shared_ptr<const Modular>& m, Entries f) {
    if (f.size < 2) return {};
    if (f.size == 2) return {{monic(*m, f), 1}};
    std::vector<PrimeFactor> factors = Factoring(m, monic(*m, f)).by_degrees();
    std::sort(factors.begin(), factors.end(), comes_before);
    return factors;
}

} // namespace symcore
