// mul_integers: between tuples of Python integers and the integer product.
#include "integers.hpp"
#include "ring.hpp"
#include "unlocked.hpp"

namespace symcore {
namespace {

// The digits stay where they are, in ints that the tuple keeps alive.
Coefficients non_zero(const nb::tuple& values) {
    Coefficients found;
    size_t index = 0;
    for (nb::handle value : values) {
        const auto [digits, negative] = digits_of(value.ptr());
        if (digits.size) found.push_back({index, digits, negative});
        ++index;
    }
    return found;
}

double work(const Coefficients& a) {
    size_t widest = 0;
    for (const Coefficient& c : a) widest = std::max(widest, c.digits.size);
    return 4 * TRANSFORM_WORK * double(widest) * double(a.back().index + 1);
}

nb::object mul_integers(nb::tuple first, nb::tuple second, nb::handle modulus, nb::handle limit) {
    const size_t threads = threads_of(limit);
    if (!modulus.is_none())
        if (const Digits n = digits_of(modulus.ptr()); n.negative || !n.digits.size)
            throw nb::value_error("the modulus must be positive");
    const Coefficients a = non_zero(first);
    const Coefficients other = first.is(second) ? Coefficients() : non_zero(second);
    const Coefficients& b = first.is(second) ? a : other;
    std::optional<IntegerProduct> product;
    if (!a.empty() && !b.empty())
        compute(work(a) + work(b), [&] { product.emplace(a, b, threads); });

    const size_t length = product_length(first.size(), second.size());
    nb::object result = checked(PyTuple_New(Py_ssize_t(length)));
    PyObject_GC_UnTrack(result.ptr()); // ints form no cycles, and no signal handler may see gaps
    const nb::int_ zero(0);
    size_t done = 0;
    auto zeros_until = [&](size_t index) {
        for (; done < index; ++done) PyTuple_SET_ITEM(result.ptr(), done, Py_NewRef(zero.ptr()));
    };
    if (product)
        product->read([&](const Coefficient& c) {
            nb::object value = make_int(c.digits, c.negative);
            if (!modulus.is_none())
                value = checked(PyLong_Type.tp_as_number->nb_remainder(value.ptr(), modulus.ptr()));
            if (c.index >> 12 != done >> 12 || c.index % 4096 == 0)
                if (PyErr_CheckSignals() < 0) throw nb::python_error();
            zeros_until(c.index);
            PyTuple_SET_ITEM(result.ptr(), done++, value.release().ptr());
        });
    zeros_until(length);
    return result;
}

} // namespace

void bind_mul_integers(nb::module_& module) {
    module.def("mul_integers", mul_integers, nb::arg(), nb::arg(), nb::arg().none(), nb::arg());
}

} // namespace symcore
