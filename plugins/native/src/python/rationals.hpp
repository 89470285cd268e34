// Vectors over QQ whose numerators are packed: the bulk operations that change the denominator.
// Each returns null for operands of another form, and where the result might be uneven.
#pragma once

#include "short_forms.hpp"

namespace symcore {

nb::object add_rationals(const RationalForm& form, H first, H second, bool subtract, bool trim);
// The classical product of polynomials.
nb::object mul_rationals(const RationalForm& form, H first, H second);

void bind_rationals(nb::module_& module);

} // namespace symcore
