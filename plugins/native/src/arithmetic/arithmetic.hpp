// A coefficient arithmetic: a ring whose values are a fixed number of bytes, and its loops over
// arrays of them. Base cases, transforms and bindings are written once, against this class.
#pragma once

#include <cstring>
#include <memory>
#include <vector>

#include "kernels.hpp"
#include "memory.hpp"
#include "parallel.hpp"

namespace symcore {

// Values are canonical, and 0 has only zero bytes.
INLINE bool is_zero(const Byte* entry, size_t width) {
    size_t i = 0;
    for (u32 word; i + 4 <= width; i += 4)
        if (std::memcpy(&word, entry + i, 4), word) return false;
    for (; i < width; ++i)
        if (entry[i]) return false;
    return true;
}

template <class T>
INLINE T* as(Byte* entry) {
    return reinterpret_cast<T*>(entry);
}
template <class T>
INLINE const T* as(const Byte* entry) {
    return reinterpret_cast<const T*>(entry);
}

// An array of values.
struct Entries {
    const Byte* data;
    size_t size, width;

    const Byte* operator[](size_t i) const { return data + i * width; }
    const Byte* back() const { return (*this)[size - 1]; }
    size_t bytes() const { return size * width; }
    Entries first(size_t count) const { return {data, std::min(count, size), width}; }
    Entries from(size_t start) const { return {(*this)[start], size - start, width}; }
    INLINE Entries trimmed() const {
        size_t count = size;
        while (count && is_zero((*this)[count - 1], width)) --count;
        return {data, count, width};
    }
    bool is(Entries other) const { return data == other.data && size == other.size; }
    template <class T>
    Span<T> span() const {
        return {as<T>(data), bytes() / sizeof(T)};
    }
};

// Copies `a`, cut or padded with zeros to `count` entries.
inline void copy_padded(Byte* out, Entries a, size_t count) {
    copy_padded(out, Span<Byte>{a.data, a.bytes()}, count * a.width);
}

// out[i out_step] = a[i step], for i < count. The steps count entries.
void copy_strided(Byte* out, size_t out_step, const Byte* a, ptrdiff_t step, size_t count,
                  size_t width);

inline void copy_reversed(Byte* out, Entries a) {
    if (a.size) copy_strided(out, 1, a.back(), -1, a.size, a.width);
}

// Loops may read SLACK_BYTES past the end of any argument, and only `combine` writes there.
// Where arrays go entry by entry, `out` may be one of them.
class Arithmetic {
public:
    const size_t width; // of a value, in bytes; it keeps the words of an array aligned

    // Estimates, by which base cases and policies choose.
    double cost = 1;              // of one product within `convolve`, in nanoseconds
    size_t weight = 1;            // the same in products of words, but at least 1
    bool prefers_blocks = false;  // whether `convolve` is far quicker than as many `sums`
    size_t most_length = 1 << 27; // of a product by `mul_fast`

    explicit Arithmetic(size_t bytes) : width(bytes), one_(bytes + SLACK_BYTES) {}
    virtual ~Arithmetic() = default;

    const Byte* one() const { return one_.data(); }
    bool is_one(const Byte* a) const { return !std::memcmp(a, one(), width); }
    Entries view(const Byte* data, size_t size) const { return {data, size, width}; }

    // What each arithmetic defines.

    virtual void add(Byte* out, const Byte* a, const Byte* b, size_t count) const = 0;
    virtual void sub(Byte* out, const Byte* a, const Byte* b, size_t count) const = 0;
    virtual void neg(Byte* out, const Byte* a, size_t count) const = 0;
    // As `sums_of_products`.
    virtual void sums(Byte* out, Factors x, Factors y, size_t count, size_t terms) const = 0;
    // False for every non-unit, and perhaps for some units of a ring that is no field.
    virtual bool invert(Byte* out, const Byte* a) const = 0;

    // The product of two non-empty polynomials, in quasi-linear time. Call `crossover` first.
    virtual void mul_fast(Byte* out, Entries a, Entries b, size_t threads) const = 0;
    // `mul_fast` wins for lengths with n m > threshold (n + m) + overhead.
    struct Crossover {
        size_t threshold, overhead;
    };
    // The first call may build tables, so two threads must not make it at once.
    virtual Crossover crossover() const = 0;

    // What follows has defaults that are written on `sums`.

    virtual void scale(Byte* out, const Byte* a, const Byte* c, size_t count) const;
    virtual void pointwise(Byte* out, const Byte* a, const Byte* b, size_t count) const;
    virtual void dot(Byte* out, const Byte* a, const Byte* b, size_t count) const;
    // Coefficients [from, to) of x y, where y lies in a Padded.
    virtual void convolve(Byte* out, Entries x, Entries y, size_t from, size_t to) const;
    // out[i] = w[0] x[i] + w[1] y[i] + w[2] y[i - 1]. `out` may be x. Past `count` it may go on so.
    virtual void combine(Byte* out, const Byte* x, const Byte* y, const Byte* w,
                         size_t count) const;
    // Matrices lie row by row, and the rows of a start `stride` entries apart.
    virtual void matmul(Byte* out, const Byte* a, size_t stride, const Byte* b, MatrixShape) const;

    void mul(Byte* out, const Byte* a, const Byte* b) const { pointwise(out, a, b, 1); }

protected:
    void set_cost(double nanoseconds) { cost = nanoseconds, weight = size_t(nanoseconds) + 1; }
    ptrdiff_t step() const { return ptrdiff_t(width); }

    std::vector<Byte> one_;
};

using SharedArithmetic = std::shared_ptr<const Arithmetic>;

// An uninitialised array of values.
class Values {
public:
    Values(const Arithmetic& m, size_t count)
        : storage_(checked_bytes(count, m.width)), width_(m.width) {}
    Byte* operator[](size_t i) { return storage_ + i * width_; }
    Entries first(size_t count) { return {storage_, count, width_}; }

private:
    Scratch<Byte> storage_;
    size_t width_;
};

// An array with the zeros on either side that `convolve` needs.
class Padded {
public:
    Padded(size_t size, size_t width)
        : storage_(checked_bytes(size, width) + 2 * MARGIN), size_(size), width_(width) {
        std::memset(data() - MARGIN, 0, MARGIN);
        std::memset(data() + size * width, 0, MARGIN);
    }
    Padded(Entries a, size_t size) : Padded(size, a.width) { copy_padded(data(), a, size); }
    Byte* data() { return storage_ + MARGIN; }
    Entries entries() { return {data(), size_, width_}; }

private:
    static constexpr size_t MARGIN = MAX_LANES * sizeof(u32);
    Scratch<Byte> storage_;
    size_t size_, width_;
};

// out = a^n, for an exponent given as limbs. `out` is not a.
void power(const Arithmetic& m, Byte* out, const Byte* a, Span<u64> n);

// 1, a, a^2, ..., `count` in all.
void powers(const Arithmetic& m, Byte* out, const Byte* a, size_t count);

} // namespace symcore
