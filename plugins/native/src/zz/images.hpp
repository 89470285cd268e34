// From numbers of a fixed count of limbs to their images modulo the primes of a plan.
#pragma once

#include "convolution.hpp"

namespace symcore {

// `count` numbers of `width` limbs each, in [-2^bits, 2^bits), or from 0 if they are not signed.
// The product of the plan's primes is above 2^bits.
class LimbOperand final : public Operand {
public:
    LimbOperand(const Plan& plan, const u64* data, size_t count, size_t width, size_t bits,
                bool is_signed);
    void load(u32* out, size_t from, size_t count, const Prime& prime) const override;
    void load(u64* out, size_t from, size_t count, const LargePrime& prime,
              const LargeKernels& kernels) const override;

private:
    // One for each digit, and then one for the signs.
    template <class Word>
    RowsOf<Word> rows() const {
        return {reinterpret_cast<Word*>(static_cast<Byte*>(storage_)), stride_,
                digits_ + is_signed_};
    }

    size_t digits_, stride_;
    bool is_signed_;
    Buffer<Byte> storage_;
};

} // namespace symcore
