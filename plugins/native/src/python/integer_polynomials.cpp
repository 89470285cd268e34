// Products and quotients of polynomials over ZZ, whose coefficients are packed or not.
#include "bindings.hpp"
#include "integer_vector.hpp"
#include "layout.hpp"
#include "zz/basis.hpp"
#include "zz/classical.hpp"
#include "zz/images.hpp"

namespace symcore {
namespace {

// Two non-empty packed operands, and a bound on the coefficients of their product.
struct Operands {
    Fixed a, b;
    size_t height_a, height_b, bits, width, length;

    Operands(nb::handle first, nb::handle second)
        : a(fixed(as_vector(first)->entries())), b(fixed(as_vector(second)->entries())),
          height_a(height(a)), height_b(first.is(second) ? height_a : height(b)),
          bits(height_a + height_b + size_t(ceil_log2(std::min(a.size, b.size)))),
          width((bits + 1) / 64 + 1), length(a.size + b.size - 1) {}

    static std::optional<Operands> of(nb::handle first, nb::handle second) {
        for (nb::handle each : {first, second})
            if (!is_packed_integers(each) || !as_vector(each)->length) return {};
        return Operands(first, second);
    }
};

// multiply(a, b) takes non-empty lists.
template <class Multiply>
nb::object product_of_lists(nb::handle first, nb::handle second, const Multiply& multiply) {
    const IntegerList a = integer_list(first),
                      other = first.is(second) ? IntegerList() : integer_list(second);
    const IntegerList& b = first.is(second) ? a : other;
    IntegerList product;
    if (a.size() && b.size())
        product = compute(double(a.limbs() + a.size()) * double(b.limbs() + b.size()),
                          [&] { return multiply(a, b); });
    product.trim();
    return pack_integers(product);
}

// A long tuple was found uneven before, but a short one may never have been offered.
nb::object packed_if_short(nb::handle a) {
    const bool is_short = PyTuple_CheckExact(a.ptr()) && PyTuple_GET_SIZE(a.ptr()) <= 8;
    return is_short ? pack_integers(a) : nb::borrow(a);
}

nb::object schoolbook(nb::handle left, nb::handle right) {
    const nb::object first = packed_if_short(left), second = packed_if_short(right);
    const auto f = Operands::of(first, second);
    if (!f) return product_of_lists(first, second, mul_schoolbook);
    const bool in_words = f->a.width == 1 && f->b.width == 1 && f->width <= 2;
    Result result(integer_kind(f->width), f->length);
    compute(double(f->a.size * f->a.width) * double(f->b.size * f->b.width), [&] {
        (in_words ? convolve_words : convolve_limbs)(as<u64>(result.data()), f->width, f->a, f->b);
    });
    return settle(result.trimmed());
}

nb::object by_transforms(nb::handle first, nb::handle second, nb::handle limit) {
    const size_t threads = threads_of(limit);
    const auto f = Operands::of(first, second);
    const Primes primes = primes_above(f ? double(f->bits + 1) + Basis::MARGIN : 0); // and a sign
    if (!f || !primes.suffice())
        return product_of_lists(first, second,
                                [&](auto& a, auto& b) { return mul_by_pieces(a, b, threads); });
    const auto [shorter, longer] = std::minmax(f->a.size, f->b.size);
    const Plan plan = plan_product(shorter, longer, primes);
    Result result(integer_kind(f->width), f->length);
    compute(TRANSFORM_WORK * double(f->length * plan.count), [&] {
        const Images images = [&] {
            const LimbOperand x(plan, f->a.data, f->a.size, f->a.width, f->height_a, true);
            if (first.is(second)) return product(plan, x, x, threads);
            return product(plan, x,
                           LimbOperand(plan, f->b.data, f->b.size, f->b.width, f->height_b, true),
                           threads);
        }();
        integer_basis().recombine(result.data(), 8 * f->width, images, 0, f->length, threads);
    });
    return settle(result.trimmed());
}

nb::object divide(nb::handle dividend, nb::handle divisor, nb::handle most_limbs) {
    const size_t most = count_of(most_limbs);
    IntegerList a = integer_list(dividend), b = integer_list(divisor);
    a.trim(), b.trim();
    if (!b.size()) {
        PyErr_SetString(PyExc_ZeroDivisionError, "division by the zero polynomial");
        throw nb::python_error();
    }
    if (a.size() < b.size()) return nb::make_tuple(zeros(integer_kind(1), 0), pack_integers(a));
    const auto steps = double(a.size() - b.size() + 1); // each of which may add to the limbs
    const double work = steps * double(b.limbs() + b.size()) *
                        (double(a.widest()) + steps * double(b.widest()) / 2);
    const auto division = compute(work, [&] { return IntegerDivision(a, b, most); });
    if (division.status == IntegerDivision::INEXACT) return nb::none();
    if (division.status == IntegerDivision::TOO_LARGE)
        throw std::overflow_error("the result has too many limbs");
    return nb::make_tuple(pack_integers(division.quotient), pack_integers(division.remainder));
}

} // namespace

nb::object mul_integers_schoolbook(nb::handle first, nb::handle second) {
    return schoolbook(first, second);
}

void bind_integer_polynomials(nb::module_& module) {
    module.def("mul_integers_schoolbook", schoolbook);
    module.def("mul_integers_fast", by_transforms);
    module.def("divide_integers", divide);
}

} // namespace symcore
