// The methods of Modulus that take linear time.
#include "ring.hpp"

namespace symcore {
namespace {

size_t checked_size(u128 size) {
    if (size > MAX_ELEMENTS) throw std::bad_alloc();
    return size_t(size);
}

namespace methods {

template <class T>
nb::object zeros(const Modulus<T>& m, nb::handle length) {
    return make_vector<T>({nullptr, 0}, count_of(length), m);
}

template <class T>
nb::object add(const Modulus<T>& m, nb::handle first, nb::handle second) {
    Span<T> a = entries(first, m), b = entries(second, m);
    if (a.size < b.size) std::swap(a, b);
    Result<T> result(a.size, m);
    bulk(m).add(result.data(), a.data, b.data, b.size, m);
    std::copy(a.data + b.size, a.data + a.size, result.data() + b.size);
    return result.whole();
}

template <class T>
nb::object sub(const Modulus<T>& m, nb::handle first, nb::handle second) {
    const Span<T> a = entries(first, m), b = entries(second, m);
    const size_t both = std::min(a.size, b.size);
    Result<T> result(std::max(a.size, b.size), m);
    bulk(m).sub(result.data(), a.data, b.data, both, m);
    std::copy(a.data + both, a.data + a.size, result.data() + both);
    if (b.size > both) bulk(m).neg(result.data() + both, b.data + both, b.size - both, m);
    return result.whole();
}

template <class T>
nb::object neg(const Modulus<T>& m, nb::handle vector) {
    const Span<T> a = entries(vector, m);
    Result<T> result(a.size, m);
    bulk(m).neg(result.data(), a.data, a.size, m);
    return result.whole();
}

template <class T>
nb::object scale(const Modulus<T>& m, nb::handle vector, nb::handle scalar) {
    const Span<T> a = entries(vector, m);
    Result<T> result(a.size, m);
    bulk(m).scale(result.data(), a.data, scalar_of(scalar, m), a.size, m);
    return result.whole();
}

template <class T>
nb::object pointwise(const Modulus<T>& m, nb::handle first, nb::handle second) {
    const Span<T> a = entries(first, m), b = entries(second, m).first(a.size);
    Result<T> result(b.size, m);
    bulk(m).pointwise(result.data(), a.data, b.data, b.size, m);
    return result.whole();
}

template <class T>
u64 dot(const Modulus<T>& m, nb::handle first, nb::handle second) {
    const Span<T> a = entries(first, m), b = entries(second, m).first(a.size);
    return bulk(m).dot(a.data, b.data, b.size, m);
}

template <class T>
nb::object shift(const Modulus<T>& m, nb::handle vector, nb::handle places) {
    const Span<T> a = entries(vector, m);
    const size_t count = count_of(places);
    Result<T> result(count + a.size, m);
    std::copy_n(a.data, a.size, std::fill_n(result.data(), count, 0));
    return result.whole();
}

template <class T>
nb::object resize(const Modulus<T>& m, nb::handle vector, nb::handle length) {
    const Span<T> a = entries(vector, m);
    const size_t count = count_of(length);
    return count <= a.size ? slice_vector(vector, 0, count) : make_vector(a, count, m);
}

template <class T>
nb::object trim(const Modulus<T>& m, nb::handle vector) {
    return slice_vector(vector, 0, entries(vector, m).trimmed().size);
}

template <class T>
nb::object reverse(const Modulus<T>& m, nb::handle vector) {
    const Span<T> a = entries(vector, m);
    Result<T> result(a.size, m);
    std::reverse_copy(a.data, a.data + a.size, result.data());
    return result.whole();
}

template <class T>
nb::object concat(const Modulus<T>& m, nb::handle vectors) {
    const nb::tuple parts = tuple_of(vectors);
    u128 length = 0;
    for (nb::handle part : parts) length += entries(part, m).size;
    Result<T> result(checked_size(length), m);
    T* out = result.data();
    for (nb::handle part : parts) {
        const Span<T> a = entries(part, m);
        out = std::copy_n(a.data, a.size, out);
    }
    return result.whole();
}

template <class T>
nb::object interleave(const Modulus<T>& m, nb::handle vectors) {
    const nb::tuple columns = tuple_of(vectors);
    const size_t width = columns.size(), height = width ? entries(columns[0], m).size : 0;
    for (nb::handle column : columns)
        if (entries(column, m).size != height) throw nb::value_error("columns differ in length");
    Result<T> result(checked_size(u128(width) * height), m);
    constexpr size_t BAND = 64; // rows that stay in the cache while all the columns pass
    for (size_t top = 0; top < height; top += BAND) {
        T* out = result.data();
        for (nb::handle column : columns) {
            const Span<T> a = entries(column, m).first(top + BAND);
            for (size_t i = top; i < a.size; ++i) out[i * width] = a[i];
            ++out;
        }
    }
    return result.whole();
}

template <class T>
nb::object overlap_add(const Modulus<T>& m, nb::handle vectors, nb::handle distance) {
    const nb::tuple parts = tuple_of(vectors);
    const size_t stride = count_of(distance);
    size_t length = 0;
    for (size_t i = 0; i < parts.size(); ++i)
        if (const size_t size = entries(parts[i], m).size)
            length = std::max(length, checked_size(u128(i) * stride + size));
    Result<T> result(length, m);
    T* out = result.data();
    std::fill_n(out, length, 0);
    for (size_t i = 0; i < parts.size(); ++i)
        if (const Span<T> a = entries(parts[i], m); a.size)
            bulk(m).add(out + i * stride, out + i * stride, a.data, a.size, m);
    return result.whole();
}

} // namespace methods
} // namespace

void bind_sequences(nb::class_<Ring>& cls) {
    DEF_METHOD(cls, zeros);
    DEF_METHOD(cls, add);
    DEF_METHOD(cls, sub);
    DEF_METHOD(cls, neg);
    DEF_METHOD(cls, scale);
    DEF_METHOD(cls, pointwise);
    DEF_METHOD(cls, dot);
    DEF_METHOD(cls, shift);
    DEF_METHOD(cls, resize);
    DEF_METHOD(cls, trim);
    DEF_METHOD(cls, reverse);
    DEF_METHOD(cls, concat);
    DEF_METHOD(cls, interleave);
    DEF_METHOD(cls, overlap_add);
}

} // namespace symcore
