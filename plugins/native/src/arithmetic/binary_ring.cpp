#include "binary_ring.hpp"

#include "binary.hpp"
#include "zz/naturals.hpp"

namespace symcore {
namespace {

// x += y a^shift, on `count` words of x.
void add_shifted(u64* x, size_t count, Span<u64> y, size_t shift) {
    const size_t start = shift / 64, bits = shift % 64;
    u64 carry = 0;
    for (size_t i = 0; i <= y.size && start + i < count; ++i) {
        const u64 word = i < y.size ? y[i] : 0;
        x[start + i] ^= word << bits | carry;
        carry = word >> 1 >> (63 - bits);
    }
}

Limbs whole_modulus(const BinaryModulus& m) {
    Limbs modulus(m.words + 1);
    std::copy_n(m.tail, m.words, modulus.data());
    modulus[m.degree / 64] |= u64(1) << m.degree % 64;
    return modulus;
}

class ByteRing final : public BinaryRing {
public:
    explicit ByteRing(Span<u32> tail) : BinaryRing(tail, 1) {
        set_cost(0.03), prefers_blocks = true;
        for (u64 c = 0; c >> m_.degree == 0; ++c) {
            u64 multiple = c;
            for (size_t bit = 0; bit < 8; ++bit) {
                Byte* table = bit < 4 ? products_[c].low : products_[c].high;
                for (size_t i = 0, half = size_t(1) << bit % 4; i < half; ++i)
                    table[half + i] = Byte(table[i] ^ multiple);
                if ((multiple <<= 1) >> m_.degree) multiple ^= u64(1) << m_.degree | m_.tail[0];
            }
        }
    }

    void sums(Byte* out, Factors x, Factors y, size_t count, size_t terms) const override {
        sums_of_products(out, x, y, count, terms, Scalar{products_});
    }
    void scale(Byte* out, const Byte* a, const Byte* c, size_t count) const override {
        kernels().mix_bytes(out, count, {c, 1}, a, 0, products_);
    }
    void convolve(Byte* out, Entries x, Entries y, size_t from, size_t to) const override {
        constexpr size_t BLOCK = MAX_LANES * sizeof(u32);
        for (size_t k = from; k < to; k += BLOCK) {
            const size_t count = std::min(BLOCK, to - k), stop = std::min(x.size, k + count);
            const size_t first = std::min(k < y.size ? 0 : k - y.size + 1, stop);
            kernels().mix_bytes(out + (k - from), count, {x[first], stop - first},
                                y[std::min(k - first, y.size)], -1, products_);
        }
    }
    void matmul(Byte* out, const Byte* a, size_t stride, const Byte* b,
                MatrixShape shape) const override {
        for (size_t i = 0; i < shape.rows; ++i)
            kernels().mix_bytes(out + i * shape.columns, shape.columns,
                                {a + i * stride, shape.inner}, b, ptrdiff_t(shape.columns),
                                products_);
    }
    Crossover crossover() const override { return {size_t(40) << kernels().log_lanes, 0}; }

private:
    struct Scalar {
        using Word = Byte;
        using Sum = Byte;
        const NibbleProducts* products;

        INLINE size_t words() const { return 1; }
        INLINE void clear(Sum& sum) const { sum = 0; }
        INLINE void accumulate(Sum& sum, const Byte* a, const Byte* b) const {
            sum ^= products[*a].low[*b & 15] ^ products[*a].high[*b >> 4];
        }
        INLINE void reduce(Byte* out, Sum sum) const { *out = sum; }
    };

    NibbleProducts products_[256] = {};
};

} // namespace

std::shared_ptr<const BinaryRing> BinaryRing::make(Span<u32> tail) {
    if (tail.size <= 8) return std::make_shared<ByteRing>(tail);
    return std::shared_ptr<BinaryRing>(new BinaryRing(tail, 8 * ceil_div(tail.size, 64)));
}

BinaryRing::BinaryRing(Span<u32> tail, size_t bytes) : Arithmetic(bytes) {
    m_.degree = tail.size, m_.words = ceil_div(tail.size, 64);
    carryless_kernels().pack(m_.tail, tail.data, tail.size);
    set_word(one_.data(), 0, 1);
    set_cost(0.5 * double(m_.words * m_.words) + 0.5);
    most_length /= m_.words;
    // Long division, from which the first step is left out.
    const Limbs modulus = whole_modulus(m_);
    Limbs rest(2 * m_.words + 1);
    std::copy_n(m_.tail, m_.words, &rest[m_.words]);
    for (size_t bit = 64 * m_.words; bit--;)
        if (bits_at({rest.data(), rest.size()}, m_.degree + bit) & 1) {
            add_shifted(rest.data(), rest.size(), natural(modulus), bit);
            m_.reciprocal[bit / 64] |= u64(1) << bit % 64;
        }
}

void BinaryRing::add(Byte* out, const Byte* a, const Byte* b, size_t count) const {
    for (size_t i = 0, bytes = count * width; i < bytes; ++i) out[i] = a[i] ^ b[i];
}

void BinaryRing::sums(Byte* out, Factors x, Factors y, size_t count, size_t terms) const {
    carryless_kernels().sums(out, x, y, count, terms, m_);
}

// Euclid's algorithm, one term of a quotient at a time. Each remainder is its cofactor times a.
bool BinaryRing::invert(Byte* out, const Byte* a) const {
    const size_t count = m_.words + 1;
    Limbs upper = whole_modulus(m_), lower(count), s(count), t(count);
    for (size_t i = 0; i < m_.words; ++i) lower[i] = word(a, i);
    t[0] = 1;
    for (size_t length; (length = bit_length(natural(lower))) != 1; upper.swap(lower), s.swap(t)) {
        if (!length) return false;
        for (size_t above; (above = bit_length(natural(upper))) >= length;) {
            add_shifted(upper.data(), count, natural(lower), above - length);
            add_shifted(s.data(), count, natural(t), above - length);
        }
    }
    for (size_t i = 0; i < m_.words; ++i) set_word(out, i, t[i]);
    return true;
}

// Kronecker's substitution makes it one product over GF(2). A slot low + high a^k is then reduced
// by a product with the tail, which is a^k.
void BinaryRing::mul_fast(Byte* out, Entries a, Entries b, size_t threads) const {
    const size_t k = m_.degree, slot = 2 * k - 1, words = m_.words;
    const size_t x_size = ceil_div(a.size * slot, 64), y_size = ceil_div(b.size * slot, 64);
    auto spread = [&](Entries f, size_t count) {
        Buffer<u64> bits(count); // with the slack that the kernels read
        std::fill_n<u64*>(bits, count, 0);
        for (size_t i = 0; i < f.size; ++i) {
            const u64 first = word(f[i], 0);
            add_shifted(bits, count, {words == 1 ? &first : as<u64>(f[i]), words}, i * slot);
        }
        return bits;
    };
    const Buffer<u64> x = spread(a, x_size), y = spread(b, y_size);
    const size_t size = x_size + y_size, chunk = 256;
    const Buffer<u64> product(size);
    mul_bits(product, {x, x_size}, {y, y_size}, threads);

    auto take = [&](Byte* entry, size_t start, size_t bits) {
        for (size_t j = 0; j < words; ++j) {
            const size_t some = std::min<size_t>(64, bits - 64 * j);
            set_word(entry, j,
                     some ? bits_at({product, size}, start + 64 * j) & ~u64(0) >> (64 - some) : 0);
        }
    };
    Values high(*this, chunk), tail(*this, 1);
    for (size_t j = 0; j < words; ++j) set_word(tail[0], j, m_.tail[j]);
    for_chunks(a.size + b.size - 1, chunk, 1, [&](size_t from, size_t count) {
        Byte* low = out + from * width;
        for (size_t i = 0; i < count; ++i)
            take(low + i * width, (from + i) * slot, k),
                take(high[i], (from + i) * slot + k, k - 1);
        scale(high[0], high[0], tail[0], count);
        add(low, low, high[0], count);
    });
}

Arithmetic::Crossover BinaryRing::crossover() const {
    return {m_.degree <= 32 ? size_t(14) : 24, 0};
}

void BinaryRing::from_bits(Byte* out, Span<u32> bits) const {
    u64 words[MAX_BINARY_WORDS];
    std::fill_n(words, m_.words, 0);
    carryless_kernels().pack(words, bits.data, bits.size);
    for (size_t i = 0; i < m_.words; ++i) set_word(out, i, words[i]);
}

void BinaryRing::to_bits(u32* out, const Byte* a) const {
    const u64 first = word(a, 0);
    carryless_kernels().unpack(out, m_.words == 1 ? &first : as<u64>(a), m_.degree);
}

} // namespace symcore
