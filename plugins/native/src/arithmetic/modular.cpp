#include "modular.hpp"

#include "../classical.hpp"

namespace symcore {

void Modular::mul_fast(Byte* out, Entries a, Entries b, size_t threads) const {
    if (a.size > b.size) std::swap(a, b);
    const Plan plan = plan_wrapped(a.size, b.size, primes(double(a.size)));
    const size_t length = a.size + b.size - 1;
    const size_t excess = b.size <= plan.size && plan.size < length ? length - plan.size : 0;
    {
        const auto x = operand(plan, a), y = a.is(b) ? nullptr : operand(plan, b);
        recombine(out, product(plan, *x, y ? *y : *x, threads), 0, length - excess, threads);
    }
    if (!excess) return;
    // The top coefficients have wrapped onto the lowest, which depend on little of the operands.
    Values low(*this, 2 * excess);
    if (excess < 4 * crossover().threshold)
        mul_schoolbook(*this, low[0], a, b, excess);
    else
        Modular::mul_fast(low[0], a.first(excess), b.first(excess), threads);
    sub(out + plan.size * width, out, low[0], excess);
    std::memcpy(out, low[0], excess * width);
}

Primes Modular::cyclic_primes(size_t min_size, size_t terms) const {
    check_length(min_size);
    return primes(double(std::max(MIN_SIZE, size_t(1) << ceil_log2(min_size))) * double(terms));
}

Buffer<Byte> Modular::cyclic_spectrum(const Plan& plan, Entries a, size_t threads) const {
    if (a.size <= plan.size) return spectrum(plan, *operand(plan, a), threads);
    Values folded(*this, plan.size);
    copy_padded(folded[0], a, plan.size);
    for (size_t at = plan.size; at < a.size; at += plan.size)
        add(folded[0], folded[0], a[at], std::min(plan.size, a.size - at));
    return spectrum(plan, *operand(plan, folded.first(plan.size)), threads);
}

} // namespace symcore
