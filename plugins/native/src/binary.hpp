// Products over GF(2).
#pragma once

#include "types.hpp"

namespace symcore {

// Neither operand is empty.
void mul_binary(u32* out, Span<u32> a, Span<u32> b, size_t threads);

} // namespace symcore
