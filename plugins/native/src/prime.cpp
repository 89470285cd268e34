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

template <class Word>
Word root_of_unity(int levels, const Modulus<Word>& m) {
    Word non_square = 2;
    while (power(non_square, m.largest / 2, m) == 1) ++non_square;
    return power(non_square, m.largest >> levels, m);
}

// Each table covers the next bits of the index, and starts from `one`. `root` has order 2^levels,
// and w[2^j] has order 2^(j + 2).
template <class Word>
void fill_tables(std::initializer_list<Word*> tables, size_t size, Word one, Word root, int levels,
                 const Modulus<Word>& m) {
    Word of_bit[MAX_LARGE_LEVELS] = {};
    for (int j = levels - 2; j >= 0; --j, root = m.mul(root, root)) of_bit[j] = root;
    int bit = 0;
    for (Word* table : tables) {
        table[0] = one;
        for (size_t done = 1; done < size && of_bit[bit]; done *= 2, ++bit)
            for (size_t i = 0; i < done; ++i) table[done + i] = m.mul(table[i], of_bit[bit]);
    }
}

// Calls put(row, column, i) with the w[i] that belongs at each place in the twiddles of block 0.
template <class Word, class Put>
void for_first_twiddles(const Put& put) {
    auto below_top_bit = [](size_t x) { return x & ~(size_t(1) << (63 - __builtin_clzll(x | 1))); };
    for (size_t row = 0; row < Twiddles<Word>::ROWS; ++row)
        for (size_t column = 0; column < Twiddles<Word>::COLUMNS; ++column) {
            const size_t i = below_top_bit(row);
            put(row, column, row ? column * (row - i) + i : below_top_bit(column));
        }
}

void fill_roots(Roots& roots, u32 root, int levels, const Modulus<u32>& m) {
    fill_tables({roots.low, roots.high}, Roots::TABLE, m.radix, root, levels, m);
    for_first_twiddles<u32>([&](size_t row, size_t column, size_t i) {
        roots.first.value[row][column] = m.unweight(roots.low[i]);
        roots.first.quotient[row][column] = roots.low[i] * m.minus_inverse;
    });
}

void fill_roots(LargeRoots& roots, u64 root, const Modulus<u64>& m) {
    fill_tables({roots.of_byte[0], roots.of_byte[1], roots.of_byte[2]}, 256, u64(1), root,
                MAX_LARGE_LEVELS, m);
    for_first_twiddles<u64>(
        [&](size_t row, size_t column, size_t i) { roots.first[row][column] = roots.at(i, m); });
}

template <class Word>
void fill_garner(Word* weights, size_t index, const Modulus<Word>& m) {
    Word product = 1;
    for (size_t j = 0; j < index; ++j) {
        weights[j] = m.neg(product);
        product = m.mul(product, prime_number<Word>(j));
    }
    weights[index] = m.invert(product);
    for (size_t j = 0; j < index; ++j) weights[j] = m.mul(weights[j], weights[index]);
}

template <class Word, size_t Count>
void fill_halved(Word (&powers)[Count], const Modulus<Word>& m) {
    powers[0] = 1;
    for (size_t i = 1; i < Count; ++i) powers[i] = m.mul(powers[i - 1], m.n / 2 + 1);
}

template <class Word>
constexpr size_t COUNT = sizeof(Word) == 4 ? MAX_PRIMES : MAX_LARGE_PRIMES;

// Lower bounds on log2 of the products of the first primes, found a bit at a time by squaring.
template <class Word>
constexpr auto CAPACITY = [] {
    std::array<double, COUNT<Word>> bits{};
    double total = 0;
    for (size_t i = 0; i < bits.size(); ++i) {
        auto x = double(prime_number<Word>(i));
        for (; x >= 2; x /= 2) total += 1;
        for (double bit = 0.5; bit > 1e-9; bit /= 2)
            if ((x *= x) >= 2) x /= 2, total += bit;
        bits[i] = total - 1e-6; // room for the rounding errors of callers
    }
    return bits;
}();

} // namespace

Prime::Prime(u32 p, size_t index)
    : modulus(p - 1), max_levels(std::min(__builtin_ctz(p - 1), MAX_LEVELS)) {
    const Modulus<u32>& m = modulus;
    const u32 root = root_of_unity(max_levels, m);
    fill_roots(forward, root, max_levels, m);
    fill_roots(inverse, m.invert(root), max_levels, m);
    fill_garner(garner, index, m), fill_halved(halved, m);
    for (u32& weight : garner) weight = m.weight(weight);
}

LargePrime::LargePrime(u64 p, size_t index) : modulus(p - 1) {
    // In integers, whatever the mode of rounding. The quotient has 53 bits.
    reciprocal = double(u64(((u128(1) << 102) + p / 2) / p)) * 0x1p-102;
    const u64 root = root_of_unity(max_levels, modulus);
    fill_roots(forward, root, modulus);
    fill_roots(inverse, modulus.invert(root), modulus);
    if (index < MAX_WORD_PRIMES) fill_garner(garner, index, modulus);
    fill_halved(halved, modulus);
}

std::unique_ptr<Prime> make_prime(u64 n) {
    if (n >= NARROW_LIMIT || n % 16 != 1 || !is_prime(u32(n))) return nullptr;
    return std::make_unique<Prime>(u32(n), 0);
}

// No lock, so that neither a race nor a fork can block: the loser of a race drops its copy.
template <class Word>
const PrimeOf<Word>& crt_prime(size_t index) {
    static std::atomic<const PrimeOf<Word>*> tables[COUNT<Word>];
    const PrimeOf<Word>* known = tables[index].load(std::memory_order_acquire);
    if (known) return *known;
    auto built = std::make_unique<PrimeOf<Word>>(prime_number<Word>(index), index);
    return tables[index].compare_exchange_strong(known, built.get()) ? *built.release() : *known;
}

template <class Word>
size_t primes_for(double bits) {
    size_t count = 0;
    while (count < COUNT<Word> && CAPACITY<Word>[count] <= bits) ++count;
    return count + 1;
}

template const Prime& crt_prime<u32>(size_t);
template const LargePrime& crt_prime<u64>(size_t);
template size_t primes_for<u32>(double);
template size_t primes_for<u64>(double);

} // namespace symcore
