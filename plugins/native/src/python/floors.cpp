// Vectors of an extension, to and from the vector of their coefficients.
#include "bindings.hpp"

namespace symcore {
namespace {

const Ring& base_of(const Ring& ring) {
    if (!ring.base) throw nb::value_error("this ring is no extension");
    if (!ring.binary && ring.m.width != ring.degree * ring.base->m.width)
        throw nb::value_error("the values of this ring are not stored as their coefficients");
    return *ring.base;
}

nb::object from_base(const Ring& ring, nb::handle coefficients) {
    const Packed flat = base_of(ring).operand(coefficients);
    const size_t k = ring.degree, count = flat.size / k;
    if (flat.size % k) throw nb::value_error("the length must be a multiple of the degree");
    Result result(ring, count);
    if (!ring.binary) std::copy_n(flat.data, flat.bytes(), result.data());
    for (size_t i = 0; ring.binary && i < count; ++i)
        ring.binary->from_bits(result[i], flat.from(i * k).first(k).span<u32>());
    return result.whole();
}

nb::object to_base(const Ring& ring, nb::handle values) {
    const Packed a = ring.operand(values);
    Result result(base_of(ring), a.size * ring.degree);
    if (!ring.binary) std::copy_n(a.data, a.bytes(), result.data());
    for (size_t i = 0; ring.binary && i < a.size; ++i)
        ring.binary->to_bits(as<u32>(result[i * ring.degree]), a[i]);
    return result.whole();
}

} // namespace

void bind_floors(nb::class_<Ring>& cls) { cls.def("from_base", from_base).def("to_base", to_base); }

} // namespace symcore
