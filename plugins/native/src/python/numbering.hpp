// The indices of a finite ring's values.
#pragma once

#include "ring.hpp"

namespace symcore {

// The lowest floor of a tower, whose values lie side by side in those above.
inline const Ring& ground_of(const Ring& ring) {
    return ring.base && !ring.binary ? ground_of(*ring.base) : ring;
}

// A value is `rank` digits, each a value of the ground.
struct Numbering {
    const Ring* ground;
    size_t rank, width;
    u64 largest = 0; // of the digits, if they fit a word
    size_t bits = 0; // of a digit of a binary ground

    explicit Numbering(const Ring& ring) : ground(&ground_of(ring)) {
        width = ground->m.width, rank = ring.m.width / width;
        if (ground->narrow) largest = ground->narrow->m.largest;
        if (ground->wide) largest = ground->wide->m.largest;
        if (ground->binary && (bits = ground->degree) <= 64) largest = ~u64(0) >> (64 - bits);
    }
    bool fits_word() const {
        u128 order = 1;
        for (size_t i = 0; i < rank && order <= u128(1) << 64; ++i)
            order = order >> 64 ? order + 1 : order * (u128(largest) + 1);
        return largest && order <= u128(1) << 64;
    }
    INLINE u64 digit(const Byte* at) const {
        return width == 1 ? *at : width == 4 ? *as<u32>(at) : *as<u64>(at);
    }
    INLINE u64 index(const Byte* value) const {
        u64 number = 0;
        for (size_t k = rank; k--;) number = number * (largest + 1) + digit(value + k * width);
        return number;
    }
    // False if there is no such index.
    INLINE bool set_index(Byte* value, u64 number) const {
        for (size_t k = 1; k < rank; ++k, value += width, number /= largest + 1)
            set_digit(value, number % (largest + 1));
        return set_digit(value, number), number <= largest;
    }
    INLINE void set_digit(Byte* at, u64 x) const {
        width == 1   ? void(*at = Byte(x))
        : width == 4 ? void(*as<u32>(at) = u32(x))
                     : void(*as<u64>(at) = x);
    }
};

} // namespace symcore
