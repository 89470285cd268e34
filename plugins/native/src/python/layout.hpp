// The bulk operations that only move entries, for Vectors of any one Kind.
#pragma once

#include "vector.hpp"

namespace symcore {

using Parts = std::vector<Packed>;

inline size_t checked_size(u128 size) {
    if (size > MAX_ELEMENTS) throw std::bad_alloc();
    return size_t(size);
}

inline nb::object zeros(Kind kind, size_t count) {
    return make_vector(kind, {nullptr, 0, kind.width}, count);
}

inline nb::object shifted(const Packed& a, size_t places) {
    Result result(a.kind(), places + a.size);
    std::memset(result.data(), 0, places * a.width);
    std::memcpy(result[places], a.data, a.bytes());
    return result.whole();
}

inline nb::object resized(const Packed& a, size_t length) {
    return length <= a.size ? slice_vector(a.object, 0, 1, length)
                            : make_vector(a.kind(), a, length);
}

inline nb::object trimmed(const Packed& a) { return resized(a, a.trimmed().size); }

inline nb::object reversed(const Packed& a) {
    return a.size < 2 ? a.object : slice_vector(a.object, a.size - 1, -1, a.size);
}

inline size_t total_size(const Parts& parts) {
    u128 total = 0;
    for (const Packed& part : parts) total += part.size;
    return checked_size(total);
}

inline nb::object joined(Kind kind, const Parts& parts) {
    Result result(kind, total_size(parts));
    Byte* out = result.data();
    for (const Packed& part : parts) out = std::copy_n(part.data, part.bytes(), out);
    return result.whole();
}

inline nb::object interleaved(Kind kind, const Parts& columns) {
    const size_t count = columns.size(), height = count ? columns[0].size : 0;
    for (const Packed& column : columns)
        if (column.size != height) throw nb::value_error("columns differ in length");
    Result result(kind, total_size(columns));
    constexpr size_t BAND = 64; // rows that stay in the cache while all the columns pass
    for (size_t top = 0; top < height; top += BAND)
        for (size_t j = 0; j < count; ++j)
            copy_strided(result[top * count + j], count, columns[j][top], 1,
                         std::min(BAND, height - top), kind.width);
    return result.whole();
}

inline size_t overlap_size(const Parts& parts, size_t stride) {
    size_t length = 0;
    for (size_t i = 0; i < parts.size(); ++i)
        if (parts[i].size)
            length = std::max(length, checked_size(u128(i) * stride + parts[i].size));
    return length;
}

// add(out, part) adds a part in place.
template <class Add>
nb::object overlapped(Kind kind, const Parts& parts, size_t stride, const Add& add) {
    nb::object result = zeros(kind, overlap_size(parts, stride));
    for (size_t i = 0; i < parts.size(); ++i)
        if (parts[i].size) add(as_vector(result)->data + i * stride * kind.width, parts[i]);
    return result;
}

} // namespace symcore
