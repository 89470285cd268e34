// Monomials as unsigned numbers of some limbs: comparing, sorting, and numbering them by a table.
#pragma once

#include <cstring>
#include <numeric>
#include <vector>

#include "memory.hpp"
#include "parallel.hpp"
#include "zz/naturals.hpp"

namespace symcore {

constexpr size_t MAX_TERMS = size_t(1) << 31; // so that a term's number fits 32 bits

// The operations on keys of N limbs, or for N = 0 of a width that is known only at run time.
template <size_t N>
struct Keys {
    size_t limbs;

    INLINE size_t width() const { return N ? N : limbs; }
    INLINE bool less(const u64* a, const u64* b) const {
        if constexpr (N == 1) return *a < *b;
        if constexpr (N == 2) return (u128(a[1]) << 64 | a[0]) < (u128(b[1]) << 64 | b[0]);
        return is_less(a, b, limbs);
    }
    INLINE bool equal(const u64* a, const u64* b) const {
        for (size_t i = 0; i < width(); ++i)
            if (a[i] != b[i]) return false;
        return true;
    }
    INLINE void copy(u64* out, const u64* a) const {
        for (size_t i = 0; i < width(); ++i) out[i] = a[i];
    }
    INLINE u64 hash(const u64* a) const {
        u64 mixed = 0;
        for (size_t i = 0; i < width(); ++i) {
            const u128 product = u128(mixed ^ a[i]) * 0x9e3779b97f4a7c15;
            mixed = u64(product) ^ u64(product >> 64);
        }
        return mixed * 0xd6e8feb86659fd93;
    }
};

template <class Body>
auto with_keys(size_t limbs, const Body& body) {
    return limbs == 1 ? body(Keys<1>{1}) : limbs == 2 ? body(Keys<2>{2}) : body(Keys<0>{limbs});
}

// Writes the numbers of `count` keys in the keys' rising order. Runs that rise already are merged,
// so the time is at most count log(runs).
void sort_keys(u32* order, const u64* keys, size_t count, size_t limbs);

// Numbers keys from 0, in the order in which they are first met.
template <size_t N>
class KeyTable {
public:
    explicit KeyTable(Keys<N> keys) : k_(keys) {}

    size_t size() const { return size_; }
    const u64* operator[](size_t number) const { return keys_ + number * k_.width(); }

    void clear() { size_ = 0, std::fill_n(static_cast<u32*>(cells_), mask_ + 1, 0); }

    // Makes room for so many keys in all.
    void reserve(size_t count) {
        if (count <= capacity_) return;
        if (count > MAX_TERMS) throw std::bad_alloc();
        const int bits = ceil_log2(std::max<size_t>(count, 8)) + (count < SPARSE_BELOW ? 2 : 1);
        mask_ = (size_t(1) << bits) - 1, shift_ = 64 - bits;
        capacity_ = (mask_ + 1) >> (count < SPARSE_BELOW ? 2 : 1);
        Buffer<u64> larger(checked_bytes(capacity_, k_.width()));
        std::copy_n(static_cast<u64*>(keys_), size_ * k_.width(), static_cast<u64*>(larger));
        keys_ = std::move(larger), cells_ = Buffer<u32>(mask_ + 1);
        std::fill_n(static_cast<u32*>(cells_), mask_ + 1, 0);
        for (size_t number = 0; number < size_; ++number) {
            size_t cell = k_.hash((*this)[number]) >> shift_;
            while (cells_[cell]) cell = (cell + 1) & mask_;
            cells_[cell] = u32(number + 1);
        }
    }

    // numbers[j] = the number of shift + row[j], for j < count.
    void find_row(u32* numbers, const u64* shift, const u64* row, size_t count) {
        reserve(size_ + count);
        const size_t width = k_.width();
        // The sums wait in the free room, and the cells are fetched while the others are made.
        u64* const keys = keys_;
        u32* const cells = cells_;
        const u64* sum = keys + size_ * width;
        for (size_t j = 0; j < count; ++j) {
            u64* key = keys + (size_ + j) * width;
            add_limbs(key, shift, row + j * width, width);
            __builtin_prefetch(cells + (numbers[j] = u32(k_.hash(key) >> shift_)));
        }
        size_t size = size_;
        for (size_t j = 0; j < count; ++j, sum += width) {
            size_t cell = numbers[j];
            while (cells[cell] && !k_.equal(keys + (cells[cell] - 1) * width, sum))
                cell = (cell + 1) & mask_;
            if (!cells[cell]) k_.copy(keys + size * width, sum), cells[cell] = u32(++size);
            numbers[j] = cells[cell] - 1;
        }
        size_ = size;
    }

private:
    static constexpr size_t SPARSE_BELOW = 1 << 15; // few collisions, while that fits the cache
    Keys<N> k_;
    Buffer<u64> keys_;
    Buffer<u32> cells_; // a key's number plus 1, or 0
    size_t size_ = 0, capacity_ = 0, mask_ = 0;
    int shift_ = 0;
};

} // namespace symcore
