// The compiled methods of dense polynomials, over a coefficient arithmetic, ZZ and QQ.
#include "polynomial_methods.hpp"

#include "layout.hpp"
#include "rationals.hpp"

namespace symcore {
namespace {

class PackedPolynomials final : public Polynomials {
public:
    PackedPolynomials(nb::object base, const nb::dict& known, const Ring& kernels)
        : Polynomials(std::move(base), known), kernels_(kernels), m_(kernels.m),
          owner_(nb::borrow(kernels.self)) {}

    Answer add(H a, H b) override {
        if (!is_ours(a) || !is_ours(b)) return {};
        Entries x = entries(a), y = entries(b);
        if (x.size < y.size) std::swap(x, y);
        Result result(kernels_, x.size);
        m_.add(result.data(), x.data, y.data, y.size);
        if (x.size > y.size) std::memcpy(result[y.size], x[y.size], x.from(y.size).bytes());
        return result.trimmed();
    }
    Answer sub(H a, H b) override {
        if (!is_ours(a) || !is_ours(b)) return {};
        const Entries x = entries(a), y = entries(b);
        const size_t both = std::min(x.size, y.size);
        Result result(kernels_, std::max(x.size, y.size));
        m_.sub(result.data(), x.data, y.data, both);
        if (x.size > both) std::memcpy(result[both], x[both], x.from(both).bytes());
        if (y.size > both) m_.neg(result[both], y[both], y.size - both);
        return result.trimmed();
    }
    Answer neg(H a) override {
        if (!is_ours(a)) return {};
        Result result(kernels_, entries(a).size);
        m_.neg(result.data(), entries(a).data, entries(a).size);
        return result.whole();
    }
    Answer hash(H a) override {
        if (!kernels_.modular || !is_ours(a) || entries(a).size < 2) return {};
        const Py_hash_t result = PyObject_Hash(a.ptr());
        return result == -1 ? Answer() : nb::int_(result);
    }
    Answer evaluate(H f, H point) override {
        if (!is_ours(f)) return {};
        Result only(kernels_, 1);
        kernels_.read(only.data(), point);
        const nb::object points = only.whole();
        const Answer values = (*evaluate_)(ring, f, points, shape(f, length(f), points, 1),
                                           [&](H run) { return by_kernel(run, f, points); });
        return values ? nb::steal(in_python([&] { return PySequence_GetItem(values.ptr(), 0); }))
                      : Answer();
    }

private:
    static Entries entries(H a) { return as_vector(a)->entries(); }
    bool is_ours(H a) const { return is_vector(a) && as_vector(a)->ring == &kernels_; }

    size_t length(H a) const override { return is_ours(a) ? entries(a).size : FOREIGN; }
    Answer from_ints(const nb::tuple& integers) const override {
        return trimmed(Packed(kernels_.from_ints(integers)));
    }
    Answer pack(const nb::tuple& values) const override {
        return trimmed(Packed(kernels_.pack(values)));
    }
    Answer constant(H coefficient) const override {
        Result result(kernels_, 1);
        kernels_.read(result.data(), coefficient);
        return result.trimmed();
    }

    const Ring& kernels_;
    const Arithmetic& m_;
    nb::object owner_;
    Planned* evaluate_ = planned(core.names.evaluate);
};

class IntegerPolynomials final : public Polynomials {
public:
    IntegerPolynomials(nb::object base, const nb::dict& known)
        : Polynomials(std::move(base), known) {
        grows_ = true;
    }

    Answer add(H a, H b) override { return sum(a, b, false); }
    Answer sub(H a, H b) override { return sum(a, b, true); }

private:
    static Answer sum(H a, H b, bool subtract) {
        if (!is_packed_integers(a) || !is_packed_integers(b)) return {};
        const Fixed x = fixed(as_vector(a)->entries()), y = fixed(as_vector(b)->entries());
        // A long operand must not be padded to the width of a short one.
        if (x.width != y.width && std::max(x.size, y.size) > HARMLESS_LENGTH) return {};
        for (size_t width = std::max(x.width, y.width);; ++width) {
            Result result(integer_kind(width), std::max(x.size, y.size));
            if (add_fixed(as<u64>(result.data()), width, x, y, subtract))
                return settle(result.trimmed());
        }
    }

    size_t length(H a) const override {
        return is_packed_integers(a) ? size_t(as_vector(a)->length) : FOREIGN;
    }
    size_t bits(H a) const override { return usual_bits(fixed(as_vector(a)->entries())); }
    Answer from_ints(const nb::tuple& integers) const override {
        const nb::object all = pack_integers(integers);
        return is_packed_integers(all) ? trimmed(Packed(all)) : Answer();
    }
    Answer pack(const nb::tuple& values) const override { return from_ints(values); }
    Answer constant(H a) const override {
        return is_int(a) ? from_ints(nb::make_tuple(a)) : Answer();
    }
};

class RationalPolynomials final : public Polynomials {
public:
    RationalPolynomials(nb::object base, const nb::dict& known, const RationalForm& form)
        : Polynomials(std::move(base), known), form_(form) {
        grows_ = true;
    }

    Answer add(H a, H b) override { return sum(a, b, false); }
    Answer sub(H a, H b) override { return sum(a, b, true); }
    Answer from_fraction(H a) override { return constant(a); }
    Answer from_int(H n) override {
        return is_int(n) ? constant(form_.fractions.make(nb::borrow(n), nb::int_(1))) : Answer();
    }

private:
    static constexpr size_t MOST_LENGTH = 8, MOST_BITS = 1024; // for tuples

    Answer sum(H first, H second, bool subtract) const {
        if (Answer packed = add_rationals(form_, first, second, subtract, true)) return packed;
        if (std::max(length(first), length(second)) > MOST_LENGTH) return {};
        auto a = form_.read(first, MOST_LENGTH, MOST_BITS);
        const auto b = form_.read(second, MOST_LENGTH, MOST_BITS);
        if (!a || !b) return {};
        const Big common = gcd(a->bottom, b->bottom), more = b->bottom / common;
        const Big weight = a->bottom / common;
        scale(a->top, more), a->bottom = a->bottom * more;
        add_multiple(a->top, b->top, subtract ? -Integer(weight) : Integer(weight));
        return form_.vector(std::move(*a));
    }

    size_t length(H a) const override {
        if (PyTuple_CheckExact(a.ptr())) return size_t(PyTuple_GET_SIZE(a.ptr()));
        const H top = form_.parts(a).first;
        return top && is_packed_integers(top) ? size_t(as_vector(top)->length) : FOREIGN;
    }
    size_t bits(H a) const override {
        if (const H top = form_.parts(a).first) return usual_bits(fixed(as_vector(top)->entries()));
        size_t most = 0;
        if (const size_t n = length(a))
            for (const size_t i : {size_t(0), (n - 1) / 2}) {
                Fractions::Small x;
                if (!form_.fractions.read(PyTuple_GET_ITEM(a.ptr(), i), x)) return ~size_t(0);
                most = std::max(most, Big(x.top).bits() + Big(x.bottom).bits());
            }
        return most >> 4;
    }
    Answer from_ints(const nb::tuple& integers) const override {
        const nb::object all = pack_integers(integers);
        return is_packed_integers(all) ? form_.vector(trimmed(Packed(all)), nb::int_(1)) : Answer();
    }
    Answer pack(const nb::tuple& values) const override {
        auto f = form_.read(values, MOST_LENGTH, 256); // any such denominator is worth sharing
        return f ? form_.vector(std::move(*f)) : Answer();
    }
    Answer constant(H a) const override {
        const H top = form_.fractions.parts(a).first;
        if (!top || !is_int(top)) return {};
        return Digits(top.ptr()).digits.size ? nb::make_tuple(a) : nb::make_tuple();
    }

    const RationalForm form_;
};

// A quotient ring that has no arithmetic of its own, and whose raw values are polynomials.
class Remainders final : public Methods {
public:
    Remainders(nb::object polynomials, size_t degree)
        : polynomials_(std::move(polynomials)), degree_(degree) {}

    Answer add(H a, H b) override { return below<&Methods::add>(a, b); }
    Answer sub(H a, H b) override { return below<&Methods::sub>(a, b); }
    Answer neg(H a) override { return below<&Methods::neg>(a); }
    Answer is_zero(H a) override { return below<&Methods::is_zero>(a); }
    Answer from_int(H n) override { return below<&Methods::from_int>(n); }
    Answer from_fraction(H a) override { return below<&Methods::from_fraction>(a); }
    Answer embed(H source, H a) override { return below<&Methods::embed>(source, a); }
    Answer mul(H a, H b) override { return reduced(below<&Methods::mul>(a, b)); }
    Answer from_other(H values) override { return reduced(below<&Methods::from_other>(values)); }

    void traverse(Visitor& visit) const override { visit(polynomials_); }

private:
    template <auto method, class... Handles>
    Answer below(Handles... operands) const {
        const MethodsOf m(polynomials_);
        return m ? (m.operator->()->*method)(operands...) : Answer();
    }
    Answer reduced(const Answer& f) const {
        if (!f || (is_vector(f) && size_t(as_vector(f)->length) <= degree_)) return f;
        return call_method(ring, core.names.from_polynomial, f);
    }

    nb::object polynomials_;
    size_t degree_;
};

} // namespace

size_t usual_bits(Fixed a) {
    if (!a.size) return 0;
    Scratch<u64> scratch(a.width);
    const size_t first = bit_length(a.at(0, scratch).size);
    return std::max(first, bit_length(a.at((a.size - 1) / 2, scratch).size)) >> 4;
}

void bind_polynomial_methods(nb::module_& module) {
    module.def("polynomial_methods", [](H ring, nb::object base, nb::dict known, const Ring& over) {
        return to_python(ring, std::make_unique<PackedPolynomials>(std::move(base), known, over));
    });
    module.def("rational_polynomial_methods", [](H ring, nb::object base, nb::dict known,
                                                 const RationalForm& form) {
        return to_python(ring, std::make_unique<RationalPolynomials>(std::move(base), known, form));
    });
    module.def("remainder_methods", [](H ring, nb::object polynomials, size_t degree) {
        return to_python(ring, std::make_unique<Remainders>(std::move(polynomials), degree));
    });
    module.def("integer_polynomial_methods", [](H ring, nb::object base, nb::dict known) {
        return to_python(ring, std::make_unique<IntegerPolynomials>(std::move(base), known));
    });
}

} // namespace symcore
