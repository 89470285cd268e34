// Finding a ring's compiled methods, and the twins that stand for its Python ones.
#include "methods.hpp"

#include <nanobind/stl/string_view.h>

#include "bindings.hpp"

namespace symcore {

Core core;
KnownRing known_rings[256][2];

namespace {

PyTypeObject *methods_type, *twin_type;

MethodsObject* as_methods(H object) { return reinterpret_cast<MethodsObject*>(object.ptr()); }

void forget(H ring) {
    for (KnownRing* known : {places_of(ring), places_of(ring) + 1})
        if (known->ring == ring.ptr()) *known = {};
}

void remember(H ring, H owner, unsigned version) {
    forget(ring);
    KnownRing* known = places_of(ring);
    if (known[0].ring) known[1] = known[0];
    known[0] = {ring.ptr(), as_methods(owner), version};
}

int traverse_methods(PyObject* self, visitproc visit, void* argument) {
    Visitor visitor{visit, argument};
    visitor(H(reinterpret_cast<PyObject*>(Py_TYPE(self))));
    if (const Methods* methods = as_methods(self)->methods) {
        visitor(methods->ring, methods->element_class, methods->base), methods->traverse(visitor);
        for (const auto& each : methods->plans) each->traverse(visitor);
    }
    return visitor.result;
}

int clear_methods(PyObject* self) {
    const std::unique_ptr<Methods> methods(std::exchange(as_methods(self)->methods, nullptr));
    if (methods) forget(methods->ring);
    return 0;
}

void destroy_methods(PyObject* self) {
    PyTypeObject* type = Py_TYPE(self);
    PyObject_GC_UnTrack(self);
    clear_methods(self);
    PyObject_GC_Del(self);
    Py_DECREF(type);
}

// A ring that is pickled or copied with its attributes gets methods of its own.
PyObject* reduce_methods(PyObject*, PyObject*) { return Py_BuildValue("O()", &PyTuple_Type); }

PyObject* bind_twin(PyObject* self, PyObject* instance, PyObject*) {
    return instance && instance != Py_None ? PyMethod_New(self, instance) : Py_NewRef(self);
}

void destroy_twin(PyObject* self) {
    PyTypeObject* type = Py_TYPE(self);
    const Twin twin = *reinterpret_cast<Twin*>(self);
    PyObject_Free(self);
    Py_DECREF(twin.original);
    Py_XDECREF(twin.dict);
    Py_DECREF(type);
}

// As a function does, it goes into a pickle by its name.
PyObject* reduce_twin(PyObject* self, PyObject*) {
    return PyObject_GetAttrString(self, "__qualname__");
}

template <class F>
PyType_Slot slot(int id, F* pointer) {
    return {id, reinterpret_cast<void*>(pointer)};
}

PyTypeObject* make_type(const char* name, size_t size, unsigned long flags, PyType_Slot* slots) {
    flags |= Py_TPFLAGS_DEFAULT | Py_TPFLAGS_DISALLOW_INSTANTIATION | Py_TPFLAGS_IMMUTABLETYPE;
    PyType_Spec spec = {name, int(size), 0, unsigned(flags), slots};
    return reinterpret_cast<PyTypeObject*>(checked(PyType_FromSpec(&spec)).release().ptr());
}

void make_types() {
    static PyMethodDef of_methods[] = {{"__reduce__", reduce_methods, METH_NOARGS, nullptr}, {}};
    PyType_Slot methods[] = {slot(Py_tp_dealloc, destroy_methods),
                             slot(Py_tp_traverse, traverse_methods),
                             slot(Py_tp_clear, clear_methods),
                             slot(Py_tp_methods, of_methods),
                             {}};
    methods_type = make_type("symcore_native._kernels.Methods", sizeof(MethodsObject),
                             Py_TPFLAGS_HAVE_GC, methods);

    static PyMethodDef of_twin[] = {{"__reduce__", reduce_twin, METH_NOARGS, nullptr}, {}};
    static PyMemberDef members[] = {
        {"__vectorcalloffset__", T_PYSSIZET, offsetof(Twin, vectorcall), READONLY, nullptr},
        {"__dictoffset__", T_PYSSIZET, offsetof(Twin, dict), READONLY, nullptr},
        {}};
    static PyGetSetDef attributes[] = {
        {"__dict__", PyObject_GenericGetDict, nullptr, nullptr, nullptr}, {}};
    PyType_Slot twin[] = {slot(Py_tp_dealloc, destroy_twin),
                          slot(Py_tp_call, PyVectorcall_Call),
                          slot(Py_tp_descr_get, bind_twin),
                          slot(Py_tp_methods, of_twin),
                          slot(Py_tp_members, members),
                          slot(Py_tp_getset, attributes),
                          {}};
    twin_type = make_type("symcore_native._kernels.Twin", sizeof(Twin),
                          Py_TPFLAGS_HAVE_VECTORCALL | Py_TPFLAGS_METHOD_DESCRIPTOR, twin);
}

template <Answer (Methods::*method)(H)>
Answer unary(PyObject* const* x) {
    const MethodsOf methods(x[0]);
    return methods ? (methods.operator->()->*method)(x[1]) : Answer();
}

template <Answer (Methods::*method)(H, H)>
Answer binary(PyObject* const* x) {
    const MethodsOf methods(x[0]);
    return methods ? (methods.operator->()->*method)(x[1], x[2]) : Answer();
}

const TwinEntry RING_TWINS[] = {
    {"add", run_twin<binary<&Methods::add>, 3>},
    {"sub", run_twin<binary<&Methods::sub>, 3>},
    {"mul", run_twin<binary<&Methods::mul>, 3>},
    {"pow", run_twin<binary<&Methods::pow>, 3>},
    {"exact_div", run_twin<binary<&Methods::exact_div>, 3>},
    {"divrem", run_twin<binary<&Methods::divrem>, 3>},
    {"neg", run_twin<unary<&Methods::neg>, 2>},
    {"inverse", run_twin<unary<&Methods::inverse>, 2>},
    {"to_number", run_twin<unary<&Methods::to_number>, 2>},
    {"from_int", run_twin<unary<&Methods::from_int>, 2>},
};

nb::object make_twin(std::string_view name, nb::object original) {
    for (const Span<TwinEntry> table :
         {element_twins(), function_twins(), {RING_TWINS, std::size(RING_TWINS)}})
        for (const TwinEntry& entry : table)
            if (entry.name == name) {
                nb::object twin = checked(PyType_GenericAlloc(twin_type, 0));
                reinterpret_cast<Twin*>(twin.ptr())->vectorcall = entry.vectorcall;
                reinterpret_cast<Twin*>(twin.ptr())->original = original.release().ptr();
                return twin;
            }
    throw nb::value_error("no method of this name is compiled");
}

// Reads a slot as a property would, but without a call.
nb::object slot_reader(std::string_view name) {
    static PyMemberDef members[] = {
        {"ring", T_OBJECT_EX, core.ring_offset, READONLY, "The ring that it belongs to."},
        {"value", T_OBJECT_EX, core.value_offset, READONLY, "Its raw value."}};
    return checked(PyDescr_NewMember(core.element, &members[name != "ring"]));
}

void connect(nb::type_object element, nb::type_object operands, H state, H dispatch, H limits,
             H methods_for, H reads_plain, H ring_of_ints) {
    const auto kept = [](H object) { return object.inc_ref().ptr(); };
    const auto name = [](const char* text) {
        return checked(PyUnicode_InternFromString(text)).release().ptr();
    };
    const nb::object scope = state.attr("scope");
    const auto stamp = nb::cast<nb::list>(state.attr("stamp"));
    if (!PyContextVar_CheckExact(scope.ptr()) || stamp.size() != 1 ||
        !PyType_IsSubtype(reinterpret_cast<PyTypeObject*>(operands.ptr()), &PyTuple_Type))
        throw nb::type_error("expected the engine's state");
    core = {reinterpret_cast<PyTypeObject*>(kept(element)),
            reinterpret_cast<PyTypeObject*>(kept(operands)),
            slot_offset(element, "_ring"),
            slot_offset(element, "_value"),
            kept(scope),
            kept(stamp),
            kept(dispatch),
            kept(limits),
            kept(methods_for),
            kept(reads_plain),
            kept(ring_of_ints),
            {name("add"), name("sub"), name("neg"), name("mul"), name("pow"), name("exact_div"),
             name("divrem"), name("is_zero"), name("hash"), name("from_int"), name("to_number"),
             name("element"), name("evaluate"), name("from_polynomial"), name("element_class"),
             name("choose"), name("first"), name("_compiled_methods")}};
}

void require_core() {
    if (!core.element) throw nb::value_error("connect() comes first");
}

} // namespace

Py_ssize_t slot_offset(H type, const char* name) {
    const nb::object found = type.attr(name);
    if (!Py_IS_TYPE(found.ptr(), &PyMemberDescr_Type)) throw nb::type_error("expected a slot");
    if (!PyType_Check(type.ptr()) ||
        !PyType_IsSubtype(reinterpret_cast<PyTypeObject*>(type.ptr()), PyDescr_TYPE(found.ptr())))
        throw nb::type_error("expected a slot of the class itself");
    const PyMemberDef* member = reinterpret_cast<PyMemberDescrObject*>(found.ptr())->d_member;
    if (member->type != T_OBJECT_EX) throw nb::type_error("expected a slot");
    return member->offset;
}

Limits current_limits() {
    require_core();
    static PyObject* seen = nullptr;
    static Limits limits;
    const nb::object now = checked(call(core.current_limits).release().ptr());
    if (now.ptr() == seen) return limits;
    const Limits read{count_or_zero(now.attr("degree")), count_or_zero(now.attr("bits"))};
    limits = read;
    Py_XSETREF(seen, now.inc_ref().ptr());
    return read;
}

// Any call of Python may let another thread in, so the members change between such calls only.
nb::object Planned::plan(H ring, H scope, H a, H b, u64 shape, Choice& choice) {
    if (shape == UNKNOWN_SHAPE && scope_.is(scope) && stamp_.is(core.stamp_now())) return function_;
    nb::object function = function_, choose = choose_, stamp = nb::borrow(core.stamp_now());
    if (!scope_.is(scope) || !stamp_.is(stamp)) {
        if (!(function = call(core.dispatch, operation_, ring))) return {};
        choose = nb::getattr(function, core.names.choose, H());
        nb::object old[] = {nb::borrow(scope), stamp, function, choose};
        const auto stale = function_.is(function) ? nullptr : std::move(choices_);
        std::swap(scope_, old[0]), std::swap(stamp_, old[1]);
        std::swap(function_, old[2]), std::swap(choose_, old[3]);
    }
    if (!choose || shape == UNKNOWN_SHAPE) return function;
    const nb::object run = call(choose, a, b);
    if (!run) return {};
    choice = {shape, run, nb::getattr(run, core.names.first, run)};
    if (function_.is(function)) {
        if (!choices_) choices_ = std::make_unique<Choice[]>(1 << LOG_CHOICES);
        std::exchange(choices_[place(shape)], choice);
    }
    return function;
}

void Planned::traverse(Visitor& visit) const {
    visit(scope_, stamp_, function_, choose_);
    for (size_t i = 0; choices_ && i < 1 << LOG_CHOICES; ++i)
        visit(choices_[i].run, choices_[i].first);
}

nb::object to_python(H ring, std::unique_ptr<Methods> methods) {
    require_core();
    methods->ring = nb::borrow(ring), methods->element_class = ring.attr(core.names.element_class);
    nb::object object = checked(PyType_GenericAlloc(methods_type, 0));
    as_methods(object)->methods = methods.release();
    return object;
}

nb::object MethodsOf::find(H ring) {
    // Looking up an attribute gives the class a version, unless CPython has run out of them.
    PyTypeObject* type = Py_TYPE(ring.ptr());
    if (!nb::hasattr(ring.type(), core.names.element_class)) return {};
    const unsigned version = type->tp_version_tag;
    remember(ring, H(), version); // while they are made, the ring has none
    if (!version) return {};
    try {
        // The ring itself is asked, as `vars` would slow every later look-up in a stranger's ring.
        nb::object owner = nb::steal(PyObject_GenericGetAttr(ring.ptr(), core.names.methods));
        if (!owner) PyErr_Clear();
        const auto is_ours = [&] {
            return owner && Py_IS_TYPE(owner.ptr(), methods_type) && as_methods(owner)->methods &&
                   as_methods(owner)->methods->ring.is(ring);
        };
        if (!is_ours() || as_methods(owner)->version != version) {
            owner = checked(call(core.methods_for, ring, nb::int_(version)).release().ptr());
            if (!is_ours()) return {};
            as_methods(owner)->version = version;
            if (PyObject_GenericSetAttr(ring.ptr(), core.names.methods, owner.ptr()) < 0)
                throw nb::python_error();
        }
        remember(ring, owner, version);
        return owner;
    } catch (...) {
        forget(ring);
        throw;
    }
}

void bind_methods(nb::module_& module) {
    make_types();
    module.attr("Methods") = H(methods_type);
    module.attr("Twin") = H(twin_type);
    module.def("connect", connect);
    module.def("twin", [](std::string_view name, nb::object original) {
        return require_core(), make_twin(name, std::move(original));
    });
    module.def("slot_reader",
               [](std::string_view name) { return require_core(), slot_reader(name); });
    module.def("has_methods", [](H ring) { return require_core(), bool(MethodsOf(ring)); });
    module.def("no_methods", [](H ring) { return to_python(ring, std::make_unique<Methods>()); });
    bind_scalar_methods(module);
    bind_number_methods(module);
    bind_polynomial_methods(module);
}

} // namespace symcore
