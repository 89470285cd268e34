// Making rings, and converting their values.
#include <nanobind/stl/string_view.h>

#include "arithmetic/extension.hpp"
#include "bindings.hpp"

namespace symcore {
namespace {

std::string text_of(const void* data, size_t bytes) {
    return std::to_string(bytes) + ':' + std::string(static_cast<const char*>(data), bytes);
}

nb::object as_int(nb::handle value) {
    return PyLong_Check(value.ptr()) ? nb::borrow(value) : checked(PyNumber_Index(value.ptr()));
}

nb::object mul(const Ring& ring, nb::handle a, nb::handle b) {
    Scalar x(ring, a), y(ring, b);
    ring.m.mul(x, x, a.is(b) ? x : y);
    return ring.value(x);
}

nb::object pow(const Ring& ring, nb::handle a, nb::handle exponent) {
    const IntLimbs n(exponent);
    if (n.negative) throw nb::value_error("the exponent must not be negative");
    Scalar x(ring, a), result(ring);
    compute(1024 * double(n.size.size * ring.m.weight), [&] { power(ring.m, result, x, n.size); });
    return ring.value(result);
}

nb::object inverse(const Ring& ring, nb::handle a) {
    Scalar x(ring, a), result(ring);
    return ring.m.invert(result, x) ? ring.value(result) : nb::none();
}

nb::object coordinates(const Ring& ring, nb::handle values) {
    if (!ring.base) throw nb::value_error("only an extension has coordinates");
    const Packed a = ring.operand(values);
    Result result(*ring.base, checked_bytes(a.size, ring.degree));
    if (!ring.binary) std::memcpy(result.data(), a.data, a.bytes());
    for (size_t i = 0; ring.binary && i < a.size; ++i)
        ring.binary->to_bits(as<u32>(result[i * ring.degree]), a[i]);
    return result.whole();
}

} // namespace

Ring::Ring(SharedArithmetic shared, Storage kind, std::string key)
    : arithmetic(std::move(shared)), m(*arithmetic), storage(kind),
      modular(dynamic_cast<const Modular*>(&m)), narrow(dynamic_cast<const Words<u32>*>(&m)),
      wide(dynamic_cast<const Words<u64>*>(&m)), binary(dynamic_cast<const BinaryRing*>(&m)),
      key_(std::move(key)) {
    if (narrow) order_ = narrow->m.n;
}

nb::object Ring::to_python(std::unique_ptr<Ring> ring) {
    nb::object object = nb::cast(ring.get(), nb::rv_policy::take_ownership);
    ring.release()->self = object.ptr();
    return object;
}

nb::object Ring::residues(nb::handle modulus) {
    const IntLimbs n(modulus);
    const size_t limbs = n.size.size;
    if (n.negative || bit_length(n.size) < 2 || limbs > MAX_LIMBS) return nb::none();
    const bool word = limbs == 1 || (limbs == 2 && n.size[1] == 1 && !n.size[0]);
    const u64 largest = n.size[0] - 1;
    SharedArithmetic m;
    if (!word)
        m = make_multiword(n.size);
    else if (largest < NARROW_LIMIT)
        m = std::make_shared<Words<u32>>(u32(largest));
    else
        m = std::make_shared<Words<u64>>(largest);
    return to_python(std::unique_ptr<Ring>(
        new Ring(m, word ? Storage::WORD : Storage::LIMBS, text_of(n.size.data, 8 * limbs))));
}

nb::object Ring::extension(nb::handle modulus, std::string_view name) const {
    const Packed f = operand(modulus);
    if (f.size < 2 || !m.is_one(f.back()))
        throw nb::value_error("the modulus must be monic, and no constant");
    const size_t k = f.size - 1;
    u64 order = order_;
    for (size_t i = 1; i < k && order; ++i)
        order = order * order_ <= NARROW_LIMIT ? order * order_ : 0;
    Storage kind = Storage::REMAINDER;
    if (name == "index" && order)
        kind = Storage::INDEX;
    else if (name == "pair" && k == 2)
        kind = Storage::PAIR;
    else if (name != "remainder")
        throw nb::value_error("the values cannot be stored in that way");

    SharedArithmetic above;
    if (!is_two())
        above = Extension::make(arithmetic, f);
    else if (k <= 64 * MAX_BINARY_WORDS)
        above = BinaryRing::make(f.first(k).span<u32>());
    if (!above) return nb::none();
    std::unique_ptr<Ring> ring(
        new Ring(above, kind, key_ + std::string(name) + text_of(f.data, f.bytes())));
    ring->base = this, ring->base_object_ = nb::borrow(self), ring->degree = k;
    if (kind == Storage::INDEX) ring->order_ = order;
    return to_python(std::move(ring));
}

void Ring::from_coefficients(Byte* out, Entries coefficients) const {
    binary ? binary->from_bits(out, coefficients.span<u32>())
           : copy_padded(out, coefficients, degree);
}

void Ring::from_index(Byte* out, u64 index) const {
    if (narrow) return void(*as<u32>(out) = u32(index));
    if (binary) return binary->set_word(out, 0, index);
    const auto radix = u32(base->order_);
    for (size_t i = 0; i < degree; ++i, index = u32(index) / radix)
        base->from_index(out + i * base->m.width, u32(index) % radix);
}

u64 Ring::index_of(const Byte* entry) const {
    if (narrow) return *as<u32>(entry);
    if (binary) return binary->word(entry, 0);
    u64 index = 0;
    for (size_t i = degree; i--;)
        index = index * base->order_ + base->index_of(entry + i * base->m.width);
    return index;
}

void Ring::read(Byte* out, nb::handle value) const {
    switch (storage) {
    case Storage::WORD:
        if (narrow) return void(*as<u32>(out) = residue_of(as_int(value).ptr(), narrow->m));
        return void(*as<u64>(out) = residue_of(as_int(value).ptr(), wide->m));
    case Storage::LIMBS: return modular->reduce(out, IntLimbs(as_int(value)));
    case Storage::INDEX:
        return from_index(out,
                          word_of(as_int(value), order_ - 1, "an index must be in [0, order)"));
    case Storage::PAIR: {
        const nb::tuple pair = tuple_of(value);
        if (pair.size() != 2) throw nb::value_error("expected a pair");
        Values both(base->m, 2);
        base->read(both[0], pair[0]), base->read(both[1], pair[1]);
        return from_coefficients(out, both.first(2));
    }
    case Storage::REMAINDER:
        const Packed f = base->operand(value);
        if (f.trimmed().size > degree)
            throw nb::value_error("a remainder must be shorter than the modulus");
        return from_coefficients(out, f.first(degree));
    }
}

nb::object Ring::value(const Byte* entry) const {
    if (order_) return checked(PyLong_FromLong(long(index_of(entry))));
    if (modular) return make_int({Natural{as<u64>(entry), m.width / 8}.trimmed(), false});
    Values bits(base->m, binary ? degree : 0);
    if (binary) binary->to_bits(as<u32>(bits[0]), entry);
    const Entries f = base->m.view(binary ? bits[0] : entry, degree);
    if (storage == Storage::PAIR) return nb::make_tuple(base->value(f[0]), base->value(f[1]));
    return make_vector(*base, f, f.trimmed().size);
}

nb::object Ring::read_all(nb::handle values) const {
    const nb::tuple items = tuple_of(values);
    Result result(*this, items.size());
    for (size_t i = 0, size = items.size(); i < size; ++i)
        read(result[i], PyTuple_GET_ITEM(items.ptr(), i));
    return result.whole();
}

nb::object Ring::pack(nb::handle values) const {
    if (modular) return from_ints(values);
    const Ring* other = is_vector(values) ? as_vector(values)->ring : nullptr;
    return other && same(*other) ? nb::borrow(values) : read_all(values);
}

nb::object Ring::foreign_operand(nb::handle object) const {
    const Ring* other = is_vector(object) ? as_vector(object)->ring : nullptr;
    if (other && storage == Storage::WORD && other->storage == Storage::WORD && !same(*other))
        throw nb::value_error("the Vector belongs to another modulus");
    return pack(object);
}

void bind_ring(nb::module_& module, nb::class_<Ring>& cls) {
    module.def("residues", Ring::residues);
    cls.def("extension", &Ring::extension)
        .def("from_ints", &Ring::from_ints)
        .def("pack", &Ring::pack)
        .def("mul", mul)
        .def("pow", pow)
        .def("inverse", inverse)
        .def("coordinates", coordinates)
        .def_prop_ro("max_degree",
                     [](const Ring& ring) {
                         return ring.is_two() ? 64 * MAX_BINARY_WORDS
                                              : Extension::most_degree(ring.m);
                     })
        .def_prop_ro("width", [](const Ring& ring) { return ring.m.width; })
        .def_prop_ro("cost", [](const Ring& ring) { return ring.m.cost; });
}

} // namespace symcore
