#include "sieve.hpp"

#include <algorithm>

#include "modulus.hpp"
#include "parallel.hpp"

namespace symcore {
namespace {

constexpr u32 LEAST_SIEVED = 32;
constexpr size_t RUN = 64; // of entries that are searched at once

u32 residue(Natural x, const Modulus<u32>& m) {
    u32 rest = 0;
    for (size_t i = x.size; i--;)
        for (const int shift : {32, 0}) rest = m.reduce(u64(rest) << 32 | u32(x[i] >> shift));
    return rest;
}

// The two progressions of each prime that does not divide a, for one b at a time.
struct Progressions {
    std::vector<u32> place, prime, first, second, word_inverse, most_quotient;
    std::vector<Byte> log;
    std::vector<std::vector<u32>> moves; // by which the starts rise when a term turns negative

    void move(size_t term, bool negative) {
        const u32 *p = prime.data(), *by = moves[term].data();
        for (u32* starts : {first.data(), second.data()})
            for (size_t k = 0, end = prime.size(); k < end; ++k) {
                const int start = int(negative ? starts[k] + by[k] - p[k] : starts[k] - by[k]);
                starts[k] = u32(start) + (p[k] & u32(start >> 31));
            }
    }

    void add_logs(Byte* sums, size_t length) const {
        for (size_t k = 0, end = prime.size(); k < end; ++k) {
            const size_t p = prime[k];
            if (p < LEAST_SIEVED) continue;
            const Byte amount = log[k];
            size_t low = std::min(first[k], second[k]), high = size_t(first[k]) + second[k] - low;
            for (; high < length; low += p, high += p) sums[low] += amount, sums[high] += amount;
            sums[std::min(low, length)] += amount;
        }
    }

    // A multiple of an odd p, times the inverse of p modulo 2^32, is a small quotient.
    std::vector<u32> places_at(u32 i) const {
        std::vector<u32> places;
        for (size_t from = 0; from < prime.size(); from += RUN) {
            const size_t count = std::min(RUN, prime.size() - from);
            u32 divides[RUN], any = 0;
            for (size_t j = 0, k = from; j < count; ++j, ++k)
                any |= divides[j] =
                    ((i + prime[k] - first[k]) * word_inverse[k] <= most_quotient[k]) |
                    ((i + prime[k] - second[k]) * word_inverse[k] <= most_quotient[k]);
            for (size_t j = 0; any && j < count; ++j)
                if (divides[j]) places.push_back(place[from + j]);
        }
        return places;
    }
};

} // namespace

std::vector<SieveHit> sieve(const std::vector<u32>& primes, const std::vector<u32>& roots,
                            Natural a, const std::vector<Limbs>& terms, u32 radius,
                            Byte threshold) {
    Progressions all;
    all.moves.resize(terms.size());
    for (size_t k = 0; k < primes.size(); ++k) {
        const Modulus<u32> m(primes[k] - 1);
        const u32 inverse = m.invert(residue(a, m)), offset = m.mul(roots[k], inverse);
        if (!inverse) continue;
        u32 middle = m.reduce(radius);
        for (size_t j = 0; j < terms.size(); ++j) {
            const u32 share = m.mul(residue(natural(terms[j]), m), inverse);
            middle = m.sub(middle, share), all.moves[j].push_back(m.add(share, share));
        }
        all.place.push_back(u32(k)), all.prime.push_back(m.n);
        all.first.push_back(m.add(middle, offset)), all.second.push_back(m.sub(middle, offset));
        all.word_inverse.push_back(m.word_inverse()), all.most_quotient.push_back(~u32(0) / m.n);
        all.log.push_back(Byte((64 - __builtin_clzll(u64(m.n) * m.n)) / 2));
    }

    const size_t length = 2 * size_t(radius);
    std::vector<Byte> sums(length + RUN);
    std::vector<SieveHit> hits;
    Progress progress;
    for (u32 step = 1, mask = 0;; ++step) { // in Gray's order, one sign changes at a time
        std::fill(sums.begin(), sums.end(), Byte(0));
        all.add_logs(sums.data(), length);
        for (size_t from = 0; from < length; from += RUN) {
            Byte highest = 0;
            for (size_t j = 0; j < RUN; ++j) highest = std::max(highest, sums[from + j]);
            for (size_t i = from; highest >= threshold && i < std::min(from + RUN, length); ++i)
                if (sums[i] >= threshold) {
                    hits.push_back({mask, i64(i) - radius, all.places_at(u32(i))});
                    progress.add(primes.size());
                }
        }
        if (step >> (terms.size() - 1)) break;
        const int term = __builtin_ctz(step);
        mask ^= u32(1) << term;
        all.move(size_t(term), mask >> term & 1);
        progress.add(length + primes.size());
    }
    std::stable_sort(hits.begin(), hits.end(), [](auto& x, auto& y) { return x.mask < y.mask; });
    return hits;
}

} // namespace symcore
