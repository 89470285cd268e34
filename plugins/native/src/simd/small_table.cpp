// The transforms modulo the small primes. Compiled once for each instruction set, as table.cpp is.
#include "kernels.hpp"

#include LANES_HEADER

#include "small_field.hpp"

#include "butterflies.hpp"
#include "conversions.hpp"
#include "weigh.hpp"

namespace symcore {

template <class F>
constexpr Butterflies<u32> BUTTERFLIES = {two_levels<true, F>, two_levels<false, F>, spread<F>,
                                          finish<F>};

extern const SmallKernels SMALL_TABLE;
const SmallKernels SMALL_TABLE = {
    LOG_LANES,
    BUTTERFLIES<Field<true>>,
    BUTTERFLIES<Field<false>>,
    mix,
    mix_wide,
    narrow,
    from_digits,
    positional,
    weigh<Field<true>>,
};

} // namespace symcore
