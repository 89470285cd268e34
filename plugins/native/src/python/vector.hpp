// Vector: an immutable packed sequence of residues. It is a plain CPython type, so that making
// one costs a single allocation and len() and indexing go straight to type slots.
#pragma once

#include "ints.hpp"
#include "memory.hpp"

namespace symcore {

struct Vector {
    PyObject head;
    Py_ssize_t length;
    u64 largest;     // n - 1, which also decides the width of the entries
    void* data;      // follows this header, or is `storage`, or lies in `owner`
    void* storage;   // from allocate(), or null
    Vector* owner;   // of the data of a slice, or null
    size_t capacity; // the entries that this vector keeps alive

    bool narrow() const { return largest < NARROW_LIMIT; }
    template <class T>
    Span<T> span() const {
        return {static_cast<const T*>(data), size_t(length)};
    }
};

extern PyTypeObject* vector_type;
void bind_vector(nb::module_& module);

inline Vector* as_vector(nb::handle object) { return reinterpret_cast<Vector*>(object.ptr()); }

// Uninitialised entries, with slack after them.
nb::object new_vector(size_t length, u64 largest);

// Shares the entries, unless that would keep a much larger array alive.
nb::object slice_vector(nb::handle vector, size_t start, size_t length);

// The entries of an argument, which must be a Vector with this modulus.
template <class T>
Span<T> entries(nb::handle object, const Modulus<T>& m) {
    if (Py_TYPE(object.ptr()) != vector_type)
        nb::raise_type_error("expected a Vector, got %.100s", Py_TYPE(object.ptr())->tp_name);
    if (as_vector(object)->largest != m.largest)
        throw nb::value_error("the Vector belongs to another modulus");
    return as_vector(object)->span<T>();
}

// A Vector that is being filled in.
template <class T>
class Result {
public:
    Result(size_t length, const Modulus<T>& m) : object_(new_vector(length, m.largest)) {}
    T* data() const { return static_cast<T*>(as_vector(object_)->data); }
    nb::object whole() { return std::move(object_); }
    nb::object trimmed() {
        const Span<T> all = as_vector(object_)->template span<T>();
        const size_t length = all.trimmed().size;
        if (length < all.size / 2) return slice_vector(object_, 0, length);
        as_vector(object_)->length = Py_ssize_t(length);
        return whole();
    }

private:
    nb::object object_;
};

template <class T>
nb::object make_vector(Span<T> a, size_t length, const Modulus<T>& m) {
    Result<T> result(length, m);
    copy_padded(result.data(), a, length);
    return result.whole();
}

} // namespace symcore
