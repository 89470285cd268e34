// Integers of any sizes, as signs and limbs.
#pragma once

#include "naturals.hpp"

namespace symcore {

struct Integer {
    Natural size;
    bool negative;

    Integer operator-() const { return {size, !negative}; }
};

// Between that form and two's complement in `width` limbs.

// `scratch` has `width` limbs, and holds the result if that is negative.
inline Integer from_signed(u64* scratch, const u64* entry, size_t width) {
    const bool negative = i64(entry[width - 1]) < 0;
    if (negative) negate_limbs(scratch, entry, width);
    return {Natural{negative ? scratch : entry, width}.trimmed(), negative};
}

inline void to_signed(u64* out, Integer x, size_t width) {
    const u64 flip = -u64(x.negative);
    u64 carry = x.negative;
    for (size_t i = 0; i < width; ++i)
        carry = __builtin_add_overflow((i < x.size.size ? x.size[i] : 0) ^ flip, carry, &out[i]);
}

inline size_t signed_width(Integer x) { return bit_length(x.size) / 64 + 1; }

class IntegerList {
public:
    size_t size() const { return items_.size(); }
    size_t widest() const { return widest_; } // in limbs
    size_t limbs() const { return limbs_.size(); }
    // Valid until the list grows.
    Integer operator[](size_t i) const {
        const Item& item = items_[i];
        return {{limbs_.data() + item.start, item.size}, bool(item.negative)};
    }

    void reserve(size_t count, size_t width) {
        items_.reserve(count), limbs_.reserve(count * width);
    }
    void push(Integer x) {
        items_.push_back({limbs_.size(), x.size.size, x.negative && x.size.size});
        for (const u64 limb : x.size) limbs_.push_back(limb);
        if (x.size.size > widest_) widest_ = x.size.size;
    }
    void resize(size_t count) { items_.resize(count); }
    void reverse();
    void trim() {
        while (size() && !items_.back().size) items_.pop_back();
    }

private:
    struct Item {
        size_t start, size : 63, negative : 1;
    };
    std::vector<Item> items_;
    Limbs limbs_;
    size_t widest_ = 0;
};

// The product of two non-empty polynomials, by IntegerProduct. Pass one object twice for a square.
IntegerList mul_by_pieces(const IntegerList& a, const IntegerList& b, size_t threads);

} // namespace symcore
