// Python integers, read and built through their digits, which is several times faster than
// through bytes. CPython has a public interface for that from 3.14 on. For the older versions, this
// is the only file that knows the layout.
#pragma once

#include <nanobind/nanobind.h>

#include <algorithm>

#include "memory.hpp"
#include "modulus.hpp"
#include "zz/list.hpp"

namespace symcore {

namespace nb = nanobind;

static_assert(PyLong_SHIFT == DIGIT_BITS, "CPython must be built with 30-bit digits");

// Takes over a new reference, or throws the error that left it null.
inline nb::object checked(PyObject* result) {
    if (!result) throw nb::python_error();
    return nb::steal(result);
}

// A snapshot of an iterable, which no other code can change.
inline nb::tuple tuple_of(nb::handle items) {
    return nb::steal<nb::tuple>(checked(PySequence_Tuple(items.ptr())).release());
}

// The digits of an int, from the lowest, for as long as this object lives. The last is not 0.
class Digits {
public:
    Span<u32> digits;
    bool negative;

    INLINE explicit Digits(PyObject* object) {
        if (!PyLong_Check(object))
            nb::raise_type_error("expected an int, got %.100s", Py_TYPE(object)->tp_name);
        read(object);
    }
    Digits(const Digits&) = delete;

#if PY_VERSION_HEX >= 0x030E0000
    ~Digits() { PyLong_FreeExport(&export_); }

private:
    void read(PyObject* object) {
        if (PyLong_Export(object, &export_) < 0) throw nb::python_error();
        if (export_.digits) {
            digits = {static_cast<const u32*>(export_.digits), size_t(export_.ndigits)};
            negative = export_.negative;
            return;
        }
        negative = export_.value < 0;
        const u64 size = negative ? -u64(export_.value) : u64(export_.value);
        for (int i = 0; i < 3; ++i) short_[i] = u32(size >> DIGIT_BITS * i) & DIGIT_MASK;
        digits = Span<u32>{short_, 3}.trimmed();
    }
    PyLongExport export_;
    u32 short_[3]; // an int that fits a word is exported as its value
#else
private:
    INLINE void read(PyObject* object) {
        auto* x = reinterpret_cast<PyLongObject*>(object);
#if PY_VERSION_HEX >= 0x030C0000
        const size_t tag = x->long_value.lv_tag;
        digits = {x->long_value.ob_digit, tag >> _PyLong_NON_SIZE_BITS};
        negative = (tag & _PyLong_SIGN_MASK) == 2;
#else
        digits = {x->ob_digit, size_t(std::abs(Py_SIZE(x)))};
        negative = Py_SIZE(x) < 0;
#endif
    }
#endif
};

// The last digit is not 0.
inline nb::object make_int(Span<u32> digits, bool negative) {
    if (digits.size == 1) return checked(PyLong_FromLong(negative ? -long(digits[0]) : digits[0]));
#if PY_VERSION_HEX >= 0x030E0000
    void* out;
    PyLongWriter* writer = PyLongWriter_Create(negative, Py_ssize_t(digits.size), &out);
    if (!writer) throw nb::python_error();
    std::copy_n(digits.data, digits.size, static_cast<u32*>(out));
    return checked(PyLongWriter_Finish(writer));
#else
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
#endif
}

inline nb::object make_int(Integer x) {
    if (x.size.size <= 1 && !(x.size.size && x.size[0] >> 63)) {
        const i64 size = x.size.size ? i64(x.size[0]) : 0;
        return checked(PyLong_FromLongLong(x.negative ? -size : size));
    }
    Scratch<u32> digits(digits_for(x.size));
    return make_int(to_digits(digits, x.size), x.negative);
}

// An int as limbs, for as long as this object lives.
class IntLimbs : public Integer {
public:
    INLINE explicit IntLimbs(nb::handle object) : IntLimbs(Digits(object.ptr())) {}
    IntLimbs(const IntLimbs&) = delete;

private:
    INLINE explicit IntLimbs(const Digits& x) : storage_(limbs_for(x.digits)) {
        size = to_limbs(storage_, x.digits), negative = x.negative;
    }
    Scratch<u64> storage_;
};

template <class T>
INLINE T residue_of(PyObject* object, const Modulus<T>& m) {
    const Digits x(object);
    const Span<u32> digits = x.digits;
    size_t left = digits.size;
    u64 top = left ? digits[--left] : 0;
    while (left && !(top >> (64 - DIGIT_BITS))) top = top << DIGIT_BITS | digits[--left];
    T value = m.reduce(top);
    while (left) value = m.mul_add(value, DIGIT_MASK + 1, digits[--left]);
    return x.negative ? m.neg(value) : value;
}

// The value of an int in [0, largest]; otherwise raises ValueError with the message.
inline u64 word_of(nb::handle object, u64 largest, const char* message) {
    const Digits x(object.ptr());
    const Span<u32> digits = x.digits;
    u128 value = 0;
    for (size_t i = std::min<size_t>(digits.size, 4); i--;) value = value << DIGIT_BITS | digits[i];
    if (x.negative || digits.size > 3 || value > largest) throw nb::value_error(message);
    return u64(value);
}

inline size_t count_of(nb::handle object) {
    return word_of(object, PY_SSIZE_T_MAX, "a length or position must be in [0, sys.maxsize]");
}

// For what a tuple would take as a number of repeats.
inline size_t count_or_zero(nb::handle object) {
    const Py_ssize_t count = PyNumber_AsSsize_t(object.ptr(), nullptr);
    if (count == -1 && PyErr_Occurred()) throw nb::python_error();
    return size_t(std::max<Py_ssize_t>(count, 0));
}

inline size_t threads_of(nb::handle object) {
    const size_t threads = count_of(object);
    if (!threads) throw nb::value_error("threads must be at least 1");
    return std::min<size_t>(threads, 256);
}

} // namespace symcore
