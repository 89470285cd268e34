// Ring: an Arithmetic, and the raw values by which Python knows its entries.
#pragma once

#include <string>

#include "arithmetic/binary_ring.hpp"
#include "arithmetic/words.hpp"
#include "vector.hpp"

namespace symcore {

enum class Storage {
    WORD,      // an int, modulo n <= 2^64
    LIMBS,     // an int, modulo a larger n
    INDEX,     // the int whose digits are the raw coefficients
    PAIR,      // a tuple of two raw coefficients
    REMAINDER, // a trimmed vector over the base
};

class Ring {
public:
    PyObject* self = nullptr; // which owns this
    const SharedArithmetic arithmetic;
    const Arithmetic& m;
    const Storage storage;

    // The same arithmetic, if it is of these classes.
    const Modular* modular;
    const Words<u32>* narrow;
    const Words<u64>* wide;
    const BinaryRing* binary;

    const Ring* base = nullptr; // of an extension
    size_t degree = 1;

    // These two return the Python object, or None where there is no such arithmetic.
    static nb::object residues(nb::handle n);
    nb::object extension(nb::handle modulus, std::string_view storage) const;

    operator Kind() const { return {this, m.width}; }
    bool same(const Ring& other) const { return this == &other || key_ == other.key_; }
    bool is_two() const { return narrow && narrow->m.n == 2; }

    // Calls body with the arithmetic, as a final class where inlining pays.
    template <class Body>
    auto visit(const Body& body) const {
        return narrow ? body(*narrow) : wide ? body(*wide) : body(m);
    }

    // Single values.
    void read(Byte* out, nb::handle value) const;
    nb::object value(const Byte* entry) const;

    // Vectors: from integers, and from raw values in any iterable.
    nb::object from_ints(nb::handle source) const;
    nb::object pack(nb::handle values) const;
    // An operand. Other sequences are packed first.
    Packed operand(nb::handle object) const {
        if (is_vector(object) && as_vector(object)->ring == this) return Packed(nb::borrow(object));
        return Packed(foreign_operand(object));
    }

private:
    Ring(SharedArithmetic arithmetic, Storage storage, std::string key);
    static nb::object to_python(std::unique_ptr<Ring> ring);

    nb::object foreign_operand(nb::handle object) const;
    nb::object read_all(nb::handle values) const;
    void from_coefficients(Byte* out, Entries coefficients) const;
    void from_index(Byte* out, u64 index) const;
    u64 index_of(const Byte* entry) const;

    std::string key_; // equal for equal rings
    nb::object base_object_;
    u64 order_ = 0; // if raw values are numbers up to 2^31
};

// A raw value as an entry.
class Scalar : public Values {
public:
    explicit Scalar(const Ring& ring) : Values(ring.m, 1) {}
    Scalar(const Ring& ring, nb::handle value) : Scalar(ring) { ring.read(*this, value); }
    operator Byte*() { return (*this)[0]; }
};

// A NumPy array as a list of ints, and anything else as it is.
inline nb::object plain_list(nb::handle values) {
    const bool plain = PyList_Check(values.ptr()) || PyTuple_Check(values.ptr());
    return !plain && nb::hasattr(values, "tolist") ? values.attr("tolist")() : nb::borrow(values);
}

} // namespace symcore
