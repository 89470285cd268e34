#include "convolution.hpp"

#include "parallel.hpp"

namespace symcore {
namespace {

constexpr size_t CHUNK = 1 << 14;
// Shorter blocks go to the kernels whole. A quarter of this must still hold a group.
constexpr size_t SPLIT_SIZE = 4 * MAX_GROUP * MAX_LANES;

// Transforms the `fresh` arrays in place, and then, if there are terms, puts their inverse
// transform in `out`. It does both depth first, so that a block is finished while in the cache.
class Pass {
public:
    Pass(const Plan& plan, const Prime& prime, std::initializer_list<u32*> fresh, Terms terms = {},
         u32* out = nullptr)
        : prime_(prime), shape_(plan.shape(prime)), fresh_(fresh), terms_(terms), out_(out),
          kernels_(prime.modulus.n >> 30 ? plan.kernels->below_31_bits
                                         : plan.kernels->below_30_bits) {}

    void run(size_t threads) const { visit(0, shape_, threads); }

private:
    void visit(size_t block, Shape shape, size_t threads) const {
        const size_t size = shape.leaf << shape.levels, offset = block * size, quarter = size / 4;
        if (size < SPLIT_SIZE) {
            for (u32* data : fresh_)
                if (data) kernels_.forward(data + offset, block, shape, prime_);
            if (out_) kernels_.inverse(out_, terms_, offset, block, shape, prime_);
            return;
        }
        threads = useful_threads(size, threads);
        if (fresh_.size())
            for_chunks(quarter, CHUNK, threads, [&](size_t from, size_t count) {
                for (u32* data : fresh_)
                    if (data) kernels_.split(data + offset + from, quarter, count, block, prime_);
            });
        shape.levels -= 2;
        parallel_for(4, threads,
                     [&](size_t i) { visit(4 * block + i, shape, ceil_div(threads, 4)); });
        if (out_)
            for_chunks(quarter, CHUNK, threads, [&](size_t from, size_t count) {
                kernels_.merge(out_ + offset + from, quarter, count, block, prime_);
            });
    }

    const Prime& prime_;
    Shape shape_;
    std::initializer_list<u32*> fresh_;
    Terms terms_;
    u32* out_;
    const Butterflies& kernels_;
};

// `size` coefficients of `a` from `start`, with zeros past its end.
void load(u32* out, size_t size, const Operand& a, size_t start, const Prime& prime,
          size_t threads) {
    for_chunks(size, CHUNK, useful_threads(size, threads), [&](size_t from, size_t count) {
        const size_t at = start + from, known = at < a.length ? std::min(count, a.length - at) : 0;
        if (known) a.load(out + from, at, known, prime);
        std::fill(out + from + known, out + from + count, 0);
    });
}

// Overlap-save: all but the first shorter.length - 1 coefficients of each cyclic product are right.
void multiply_blocks(u32* out, u32* reused, const Operand& shorter, const Operand& longer,
                     const Plan& plan, const Prime& prime, size_t threads) {
    const size_t overlap = shorter.length - 1, step = plan.size - overlap;
    const size_t length = longer.length + overlap;
    load(reused, plan.size, shorter, 0, prime, threads);
    Pass(plan, prime, {reused}).run(threads);
    const size_t outer = std::min(useful_threads(length, threads), ceil_div(length, step));
    for_chunks(length, step * ceil_div(CHUNK, step), outer, [&](size_t from, size_t count) {
        const Buffer<u32> work(plan.size);
        const u32* factors[] = {work, reused};
        for (size_t at = from; at < from + count; at += step) {
            const size_t zeros =
                at ? 0 : overlap; // step > overlap, so only the first block has any
            std::fill_n(+work, zeros, 0);
            load(work + zeros, plan.size - zeros, longer, at + zeros - overlap, prime,
                 threads / outer);
            Pass(plan, prime, {work}, {factors, 1}, work).run(threads / outer);
            std::copy_n(work + overlap, std::min(step, length - at), out + at);
        }
    });
}

} // namespace

Images::Images(const Plan& chosen, size_t length) : plan(chosen) {
    const size_t stride = round_up(length, MAX_LANES) + MAX_LANES;
    storage = Buffer<u32>(stride * plan.primes.count);
    rows = {storage, stride, plan.primes.count};
}

void Images::to_mixed_radix(size_t from, size_t count, u32* last) const {
    for (size_t i = 0; i < rows.count; ++i) {
        const Prime& prime = plan.prime(i);
        u32 weights[MAX_PRIMES];
        std::copy_n(prime.earlier, MAX_PRIMES, weights);
        weights[i] = prime.unscale[plan.shape(prime).levels];
        kernels().convert.mix(last && i + 1 == rows.count ? last : rows[i] + from,
                              {rows.data + from, rows.stride, i + 1}, weights, count,
                              prime.modulus);
    }
}

Buffer<u32> spectrum(const Plan& plan, const Operand& a, size_t threads) {
    Buffer<u32> result(plan.stride() * plan.primes.count);
    for (size_t i = 0; i < plan.primes.count; ++i) {
        u32* row = result + i * plan.stride();
        load(row, plan.size, a, 0, plan.prime(i), threads);
        Pass(plan, plan.prime(i), {row}).run(threads);
    }
    return result;
}

Images sum_of_products(const Plan& plan, Terms terms, size_t threads) {
    Images images(plan, plan.size);
    Scratch<const u32*> factors(2 * terms.count);
    for (size_t i = 0; i < plan.primes.count; ++i) {
        for (size_t j = 0; j < 2 * terms.count; ++j)
            factors[j] = terms.factors[j] + i * plan.stride();
        Pass(plan, plan.prime(i), {}, {factors, terms.count}, images.rows[i]).run(threads);
    }
    return images;
}

Images product(const Operand& a, const Operand& b, Primes primes, size_t threads) {
    if (a.length > b.length) return product(b, a, primes, threads);
    const size_t length = a.length + b.length - 1;
    const Plan plan = plan_product(a.length, b.length, primes);
    Images images(plan, std::max(plan.size, length));
    const Buffer<u32> other(&a == &b ? 0 : plan.size);
    for (size_t i = 0; i < plan.primes.count; ++i) {
        const Prime& prime = plan.prime(i);
        u32* row = images.rows[i];
        if (plan.size < length) {
            multiply_blocks(row, other, a, b, plan, prime, threads);
            continue;
        }
        load(row, plan.size, a, 0, prime, threads);
        if (other) load(other, plan.size, b, 0, prime, threads);
        const u32* factors[] = {row, other ? other : row};
        Pass(plan, prime, {row, other}, {factors, 1}, row).run(threads);
    }
    return images;
}

} // namespace symcore
