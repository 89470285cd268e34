// The twins of the ways to make elements, and of the functions that every operation starts with.
#include "elements.hpp"

namespace symcore {
namespace {

Answer element(Arguments x) {
    const Wrapper wrap(x[0], MethodsOf(x[0]));
    return wrap ? wrap(nb::borrow(x[1])) : Answer();
}

// Whether no plugin's converter would be asked for a list, a tuple, a Fraction or a text.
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
    if (Answer image = raise_into(ring, methods, given, Element(given))) return wrap(image);
    if (PyList_CheckExact(x[1]) || PyTuple_CheckExact(x[1]))
        return reads_plain() ? wrap(methods->from_other(given)) : Answer();
    const Answer n = PyUnicode_CheckExact(x[1]) && reads_plain() ? read_decimal(given) : Answer();
    return n ? wrap(methods->from_int(n)) : Answer();
}

Answer make_elements(Arguments x) {
    if (!is_vector(x[1]) && !PyTuple_CheckExact(x[1]) && !PyList_CheckExact(x[1])) return {};
    const Wrapper wrap(x[0], MethodsOf(x[0]));
    if (!wrap) return {};
    // The collector would go over the growing list again and again, and find no garbage in it.
    struct Pause {
        const int was_enabled = PyGC_Disable();
        ~Pause() { was_enabled&& PyGC_Enable(); }
    } pause;
    const Answer all = checked(PySequence_List(x[1]));
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(all.ptr()); ++i) {
        Answer element = wrap(nb::borrow(PyList_GET_ITEM(all.ptr(), i)));
        if (!element || PyList_SetItem(all.ptr(), i, element.release().ptr()) < 0) return {};
    }
    return all;
}

// The ring of plain ints, if its raw values are those.
nb::object ring_of_ints() {
    static PyObject *stamp = nullptr, *ring = nullptr;
    const nb::object now = nb::borrow(core.stamp_now());
    if (now.ptr() != stamp) {
        Py_XSETREF(ring, checked(call(core.ring_of_ints).release().ptr()).release().ptr());
        Py_XSETREF(stamp, now.inc_ref().ptr());
    }
    const nb::object found = nb::borrow(ring);
    const MethodsOf methods(found);
    return methods && methods->is_integers ? found : nb::object();
}

// For one or two elements of one ring, or as many ints.
template <int COUNT>
Answer unify(Arguments x) {
    Element a(x[0]), b(x[COUNT - 1]);
    const bool plain = is_int(x[0]) && is_int(x[COUNT - 1]);
    if (plain)
        a.ring = b.ring = ring_of_ints(), a.value = nb::borrow(x[0]),
        b.value = nb::borrow(x[COUNT - 1]);
    if (!a || !a.ring.is(b.ring)) return {};
    nb::object wrap = nb::getattr(a.ring, plain ? core.names.to_number : core.names.element);
    nb::object values = checked(PyList_New(COUNT));
    PyList_SET_ITEM(values.ptr(), 0, a.value.release().ptr());
    if (COUNT == 2) PyList_SET_ITEM(values.ptr(), 1, b.value.release().ptr());
    Answer result = checked(core.operands->tp_alloc(core.operands, 3));
    PyTuple_SET_ITEM(result.ptr(), 0, a.ring.release().ptr());
    PyTuple_SET_ITEM(result.ptr(), 1, values.release().ptr());
    PyTuple_SET_ITEM(result.ptr(), 2, wrap.release().ptr());
    return result;
}

template <int COUNT>
Answer dispatch(Arguments x) {
    if (COUNT == 3 && x[2] != Py_None) return {};
    if (!PyUnicode_CheckExact(x[0]) || !PyUnicode_CHECK_INTERNED(x[0])) return {};
    const MethodsOf methods(x[1]);
    Planned* planned = methods ? methods->planned(x[0]) : nullptr;
    return planned ? planned->function(x[1]) : Answer();
}

template <vectorcallfunc first, Py_ssize_t COUNT, vectorcallfunc otherwise>
PyObject* by_count(PyObject* self, Arguments x, size_t count, PyObject* keywords) {
    return (PyVectorcall_NARGS(count) == COUNT ? first : otherwise)(self, x, count, keywords);
}

const TwinEntry TWINS[] = {
    {"__call__", run_twin<construct, 2>},
    {"element", run_twin<element, 2>},
    {"make_elements", run_twin<make_elements, 2>},
    {"unify", by_count<run_twin<unify<1>, 1>, 1, run_twin<unify<2>, 2>>},
    {"dispatch", by_count<run_twin<dispatch<2>, 2>, 2, run_twin<dispatch<3>, 3>>},
};

} // namespace

Span<TwinEntry> function_twins() { return {TWINS, std::size(TWINS)}; }

Answer raise_into(H ring, const MethodsOf& methods, H object, const Element& element) {
    if (is_int(object)) return from_int(ring, methods, object);
    if (!methods) return {};
    if (!element) {
        Answer image = methods->from_fraction(object);
        return image && reads_plain() ? image : Answer();
    }
    if (const MethodsOf source(element.ring); source && source->is_integers)
        return methods->from_int(element.value);
    return methods->embed(element.ring, element.value);
}

Answer coefficient(H ring, const MethodsOf& methods, H object) {
    if (is_int(object)) return methods->from_int(object);
    const Element element(object);
    return element.ring.is(ring) ? element.value : raise_into(ring, methods, object, element);
}

Answer coefficients(H ring, const nb::tuple& objects) {
    const MethodsOf methods(ring);
    if (!methods) return {};
    nb::list values;
    for (H each : objects) {
        const Answer value = coefficient(ring, methods, each);
        if (!value) return {};
        values.append(value);
    }
    return tuple_of(values);
}

} // namespace symcore
