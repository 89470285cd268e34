// Vector: an immutable packed sequence of raw values, which behaves as their tuple. It is a plain
// CPython type, so that making one costs a single allocation and len() and indexing go straight to
// type slots. Its subtype WordVector, for residues modulo a word, is also a buffer.
#pragma once

#include "arithmetic/arithmetic.hpp"
#include "ints.hpp"

namespace symcore {

class Ring;

// What the entries of a Vector are.
struct Kind {
    const Ring* ring; // null for integers in two's complement
    size_t width;     // in bytes
};

struct Vector : Kind {
    Py_ssize_t length;
    Byte* data;      // follows this header, or is `storage`, or lies in `owner`
    void* storage;   // from allocate(), or null
    PyObject* owner; // of the data of a slice, or null
    size_t capacity; // the entries that this vector keeps alive

    Entries entries() const { return {data, size_t(length), width}; }
};

struct VectorObject {
    PyObject head;
    Vector vector;
};

extern PyTypeObject *vector_type, *word_vector_type;
void bind_vector(nb::module_& module);

inline bool is_vector(nb::handle object) {
    return Py_TYPE(object.ptr()) == word_vector_type || Py_TYPE(object.ptr()) == vector_type;
}
inline Vector* as_vector(nb::handle object) {
    return &reinterpret_cast<VectorObject*>(object.ptr())->vector;
}

// Uninitialised entries, with slack after them.
nb::object new_vector(Kind kind, size_t length);

// Shares the entries, unless that would keep a much larger array alive.
nb::object slice_vector(nb::handle vector, size_t start, Py_ssize_t step, size_t length);

// The entries of a Vector, which this keeps alive.
struct Packed : Entries {
    nb::object object;

    explicit Packed(nb::object vector)
        : Entries(as_vector(vector)->entries()), object(std::move(vector)) {}
    Kind kind() const { return *as_vector(object); }
};

// A Vector that is being filled in.
class Result {
public:
    Result(Kind kind, size_t length) : object_(new_vector(kind, length)) {}
    Byte* data() const { return as_vector(object_)->data; }
    Byte* operator[](size_t i) const { return data() + i * as_vector(object_)->width; }
    nb::object whole() { return std::move(object_); }
    nb::object trimmed() {
        const Entries all = as_vector(object_)->entries();
        const size_t length = all.trimmed().size;
        if (length < all.size / 2) return slice_vector(object_, 0, 1, length);
        as_vector(object_)->length = Py_ssize_t(length);
        return whole();
    }

private:
    nb::object object_;
};

// A copy of `a`, cut or padded with zeros.
inline nb::object make_vector(Kind kind, Entries a, size_t length) {
    Result result(kind, length);
    copy_padded(result.data(), a, length);
    return result.whole();
}

} // namespace symcore
