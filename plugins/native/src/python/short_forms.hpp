// Short polynomials over ZZ and QQ, between Python's vectors and numerators over a denominator.
#pragma once

#include "fractions.hpp"
#include "integer_vector.hpp"
#include "zz/short.hpp"

namespace symcore {

struct Ratio {
    ShortPolynomial top;
    Big bottom = 1; // not 0
};

// The vectors of QQ.
class RationalForm {
public:
    static constexpr size_t KEPT_BITS = 768; // a result stays packed over such a denominator

    // `form` is a FractionVectors, and `packed` the class of its vectors.
    RationalForm(nb::object form, nb::type_object packed, nb::type_object fraction);

    // The numerators and the denominator of a packed vector. They are empty for another object.
    std::pair<H, H> parts(H a) const {
        if (!a.type().is(packed_) || !slot_at(a, numerators_) || !slot_at(a, denominator_))
            return {};
        return {slot_at(a, numerators_), slot_at(a, denominator_)};
    }
    // Nothing if a is longer than this, or may need more bits for a numerator or its denominator.
    std::optional<Ratio> read(H a, size_t most_length, size_t most_bits) const;

    nb::object vector(Ratio a) const;
    nb::object vector(nb::object numerators, nb::object denominator) const; // in lowest terms
    // The same, or a tuple if the denominator dwarfs those of the entries.
    nb::object settled(nb::object numerators, const Big& denominator) const;
    nb::object number(const Big& top, const Big& bottom) const;

    const nb::object form;
    const Fractions fractions;

private:
    nb::object packed_;
    Py_ssize_t form_, numerators_, denominator_, values_;
};

// The same for a vector of ZZ.
std::optional<ShortPolynomial> read_integers(H a, size_t most_length, size_t most_bits);
nb::object integer_vector(const ShortPolynomial& a);

} // namespace symcore
