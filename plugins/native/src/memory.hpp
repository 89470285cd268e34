// Aligned arrays with slack at the end. Large ones come from a bounded pool, because the page
// faults of a fresh array cost about as much as a transform of it.
#pragma once

#include <algorithm>
#include <new>
#include <utility>

#include "types.hpp"

namespace symcore {

void* allocate(size_t bytes); // throws std::bad_alloc
void release(void* data) noexcept;

// More elements than any machine holds, and few enough that sums and byte counts do not overflow.
constexpr size_t MAX_ELEMENTS = size_t(1) << 56;

inline size_t checked_bytes(size_t count, size_t width) {
    if (u128(count) * width > MAX_ELEMENTS) throw std::bad_alloc();
    return count * width;
}

// An uninitialised array on the heap.
template <class T>
class Buffer {
public:
    Buffer() = default;
    explicit Buffer(size_t count) {
        if (count > MAX_ELEMENTS) throw std::bad_alloc();
        if (count) data_ = static_cast<T*>(allocate(count * sizeof(T)));
    }
    Buffer(Buffer&& other) noexcept : data_(std::exchange(other.data_, nullptr)) {}
    Buffer& operator=(Buffer&& other) noexcept {
        std::swap(data_, other.data_);
        return *this;
    }
    ~Buffer() {
        if (data_) release(data_);
    }
    operator T*() const { return data_; }

private:
    T* data_ = nullptr;
};

// An uninitialised array that is on the stack when it is short.
template <class T>
class Scratch {
public:
    explicit Scratch(size_t count) : heap_(count > LOCAL ? count : 0) {}
    operator T*() { return heap_ ? heap_ : local_; }

private:
    static constexpr size_t LOCAL = 2048 / sizeof(T);
    Buffer<T> heap_;
    alignas(64) T local_[LOCAL + SLACK_BYTES / sizeof(T)];
};

// Copies `a`, cut or padded with zeros to `count` entries.
template <class T>
void copy_padded(T* out, Span<T> a, size_t count) {
    a = a.first(count);
    std::fill(std::copy_n(a.data, a.size, out), out + count, T(0));
}

} // namespace symcore
