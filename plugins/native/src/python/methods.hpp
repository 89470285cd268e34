// The compiled methods of rings, on raw values. Each does exactly what the ring's method of the
// same name does in Python, or gives no answer; every error of ours is raised by the Python one.
#pragma once

#include <Python.h>
#include <structmember.h>

#include <memory>
#include <vector>

#include "ring.hpp"
#include "unlocked.hpp"

namespace symcore {

using H = nb::handle;

// Empty with a Python error set, or else where the Python method has to answer.
using Answer = nb::object;
inline bool is_open(const Answer& answer) { return !answer && !PyErr_Occurred(); }

// Interned strings.
struct Names {
    PyObject *add, *sub, *neg, *mul, *pow, *exact_div, *divrem, *is_zero, *hash, *from_int,
        *to_number, *element, *evaluate, *from_polynomial, *element_class, *choose, *first,
        *methods;
};

// What the core tells of itself. It is set once, and lives as long as the process.
struct Core {
    PyTypeObject *element, *operands;
    Py_ssize_t ring_offset, value_offset;
    PyObject *scope, *stamp, *dispatch, *current_limits;
    PyObject* methods_for;  // (ring, version of its class): its Methods, or None
    PyObject* reads_plain;  // tells whether the core alone converts plain Python objects
    PyObject* ring_of_ints; // returns it, or None
    Names names;

    H stamp_now() const { return PyList_GET_ITEM(stamp, 0); }
};
extern Core core;

// At exit, CPython ends a daemon thread that asks for the GIL by unwinding its stack, where our
// destructors would count references without it. So whatever may run Python code goes through here.
template <class Call>
INLINE auto in_python(const Call& call) {
    try {
        return call();
    } catch (...) {
        for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
    }
}

template <class... Handles>
INLINE Answer call(H function, const Handles&... arguments) {
    PyObject* all[] = {nullptr, H(arguments).ptr()...};
    constexpr size_t count = sizeof...(arguments) | PY_VECTORCALL_ARGUMENTS_OFFSET;
    return nb::steal(
        in_python([&] { return PyObject_Vectorcall(function.ptr(), all + 1, count, nullptr); }));
}

template <class... Handles>
INLINE Answer call_method(H self, PyObject* name, const Handles&... arguments) {
    PyObject* all[] = {self.ptr(), H(arguments).ptr()...};
    return nb::steal(in_python(
        [&] { return PyObject_VectorcallMethod(name, all, 1 + sizeof...(arguments), nullptr); }));
}

// The place of an attribute in `__slots__`.
Py_ssize_t slot_offset(H type, const char* name);
INLINE PyObject*& slot_at(H object, Py_ssize_t offset) {
    return *reinterpret_cast<PyObject**>(reinterpret_cast<char*>(object.ptr()) + offset);
}

INLINE bool is_int(H object) { return PyLong_CheckExact(object.ptr()); }

// False unless the object is a plain int of at most 60 bits.
INLINE bool read_small(H object, i64& value) {
    if (!is_int(object)) return false;
    const Digits x(object.ptr());
    if (x.digits.size > 2) return false;
    value = x.digits.size ? x.digits[0] : 0;
    if (x.digits.size == 2) value |= i64(x.digits[1]) << DIGIT_BITS;
    if (x.negative) value = -value;
    return true;
}

// The limits in force, cut to a word.
struct Limits {
    size_t degree, bits;
};
Limits current_limits();

// What Python's collector asks of an object that holds references.
struct Visitor {
    visitproc visit;
    void* argument;
    int result = 0;

    template <class... Handles>
    void operator()(const Handles&... all) {
        for (H each : {H(all)...})
            if (each && !result) result = visit(each.ptr(), argument);
    }
};

// `dispatch(operation, ring)`, remembered for as long as the core says that it holds.
class Planned {
public:
    explicit Planned(H operation) : operation_(nb::borrow(operation)) {}
    bool is_for(H operation) const { return operation_.is(operation); }

    Answer function(H ring) {
        PyObject* scope;
        if (PyContextVar_Get(core.scope, nullptr, &scope) < 0) return {};
        Choice none;
        return plan(ring, nb::steal(scope), {}, {}, UNKNOWN_SHAPE, none);
    }

    // Operands with one `shape` have the same lengths and `digit_bits`. With UNKNOWN_SHAPE, the
    // plan is asked each time. known(run) is shown the algorithm that comes first, and may compute
    // its result, if it knows that the algorithm would take these operands.
    static constexpr u64 UNKNOWN_SHAPE = ~u64(0);
    template <class Known>
    INLINE Answer operator()(H ring, H a, H b, u64 shape, const Known& known) {
        PyObject* scope;
        if (PyContextVar_Get(core.scope, nullptr, &scope) < 0) return {};
        const nb::object held = nb::steal(scope);
        Choice choice;
        if (scope_.is(held) && stamp_.is(core.stamp_now()) && choices_)
            if (const Choice& last = choices_[place(shape)]; last.shape == shape) choice = last;
        if (!choice.run) {
            const nb::object function = plan(ring, held, a, b, shape, choice);
            if (!choice.run) return function ? call(function, a, b) : Answer();
        }
        Answer answer = known(choice.first);
        return is_open(answer) ? call(choice.run, ring, a, b) : answer;
    }

    void traverse(Visitor& visit) const;

private:
    struct Choice {
        u64 shape = UNKNOWN_SHAPE;
        nb::object run, first;
    };
    static constexpr int LOG_CHOICES = 8;
    static size_t place(u64 shape) { return shape * 0x9E3779B97F4A7C15 >> (64 - LOG_CHOICES); }

    // Returns the plan's function, and fills in `choice` if the plan tells it.
    nb::object plan(H ring, H scope, H a, H b, u64 shape, Choice& choice);

    nb::object operation_, scope_, stamp_, function_, choose_;
    std::unique_ptr<Choice[]> choices_;
};

class Methods {
public:
    virtual ~Methods() = default;

    virtual Answer add(H, H) { return {}; }
    virtual Answer sub(H, H) { return {}; }
    virtual Answer neg(H) { return {}; }
    virtual Answer mul(H, H) { return {}; }
    virtual Answer pow(H, H) { return {}; }
    virtual Answer inverse(H) { return {}; }
    virtual Answer from_int(H) { return {}; }
    virtual Answer from_other(H) { return {}; }
    virtual Answer from_fraction(H) { return {}; } // only where QQ maps into the ring
    virtual Answer to_number(H) { return {}; }
    virtual Answer is_zero(H) { return {}; }
    virtual Answer hash(H) { return {}; }
    // These three give no answer for a divisor of 0.
    virtual Answer exact_div(H, H) { return {}; }
    virtual Answer divrem(H, H) { return {}; }
    virtual Answer dispatch_divrem(H, H) { return {}; }
    // The image of a raw value of another ring, if that is the ring of the coefficients.
    virtual Answer embed(H, H) { return {}; }
    // A relation such as Py_LT.
    virtual Answer compare(H, H, int) { return {}; }

    // The value of a polynomial at a raw value of `base`.
    virtual Answer evaluate(H, H) { return {}; }
    // A product for which the ring would not dispatch.
    virtual Answer short_mul(H, H) { return {}; }

    virtual void traverse(Visitor&) const {}

    // Null if too many operations are remembered already.
    Planned* planned(H operation) {
        for (const auto& each : plans)
            if (each->is_for(operation)) return each.get();
        return plans.size() < 64 ? plans.emplace_back(new Planned(operation)).get() : nullptr;
    }

    nb::object ring, element_class;
    nb::object base; // the ring of the coefficients, if there are any
    bool is_integers = false;
    std::vector<std::unique_ptr<Planned>> plans;
};

// The Python object that owns a ring's Methods. The ring keeps it among its attributes.
struct MethodsObject {
    PyObject head;
    Methods* methods;
    unsigned version; // of the ring's class
};

nb::object to_python(H ring, std::unique_ptr<Methods> methods);

// The rings last seen. An entry owns nothing: its MethodsObject takes it out when it dies.
struct KnownRing {
    PyObject* ring;
    MethodsObject* owner; // or null
    unsigned version;
};
extern KnownRing known_rings[256][2];

INLINE KnownRing* places_of(H ring) {
    return known_rings[u64(uintptr_t(ring.ptr())) * 0x9E3779B97F4A7C15 >> 56];
}

// A ring's Methods, if it has any, kept alive while this is. A change to the ring's class makes
// them anew.
class MethodsOf {
public:
    INLINE explicit MethodsOf(H ring) {
        const KnownRing* known = places_of(ring);
        known += known->ring != ring.ptr();
        if (known->ring == ring.ptr() && known->version == Py_TYPE(ring.ptr())->tp_version_tag)
            owner_ = nb::borrow(reinterpret_cast<PyObject*>(known->owner));
        else
            owner_ = find(ring);
    }
    explicit operator bool() const { return owner_.is_valid(); }
    Methods* operator->() const { return reinterpret_cast<MethodsObject*>(owner_.ptr())->methods; }

private:
    static nb::object find(H ring); // throws
    nb::object owner_;
};

// The twin of a Python method: it calls `quick`, and the original if that gives no answer.
struct Twin {
    PyObject head;
    vectorcallfunc vectorcall;
    PyObject *original, *dict;
};

template <Answer (*quick)(PyObject* const*), Py_ssize_t COUNT>
PyObject* run_twin(PyObject* self, PyObject* const* arguments, size_t count, PyObject* keywords) {
    if (!keywords && PyVectorcall_NARGS(count) == COUNT) {
        try {
            if (Answer answer = quick(arguments)) return answer.release().ptr();
            if (PyErr_Occurred()) return nullptr;
        } catch (nb::python_error& error) {
            return error.restore(), nullptr;
        } catch (const std::exception&) { // the original meets the same trouble, and can name it
        }
    }
    PyObject* original = reinterpret_cast<Twin*>(self)->original;
    return in_python([&] { return PyObject_Vectorcall(original, arguments, count, keywords); });
}

struct TwinEntry {
    const char* name;
    vectorcallfunc vectorcall;
};
Span<TwinEntry> element_twins();
Span<TwinEntry> function_twins();

void bind_scalar_methods(nb::module_& module);
void bind_number_methods(nb::module_& module);
void bind_polynomial_methods(nb::module_& module);

} // namespace symcore
