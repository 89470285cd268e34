#include "convolution.hpp"

#include "parallel.hpp"

namespace symcore {
namespace {

constexpr size_t CHUNK = 1 << 11;

// The coefficients of a polynomial from `start` on, with zeros on either side of it.
struct Source {
    const Operand* operand = nullptr;
    i64 start = 0;

    bool ends_by(size_t length) const { return i64(operand->length) <= start + i64(length); }
    void load(u32* array, size_t from, size_t count, const Prime& prime) const {
        auto place = [&](i64 index) {
            return size_t(std::clamp(index - start, i64(from), i64(from + count)));
        };
        const size_t first = place(0), stop = place(i64(operand->length));
        std::fill(array + from, array + first, 0);
        if (first < stop) operand->load(array + first, first + size_t(start), stop - first, prime);
        std::fill(array + stop, array + from + count, 0);
    }
};

// Does a job depth first, so that each block is finished while it is in the cache.
class Pass {
public:
    // The sources fill the job's fresh arrays.
    Pass(const Plan& plan, const Prime& prime, const Job& job, Source a = {}, Source b = {})
        : prime_(prime), shape_(plan.shape(prime)), job_(job), sources_{a, b},
          kernels_(prime.modulus.n >> 30 ? plan.kernels->below_31_bits
                                         : plan.kernels->below_30_bits) {}

    void run(size_t threads) const { visit(0, shape_, threads); }

private:
    void visit(size_t block, Shape shape, size_t threads) const {
        const size_t size = shape.leaf << shape.levels, offset = block * size, quarter = size / 4;
        const bool top = shape.levels == shape_.levels;
        if (size < SPLIT_SIZE) {
            for (size_t i = 0; top && i < 2 && job_.fresh[i]; ++i)
                sources_[i].load(job_.fresh[i], 0, size, prime_);
            return kernels_.finish(job_, block, shape, prime_);
        }
        threads = useful_threads(size, threads);
        for_chunks(quarter, CHUNK, job_.fresh[0] ? threads : 1, [&](size_t from, size_t count) {
            for (size_t i = 0; i < 2 && job_.fresh[i]; ++i)
                if (top)
                    load_and_split(job_.fresh[i], sources_[i], quarter, from, count);
                else
                    kernels_.split(job_.fresh[i] + offset + from, quarter, count, block, prime_);
        });
        shape.levels -= 2;
        parallel_for(4, threads,
                     [&](size_t i) { visit(4 * block + i, shape, ceil_div(threads, 4)); });
        if (job_.out)
            for_chunks(quarter, CHUNK, threads, [&](size_t from, size_t count) {
                kernels_.merge(job_.out + offset + from, quarter, count, block, prime_);
            });
    }

    void load_and_split(u32* data, Source source, size_t quarter, size_t from, size_t count) const {
        const bool half = source.ends_by(2 * quarter);
        for (size_t i = 0; i < (half ? 2 : 4); ++i)
            source.load(data, i * quarter + from, count, prime_);
        half ? kernels_.spread(data + from, quarter, count, prime_)
             : kernels_.split(data + from, quarter, count, 0, prime_);
    }

    const Prime& prime_;
    Shape shape_;
    Job job_;
    Source sources_[2];
    const Butterflies& kernels_;
};

// Overlap-save: all but the first shorter.length - 1 coefficients of each cyclic product are right.
void multiply_blocks(u32* out, u32* reused, const Operand& shorter, const Operand& longer,
                     const Plan& plan, const Prime& prime, size_t threads) {
    const size_t overlap = shorter.length - 1, step = plan.size - overlap;
    const size_t length = longer.length + overlap;
    Pass(plan, prime, {{reused}, {}, nullptr}, {&shorter}).run(threads);
    const size_t outer = std::min(useful_threads(length, threads), ceil_div(length, step));
    for_chunks(length, step * ceil_div(8 * CHUNK, step), outer, [&](size_t from, size_t count) {
        const Buffer<u32> work(plan.size);
        const u32* factors[] = {work, reused};
        for (size_t at = from; at < from + count; at += step) {
            Pass(plan, prime, {{work}, {factors, 1}, work}, {&longer, i64(at) - i64(overlap)})
                .run(threads / outer);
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
        Pass(plan, plan.prime(i), {{row}, {}, nullptr}, {&a}).run(threads);
    }
    return result;
}

Images sum_of_products(const Plan& plan, Terms terms, size_t threads) {
    Images images(plan, plan.size);
    Scratch<const u32*> factors(2 * terms.count);
    for (size_t i = 0; i < plan.primes.count; ++i) {
        for (size_t j = 0; j < 2 * terms.count; ++j)
            factors[j] = terms.factors[j] + i * plan.stride();
        Pass(plan, plan.prime(i), {{}, {factors, terms.count}, images.rows[i]}).run(threads);
    }
    return images;
}

Images product(const Plan& plan, const Operand& a, const Operand& b, size_t threads) {
    if (a.length > b.length) return product(plan, b, a, threads);
    const bool in_blocks = plan.size < b.length;
    Images images(plan, in_blocks ? a.length + b.length - 1 : plan.size);
    const Buffer<u32> other(&a == &b ? 0 : plan.size);
    for (size_t i = 0; i < plan.primes.count; ++i) {
        const Prime& prime = plan.prime(i);
        u32* row = images.rows[i];
        if (in_blocks) {
            multiply_blocks(row, other, a, b, plan, prime, threads);
            continue;
        }
        const u32* factors[] = {row, other ? other : row};
        Pass(plan, prime, {{row, other}, {factors, 1}, row}, {&a}, {&b}).run(threads);
    }
    return images;
}

} // namespace symcore
