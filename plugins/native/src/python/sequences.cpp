// The methods of Ring that take linear time.
#include "bindings.hpp"
#include "layout.hpp"

namespace symcore {
namespace {

// The work of a product that is reduced by itself.
size_t product_work(const Ring& ring) { return 4 * ring.m.weight; }

Parts parts_of(const Ring& ring, nb::handle vectors) {
    const nb::tuple all = tuple_of(vectors);
    Parts parts;
    parts.reserve(all.size());
    for (nb::handle each : all) parts.push_back(ring.operand(each));
    return parts;
}

nb::object add(const Ring& ring, nb::handle first, nb::handle second) {
    const Packed x = ring.operand(first), y = ring.operand(second);
    const Entries a = x.size < y.size ? y : x, b = x.size < y.size ? x : y;
    Result result(ring, a.size);
    ring.m.add(result.data(), a.data, b.data, b.size);
    std::memcpy(result[b.size], a[b.size], a.from(b.size).bytes());
    return result.whole();
}

nb::object sub(const Ring& ring, nb::handle first, nb::handle second) {
    const Packed a = ring.operand(first), b = ring.operand(second);
    const size_t both = std::min(a.size, b.size);
    Result result(ring, std::max(a.size, b.size));
    ring.m.sub(result.data(), a.data, b.data, both);
    std::memcpy(result[both], a[both], a.from(both).bytes());
    if (b.size > both) ring.m.neg(result[both], b[both], b.size - both);
    return result.whole();
}

nb::object neg(const Ring& ring, nb::handle vector) {
    const Packed a = ring.operand(vector);
    Result result(ring, a.size);
    ring.m.neg(result.data(), a.data, a.size);
    return result.whole();
}

nb::object scale(const Ring& ring, nb::handle vector, nb::handle factor) {
    const Packed a = ring.operand(vector);
    Scalar c(ring, factor);
    Result result(ring, a.size);
    in_chunks(a.size, product_work(ring),
              [&](size_t from, size_t count) { ring.m.scale(result[from], a[from], c, count); });
    return result.whole();
}

nb::object pointwise(const Ring& ring, nb::handle first, nb::handle second) {
    const Packed a = ring.operand(first), b = ring.operand(second);
    const size_t length = std::min(a.size, b.size);
    Result result(ring, length);
    in_chunks(length, product_work(ring), [&](size_t from, size_t count) {
        ring.m.pointwise(result[from], a[from], b[from], count);
    });
    return result.whole();
}

nb::object dot(const Ring& ring, nb::handle first, nb::handle second) {
    const Packed a = ring.operand(first), b = ring.operand(second);
    Scalar total(ring), part(ring);
    in_chunks(std::min(a.size, b.size), ring.m.weight, [&](size_t from, size_t count) {
        ring.m.dot(from ? part : total, a[from], b[from], count);
        if (from) ring.m.add(total, total, part, 1);
    });
    return ring.value(total);
}

nb::object powers_of(const Ring& ring, nb::handle base, nb::handle length) {
    const size_t count = count_or_zero(length);
    Scalar a(ring, base);
    Result result(ring, count);
    compute(double(count) * double(ring.m.weight),
            [&] { powers(ring.m, result.data(), a, count); });
    return result.whole();
}

nb::object mix_rows(const Ring& ring, nb::handle matrix, nb::handle length, nb::handle factors) {
    const Packed rows = ring.operand(matrix), weights = ring.operand(factors);
    const size_t columns = count_of(length);
    const size_t height = columns ? std::min(weights.size, rows.size / columns) : 0;
    Result result(ring, columns);
    Values part(ring.m, columns);
    in_chunks(height, columns * ring.m.weight, [&](size_t from, size_t count) {
        ring.m.matmul(from ? part[0] : result.data(), weights[from], 0, rows[from * columns],
                      {1, count, columns});
        if (from) ring.m.add(result.data(), result.data(), part[0], columns);
    });
    return result.whole();
}

} // namespace

void bind_sequences(nb::class_<Ring>& cls) {
    using R = const Ring&;
    using H = nb::handle;
    cls.def("add", add)
        .def("sub", sub)
        .def("neg", neg)
        .def("scale", scale)
        .def("pointwise", pointwise)
        .def("dot", dot)
        .def("powers", powers_of)
        .def("mix_rows", mix_rows)
        .def("zeros", [](R ring, H count) { return zeros(ring, count_or_zero(count)); })
        .def("shift",
             [](R ring, H a, H places) { return shifted(ring.operand(a), count_or_zero(places)); })
        .def("resize",
             [](R ring, H a, H length) { return resized(ring.operand(a), count_of(length)); })
        .def("trim", [](R ring, H a) { return trimmed(ring.operand(a)); })
        .def("reverse", [](R ring, H a) { return reversed(ring.operand(a)); })
        .def("concat", [](R ring, H parts) { return joined(ring, parts_of(ring, parts)); })
        .def("interleave",
             [](R ring, H columns) { return interleaved(ring, parts_of(ring, columns)); })
        .def("overlap_add", [](R ring, H parts, H stride) {
            return overlapped(ring, parts_of(ring, parts), count_of(stride),
                              [&](Byte* out, Entries a) { ring.m.add(out, out, a.data, a.size); });
        });
}

} // namespace symcore
