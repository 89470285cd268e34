// Python's Fraction, read and built through its slots, where its parts are short.
#pragma once

#include "methods.hpp"
#include "zz/big.hpp"

namespace symcore {

INLINE u64 size_of(i64 a) { return a < 0 ? -u64(a) : u64(a); }

inline nb::object make_int(i128 a) {
    if (a == i64(a)) return checked(PyLong_FromLongLong(i64(a)));
    const u128 size = a < 0 ? -u128(a) : u128(a);
    const u64 limbs[] = {u64(size), u64(size >> 64)};
    return make_int(Integer{Natural{limbs, 2}.trimmed(), a < 0});
}

class Fractions {
public:
    // In lowest terms, with parts of at most 60 bits and a positive denominator.
    struct Small {
        i64 top, bottom;
    };

    explicit Fractions(nb::type_object type)
        : type_(std::move(type)), top_(slot_offset(type_, "_numerator")),
          bottom_(slot_offset(type_, "_denominator")) {}

    bool read(H a, Small& x) const {
        return a.type().is(type_) && slot_at(a, top_) && slot_at(a, bottom_) &&
               read_small(slot_at(a, top_), x.top) && read_small(slot_at(a, bottom_), x.bottom) &&
               x.bottom > 0;
    }
    // The same for parts of any size. They are empty for another object.
    std::pair<H, H> parts(H a) const {
        if (!a.type().is(type_) || !slot_at(a, top_) || !slot_at(a, bottom_)) return {};
        return {slot_at(a, top_), slot_at(a, bottom_)};
    }
    // The parts must be in lowest terms.
    nb::object make(nb::object top, nb::object bottom) const {
        auto* type = reinterpret_cast<PyTypeObject*>(type_.ptr());
        nb::object result = checked(type->tp_alloc(type, 0));
        slot_at(result, top_) = top.release().ptr();
        slot_at(result, bottom_) = bottom.release().ptr();
        return result;
    }
    nb::object make(i128 top, i128 bottom) const { return make(make_int(top), make_int(bottom)); }

private:
    nb::object type_;
    Py_ssize_t top_, bottom_;
};

} // namespace symcore
