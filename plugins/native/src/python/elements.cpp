// The twins of the elements' operators. A ring without compiled methods has its own called by
// name, just as the Python operators would call them.
#include "elements.hpp"

namespace symcore {
namespace {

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
    const Element b(x[1]);
    return a && !b ? mixed<Operation, true>(x[0], a, x[1], b) : Answer();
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

Answer evaluate(Arguments x) {
    const Element f(x[0]);
    if (!f) return {};
    const MethodsOf methods(f.ring);
    if (!methods || !methods->base) return {};
    const MethodsOf inner(methods->base);
    const Wrapper wrap(methods->base, inner);
    const Answer point = wrap && inner ? coefficient(methods->base, inner, x[1]) : Answer();
    return point ? wrap(methods->evaluate(f.value, point)) : Answer();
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
    {"evaluate", run_twin<evaluate, 2>},
};

} // namespace

Span<TwinEntry> element_twins() { return {TWINS, std::size(TWINS)}; }

} // namespace symcore
