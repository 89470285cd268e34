// The kernels for primality and for factoring integers.
#pragma once

#include <nanobind/nanobind.h>

namespace symcore {

void bind_primes(nanobind::module_& module);

} // namespace symcore
