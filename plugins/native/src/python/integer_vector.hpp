// Vectors of integers: packed at one width, or a tuple where that would waste room.
#pragma once

#include <optional>

#include "vector.hpp"
#include "zz/fixed.hpp"

namespace symcore {

// Beside longer integers, Python's work for each is small, and its plugins multiply them faster.
constexpr size_t MAX_WIDTH = 256;

// About what an integer of so many limbs takes in a tuple. Zero has no limbs.
inline size_t boxed_bytes(size_t limbs) { return limbs ? 32 + 8 * limbs : 8; }

// Whether to pack so many integers, which take `boxed` bytes in a tuple.
inline bool is_even(size_t count, size_t width, u128 boxed) {
    const u128 limbs = u128(count) * width;
    return width == 1 || (width <= MAX_WIDTH && (limbs <= 32 || 8 * limbs <= boxed + boxed / 2));
}

inline Kind integer_kind(size_t width) { return {nullptr, 8 * width}; }
inline bool is_packed_integers(nb::handle object) {
    return is_vector(object) && !as_vector(object)->ring;
}
inline Fixed fixed(Entries a) { return {as<u64>(a.data), a.size, a.width / 8}; }

// Any iterable, as a Vector if it holds only plain ints and they are even, and else as a tuple.
nb::object pack_integers(nb::handle values);
nb::object pack_integers(const IntegerList& list);

// A new Vector at the least width that it needs, or as a tuple.
nb::object settle(nb::object vector);

nb::object with_width(const Packed& a, size_t width);

// The ints of any iterable.
IntegerList integer_list(nb::handle values);

} // namespace symcore
