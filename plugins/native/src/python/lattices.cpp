// The base cases of lattice reduction, on columns of words and columns of floats.
#include <cmath>

#include "bindings.hpp"
#include "integer_vector.hpp"
#include "zz/lattice.hpp"

namespace symcore {
namespace {

// The floats come first, then the words, then `spare` columns of zeros. Empty if a word is too
// long.
std::optional<RealRows> read_basis(const nb::tuple& words, const nb::tuple& reals, bool spare) {
    if (!reals.size()) throw nb::value_error("expected a column of floats");
    const size_t n = nb::len(nb::handle(reals[0]));
    auto check = [&](size_t length) {
        if (length != n) throw nb::value_error("the columns must have one length");
    };
    RealRows basis(n, reals.size() + words.size() + (spare ? n : 0));
    size_t j = 0;
    for (nb::handle each : reals) {
        const nb::tuple column = tuple_of(each);
        check(column.size());
        for (size_t i = 0; i < n; ++i)
            if (!nb::try_cast(column[i], basis[i][j])) throw nb::type_error("expected floats");
        ++j;
    }
    for (nb::handle each : words) {
        const nb::object vector = pack_integers(each);
        if (!is_packed_integers(vector)) return {};
        const Fixed column = fixed(as_vector(vector)->entries());
        check(column.size);
        if (height(column) > 51) return {};
        for (size_t i = 0; i < n; ++i) basis[i][j] = double(i64(*column[i]));
        ++j;
    }
    return basis;
}

nb::object words_of(const double* first, size_t stride, size_t count) {
    Result result(integer_kind(1), count);
    for (size_t i = 0; i < count; ++i) as<i64>(result.data())[i] = i64(first[i * stride]);
    return result.whole();
}

double work_of(const RealRows& basis) { return double(basis.count * basis.entries.size()); }

nb::object lll_step(nb::handle exact, nb::handle inexact) {
    const nb::tuple words = tuple_of(exact), reals = tuple_of(inexact);
    auto basis = read_basis(words, reals, true);
    if (!basis || !basis->count) return nb::none();
    const size_t n = basis->count, measured = basis->width - n;
    for (size_t i = 0; i < n; ++i) (*basis)[i][measured + i] = 1;
    const size_t first_exact = reals.size();
    if (!compute(8 * work_of(*basis),
                 [&] { return reduce_lattice(*basis, measured, first_exact); }))
        return nb::none();
    nb::list columns, transformation;
    for (size_t j = first_exact; j < measured; ++j)
        columns.append(words_of((*basis)[0] + j, basis->width, n));
    for (size_t i = 0; i < n; ++i) transformation.append(words_of((*basis)[i] + measured, 1, n));
    return nb::make_tuple(columns, transformation);
}

nb::list floors(nb::handle exact, nb::handle inexact) {
    const nb::tuple reals = tuple_of(inexact);
    const auto basis = read_basis(tuple_of(exact), reals, false);
    nb::list found;
    for (const double each :
         basis ? compute(work_of(*basis), [&] { return gram_schmidt_floors(*basis); })
               : std::vector<double>(nb::len(nb::handle(reals[0]))))
        found.append(each);
    return found;
}

} // namespace

void bind_lattices(nb::module_& module) {
    module.def("lll_step", lll_step);
    module.def("gram_schmidt_floors", floors);
}

} // namespace symcore
