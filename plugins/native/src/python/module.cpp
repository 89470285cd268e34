// The module symcore_native._kernels. _kernels.pyi documents it.
#include <nanobind/stl/string_view.h>

#include "bindings.hpp"
#include "primes.hpp"

namespace symcore {
void bind_floors(nb::class_<Ring>& cls);
void bind_lattices(nb::module_& module);
void bind_matrices(nb::module_& module, nb::class_<Ring>& cls);
void bind_numbering(nb::class_<Ring>& cls);
void bind_quotients(nb::module_& module, nb::class_<Ring>& cls);
void bind_methods(nb::module_& module);
void bind_indices(nb::module_& module, nb::class_<Ring>& cls);
void bind_series(nb::module_& module, nb::class_<Ring>& cls);
void bind_planes(nb::class_<Ring>& cls);
void bind_terms(nb::module_& module);
void bind_short_polynomials(nb::module_& module, nb::class_<Ring>& ring);
} // namespace symcore

using namespace symcore;

NB_MODULE(_kernels, module) {
    nb::set_leak_warnings(false); // rings and their moduli live in caches until the process ends
    bind_vector(module);
    nb::class_<Ring> ring(module, "Ring", nb::is_final());
    bind_ring(module, ring);
    bind_sequences(ring);
    bind_indices(module, ring);
    bind_terms(module);
    bind_planes(ring);
    bind_polynomials(ring);
    bind_series(module, ring);
    bind_matrices(module, ring);
    bind_numbering(ring);
    bind_quotients(module, ring);
    bind_transforms(module, ring);
    bind_floors(ring);
    bind_lattices(module);
    bind_integers(module);
    bind_integer_polynomials(module);
    bind_mul_integers(module);
    bind_short_polynomials(module, ring);
    bind_primes(module);
    bind_methods(module);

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
