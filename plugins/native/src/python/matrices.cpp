// The base cases for matrices, which come as vectors of their entries, row after row.
#include "bindings.hpp"
#include "integer_vector.hpp"
#include "layout.hpp"
#include "matrix/echelon.hpp"
#include "numbering.hpp"

namespace symcore {
namespace {

using H = nb::handle;

MatrixArithmetic matrices_over(const Ring& ring) { return {ring.m, ground_of(ring).m}; }

void check_shape(const Packed& a, size_t rows, size_t columns) {
    if (u128(rows) * columns != a.size) throw nb::value_error("the entries do not fill the shape");
}

MatrixShape product_shape(const Packed& a, const Packed& b, H rows, H inner, H columns) {
    const MatrixShape s{count_of(rows), count_of(inner), count_of(columns)};
    check_shape(a, s.rows, s.inner), check_shape(b, s.inner, s.columns);
    checked_size(u128(s.rows) * s.columns);
    return s;
}

void check_two(const Ring& ring) {
    if (!ring.is_two()) throw nb::value_error("bits need the modulus 2");
}

template <bool Bits>
nb::object matmul(const Ring& ring, H first, H second, H rows, H inner, H columns) {
    if (Bits) check_two(ring);
    const Packed a = ring.operand(first), b = ring.operand(second);
    const MatrixShape s = product_shape(a, b, rows, inner, columns);
    if (!a.size || !b.size) return zeros(ring, s.rows * s.columns);
    Result result(ring, s.rows * s.columns);
    Byte* out = result.data();
    compute(double(a.size) * double(s.columns) * ring.m.cost, [&] {
        Bits ? multiply_bits(as<u32>(out), as<u32>(a.data), as<u32>(b.data), s)
             : matrices_over(ring).multiply(out, a.data, b.data, s);
    });
    return result.whole();
}

nb::object matmul_integers(H first, H second, H rows, H inner, H columns) {
    const nb::object left = pack_integers(first), right = pack_integers(second);
    if (!is_packed_integers(left) || !is_packed_integers(right)) return nb::none();
    const Packed a(left), b(right);
    const MatrixShape s = product_shape(a, b, rows, inner, columns);
    if (!a.size || !b.size) return zeros(integer_kind(1), s.rows * s.columns);
    const size_t a_height = height(fixed(a)), b_height = height(fixed(b));
    const size_t width = (a_height + b_height + size_t(ceil_log2(s.inner)) + 1) / 64 + 1;
    if (width > MAX_WIDTH) return nb::none();
    Result result(integer_kind(width), s.rows * s.columns);
    u64* out = as<u64>(result.data());
    compute(double(a.size) * double(s.columns * width * width),
            [&] { multiply_integers(out, width, fixed(a), a_height, fixed(b), b_height, s); });
    return settle(result.whole());
}

nb::object places(const std::vector<size_t>& numbers) {
    size_t k = 0;
    while (k < numbers.size() && numbers[k] == k) ++k;
    if (k == numbers.size()) return H(reinterpret_cast<PyObject*>(&PyRange_Type))(k);
    nb::list list;
    for (const size_t number : numbers) list.append(number);
    return std::move(list);
}

template <bool Bits>
nb::object reduce_rows(const Ring& ring, H entries, H height, H length) {
    if (Bits) check_two(ring);
    const Packed a = ring.operand(entries);
    const size_t m = count_of(height), n = count_of(length);
    check_shape(a, m, n);
    Scalar minor(ring);
    std::memcpy(minor, ring.m.one(), ring.m.width);
    const Echelon form = compute(double(a.size) * double(std::min(m, n)) * ring.m.cost, [&] {
        if (!a.size) return Echelon();
        return Bits ? echelon_bits(as<u32>(a.data), m, n)
                    : echelon(matrices_over(ring), minor, a.data, m, n);
    });
    if (form.stuck) return nb::make_tuple(nb::none(), nb::none(), nb::none(), ring.value(minor));
    const size_t count = form.pivots.size() * (n - form.pivots.size());
    return nb::make_tuple(places(form.rows), places(form.pivots),
                          make_vector(ring, ring.m.view(form.tail, count), count),
                          ring.value(minor));
}

nb::object krylov(const Ring& ring, H entries, H start, H length) {
    const Packed a = ring.operand(entries), v = ring.operand(start);
    const size_t n = v.size, count = count_of(length);
    check_shape(a, n, n);
    Result result(ring, checked_size(u128(count) * n));
    if (!n || !count) return result.whole();
    Byte* out = result.data();
    std::memcpy(out, v.data, v.bytes());
    compute(double(a.size) * double(count) * ring.m.cost, [&] {
        const MatrixArithmetic matrices = matrices_over(ring);
        // Words go quickest along the rows of a, and other values along those of its transpose.
        const bool by_rows = ring.m.prefers_blocks;
        Values columns(ring.m, by_rows ? 0 : a.size);
        for (size_t j = 0; !by_rows && j < n; ++j)
            copy_strided(columns[j * n], 1, a[j], ptrdiff_t(n), n, a.width);
        Progress progress;
        for (size_t i = 1; i < count; ++i, out += v.bytes(), progress.add(a.size * ring.m.weight))
            by_rows ? matrices.multiply(out + v.bytes(), out, a.data, {1, n, n})
                    : matrices.multiply(out + v.bytes(), columns[0], out, {n, n, 1});
    });
    return result.whole();
}

} // namespace

void bind_matrices(nb::module_& module, nb::class_<Ring>& cls) {
    cls.def("matmul", matmul<false>)
        .def("matmul_bits", matmul<true>)
        .def("echelon", reduce_rows<false>)
        .def("echelon_bits", reduce_rows<true>)
        .def("krylov", krylov);
    module.def("matmul_integers", matmul_integers);
}

} // namespace symcore
