// Ring.from_ints: packing ranges, buffers and other iterables.
#include <cstring>
#include <string_view>

#include "bindings.hpp"

namespace symcore {
namespace {

template <class T>
nb::object from_range(const Ring& ring, nb::handle range, const Modulus<T>& m) {
    const Py_ssize_t length = PyObject_Size(range.ptr());
    if (length < 0) {
        PyErr_Clear();
        throw std::bad_alloc();
    }
    Result result(ring, size_t(length));
    T* out = as<T>(result.data());
    if (length) out[0] = residue_of(nb::getattr(range, "start").ptr(), m);
    // Doubling the known part leaves no chain of additions, so the loop is vectorised.
    const Residues<T> residues = m;
    T jump = residue_of(nb::getattr(range, "step").ptr(), m);
    for (Py_ssize_t done = 1; done < length; done *= 2, jump = m.add(jump, jump))
        for (Py_ssize_t i = 0; i < std::min(done, length - done); ++i)
            out[done + i] = residues.add(out[i], jump);
    return result.whole();
}

template <class Item, class T>
void read_items(T* out, const Py_buffer& view, bool swapped, const Modulus<T> m) {
    const Py_ssize_t stride = view.strides ? view.strides[0] : view.itemsize;
    const char* data = static_cast<const char*>(view.buf);
    for (Py_ssize_t i = 0, count = view.len / view.itemsize; i < count; ++i) {
        Item item;
        std::memcpy(&item, data + i * stride, sizeof item);
        if (swapped) item = Item(__builtin_bswap64(u64(item)) >> (64 - 8 * sizeof item));
        const u64 sign = std::is_signed_v<Item> ? u64(i64(item) >> 63) : 0;
        const T value = m.reduce((u64(item) ^ sign) - sign);
        out[i] = m.sub(value & ~T(sign), value & T(sign));
    }
}

// Null unless `source` is a buffer of integers.
template <class T>
nb::object from_buffer(const Ring& ring, nb::handle source, const Modulus<T>& m) {
    Py_buffer view;
    if (PyObject_GetBuffer(source.ptr(), &view, PyBUF_RECORDS_RO) < 0)
        return PyErr_Clear(), nb::object();
    const std::unique_ptr<Py_buffer, void (*)(Py_buffer*)> guard(&view, PyBuffer_Release);
    if (view.ndim != 1) throw nb::type_error("expected a buffer with one dimension");
    std::string_view format = view.format ? view.format : "B";
    auto among = [&](std::string_view codes) { return codes.find(format[0]) != codes.npos; };
    bool swapped = false;
    if (format.size() == 2 && among("@=<>!")) {
        swapped = among(PY_LITTLE_ENDIAN ? ">!" : "<");
        format.remove_prefix(1);
    }
    if (format.size() != 1 || !among("bhilqnBHILQN")) return {};
    const bool sign = among("bhilqn");
    const Py_ssize_t size = view.itemsize;
    const auto read = size == 1   ? (sign ? read_items<int8_t, T> : read_items<uint8_t, T>)
                      : size == 2 ? (sign ? read_items<int16_t, T> : read_items<uint16_t, T>)
                      : size == 4 ? (sign ? read_items<int32_t, T> : read_items<u32, T>)
                      : size == 8 ? (sign ? read_items<i64, T> : read_items<u64, T>)
                                  : nullptr;
    if (!read) return {};
    Result result(ring, size_t(view.len / size));
    read(as<T>(result.data()), view, swapped, m);
    return result.whole();
}

// No Python code runs in the loop, so a list cannot change under it.
template <class T>
nb::object from_iterable(const Ring& ring, nb::handle source, const Modulus<T> m) {
    const nb::object items = checked(PySequence_Fast(source.ptr(), "expected an iterable of ints"));
    const size_t length = size_t(PySequence_Fast_GET_SIZE(items.ptr()));
    PyObject** item = PySequence_Fast_ITEMS(items.ptr());
    Result result(ring, length);
    T* out = as<T>(result.data());
    for (size_t i = 0; i < length; ++i) {
        if (i + 16 < length) __builtin_prefetch(item[i + 16]);
        out[i] = residue_of(item[i], m);
    }
    return result.whole();
}

template <class T>
nb::object to_words(const Ring& ring, nb::handle source, const Modulus<T>& m) {
    if (PyRange_Check(source.ptr())) return from_range(ring, source, m);
    if (PyObject_CheckBuffer(source.ptr()))
        if (nb::object result = from_buffer(ring, source, m); result.is_valid()) return result;
    return from_iterable(ring, source, m);
}

// The commonest images: each limb has a weight, and the sign of an integer is one more.
void narrow_images(u32* out, const Vector& source, const Modulus<u32> m) {
    const size_t width = source.width / 8, count = size_t(source.length);
    const u32 base = m.mul(m.radix, m.radix);
    Scratch<u32> scratch(width + 1);
    u32* weights = scratch;
    weights[0] = 1;
    for (size_t k = 0; k < width; ++k) weights[k + 1] = m.mul(weights[k], base);
    const u32 wrap = source.ring ? 0 : weights[width];
    const u64* limbs = as<u64>(source.data);
    for (size_t i = 0; i < count; ++i, limbs += width) {
        u128 sum = limbs[0];
        for (size_t k = 1; k < width; ++k) sum += u128(limbs[k]) * weights[k];
        u32 residue = m.reduce(u64(sum));
        if (width > 1) residue = m.mul_add(m.reduce(u64(sum >> 64)), base, residue);
        out[i] = m.sub(residue, wrap & u32(i64(limbs[width - 1]) >> 63));
    }
}

// Packed integers, or the residues of several words that stand for them.
nb::object from_limbs(const Ring& ring, const Vector& source) {
    const Entries a = source.entries();
    const size_t width = a.width / 8;
    Result result(ring, a.size);
    if (ring.narrow)
        return narrow_images(as<u32>(result.data()), source, ring.narrow->m), result.whole();
    Scratch<u64> scratch(width);
    in_chunks(a.size, 4 * width * ring.m.weight, [&](size_t from, size_t count) {
        for (size_t i = from; i < from + count; ++i)
            ring.modular->reduce(
                result[i], source.ring ? Integer{Natural{as<u64>(a[i]), width}.trimmed(), false}
                                       : from_signed(scratch, as<u64>(a[i]), width));
    });
    return result.whole();
}

} // namespace

nb::object Ring::from_ints(nb::handle source) const {
    if (base) {
        const Packed constants(base->from_ints(source));
        Result result(*this, constants.size);
        for (size_t i = 0; i < constants.size; ++i)
            from_coefficients(result[i], constants.from(i).first(1));
        return result.whole();
    }
    if (is_vector(source)) {
        const Ring* other = as_vector(source)->ring;
        if (other && same(*other)) return nb::borrow(source);
        if (!other || other->storage == Storage::LIMBS)
            return from_limbs(*this, *as_vector(source));
    }
    if (narrow) return to_words(*this, source, narrow->m);
    if (wide) return to_words(*this, source, wide->m);
    return read_all(plain_list(source));
}

} // namespace symcore
