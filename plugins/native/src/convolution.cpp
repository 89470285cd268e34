#include "convolution.hpp"

#include <stdexcept>

#include "parallel.hpp"

namespace symcore {
namespace {

template <class Word>
constexpr size_t CHUNK = (1 << 13) / sizeof(Word);

const Butterflies<u32>& butterflies(const Plan& plan, const Prime& prime) {
    return prime.modulus.n >> 30 ? plan.small->below_31_bits : plan.small->below_30_bits;
}
const Butterflies<u64>& butterflies(const Plan& plan, const LargePrime&) {
    return plan.large->butterflies;
}

// The coefficients of a polynomial from `start` on, with zeros on either side of it.
struct Source {
    const Operand* operand = nullptr;
    i64 start = 0;

    bool ends_by(size_t length) const { return i64(operand->length) <= start + i64(length); }
    template <class Word>
    void load(Word* out, size_t from, size_t count, const PrimeOf<Word>& prime,
              const Plan& plan) const {
        auto place = [&](i64 index) {
            return size_t(std::clamp(index - start - i64(from), i64(0), i64(count)));
        };
        const size_t first = place(0), stop = place(i64(operand->length));
        std::fill(out, out + first, 0), std::fill(out + stop, out + count, 0);
        if (first == stop) return;
        from += first + size_t(start);
        if constexpr (sizeof(Word) == 4)
            operand->load(out + first, from, stop - first, prime);
        else
            operand->load(out + first, from, stop - first, prime, *plan.large);
    }
    // The same, but it may point into the operand instead.
    template <class Word>
    const Word* view(Word* space, size_t from, size_t count, const PrimeOf<Word>& prime,
                     const Plan& plan) const {
        if constexpr (sizeof(Word) == 4)
            if (operand->ready && !start && from + count <= operand->length)
                return operand->ready + from;
        return load(space, from, count, prime, plan), space;
    }
};

// Does a job depth first, so that each block is finished while it is in the cache.
template <class Word>
class Pass {
public:
    // The sources fill the job's fresh arrays.
    Pass(const Plan& plan, size_t prime, const Job<Word>& job, Source a = {}, Source b = {})
        : plan_(plan), prime_(plan.prime<Word>(prime)), shape_(plan.shape(prime_.max_levels)),
          job_(job), sources_{a, b}, kernels_(butterflies(plan, prime_)) {}

    void run(size_t threads) const { visit(0, shape_, threads); }

private:
    void visit(size_t block, Shape shape, size_t threads) const {
        const size_t size = shape.leaf << shape.levels, offset = block * size, quarter = size / 4;
        const bool top = shape.levels == shape_.levels;
        if (size < SPLIT_SIZE<Word>) {
            for (size_t i = 0; top && i < 2 && job_.fresh[i]; ++i)
                sources_[i].load(job_.fresh[i], 0, size, prime_, plan_);
            return kernels_.finish(job_, block, shape, prime_);
        }
        threads = useful_threads(size, threads);
        for_chunks(quarter, CHUNK<Word>, job_.fresh[0] ? threads : 1,
                   [&](size_t from, size_t count) {
                       for (size_t i = 0; i < 2 && job_.fresh[i]; ++i)
                           if (top)
                               load_and_split(job_.fresh[i], sources_[i], quarter, from, count);
                           else
                               kernels_.split(job_.fresh[i] + offset + from, quarter, count, block,
                                              prime_);
                   });
        shape.levels -= 2;
        parallel_for(4, threads,
                     [&](size_t i) { visit(4 * block + i, shape, ceil_div(threads, 4)); });
        if (job_.out)
            for_chunks(quarter, CHUNK<Word>, threads, [&](size_t from, size_t count) {
                kernels_.merge(job_.out + offset + from, quarter, count, block, prime_);
            });
    }

    void load_and_split(Word* data, Source source, size_t quarter, size_t from,
                        size_t count) const {
        if (source.ends_by(2 * quarter)) {
            alignas(64) Word x[CHUNK<Word>], y[CHUNK<Word>];
            return kernels_.spread(data + from, quarter, count,
                                   source.view(x, from, count, prime_, plan_),
                                   source.view(y, quarter + from, count, prime_, plan_), prime_);
        }
        for (size_t at = from; at < 4 * quarter; at += quarter)
            source.load(data + at, at, count, prime_, plan_);
        kernels_.split(data + from, quarter, count, 0, prime_);
    }

    const Plan& plan_;
    const PrimeOf<Word>& prime_;
    Shape shape_;
    Job<Word> job_;
    Source sources_[2];
    const Butterflies<Word>& kernels_;
};

// Overlap-save: all but the first shorter.length - 1 coefficients of each cyclic product are right.
template <class Word>
void multiply_blocks(Word* out, Word* reused, const Operand& shorter, const Operand& longer,
                     const Plan& plan, size_t prime, size_t threads) {
    const size_t overlap = shorter.length - 1, step = plan.size - overlap;
    const size_t length = longer.length + overlap;
    Pass<Word>(plan, prime, {{reused}, {}, nullptr}, {&shorter}).run(threads);
    const size_t outer = std::min(useful_threads(length, threads), ceil_div(length, step));
    for_chunks(length, step * ceil_div(8 * CHUNK<Word>, step), outer,
               [&](size_t from, size_t count) {
                   const Buffer<Word> work(plan.size);
                   const Word* factors[] = {work, reused};
                   for (size_t at = from; at < from + count; at += step) {
                       Pass<Word>(plan, prime, {{work}, {factors, 1}, work},
                                  {&longer, i64(at) - i64(overlap)})
                           .run(threads / outer);
                       std::copy_n(work + overlap, std::min(step, length - at), out + at);
                   }
               });
}

} // namespace

void Operand::load(u64*, size_t, size_t, const LargePrime&, const LargeKernels&) const {
    throw std::logic_error("this operand is for small primes only");
}

Images::Images(const Plan& chosen, size_t length)
    : plan(chosen), stride(round_up(length, MAX_LANES) + MAX_LANES),
      storage(stride * plan.count * (plan.large ? 8 : 4)) {}

template <class Word>
Word Images::gain(size_t i) const {
    const PrimeOf<Word>& prime = plan.prime<Word>(i);
    const Word halved = prime.halved[plan.shape(prime.max_levels).levels];
    if constexpr (sizeof(Word) == 4)
        return prime.modulus.mul(halved, prime.modulus.radix);
    else
        return prime.modulus.mul(halved, u64(1) << plan.large->lost_bits);
}
template u32 Images::gain(size_t) const;
template u64 Images::gain(size_t) const;

void Images::to_mixed_radix(size_t from, size_t count, u32* last) const {
    plan.visit([&](auto word) {
        using Word = decltype(word);
        const RowsOf<Word> all = rows<Word>().from(from);
        for (size_t i = 0; i < all.count; ++i) {
            const PrimeOf<Word>& prime = plan.prime<Word>(i);
            Word weights[std::extent_v<decltype(prime.garner)>];
            std::copy(std::begin(prime.garner), std::end(prime.garner), weights);
            weights[i] = prime.modulus.mul(weights[i], gain<Word>(i));
            const RowsOf<Word> known{all.data, stride, i + 1};
            if constexpr (sizeof word == 4)
                kernels().small.mix(last && i + 1 == all.count ? last : all[i], known, weights,
                                    count, prime.modulus);
            else
                plan.large->mix(all[i], known, weights, count, prime.modulus);
        }
    });
}

Buffer<Byte> spectrum(const Plan& plan, const Operand& a, size_t threads) {
    return plan.visit([&](auto word) {
        using Word = decltype(word);
        Buffer<Byte> result(plan.stride() * plan.count * sizeof word);
        auto* row = reinterpret_cast<Word*>(static_cast<Byte*>(result));
        for (size_t i = 0; i < plan.count; ++i, row += plan.stride())
            Pass<Word>(plan, i, {{row}, {}, nullptr}, {&a}).run(threads);
        return result;
    });
}

Images sum_of_products(const Plan& plan, Terms<Byte> terms, size_t threads) {
    Images images(plan, plan.size);
    plan.visit([&](auto word) {
        using Word = decltype(word);
        Scratch<const Word*> factors(2 * terms.count);
        for (size_t i = 0; i < plan.count; ++i) {
            for (size_t j = 0; j < 2 * terms.count; ++j)
                factors[j] = reinterpret_cast<const Word*>(terms.factors[j]) + i * plan.stride();
            Pass<Word>(plan, i, {{}, {factors, terms.count}, images.rows<Word>()[i]}).run(threads);
        }
    });
    return images;
}

Images product(const Plan& plan, const Operand& a, const Operand& b, size_t threads) {
    if (a.length > b.length) return product(plan, b, a, threads);
    const bool in_blocks = plan.size < b.length;
    Images images(plan, in_blocks ? a.length + b.length - 1 : plan.size);
    plan.visit([&](auto word) {
        using Word = decltype(word);
        const Buffer<Word> other(&a == &b ? 0 : plan.size);
        for (size_t i = 0; i < plan.count; ++i) {
            Word* row = images.rows<Word>()[i];
            const Word* factors[] = {row, other ? other : row};
            if (in_blocks)
                multiply_blocks<Word>(row, other, a, b, plan, i, threads);
            else
                Pass<Word>(plan, i, {{row, other}, {factors, 1}, row}, {&a}, {&b}).run(threads);
        }
    });
    return images;
}

} // namespace symcore
