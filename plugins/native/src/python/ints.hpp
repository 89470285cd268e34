// Python integers, read and built through their digits, which is several times faster than the
// public conversions. This is the only file that knows their layout.
#pragma once

#include <nanobind/nanobind.h>

#include <algorithm>

#include "kernels.hpp"

namespace symcore {

namespace nb = nanobind;

static_assert(PyLong_SHIFT == DIGIT_BITS, "CPython must be built with 30-bit digits");

// Takes over a new reference, or throws the error that left it null.
inline nb::object checked(PyObject* result) {
    if (!result) throw nb::python_error();
    return nb::steal(result);
}

struct Digits {
    Span<u32> digits;
    bool negative;
};

inline Digits digits_of(PyObject* object) {
    if (!PyLong_Check(object))
        nb::raise_type_error("expected an int, got %.100s", Py_TYPE(object)->tp_name);
    auto* x = reinterpret_cast<PyLongObject*>(object);
#if PY_VERSION_HEX >= 0x030C0000
    const size_t tag = x->long_value.lv_tag;
    return {{x->long_value.ob_digit, tag >> _PyLong_NON_SIZE_BITS}, (tag & _PyLong_SIGN_MASK) == 2};
#else
    return {{x->ob_digit, size_t(std::abs(Py_SIZE(x)))}, Py_SIZE(x) < 0};
#endif
}

// The last digit is not 0.
inline nb::object make_int(Span<u32> digits, bool negative) {
    if (digits.size == 1) return checked(PyLong_FromLong(negative ? -long(digits[0]) : digits[0]));
    PyLongObject* x = _PyLong_New(Py_ssize_t(digits.size));
    nb::object result = checked(reinterpret_cast<PyObject*>(x));
#if PY_VERSION_HEX >= 0x030C0000
    u32* out = x->long_value.ob_digit;
    x->long_value.lv_tag |= 2 * negative;
#else
    u32* out = x->ob_digit;
    Py_SET_SIZE(x, Py_SIZE(x) * (1 - 2 * negative)); // no branch, as signs are often random
#endif
    for (size_t i = 0; i < digits.size; ++i) out[i] = digits[i];
    return result;
}

template <class T>
INLINE T residue_of(PyObject* object, const Modulus<T>& m) {
    const auto [digits, negative] = digits_of(object);
    size_t left = digits.size;
    u64 top = left ? digits[--left] : 0;
    while (left && !(top >> (64 - DIGIT_BITS))) top = top << DIGIT_BITS | digits[--left];
    T value = m.reduce(top);
    while (left) value = m.mul_add(value, DIGIT_MASK + 1, digits[--left]);
    return negative ? m.neg(value) : value;
}

// The value of an int in [0, largest]; otherwise raises ValueError with the message.
inline u64 word_of(nb::handle object, u64 largest, const char* message) {
    const auto [digits, negative] = digits_of(object.ptr());
    u128 value = 0;
    for (size_t i = std::min<size_t>(digits.size, 4); i--;) value = value << DIGIT_BITS | digits[i];
    if (negative || digits.size > 3 || value > largest) throw nb::value_error(message);
    return u64(value);
}

inline size_t count_of(nb::handle object) {
    return word_of(object, PY_SSIZE_T_MAX, "a length or position must be in [0, sys.maxsize]");
}

inline size_t threads_of(nb::handle object) {
    const size_t threads = count_of(object);
    if (!threads) throw nb::value_error("threads must be at least 1");
    return std::min<size_t>(threads, 256);
}

} // namespace symcore
