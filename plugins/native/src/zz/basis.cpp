// With P the product of the primes, P[j] = P / p[j], and y[j] = x / P[j] modulo p[j],
//
//     x = sum(y[j] P[j]) - v P,    where the count of wraps v is sum(y[j] / p[j]) - x / P.
//
// As x / P keeps clear of the ends of its range, two digits of each 1 / p[j] give v exactly. For a
// residue, the weights P[j] and -P are taken modulo n. Two digits of each weight over n then give
// the quotient of the sum by n. A bias makes it right or, rarely, one too large, which a sign
// tells.
#include "basis.hpp"

#include <tuple>

#include "parallel.hpp"

namespace symcore {
namespace {

// Never destroyed: other threads may still be computing while the process exits.
const Basis* const integers = new Basis;

Limbs times(const Limbs& a, u64 factor) {
    Limbs product(a.size() + 1);
    product.back() = add_multiple(product.data(), a.data(), a.size(), factor);
    return product.resize(std::max<size_t>(1, natural(product).size)), product;
}

Limbs padded(Natural a, size_t limbs) {
    Limbs copy(limbs);
    return copy_padded(copy.data(), a, limbs), copy;
}

// Modulo 2^(64 limbs).
Limbs negated(Natural a, size_t limbs) {
    Limbs copy = padded(a, limbs);
    return negate_limbs(copy.data(), copy.data(), limbs), copy;
}

template <class Word>
struct Table : Weights<Word> {
    static constexpr int BITS = WEIGHT_BITS<Word>;
    static constexpr u64 BASE = u64(1) << BITS;
    Word scale[MAX_LARGE_PRIMES]; // 1 / P[j]
    std::vector<Word> storage;

    void fill(const Plan& plan, Natural n) {
        const size_t k = this->primes = plan.count;
        Limbs all{1};
        for (size_t j = 0; j < k; ++j) all = times(all, prime_number<Word>(j));
        const size_t digits = this->digits =
            ceil_div(n.size ? bit_length(n) + 1 : bit_length(natural(all)), BITS);
        const size_t limbs = digits + 1;

        // The first term of these two is the constant BASE, whose weight is the bias.
        std::vector<Limbs> wraps{{n.size ? BASE >> 9 : BASE / 2}}, fractions{{256}}, result;
        for (size_t j = 0; j < k; ++j) {
            const Modulus<Word>& m = (this->prime[j] = &crt_prime<Word>(j))->modulus;
            Word cofactor = 1;
            for (size_t i = 0; i < k; ++i)
                if (i != j) cofactor = m.mul(cofactor, m.reduce(prime_number<Word>(i)));
            scale[j] = m.invert(cofactor);
            wraps.push_back({u64((u128(1) << 2 * BITS) / m.n)});
            const u64 p = m.n;
            Divisor by_prime({&p, 1});
            by_prime.divide(natural(all));
            result.push_back(padded(by_prime.quotient(), all.size()));
        }
        if (n.size) {
            Divisor by_n(n);
            by_n.divide(natural(all));
            result.push_back(padded(by_n.remainder(), n.size));
            sub_limbs(result[k].data(), n.data, result[k].data(), n.size);
            for (Limbs& weight : result) {
                by_n.divide(natural(weight));
                weight = padded(by_n.remainder(), n.size);
                by_n.divide(natural(times(times(weight, BASE), BASE)));
                fractions.push_back(padded(by_n.quotient(), 2));
            }
            result.push_back(negated(n, limbs));
            result.push_back(times(result.back(), BASE));
        } else {
            result.push_back(negated(natural(all), limbs));
        }

        auto encode = [&](u64 digit) {
            return Word(plan.large ? plan.large->encode(digit) : digit);
        };
        auto append = [&](const std::vector<Limbs>& weights, size_t columns) {
            for (size_t d = 0; d < columns; ++d)
                for (const Limbs& weight : weights)
                    storage.push_back(encode(bits_at(natural(weight), BITS * d) % BASE));
        };
        for (const Limbs& weight : wraps) storage.push_back(encode(weight[0])); // may pass BASE
        append(fractions, 2), append(result, digits);
        this->wraps = storage.data();
        this->quotient = this->wraps + wraps.size();
        this->result = this->quotient + 2 * fractions.size();
        this->modulus = n;
    }
};

} // namespace

struct Basis::Entry {
    const Entry* older;
    const LargeKernels* large;
    size_t count;
    std::tuple<Table<u32>, Table<u64>> tables; // only one is filled
};

Basis::~Basis() {
    for (const Entry* entry = newest_; entry;) delete std::exchange(entry, entry->older);
}

// No lock, so that a fork cannot block. A race only leaves a second copy in the list.
const Basis::Entry& Basis::entry(const Plan& plan) const {
    for (const Entry* known = newest_; known; known = known->older)
        if (known->large == plan.large && known->count == plan.count) return *known;
    std::unique_ptr<Entry> built(new Entry{newest_, plan.large, plan.count, {}});
    plan.visit(
        [&](auto word) { std::get<Table<decltype(word)>>(built->tables).fill(plan, natural(n_)); });
    while (!newest_.compare_exchange_weak(built->older, built.get())) continue;
    return *built.release();
}

void Basis::recombine(Byte* out, size_t width, const Images& images, size_t start, size_t length,
                      size_t threads) const {
    const Plan& plan = images.plan;
    plan.visit([&](auto word) {
        using Word = decltype(word);
        const Table<Word>& weights = std::get<Table<Word>>(entry(plan).tables);
        Word scales[MAX_LARGE_PRIMES];
        for (size_t j = 0; j < plan.count; ++j)
            scales[j] = weights.prime[j]->modulus.mul(images.gain<Word>(j), weights.scale[j]);
        Weigh<Word>* weigh;
        if constexpr (sizeof word == 4)
            weigh = kernels().small.weigh;
        else
            weigh = plan.large->weigh;
        for_chunks(length, 4096, useful_threads(length * plan.count, threads),
                   [&](size_t from, size_t count) {
                       weigh(out + from * width, width, images.rows<Word>().from(start + from),
                             count, scales, weights);
                   });
    });
}

const Basis& integer_basis() { return *integers; }

} // namespace symcore
