// The compiled methods of ZZ and QQ, and of quadratic rings over them.
#include "elements.hpp"
#include "fractions.hpp"

namespace symcore {
namespace {

size_t bits_of(H a) { return bit_length(Digits(a.ptr()).digits); }

class Integers final : public Methods {
public:
    Answer add(H a, H b) override { return apply(PyNumber_Add, a, b); }
    Answer sub(H a, H b) override { return apply(PyNumber_Subtract, a, b); }
    Answer neg(H a) override {
        return is_int(a) ? nb::steal(PyNumber_Negative(a.ptr())) : Answer();
    }
    Answer from_int(H n) override { return is_int(n) ? nb::borrow(n) : Answer(); }
    Answer to_number(H a) override { return from_int(a); }
    Answer is_zero(H a) override { return is_int(a) ? nb::bool_(!bits_of(a)) : Answer(); }
    Answer hash(H a) override { return is_int(a) ? nb::int_(PyObject_Hash(a.ptr())) : Answer(); }
    Answer compare(H a, H b, int relation) override {
        return both(a, b) ? nb::steal(PyObject_RichCompare(a.ptr(), b.ptr(), relation)) : Answer();
    }

    Answer short_mul(H a, H b) override {
        const bool is_short = both(a, b) && (bits_of(a) <= 64 || bits_of(b) <= 64);
        return is_short ? apply(PyNumber_Multiply, a, b) : Answer();
    }
    Answer mul(H a, H b) override {
        if (Answer product = short_mul(a, b); !is_open(product) || !both(a, b)) return product;
        return mul_(ring, a, b, shape(a, b), [&](H run) {
            return run.is(own_mul_) ? apply(PyNumber_Multiply, a, b) : Answer();
        });
    }
    Answer dispatch_divrem(H a, H b) override {
        if (!both(a, b) || !bits_of(b)) return {};
        return divrem_(ring, a, b, shape(a, b), [&](H run) {
            return run.is(own_divrem_) ? apply(PyNumber_Divmod, a, b) : Answer();
        });
    }
    Answer divrem(H a, H b) override {
        return is_word(b) ? apply(PyNumber_Divmod, a, b) : dispatch_divrem(a, b);
    }
    Answer exact_div(H a, H b) override {
        const Answer both = is_word(b) ? apply(PyNumber_Divmod, a, b) : Answer();
        if (!both || bits_of(PyTuple_GET_ITEM(both.ptr(), 1))) return {};
        return nb::borrow(PyTuple_GET_ITEM(both.ptr(), 0));
    }
    Answer pow(H a, H exponent) override {
        i64 n;
        if (!is_int(a) || !read_small(exponent, n) || n < 0 || u128(n) * bits_of(a) > SHORT_POWER)
            return {};
        return nb::steal(PyNumber_Power(a.ptr(), exponent.ptr(), Py_None));
    }

    // The `run` of the algorithms that are Python's own operators.
    Integers(nb::object mul, nb::object divrem)
        : own_mul_(std::move(mul)), own_divrem_(std::move(divrem)) {
        is_integers = true;
    }
    void traverse(Visitor& visit) const override {
        visit(own_mul_, own_divrem_), mul_.traverse(visit), divrem_.traverse(visit);
    }

private:
    static constexpr size_t SHORT_POWER = 4096; // bits

    static bool both(H a, H b) { return is_int(a) && is_int(b); }
    static bool is_word(H b) { return is_int(b) && bits_of(b) - 1 < 64; }
    // Long operations answer signals, and so may run Python code.
    static Answer apply(binaryfunc operation, H a, H b) {
        if (!both(a, b)) return {};
        return nb::steal(in_python([&] { return operation(a.ptr(), b.ptr()); }));
    }
    static u64 shape(H a, H b) {
        const u64 n = ceil_div(bits_of(a), 64), m = ceil_div(bits_of(b), 64);
        return (n | m) >> 31 ? Planned::UNKNOWN_SHAPE : n << 32 | m;
    }

    nb::object own_mul_, own_divrem_;
    Planned mul_{core.names.mul}, divrem_{core.names.divrem};
};

class Rationals final : public Methods {
public:
    explicit Rationals(nb::type_object type) : fractions_(std::move(type)) {}

    Answer add(H a, H b) override {
        return apply(a, b, [&](Small x, Small y) { return sum(x, y); });
    }
    Answer sub(H a, H b) override {
        return apply(a, b, [&](Small x, Small y) { return sum(x, {-y.top, y.bottom}); });
    }
    Answer mul(H a, H b) override {
        return apply(a, b, [&](Small x, Small y) { return product(x, y); });
    }
    Answer short_mul(H a, H b) override { return mul(a, b); }
    Answer from_fraction(H a) override {
        return fractions_.parts(a).first ? nb::borrow(a) : Answer();
    }
    Answer exact_div(H a, H b) override {
        return apply(a, b,
                     [&](Small x, Small y) { return y.top ? product(x, flip(y)) : Answer(); });
    }
    Answer neg(H a) override {
        return apply(a, a, [&](Small x, Small) { return fractions_.make(-x.top, x.bottom); });
    }
    Answer inverse(H a) override {
        return apply(a, a,
                     [&](Small x, Small) { return x.top ? product({1, 1}, flip(x)) : Answer(); });
    }
    Answer is_zero(H a) override {
        return apply(a, a, [](Small x, Small) -> Answer { return nb::bool_(!x.top); });
    }
    Answer from_int(H n) override {
        return is_int(n) ? fractions_.make(nb::borrow(n), nb::int_(1)) : Answer();
    }
    Answer compare(H a, H b, int relation) override {
        return apply(a, b, [&](Small x, Small y) {
            const auto holds = [&]() -> PyObject* {
                Py_RETURN_RICHCOMPARE(i128(x.top) * y.bottom, i128(y.top) * x.bottom, relation);
            };
            return nb::steal(holds());
        });
    }
    // Python defines it as the fraction modulo 2^61 - 1, with the sign outside.
    Answer hash(H a) override {
        return apply(a, a, [](Small x, Small) -> Answer {
            static const Modulus<u64> m((u64(1) << 61) - 2);
            const auto size = i64(m.mul(size_of(x.top), m.invert(u64(x.bottom))));
            return nb::int_(x.top >= 0 ? size : size == 1 ? -2 : -size);
        });
    }

private:
    using Small = Fractions::Small;

    template <class Body>
    Answer apply(H a, H b, const Body& body) const {
        Small x, y;
        return fractions_.read(a, x) && fractions_.read(b, y) ? body(x, y) : Answer();
    }
    static Small flip(Small x) { return {x.top < 0 ? -x.bottom : x.bottom, i64(size_of(x.top))}; }

    // What cancels in a sum divides the gcd of the denominators.
    Answer sum(Small x, Small y) const {
        const auto common = i64(word_gcd(u64(x.bottom), u64(y.bottom)));
        const i64 left = x.bottom / common;
        const i128 top = i128(x.top) * (y.bottom / common) + i128(y.top) * left;
        const i64 cancelled =
            common == 1 ? 1 : i64(word_gcd(size_of(i64(top % common)), u64(common)));
        return fractions_.make(cancelled == 1 ? top : top / cancelled,
                               i128(left) * (y.bottom / cancelled));
    }
    Answer product(Small x, Small y) const {
        const auto first = i64(word_gcd(size_of(x.top), u64(y.bottom)));
        const auto second = i64(word_gcd(size_of(y.top), u64(x.bottom)));
        return fractions_.make(i128(x.top / first) * (y.top / second),
                               i128(x.bottom / second) * (y.bottom / first));
    }

    Fractions fractions_;
};

// u + v x as the tuple (u, v), by the compiled methods of the ring below.
class Pairs final : public Methods {
public:
    Pairs(nb::object below, nb::object zero, nb::object constant, nb::object linear)
        : zero_(std::move(zero)), constant_(std::move(constant)), linear_(std::move(linear)) {
        base = std::move(below);
    }

    Answer add(H a, H b) override { return both_parts<&Methods::add>(a, b); }
    Answer sub(H a, H b) override { return both_parts<&Methods::sub>(a, b); }
    Answer neg(H a) override { return both_parts<&Methods::neg>(a); }
    Answer mul(H a, H b) override {
        const MethodsOf m(base);
        if (!m || !is_pair(a) || !is_pair(b)) return {};
        bool failed = false;
        const auto checked = [&](Answer x) { return failed = !x, x; };
        const auto times = [&](H x, H y) {
            return failed ? Answer() : checked(m->short_mul(x, y));
        };
        const auto plus = [&](H x, H y) { return failed ? Answer() : checked(m->add(x, y)); };
        const H u = part(a, 0), v = part(a, 1), s = part(b, 0), t = part(b, 1);
        const Answer high = times(v, t), low = plus(times(u, s), times(high, constant_));
        Answer middle = plus(times(u, t), times(v, s));
        if (!linear_.is_none()) middle = plus(middle, times(high, linear_));
        return failed ? Answer() : nb::make_tuple(low, middle);
    }
    Answer short_mul(H a, H b) override { return mul(a, b); }
    Answer is_zero(H a) override {
        const Answer each = both_parts<&Methods::is_zero>(a);
        return each ? nb::bool_(part(each, 0).is(Py_True) && part(each, 1).is(Py_True)) : Answer();
    }

    Answer from_int(H n) override { return is_int(n) ? from_other(nb::make_tuple(n)) : Answer(); }
    Answer from_fraction(H a) override {
        const MethodsOf m(base);
        return m ? embed(base, m->from_fraction(a)) : Answer();
    }
    Answer embed(H source, H a) override {
        return a && source.is(base) ? nb::make_tuple(a, zero_) : Answer();
    }
    Answer from_other(H values) override {
        const MethodsOf m(base);
        const nb::tuple all = tuple_of(values);
        Answer parts[] = {zero_, zero_};
        if (!m || all.size() > 2) return {};
        for (size_t i = 0; i < all.size(); ++i)
            if (!(parts[i] = coefficient(base, m, all[i]))) return {};
        return nb::make_tuple(parts[0], parts[1]);
    }

    void traverse(Visitor& visit) const override { visit(zero_, constant_, linear_); }

private:
    static bool is_pair(H a) {
        return PyTuple_CheckExact(a.ptr()) && PyTuple_GET_SIZE(a.ptr()) == 2;
    }
    static H part(H a, int i) { return PyTuple_GET_ITEM(a.ptr(), i); }

    template <auto method, class... Handles>
    Answer both_parts(Handles... operands) const {
        const MethodsOf m(base);
        if (!m || !(is_pair(operands) && ...)) return {};
        const Answer u = (m.operator->()->*method)(part(operands, 0)...);
        const Answer v = u ? (m.operator->()->*method)(part(operands, 1)...) : Answer();
        return v ? nb::make_tuple(u, v) : Answer();
    }

    nb::object zero_, constant_, linear_; // x^2 = constant + linear x, where None stands for 0
};

} // namespace

void bind_number_methods(nb::module_& module) {
    module.def("integer_methods", [](H ring, nb::object mul, nb::object divrem) {
        return to_python(ring, std::make_unique<Integers>(std::move(mul), std::move(divrem)));
    });
    module.def(
        "pair_methods",
        [](H ring, nb::object base, nb::object zero, nb::object constant, nb::object linear) {
            return to_python(ring, std::make_unique<Pairs>(base, zero, constant, linear));
        },
        nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
    module.def("rational_methods", [](H ring, nb::type_object fraction) {
        return to_python(ring, std::make_unique<Rationals>(std::move(fraction)));
    });
}

} // namespace symcore
