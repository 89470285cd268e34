#include "prime.hpp"

#include <algorithm>
#include <array>
#include <atomic>

namespace symcore {
namespace {

// The strong test to bases 2, 7 and 61 is exact below 2^32.
bool is_prime(u32 n) {
    const Modulus<u32> m(n - 1);
    const int twos = __builtin_ctz(n - 1);
    for (u32 base : {2, 7, 61}) {
        u32 x = power(base % n, (n - 1) >> twos, m);
        if (x == 1 || base == n) continue;
        for (int i = 1; i < twos && x != n - 1; ++i) x = m.mul(x, x);
        if (x != n - 1) return false;
    }
    return true;
}

// `root` has order 2^levels, and w[2^j] has order 2^(j + 2).
void fill_roots(Roots& roots, u32 root, int levels, const Modulus<u32>& m) {
    u32 of_bit[MAX_LEVELS] = {};
    for (int j = levels - 2; j >= 0; --j, root = m.mul(root, root)) of_bit[j] = root;
    int bit = 0;
    for (u32* table : {roots.low, roots.high}) {
        table[0] = m.radix;
        for (size_t done = 1; done < Roots::TABLE && of_bit[bit]; done *= 2, ++bit)
            for (size_t i = 0; i < done; ++i) table[done + i] = m.mul(table[i], of_bit[bit]);
    }
    const u32 over_radix = m.invert(m.radix);
    auto below_top_bit = [](size_t x) { return x & ~(size_t(1) << (63 - __builtin_clzll(x | 1))); };
    for (size_t row = 0; row < Twiddles::ROWS; ++row)
        for (size_t column = 0; column < Twiddles::COLUMNS; ++column) {
            const size_t i = below_top_bit(row);
            const u32 w = roots.low[row ? column * (row - i) + i : below_top_bit(column)];
            roots.first.value[row][column] = m.mul(w, over_radix);
            roots.first.quotient[row][column] = w * m.minus_inverse;
        }
}

// Lower bounds on log2 of the products of the first primes, found a bit at a time by squaring.
constexpr auto CAPACITY = [] {
    std::array<double, MAX_PRIMES> bits{};
    double total = 0;
    for (size_t i = 0; i < MAX_PRIMES; ++i) {
        double x = CRT_PRIMES[i];
        for (; x >= 2; x /= 2) total += 1;
        for (double bit = 0.5; bit > 1e-9; bit /= 2)
            if ((x *= x) >= 2) x /= 2, total += bit;
        bits[i] = total - 1e-6; // room for the rounding errors of callers
    }
    return bits;
}();

std::atomic<const Prime*> crt_tables[MAX_PRIMES];

} // namespace

Prime::Prime(u32 p, size_t index)
    : modulus(p - 1), max_levels(std::min(__builtin_ctz(p - 1), MAX_LEVELS)) {
    const Modulus<u32>& m = modulus;
    u32 non_square = 2;
    while (power(non_square, (p - 1) / 2, m) == 1) ++non_square;
    const u32 root = power(non_square, (p - 1) >> max_levels, m);
    fill_roots(forward, root, max_levels, m);
    fill_roots(inverse, m.invert(root), max_levels, m);

    u32 product = 1;
    for (size_t j = 0; j < index; ++j) {
        earlier[j] = m.neg(product);
        product = m.mul(product, CRT_PRIMES[j]);
    }
    const u32 factor = m.weight(m.invert(product));
    for (u32& weight : earlier) weight = m.mul(weight, factor);
    // The leaf products divide by 2^32, and each level of the inverse doubles.
    unscale[0] = m.mul(factor, m.radix);
    for (int i = 1; i <= MAX_LEVELS; ++i) unscale[i] = m.mul(unscale[i - 1], (p + 1) / 2);
}

std::unique_ptr<Prime> make_prime(u64 n) {
    if (n >= NARROW_LIMIT || n % 16 != 1 || !is_prime(u32(n))) return nullptr;
    return std::make_unique<Prime>(u32(n), 0);
}

// No lock, so that neither a race nor a fork can block: the loser of a race drops its copy.
const Prime& crt_prime(size_t index) {
    const Prime* known = crt_tables[index].load(std::memory_order_acquire);
    if (known) return *known;
    auto built = std::make_unique<Prime>(CRT_PRIMES[index], index);
    return crt_tables[index].compare_exchange_strong(known, built.get()) ? *built.release()
                                                                         : *known;
}

size_t primes_for(double bits) {
    size_t count = 0;
    while (count < MAX_PRIMES && CAPACITY[count] <= bits) ++count;
    return count + 1;
}

} // namespace symcore
