// GF(2)[a]/(m), for any m. A value has one bit for each power of a: in a byte up to degree 8, where
// products are byte shuffles, and in words above, where they are carry-less.
#pragma once

#include "arithmetic.hpp"

namespace symcore {

class BinaryRing : public Arithmetic {
public:
    // `tail` has the coefficients below the leading one: from 1 to 64 MAX_BINARY_WORDS of them.
    static std::shared_ptr<const BinaryRing> make(Span<u32> tail);

    void add(Byte* out, const Byte* a, const Byte* b, size_t count) const final;
    void sub(Byte* out, const Byte* a, const Byte* b, size_t count) const final {
        add(out, a, b, count);
    }
    void neg(Byte* out, const Byte* a, size_t count) const final {
        std::memmove(out, a, count * width);
    }
    void sums(Byte* out, Factors x, Factors y, size_t count, size_t terms) const override;
    bool invert(Byte* out, const Byte* a) const final;
    void mul_fast(Byte* out, Entries a, Entries b, size_t threads) const final;
    Crossover crossover() const override;

    // Between a value and its coefficients, of which there are at most the degree.
    void from_bits(Byte* out, Span<u32> bits) const;
    void to_bits(u32* out, const Byte* a) const; // writes into the slack

    u64 word(const Byte* a, size_t i) const { return width == 1 ? *a : as<u64>(a)[i]; }
    void set_word(Byte* out, size_t i, u64 value) const {
        if (width == 1)
            *out = Byte(value);
        else
            as<u64>(out)[i] = value;
    }

protected:
    BinaryRing(Span<u32> tail, size_t bytes);

    BinaryModulus m_{};
};

} // namespace symcore
