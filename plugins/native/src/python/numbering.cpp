// Vectors from the indices of their entries, as bytes of a fixed width, and back.
#include <nanobind/stl/string_view.h>

#include "bindings.hpp"
#include "layout.hpp"
#include "numbering.hpp"

namespace symcore {
namespace {

using H = nb::handle;

// Calls body(bytes, big) with constants where those are common, so that loops are unrolled.
template <class Body>
INLINE bool with_layout(size_t bytes, bool big, const Body& body) {
    if (bytes == 1) return body(1, false);
    if (big) return bytes == 2 ? body(2, true) : body(bytes, true);
    return bytes == 2   ? body(2, false)
           : bytes == 4 ? body(4, false)
           : bytes == 8 ? body(8, false)
                        : body(bytes, false);
}

bool read_words(Byte* out, const Numbering n, const Byte* data, size_t count, size_t size,
                bool order) {
    return with_layout(size, order, [&](size_t bytes, bool big) __attribute__((always_inline)) {
        bool fits = true;
        for (size_t i = 0; i < count; ++i) {
            u64 index = 0;
            for (size_t k = 0; k < bytes; ++k) {
                const u64 byte = data[i * bytes + (big ? bytes - 1 - k : k)];
                k < 8 ? void(index |= byte << 8 * k) : void(fits &= !byte);
            }
            fits &= n.set_index(out, index), out += n.rank * n.width;
        }
        return fits;
    });
}

bool write_words(Byte* data, const Numbering n, const Byte* a, size_t count, size_t size,
                 bool order) {
    return with_layout(size, order, [&](size_t bytes, bool big) __attribute__((always_inline)) {
        bool fits = true;
        for (size_t i = 0; i < count; ++i, a += n.rank * n.width) {
            u64 index = n.index(a);
            for (size_t k = 0; k < bytes; ++k, index >>= 8)
                data[i * bytes + (big ? bytes - 1 - k : k)] = Byte(index);
            fits &= !index;
        }
        return fits;
    });
}

// Values of several limbs, which are their own indices.
bool read_limbs(u64* out, const Numbering& n, const Byte* data, size_t count, size_t bytes,
                bool big) {
    const size_t limbs = n.width / 8;
    Scalar reduced(*n.ground);
    for (size_t i = 0; i < count; ++i, out += limbs, data += bytes) {
        std::fill_n(out, limbs, 0);
        for (size_t k = 0; k < bytes; ++k)
            if (const u64 byte = data[big ? bytes - 1 - k : k]; k < n.width)
                out[k / 8] |= byte << 8 * (k % 8);
            else if (byte)
                return false;
        const Natural index = Natural{out, limbs}.trimmed();
        if (!n.bits) n.ground->modular->reduce(reduced, {index, false});
        if (n.bits ? bit_length(index) > n.bits : std::memcmp(reduced, out, n.width)) return false;
    }
    return true;
}

bool write_limbs(Byte* data, const Numbering& n, const u64* a, size_t count, size_t bytes,
                 bool big) {
    const size_t limbs = n.width / 8;
    for (size_t i = 0; i < count; ++i, a += limbs, data += bytes) {
        if (bit_length(Natural{a, limbs}.trimmed()) > 8 * bytes) return false;
        for (size_t k = 0; k < bytes; ++k)
            data[big ? bytes - 1 - k : k] = k < n.width ? Byte(a[k / 8] >> 8 * (k % 8)) : 0;
    }
    return true;
}

bool is_numbered(const Ring& ring) {
    const Numbering n(ring);
    return n.fits_word() || n.rank == 1;
}

size_t checked_width(const Ring& ring, H width, std::string_view order) {
    if (!is_numbered(ring)) throw nb::value_error("the indices of this ring are too long");
    if (order != "big" && order != "little") throw nb::value_error("no such byte order");
    if (const size_t bytes = count_of(width)) return bytes;
    throw nb::value_error("an index takes at least one byte");
}

nb::object from_bytes(const Ring& ring, nb::bytes source, H width, std::string_view order) {
    const size_t bytes = checked_width(ring, width, order), count = source.size() / bytes;
    const Numbering n(ring);
    const auto* data = static_cast<const Byte*>(source.data());
    Result result(ring, count);
    const bool fits =
        n.fits_word() ? read_words(result.data(), n, data, count, bytes, order == "big")
                      : read_limbs(as<u64>(result.data()), n, data, count, bytes, order == "big");
    return fits ? result.whole() : nb::none();
}

nb::object to_bytes(const Ring& ring, H vector, H width, std::string_view order) {
    const size_t bytes = checked_width(ring, width, order);
    const Packed a = ring.operand(vector);
    const Numbering n(ring);
    nb::object result =
        checked(PyBytes_FromStringAndSize(nullptr, Py_ssize_t(checked_bytes(a.size, bytes))));
    Byte* data = reinterpret_cast<Byte*>(PyBytes_AS_STRING(result.ptr()));
    if (n.fits_word() ? write_words(data, n, a.data, a.size, bytes, order == "big")
                      : write_limbs(data, n, as<u64>(a.data), a.size, bytes, order == "big"))
        return result;
    throw std::overflow_error("an index does not fit the width");
}

} // namespace

void bind_numbering(nb::class_<Ring>& cls) {
    cls.def_prop_ro("is_numbered", is_numbered)
        .def("from_bytes", from_bytes)
        .def("to_bytes", to_bytes);
}

} // namespace symcore
