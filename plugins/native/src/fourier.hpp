// The discrete Fourier transform in any arithmetic, for any length without a large prime factor.
#pragma once

#include "arithmetic/arithmetic.hpp"

namespace symcore {

constexpr size_t MAX_RADIX = 512;

// out[k] = a(root^k), where root^a.size = 1. Throws std::length_error if a prime above MAX_RADIX
// divides the length.
void fourier(const Arithmetic& m, Byte* out, Entries a, const Byte* root);

} // namespace symcore
