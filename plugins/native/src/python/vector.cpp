#include "vector.hpp"

#include "ring.hpp"

namespace symcore {

PyTypeObject *vector_type = nullptr, *word_vector_type = nullptr;

namespace {

constexpr size_t INLINE_BYTES = 16 << 10;   // up to here, the entries follow the header
constexpr size_t ALWAYS_COPIED = 512;       // bytes of a slice
constexpr size_t MOST_PINNED_PER_ENTRY = 4; // by a slice that shares
constexpr Py_ssize_t READ_AT_ONCE = 64;     // entries of an iterator

PyObject* size_check = nullptr; // called with the bits of a large array, and may raise

bool has_words(const Kind& kind) { return kind.ring && kind.ring->storage == Storage::WORD; }

nb::object create(Kind kind, size_t length, size_t bytes) {
    void* storage = bytes > INLINE_BYTES ? allocate(bytes) : nullptr;
    auto* v = static_cast<VectorObject*>(
        PyObject_Malloc(sizeof(VectorObject) + (storage ? 0 : bytes + SLACK_BYTES)));
    if (!v) {
        if (storage) release(storage);
        throw std::bad_alloc();
    }
    v->vector = {
        kind,  Py_ssize_t(length), static_cast<Byte*>(storage ? storage : v + 1), storage, nullptr,
        length};
    if (kind.ring) Py_INCREF(kind.ring->self);
    return nb::steal(PyObject_Init(&v->head, has_words(kind) ? word_vector_type : vector_type));
}

void destroy(PyObject* self) {
    const Vector v = *as_vector(self);
    PyTypeObject* type = Py_TYPE(self);
    PyObject_Free(self);
    if (v.storage) release(v.storage);
    Py_XDECREF(v.owner);
    if (v.ring) Py_DECREF(v.ring->self);
    Py_DECREF(type);
}

// Type slots return null with a Python error set.
template <class Body>
PyObject* guarded(const Body& body) noexcept {
    try {
        return body().release().ptr();
    } catch (nb::python_error& error) {
        return error.restore(), nullptr;
    } catch (const std::exception&) {
        return PyErr_NoMemory();
    }
}

nb::object value_at(const Vector& v, size_t i) {
    const Byte* entry = v.entries()[i];
    if (v.ring) return v.ring->value(entry);
    if (v.width == 8) return checked(PyLong_FromLongLong(*as<i64>(entry)));
    Scratch<u64> scratch(v.width / 8);
    return make_int(from_signed(scratch, as<u64>(entry), v.width / 8));
}

Py_ssize_t length(PyObject* self) { return as_vector(self)->length; }

PyObject* item(PyObject* self, Py_ssize_t i) {
    if (i < 0 || i >= length(self))
        return PyErr_SetString(PyExc_IndexError, "Vector index out of range"), nullptr;
    return guarded([&] { return value_at(*as_vector(self), size_t(i)); });
}

PyObject* subscript(PyObject* self, PyObject* key) {
    if (PySlice_Check(key)) {
        Py_ssize_t start, stop, step;
        if (PySlice_Unpack(key, &start, &stop, &step) < 0) return nullptr;
        const Py_ssize_t count = PySlice_AdjustIndices(length(self), &start, &stop, step);
        return guarded([&] {
            return slice_vector(self, count ? size_t(start) : 0, count > 1 ? step : 1,
                                size_t(count));
        });
    }
    const Py_ssize_t i = PyNumber_AsSsize_t(key, PyExc_IndexError);
    if (i == -1 && PyErr_Occurred()) return nullptr;
    return item(self, i < 0 ? i + length(self) : i);
}

PyObject* to_list(PyObject* self, PyObject* = nullptr) {
    return guarded([&] {
        nb::object list = checked(PyList_New(length(self)));
        PyObject_GC_UnTrack(list.ptr()); // nobody may see the gaps
        for (Py_ssize_t i = 0; i < length(self); ++i)
            PyList_SET_ITEM(list.ptr(), i, value_at(*as_vector(self), size_t(i)).release().ptr());
        PyObject_GC_Track(list.ptr());
        return list;
    });
}

PyObject* iterate(PyObject* self) {
    const bool words = has_words(*as_vector(self));
    if (!words && length(self) > READ_AT_ONCE) return PySeqIter_New(self);
    const nb::object all = nb::steal(words ? PyMemoryView_FromObject(self) : to_list(self));
    return all.is_valid() ? PyObject_GetIter(all.ptr()) : nullptr;
}

Py_hash_t hash(PyObject* self) {
    const nb::object tuple = nb::steal(PySequence_Tuple(self));
    return tuple.is_valid() ? PyObject_Hash(tuple.ptr()) : -1;
}

PyObject* repr(PyObject* self) {
    return guarded([&]() -> nb::object { return nb::repr(tuple_of(self)); });
}

bool is_like_tuple(PyObject* object) { return is_vector(object) || PyTuple_Check(object); }

PyObject* compare(PyObject* self, PyObject* other, int op) {
    if (!is_like_tuple(other)) Py_RETURN_NOTIMPLEMENTED;
    auto answer = [&](bool equal) { return PyBool_FromLong(equal == (op == Py_EQ)); };
    if (op == Py_EQ || op == Py_NE) {
        if (length(self) != (is_vector(other) ? length(other) : PyTuple_GET_SIZE(other)))
            return answer(false);
        if (is_vector(other)) {
            const Vector &a = *as_vector(self), &b = *as_vector(other);
            if (a.width == b.width && (a.ring && b.ring ? a.ring->same(*b.ring) : a.ring == b.ring))
                return answer(!std::memcmp(a.data, b.data, a.entries().bytes()));
            if (has_words(a) && has_words(b)) return answer(false);
        }
    }
    return guarded([&] {
        return checked(PyObject_RichCompare(tuple_of(self).ptr(), tuple_of(other).ptr(), op));
    });
}

PyObject* concatenate(PyObject* a, PyObject* b) {
    if (!is_like_tuple(a) || !is_like_tuple(b)) Py_RETURN_NOTIMPLEMENTED;
    return guarded(
        [&] { return checked(PySequence_Concat(tuple_of(a).ptr(), tuple_of(b).ptr())); });
}

PyObject* repeat(PyObject* self, Py_ssize_t times) {
    return guarded([&] { return checked(PySequence_Repeat(tuple_of(self).ptr(), times)); });
}

PyObject* as_tuple(PyObject* self, const char* method, PyObject* arguments) {
    return guarded([&] {
        return checked(PyObject_CallObject(nb::getattr(tuple_of(self), method).ptr(), arguments));
    });
}
PyObject* index(PyObject* self, PyObject* arguments) { return as_tuple(self, "index", arguments); }
PyObject* count(PyObject* self, PyObject* arguments) { return as_tuple(self, "count", arguments); }

// A pickle holds the tuple, and so loads without this module.
PyObject* reduce(PyObject* self, PyObject*) {
    return Py_BuildValue("O(N)", &PyTuple_Type, to_list(self));
}

PyObject* size_in_bytes(PyObject* self, PyObject*) {
    return PyLong_FromSize_t(sizeof(VectorObject) + as_vector(self)->entries().bytes());
}

int get_buffer(PyObject* self, Py_buffer* view, int flags) {
    Vector& v = *as_vector(self);
    if (PyBuffer_FillInfo(view, self, v.data, Py_ssize_t(v.entries().bytes()), 1, flags) < 0)
        return -1;
    view->itemsize = Py_ssize_t(v.width); // which the strides point at
    if (view->format) view->format = const_cast<char*>(v.width == 4 ? "I" : "Q");
    if (view->shape) view->shape = &v.length;
    return 0;
}

template <class F>
PyType_Slot slot(int id, F* pointer) {
    return {id, reinterpret_cast<void*>(pointer)};
}

PyTypeObject* make_type(const char* name, PyType_Slot* slots, PyTypeObject* base) {
    PyType_Spec spec = {name, sizeof(VectorObject), 0,
                        Py_TPFLAGS_DEFAULT | Py_TPFLAGS_DISALLOW_INSTANTIATION |
                            Py_TPFLAGS_IMMUTABLETYPE | Py_TPFLAGS_SEQUENCE,
                        slots};
    if (base) base->tp_flags |= Py_TPFLAGS_BASETYPE; // for this subtype alone
    nb::object type = checked(PyType_FromSpecWithBases(&spec, reinterpret_cast<PyObject*>(base)));
    if (base) base->tp_flags &= ~Py_TPFLAGS_BASETYPE;
    return reinterpret_cast<PyTypeObject*>(type.release().ptr());
}

} // namespace

nb::object new_vector(Kind kind, size_t length) {
    // The limit on degree bounds words, and packed integers are no larger than their tuple.
    if (size_check && kind.ring && !has_words(kind) && u128(length) * kind.width > INLINE_BYTES)
        nb::borrow(size_check)(8 * double(length) * double(kind.width));
    return create(kind, length, checked_bytes(length, kind.width));
}

nb::object slice_vector(nb::handle vector, size_t start, Py_ssize_t step, size_t length) {
    const Vector& v = *as_vector(vector);
    if (step == 1 && length == size_t(v.length)) return nb::borrow(vector);
    const size_t bytes = length * v.width;
    const bool share =
        step == 1 && bytes > ALWAYS_COPIED && length * MOST_PINNED_PER_ENTRY >= v.capacity;
    nb::object result = create(v, length, share ? 0 : bytes);
    Vector& part = *as_vector(result);
    Byte* first = v.data + start * v.width;
    if (share)
        part.data = first, part.owner = Py_NewRef(v.owner ? v.owner : vector.ptr()),
        part.capacity = v.capacity;
    else if (step == 1)
        std::memcpy(part.data, first, bytes);
    else
        copy_strided(part.data, 1, first, step, length, v.width);
    return result;
}

void bind_vector(nb::module_& module) {
    static PyMethodDef methods[] = {{"tolist", to_list, METH_NOARGS, "The entries, in a list."},
                                    {"index", index, METH_VARARGS, nullptr},
                                    {"count", count, METH_VARARGS, nullptr},
                                    {"__reduce__", reduce, METH_NOARGS, nullptr},
                                    {"__sizeof__", size_in_bytes, METH_NOARGS, nullptr},
                                    {}};
    PyType_Slot slots[] = {slot(Py_tp_dealloc, destroy), slot(Py_sq_length, length),
                           slot(Py_sq_item, item),       slot(Py_sq_repeat, repeat),
                           slot(Py_nb_add, concatenate), slot(Py_mp_subscript, subscript),
                           slot(Py_tp_iter, iterate),    slot(Py_tp_hash, hash),
                           slot(Py_tp_repr, repr),       slot(Py_tp_richcompare, compare),
                           slot(Py_tp_methods, methods), {}};
    PyType_Slot word_slots[] = {
        slot(Py_tp_dealloc, destroy), slot(Py_bf_getbuffer, get_buffer), {}};
    vector_type = make_type("symcore_native._kernels.Vector", slots, nullptr);
    word_vector_type = make_type("symcore_native._kernels.WordVector", word_slots, vector_type);
    module.attr("Vector") = nb::handle(vector_type);
    module.def("check_sizes_with",
               [](nb::object check) { Py_XSETREF(size_check, check.release().ptr()); });
}

} // namespace symcore
