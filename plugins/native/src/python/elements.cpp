// The twins of the elements' operators, and of the rings' ways to make an element. A ring without
// compiled methods has its own called by name, just as the Python operators would call them.
#include "methods.hpp"

namespace symcore {
namespace {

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

// The operations on two raw values. Each has `run(ring, methods, wrap, a, b)`. With KEEPS_CLASS,
// two elements of one class give a third, and not one of the ring's `element_class`.

template <auto method, PyObject* Names::* name>
struct Total {
    static constexpr bool KEEPS_CLASS = true, NEEDS_METHODS = false;
    static INLINE Answer run(H ring, const MethodsOf& methods, const Wrapper& wrap, H a, H b) {
        return wrap(ask<method>(ring, methods, core.names.*name, a, b));
    }
};
using Add = Total<&Methods::add, &Names::add>;
using Sub = Total<&Methods::sub, &Names::sub>;
using Mul = Total<&Methods::mul, &Names::mul>;

struct Divide {
    static constexpr bool KEEPS_CLASS = false, NEEDS_METHODS = false;
    static Answer run(H ring, const MethodsOf& methods, const Wrapper& wrap, H a, H b) {
        if (methods)
            if (Answer quotient = methods->exact_div(a, b); !is_open(quotient))
                return wrap(std::move(quotient));
        if (truth(ask<&Methods::is_zero>(ring, methods, core.names.is_zero, b))) return {};
        return wrap(call_method(ring, core.names.exact_div, a, b));
    }
};

// PART is 0 for the quotient, 1 for the remainder, and 2 for both.
template <int PART>
struct Divrem {
    static constexpr bool KEEPS_CLASS = false, NEEDS_METHODS = true;
    static Answer run(H, const MethodsOf& methods, const Wrapper& wrap, H a, H b) {
        const Answer result = methods ? methods->dispatch_divrem(a, b) : Answer();
        if (!result) return {};
        const nb::tuple both = tuple_of(result);
        if (both.size() != 2) {
            PyErr_SetString(PyExc_ValueError, "divrem must return a quotient and a remainder");
            return {};
        }
        if (PART < 2) return wrap(both[PART]);
        const Answer q = wrap(both[0]), r = q ? wrap(both[1]) : Answer();
        return r ? nb::steal(PyTuple_Pack(2, q.ptr(), r.ptr())) : Answer();
    }
};

// An int or a coefficient as a raw value of the ring.
Answer raise_into(H ring, const MethodsOf& methods, H object, const Element& element) {
    if (is_int(object)) return from_int(ring, methods, object);
    if (!element || !methods) return {};
    if (const MethodsOf source(element.ring); source && source->is_integers)
        return methods->from_int(element.value);
    return methods->embed(element.ring, element.value);
}

// `inner` goes into the ring of `outer`, and stands on the left if SWAPPED.
template <class Operation, bool SWAPPED>
Answer mixed(H object, const Element& outer, H other, const Element& inner) {
    const MethodsOf methods(outer.ring);
    if (Operation::NEEDS_METHODS && !methods) return {};
    const Wrapper wrap(outer.ring, methods, object.type());
    const Answer raised = wrap ? raise_into(outer.ring, methods, other, inner) : Answer();
    if (!raised) return {};
    return Operation::run(outer.ring, methods, wrap, SWAPPED ? raised : outer.value,
                          SWAPPED ? outer.value : raised);
}

template <class Operation>
Answer forward(Arguments x) {
    const Element a(x[0]);
    if (!a) return {};
    const Element b(x[1], x[0]);
    if (!a.ring.is(b.ring)) {
        Answer answer = mixed<Operation, false>(x[0], a, x[1], b);
        return b && is_open(answer) ? mixed<Operation, true>(x[1], b, x[0], a) : answer;
    }
    const MethodsOf methods(a.ring);
    const Wrapper wrap = Operation::KEEPS_CLASS && Py_IS_TYPE(x[1], Py_TYPE(x[0]))
                             ? Wrapper(a.ring, x[0])
                             : Wrapper(a.ring, methods, H(x[0]).type());
    return wrap ? Operation::run(a.ring, methods, wrap, a.value, b.value) : Answer();
}

template <class Operation>
Answer backward(Arguments x) {
    const Element a(x[0]);
    return a && is_int(x[1]) ? mixed<Operation, true>(x[0], a, x[1], a) : Answer();
}

Answer negate(Arguments x) {
    const Element a(x[0]);
    if (!a) return {};
    const MethodsOf methods(a.ring);
    const Wrapper wrap(a.ring, methods, H(x[0]).type());
    return wrap ? wrap(ask<&Methods::neg>(a.ring, methods, core.names.neg, a.value)) : Answer();
}

Answer raise(Arguments x) {
    const Element a(x[0]);
    if (!a || !is_int(x[1])) return {};
    const MethodsOf methods(a.ring);
    const Wrapper wrap(a.ring, methods, H(x[0]).type());
    if (!wrap) return {};
    return wrap(ask<&Methods::pow>(a.ring, methods, core.names.pow, a.value, H(x[1])));
}

template <int RELATION>
Answer compare(Arguments x) {
    const Element a(x[0]);
    if (!a) return {};
    const MethodsOf methods(a.ring);
    Element b(x[1], x[0]);
    if (!b && methods && is_int(x[1]))
        b.value = methods->from_int(x[1]); // only exact rings compile that
    else if (!a.ring.is(b.ring) || (RELATION != Py_EQ && !Py_IS_TYPE(x[1], Py_TYPE(x[0]))))
        return {};
    if (!b.value) return {};
    Answer answer = methods ? methods->compare(a.value, b.value, RELATION) : Answer();
    if (RELATION != Py_EQ || !is_open(answer)) return answer;
    const auto equal = [&] { return PyObject_RichCompare(a.value.ptr(), b.value.ptr(), Py_EQ); };
    return as_bool(truth(nb::steal(in_python(equal))));
}

Answer hash(Arguments x) {
    const Element a(x[0]);
    return a ? ask<&Methods::hash>(a.ring, MethodsOf(a.ring), core.names.hash, a.value) : Answer();
}

Answer is_nonzero(Arguments x) {
    const Element a(x[0]);
    if (!a) return {};
    const int zero =
        truth(ask<&Methods::is_zero>(a.ring, MethodsOf(a.ring), core.names.is_zero, a.value));
    return as_bool(zero < 0 ? zero : !zero);
}

Answer element(Arguments x) {
    const Wrapper wrap(x[0], MethodsOf(x[0]));
    return wrap ? wrap(nb::borrow(x[1])) : Answer();
}

// Whether no plugin's converter would be asked for a list, a tuple or a text.
bool reads_plain() {
    static PyObject* stamp = nullptr;
    static bool plain;
    const nb::object now = nb::borrow(core.stamp_now());
    if (now.ptr() == stamp) return plain;
    plain = checked(call(core.reads_plain).release().ptr()).is(Py_True);
    Py_XSETREF(stamp, now.inc_ref().ptr());
    return plain;
}

// The int of a text of at most 18 decimal digits, perhaps after a minus sign.
Answer read_decimal(H text) {
    if (!PyUnicode_IS_COMPACT_ASCII(text.ptr())) return {};
    const Py_UCS1* at = PyUnicode_1BYTE_DATA(text.ptr());
    const Py_UCS1* end = at + PyUnicode_GET_LENGTH(text.ptr());
    const bool negative = at < end && *at == '-';
    if ((at += negative) == end || end - at > 18) return {};
    i64 n = 0;
    for (; at < end; n = 10 * n + (*at++ - '0'))
        if (*at < '0' || *at > '9') return {};
    return nb::steal(PyLong_FromLongLong(negative ? -n : n));
}

Answer construct(Arguments x) {
    const H ring = x[0], given = x[1];
    const MethodsOf methods(ring);
    const Wrapper wrap(ring, methods);
    if (!wrap) return {};
    if (is_int(given)) return wrap(from_int(ring, methods, given));
    if (const Element a(given); a)
        return wrap(a.ring.is(ring) ? a.value : raise_into(ring, methods, given, a));
    if (!methods) return {};
    if (PyList_CheckExact(x[1]) || PyTuple_CheckExact(x[1]))
        return reads_plain() ? wrap(methods->from_other(given)) : Answer();
    const Answer n = PyUnicode_CheckExact(x[1]) && reads_plain() ? read_decimal(given) : Answer();
    return n ? wrap(methods->from_int(n)) : Answer();
}

#define OPERATOR(name, Operation)                                                                  \
    {"__" name "__", run_twin<forward<Operation>, 2>}, {                                           \
        "__r" name "__", run_twin<backward<Operation>, 2>                                          \
    }

const TwinEntry TWINS[] = {
    OPERATOR("add", Add),
    OPERATOR("sub", Sub),
    OPERATOR("mul", Mul),
    OPERATOR("truediv", Divide),
    OPERATOR("floordiv", Divrem<0>),
    OPERATOR("mod", Divrem<1>),
    OPERATOR("divmod", Divrem<2>),
    {"__neg__", run_twin<negate, 1>},
    {"__pow__", run_twin<raise, 2>},
    {"__eq__", run_twin<compare<Py_EQ>, 2>},
    {"__lt__", run_twin<compare<Py_LT>, 2>},
    {"__le__", run_twin<compare<Py_LE>, 2>},
    {"__gt__", run_twin<compare<Py_GT>, 2>},
    {"__ge__", run_twin<compare<Py_GE>, 2>},
    {"__hash__", run_twin<hash, 1>},
    {"__bool__", run_twin<is_nonzero, 1>},
    {"__call__", run_twin<construct, 2>},
    {"element", run_twin<element, 2>},
};

} // namespace

Span<TwinEntry> element_twins() { return {TWINS, std::size(TWINS)}; }

} // namespace symcore
