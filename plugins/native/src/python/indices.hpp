// `take`, `sum_at` and `support` over ZZ. Each gives None for integers that are not packed.
#pragma once

#include "ints.hpp"

namespace symcore {

nb::object take_integers(nb::handle values, nb::handle places);
nb::object sum_integers_at(nb::handle values, nb::handle places, nb::handle length);
nb::object support_of_integers(nb::handle values);

} // namespace symcore
