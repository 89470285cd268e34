// The files that add classes, methods and functions to the module.
#pragma once

#include "ring.hpp"
#include "unlocked.hpp"

namespace symcore {

void bind_ring(nb::module_& module, nb::class_<Ring>& cls);
void bind_sequences(nb::class_<Ring>& cls);
void bind_polynomials(nb::class_<Ring>& cls);
void bind_transforms(nb::module_& module, nb::class_<Ring>& cls);
void bind_integers(nb::module_& module);
void bind_integer_polynomials(nb::module_& module);
void bind_mul_integers(nb::module_& module);

} // namespace symcore
