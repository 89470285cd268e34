// The transforms modulo the 50-bit primes. Compiled once for each way to multiply such numbers.
//
// A lanes header defines LOG_LANES and COST, includes large_lanes.hpp, defines the fused products
// of its kind, and then includes the field that uses them.
#include <cfenv>

#include "kernels.hpp"

#include LANES_HEADER

#include "large_leaves.hpp"

#include "butterflies.hpp"
#include "large_conversions.hpp"
#include "weigh.hpp"

namespace symcore {
namespace {

// The bounds on doubles need rounding to nearest, which other code in the process may have changed.
template <auto Kernel, class... Arguments>
void to_nearest(Arguments... arguments) {
    const auto volatile kernel = Kernel; // so that no step of it moves past a change of mode
    if (Field::rounds_as_needed()) return kernel(arguments...);
    std::fenv_t before;
    std::fegetenv(&before);
    std::fesetround(FE_TONEAREST);
    kernel(arguments...);
    std::fesetenv(&before);
}

} // namespace

extern const LargeKernels LARGE_TABLE;
const LargeKernels LARGE_TABLE = {
    Field::NAME,
    LOG_LANES,
    COST,
    Field::LOST_BITS,
    {to_nearest<two_levels<true, Field>>, to_nearest<two_levels<false, Field>>,
     to_nearest<spread<Field>>, to_nearest<finish<Field>>},
    to_nearest<from_narrow>,
    to_nearest<from_wide>,
    to_nearest<from_digits>,
    to_nearest<mix>,
    to_nearest<to_words>,
    encode,
    to_nearest<weigh<Field>>,
};

} // namespace symcore
