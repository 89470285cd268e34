// Factoring short polynomials over a prime field.
#pragma once

#include "arithmetic/modular.hpp"

namespace symcore {

// A polynomial as a value, with no 0 at the end once it is trimmed.
class Residual {
public:
    Residual(size_t size, size_t width)
        : bytes_(size * width + SLACK_BYTES), size_(size), width_(width) {}
    Residual(Entries a, size_t size) : Residual(size, a.width) { copy_padded(data(), a, size); }
    explicit Residual(Entries a) : Residual(a, a.trimmed().size) {}

    Byte* data() { return bytes_.data(); }
    size_t size() const { return size_; }
    Entries entries() const { return {bytes_.data(), size_, width_}; }
    operator Entries() const { return entries(); }
    Residual& trim() { return size_ = entries().trimmed().size, *this; }

private:
    std::vector<Byte> bytes_;
    size_t size_, width_;
};

// What follows takes trimmed operands, and throws std::domain_error if the modulus is no prime.

struct ResidualDivision {
    Residual quotient, remainder;
    ResidualDivision(const Arithmetic& m, Entries a, Entries b); // b is not 0
};
Residual product(const Arithmetic& m, Entries a, Entries b);
Residual monic(const Arithmetic& m, Entries a);
// For coprime operands.
Residual inverse_modulo(const Arithmetic& m, Entries a, Entries modulus);

struct PrimeFactor {
    Residual f;
    size_t multiplicity;
};
// The monic irreducible factors of an f other than 0, by degree and by coefficients from the top.
std::vector<PrimeFactor> irreducible_factors(const std::shared_ptr<const Modular>& m, Entries f);

} // namespace symcore
