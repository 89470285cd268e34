// The module symcore_native._kernels. _kernels.pyi documents it.
#include <nanobind/stl/string_view.h>

#include "ring.hpp"

using namespace symcore;

namespace {

void construct(Ring* self, nb::handle n) {
    const char* message = "the modulus must be in [2, 2^64]";
    Digits{n.ptr()}; // raises TypeError unless n is an int
    const nb::object top =
        checked(PyLong_Type.tp_as_number->nb_subtract(n.ptr(), nb::int_(1).ptr()));
    const u64 largest = word_of(top, ~u64(0), message);
    if (!largest) throw nb::value_error(message);
    new (self) Ring(largest);
}

} // namespace

NB_MODULE(_kernels, module) {
    nb::set_leak_warnings(false); // rings and their moduli live in caches until the process ends
    bind_vector(module);
    nb::class_<Ring> ring(module, "Modulus", nb::is_final());
    ring.def("__init__", construct);
    bind_from_ints(ring);
    bind_sequences(ring);
    bind_polynomials(ring);
    bind_transforms(module, ring);
    bind_mul_integers(module);

    module.def("instruction_sets", [] {
        nb::list names;
        for (const Kernels* set : usable_kernels()) names.append(set->name);
        return names;
    });
    module.def("instruction_set", [] { return kernels().name; });
    module.def("use_instruction_set", [](std::string_view name) {
        if (!use_kernels(name)) throw nb::value_error("this CPU has no such instruction set");
    });
}
