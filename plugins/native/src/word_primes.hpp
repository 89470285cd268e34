// The base cases of primality and of factoring, for numbers that fit a word.
#pragma once

#include "types.hpp"

namespace symcore {

bool is_word_prime(u64 n);
u64 word_divisor(u64 n); // a proper one, of a composite number

} // namespace symcore
