// Python's Fraction, read and built through its slots, where its parts are short.
#pragma once

#include "methods.hpp"

namespace symcore {

INLINE u64 size_of(i64 a) { return a < 0 ? -u64(a) : u64(a); }

// Stein's algorithm, after one division if the sizes differ much.
inline u64 word_gcd(u64 a, u64 b) {
    if (a < b) std::swap(a, b);
    if (b <= 1) return b ? 1 : a;
    if (a >> 8 > b && !(a %= b)) return b;
    const int twos = __builtin_ctzll(a | b);
    a >>= __builtin_ctzll(a), b >>= __builtin_ctzll(b);
    while (a != b) {
        const u64 difference = a > b ? a - b : b - a;
        const int zeros = __builtin_ctzll(a - b);
        b = std::min(a, b), a = difference >> zeros;
    }
    return a << twos;
}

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
