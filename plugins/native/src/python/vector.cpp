#include "vector.hpp"

#include <cstring>

namespace symcore {

PyTypeObject* vector_type = nullptr;

namespace {

constexpr size_t INLINE_BYTES = 16 << 10;   // up to here, the entries follow the header
constexpr size_t ALWAYS_COPIED = 64;        // entries of a slice
constexpr size_t MOST_PINNED_PER_ENTRY = 4; // by a slice that shares

size_t width(const Vector* v) { return v->narrow() ? 4 : 8; }

// These two return null with a Python error set, as type slots must.
Vector* create(size_t length, u64 largest, size_t bytes) noexcept {
    void* storage = nullptr;
    try {
        if (length > MAX_ELEMENTS) throw std::bad_alloc();
        if (bytes > INLINE_BYTES) storage = allocate(bytes);
    } catch (const std::bad_alloc&) {
        return PyErr_NoMemory(), nullptr;
    }
    auto* v =
        static_cast<Vector*>(PyObject_Malloc(sizeof(Vector) + (storage ? 0 : bytes + SLACK_BYTES)));
    if (!v) {
        if (storage) release(storage);
        return PyErr_NoMemory(), nullptr;
    }
    *v = {{}, Py_ssize_t(length), largest, storage ? storage : v + 1, storage, nullptr, length};
    PyObject_Init(&v->head, vector_type);
    return v;
}

PyObject* slice(Vector* v, Py_ssize_t start, Py_ssize_t step, size_t length) noexcept {
    if (step == 1 && length == size_t(v->length)) return Py_NewRef(&v->head);
    const bool share =
        step == 1 && length > ALWAYS_COPIED && length * MOST_PINNED_PER_ENTRY >= v->capacity;
    Vector* part = create(length, v->largest, share ? 0 : length * width(v));
    if (!part) return nullptr;
    auto copy = [&](auto* out) {
        auto* from = static_cast<decltype(out)>(v->data);
        if (share) {
            part->data = from + start;
            part->owner = v->owner ? v->owner : v;
            part->capacity = v->capacity;
            Py_INCREF(&part->owner->head);
        } else if (step == 1) {
            std::copy_n(from + start, length, out);
        } else {
            for (size_t i = 0; i < length; ++i) out[i] = from[start + Py_ssize_t(i) * step];
        }
    };
    v->narrow() ? copy(static_cast<u32*>(part->data)) : copy(static_cast<u64*>(part->data));
    return &part->head;
}

void destroy(Vector* v) {
    if (v->storage) release(v->storage);
    if (v->owner) Py_DECREF(&v->owner->head);
    PyObject_Free(v);
    Py_DECREF(vector_type);
}

Py_ssize_t length(Vector* v) { return v->length; }

PyObject* item(Vector* v, Py_ssize_t i) {
    if (i < 0 || i >= v->length) return PyErr_Format(PyExc_IndexError, "Vector index out of range");
    return v->narrow() ? PyLong_FromLong(v->span<u32>()[size_t(i)])
                       : PyLong_FromUnsignedLongLong(v->span<u64>()[size_t(i)]);
}

PyObject* subscript(Vector* v, PyObject* key) {
    if (PySlice_Check(key)) {
        Py_ssize_t start, stop, step;
        if (PySlice_Unpack(key, &start, &stop, &step) < 0) return nullptr;
        const Py_ssize_t count = PySlice_AdjustIndices(v->length, &start, &stop, step);
        return slice(v, start, step, size_t(count));
    }
    const Py_ssize_t i = PyNumber_AsSsize_t(key, PyExc_IndexError);
    if (i == -1 && PyErr_Occurred()) return nullptr;
    return item(v, i < 0 ? i + v->length : i);
}

PyObject* to_list(Vector* v, PyObject* = nullptr) {
    nb::object list = nb::steal(PyList_New(v->length));
    for (Py_ssize_t i = 0; list.is_valid() && i < v->length; ++i) {
        PyObject* entry = item(v, i);
        if (!entry) return nullptr;
        PyList_SET_ITEM(list.ptr(), i, entry);
    }
    return list.release().ptr();
}

PyObject* iterate(PyObject* v) {
    const nb::object view = nb::steal(PyMemoryView_FromObject(v));
    return view.is_valid() ? PyObject_GetIter(view.ptr()) : nullptr;
}

Py_hash_t hash(PyObject* v) {
    const nb::object tuple = nb::steal(PySequence_Tuple(v));
    return tuple.is_valid() ? PyObject_Hash(tuple.ptr()) : -1;
}

PyObject* repr(Vector* v) {
    const nb::object list = nb::steal(to_list(v));
    return list.is_valid() ? PyUnicode_FromFormat("Vector(%R)", list.ptr()) : nullptr;
}

PyObject* compare(Vector* a, PyObject* other, int op) {
    if (Py_TYPE(other) != vector_type || (op != Py_EQ && op != Py_NE)) Py_RETURN_NOTIMPLEMENTED;
    const Vector* b = as_vector(other);
    const bool equal = a->largest == b->largest && a->length == b->length &&
                       !std::memcmp(a->data, b->data, size_t(a->length) * width(a));
    return PyBool_FromLong(equal == (op == Py_EQ));
}

int get_buffer(Vector* v, Py_buffer* view, int flags) {
    const auto size = Py_ssize_t(width(v));
    if (PyBuffer_FillInfo(view, &v->head, v->data, v->length * size, 1, flags) < 0) return -1;
    view->itemsize = size; // which the strides point at
    if (view->format) view->format = const_cast<char*>(v->narrow() ? "I" : "Q");
    if (view->shape) view->shape = &v->length;
    return 0;
}

template <class F>
PyType_Slot slot(int id, F* pointer) {
    return {id, reinterpret_cast<void*>(pointer)};
}

} // namespace

nb::object new_vector(size_t length, u64 largest) {
    const size_t bytes = length * (largest < NARROW_LIMIT ? 4 : 8);
    return checked(reinterpret_cast<PyObject*>(create(length, largest, bytes)));
}

nb::object slice_vector(nb::handle vector, size_t start, size_t length) {
    return checked(slice(as_vector(vector), Py_ssize_t(start), 1, length));
}

void bind_vector(nb::module_& module) {
    static PyMethodDef methods[] = {
        {"tolist", reinterpret_cast<PyCFunction>(to_list), METH_NOARGS, "The entries, as ints."},
        {}};
    PyType_Slot slots[] = {slot(Py_tp_dealloc, destroy),
                           slot(Py_sq_length, length),
                           slot(Py_sq_item, item),
                           slot(Py_mp_subscript, subscript),
                           slot(Py_tp_iter, iterate),
                           slot(Py_tp_hash, hash),
                           slot(Py_tp_repr, repr),
                           slot(Py_tp_richcompare, compare),
                           slot(Py_bf_getbuffer, get_buffer),
                           slot(Py_tp_methods, methods),
                           {}};
    PyType_Spec spec = {"symcore_native._kernels.Vector", sizeof(Vector), 0,
                        Py_TPFLAGS_DEFAULT | Py_TPFLAGS_DISALLOW_INSTANTIATION |
                            Py_TPFLAGS_IMMUTABLETYPE | Py_TPFLAGS_SEQUENCE,
                        slots};
    nb::object type = checked(PyType_FromSpec(&spec));
    module.attr("Vector") = type;
    vector_type = reinterpret_cast<PyTypeObject*>(type.release().ptr());
}

} // namespace symcore
