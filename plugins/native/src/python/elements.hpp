// Reading and making elements.
#pragma once

#include "methods.hpp"

namespace symcore {

using Arguments = PyObject* const*;

// An element's ring and raw value. Both are empty for any other object.
struct Element {
    nb::object ring, value;

    INLINE explicit Element(H object) {
        if (PyObject_TypeCheck(object.ptr(), core.element)) read(object);
    }
    // Quicker, if `object` may have the class of an element that is already known.
    INLINE Element(H object, H known) {
        if (object.type().is(known.type()) || PyObject_TypeCheck(object.ptr(), core.element))
            read(object);
    }
    explicit operator bool() const { return ring.is_valid(); }

private:
    INLINE void read(H object) {
        value = nb::borrow(slot_at(object, core.value_offset));
        if (value) ring = nb::borrow(slot_at(object, core.ring_offset));
    }
};

// Whether calling a class and setting its slots would run no code of a subclass.
INLINE bool is_plain(PyTypeObject* type) {
    return type->tp_new == PyBaseObject_Type.tp_new && type->tp_init == PyBaseObject_Type.tp_init &&
           type->tp_setattro == PyObject_GenericSetAttr &&
           Py_TYPE(type)->tp_call == PyType_Type.tp_call &&
           !(type->tp_flags & Py_TPFLAGS_IS_ABSTRACT);
}

// Wraps the raw values of one ring. It is false where Python has to make the element.
class Wrapper {
public:
    // For results of the ring's `element_class`. `known` is the class of an element, or null.
    INLINE Wrapper(H ring, const MethodsOf& methods, H known = {}) : ring_(ring) {
        kind_ = methods ? methods->element_class : nb::getattr(ring, core.names.element_class, H());
        const bool is_element =
            kind_ && (kind_.is(known) ||
                      (PyType_Check(kind_.ptr()) && PyType_IsSubtype(type(), core.element)));
        if (!is_element || !is_plain(type())) kind_.reset();
    }
    // For results of the class of an element.
    INLINE Wrapper(H ring, H element) : ring_(ring) {
        if (is_plain(Py_TYPE(element.ptr()))) kind_ = nb::borrow(element.type());
    }
    explicit operator bool() const { return kind_.is_valid(); }

    INLINE Answer operator()(Answer value) const {
        if (!value) return {};
        Answer element = nb::steal(type()->tp_alloc(type(), 0));
        if (element) {
            slot_at(element, core.ring_offset) = ring_.inc_ref().ptr();
            slot_at(element, core.value_offset) = value.release().ptr();
        }
        return element;
    }

private:
    PyTypeObject* type() const { return reinterpret_cast<PyTypeObject*>(kind_.ptr()); }
    H ring_;
    nb::object kind_;
};

// The ring's method, compiled if it is.
template <auto method, class... Handles>
INLINE Answer ask(H ring, const MethodsOf& methods, PyObject* name, const Handles&... values) {
    if (methods)
        if (Answer answer = (methods.operator->()->*method)(values...); !is_open(answer))
            return answer;
    return call_method(ring, name, values...);
}

// -1 for an error.
INLINE int truth(const Answer& answer) {
    if (answer.is(Py_False) || answer.is(Py_True)) return answer.is(Py_True);
    return answer ? in_python([&] { return PyObject_IsTrue(answer.ptr()); }) : -1;
}

INLINE Answer as_bool(int truth) {
    return truth < 0 ? Answer() : nb::steal(PyBool_FromLong(truth));
}

INLINE Answer from_int(H ring, const MethodsOf& methods, H n) {
    return ask<&Methods::from_int>(ring, methods, core.names.from_int, n);
}

// An int, a Fraction or an element as a raw value of the ring, if it goes there by a known map.
Answer raise_into(H ring, const MethodsOf& methods, H object, const Element& element);
// The same for an element of the ring itself too. No method of the ring's own is called.
Answer coefficient(H ring, const MethodsOf& methods, H object);
// The same for each entry.
Answer coefficients(H ring, const nb::tuple& objects);

} // namespace symcore
