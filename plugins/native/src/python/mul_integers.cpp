// mul_integers: between tuples of Python integers and the integer product.
#include "bindings.hpp"
#include "unlocked.hpp"
#include "zz/product.hpp"

namespace symcore {
namespace {

constexpr size_t LONG_DIVISION_DIGITS = 400; // longer moduli use Barrett's reduction

// One entry, for a loop that goes through them in order.
INLINE PyObject* item_at(const nb::tuple& values, size_t i) {
    PyObject** items = &PyTuple_GET_ITEM(values.ptr(), 0);
    if (i + 16 < size_t(Py_SIZE(values.ptr()))) __builtin_prefetch(items[i + 16]);
    return items[i];
}

// The non-zero coefficients. Their digits stay where they are, in ints that the tuple keeps alive.
struct NonZero {
    using Slot = std::optional<Digits>;
    std::unique_ptr<Slot[]> sources;
    Buffer<Coefficient> storage;
    Coefficients list;
    double work = 0;

    explicit NonZero(const nb::tuple& values)
        : sources(new Slot[values.size()]), storage(values.size()) {
        size_t count = 0, widest = 0;
        for (size_t i = 0, size = values.size(); i < size; ++i) {
            const Digits& x = sources[i].emplace(item_at(values, i));
            if (x.digits.size) storage[count++] = {i, x.digits, x.negative};
            widest = std::max(widest, x.digits.size);
        }
        list = {storage, count};
        work = 4 * TRANSFORM_WORK * double(widest) * double(values.size());
    }
};

// A tuple that is filled in from the front, with zeros for the places that are skipped.
class TupleBuilder {
public:
    explicit TupleBuilder(size_t size) : tuple_(checked(PyTuple_New(Py_ssize_t(size)))) {
        PyObject_GC_UnTrack(tuple_.ptr()); // ints form no cycles, and nobody may see the gaps
    }
    void put(size_t index, nb::object value) {
        zeros_until(index);
        PyTuple_SET_ITEM(tuple_.ptr(), done_++, value.release().ptr());
    }
    nb::tuple finish() {
        zeros_until(size_t(PyTuple_GET_SIZE(tuple_.ptr())));
        return nb::borrow<nb::tuple>(tuple_);
    }

private:
    void zeros_until(size_t index) {
        if (index == done_) return;
        PyObject** items = PySequence_Fast_ITEMS(tuple_.ptr());
        std::fill(items + done_, items + index, zero_.ptr());
#if PY_VERSION_HEX < 0x030C0000 // later, 0 is immortal
        Py_SET_REFCNT(zero_.ptr(), Py_REFCNT(zero_.ptr()) + Py_ssize_t(index - done_));
#endif
        done_ = index;
    }

    nb::object tuple_;
    nb::int_ zero_{0};
    size_t done_ = 0;
};

void check_signals() {
    if (PyErr_CheckSignals() < 0) throw nb::python_error();
}

// Residues of integers that are given as digits.
class Remainders {
public:
    explicit Remainders(Natural n) : n_(n), divisor_(n), rest_(n.size) {}
    nb::object operator()(const Coefficient& c) {
        limbs_.resize(limbs_for(c.digits));
        divisor_.divide(to_limbs(limbs_.data(), c.digits));
        if (!c.negative || !divisor_.remainder().size)
            return make_int({divisor_.remainder(), false});
        copy_padded(rest_.data(), divisor_.remainder(), n_.size);
        sub_limbs(rest_.data(), n_.data, rest_.data(), n_.size);
        return make_int({natural(rest_), false});
    }

private:
    Natural n_;
    Divisor divisor_;
    Limbs limbs_, rest_;
};

// Over the integers if `residue` is null.
nb::tuple multiply(const nb::tuple& first, const nb::tuple& second, Remainders* residue,
                   size_t threads) {
    const NonZero a(first);
    std::optional<NonZero> other;
    const NonZero& b = first.is(second) ? a : other.emplace(second);
    std::optional<IntegerProduct> product;
    if (a.list.size && b.list.size)
        compute(a.work + b.work, [&] { product.emplace(a.list, b.list, threads); });

    TupleBuilder result(product_length(first.size(), second.size()));
    size_t unchecked = 0;
    if (product)
        product->read([&](const Coefficient& c) {
            if ((unchecked += c.digits.size) > 1 << 16) unchecked = 0, check_signals();
            result.put(c.index, residue ? (*residue)(c) : make_int(c.digits, c.negative));
        });
    return result.finish();
}

template <class Function>
nb::tuple map(const nb::tuple& values, const Function& function) {
    TupleBuilder result(values.size());
    for (size_t i = 0; i < values.size(); ++i) check_signals(), result.put(i, function(i));
    return result.finish();
}

size_t bit_length(nb::handle x) { return symcore::bit_length(Digits(x.ptr()).digits); }

nb::object times(const nb::object& a, const nb::object& b, size_t threads) {
    return multiply(nb::make_tuple(a), nb::make_tuple(b), nullptr, threads)[0];
}

// About 2^(bit_length(n) + bits) / n, within a few units, by Newton's iteration.
nb::object reciprocal(const nb::object& n, size_t bits, size_t threads) {
    const size_t length = bit_length(n), kept = std::min(length, bits + 8), half = bits / 2 + 8;
    const nb::object top = n >> nb::int_(length - kept), one = nb::int_(1);
    if (bits < 4096) return (one << nb::int_(kept + bits)).floor_div(top);
    const nb::object x = reciprocal(top, half, threads);
    const nb::object error = (one << nb::int_(kept + half)) - times(top, x, threads);
    return (x << nb::int_(bits - half)) +
           (times(x, error, threads) >> nb::int_(kept + 2 * half - bits));
}

// Barrett's reduction of all the values at once, as two products by a constant. The quotients are
// right to a few units, so the division that remains takes linear time.
nb::tuple reduce_all(const nb::tuple& values, const nb::object& n, size_t threads) {
    const size_t length = bit_length(n);
    size_t bits = 0;
    for (nb::handle x : values) bits = std::max(bits + length, bit_length(x)) - length;
    const nb::int_ drop(length), scale(bits);
    const nb::tuple tops = map(values, [&](size_t i) { return values[i] >> drop; });
    const nb::tuple scaled =
        multiply(tops, nb::make_tuple(reciprocal(n, bits, threads)), nullptr, threads);
    const nb::tuple quotients = map(values, [&](size_t i) { return scaled[i] >> scale; });
    const nb::tuple multiples = multiply(quotients, nb::make_tuple(n), nullptr, threads);
    return map(values, [&](size_t i) {
        return checked(PyNumber_Remainder((values[i] - multiples[i]).ptr(), n.ptr()));
    });
}

nb::tuple mul_integers(nb::tuple a, nb::tuple b, nb::handle modulus, nb::handle limit) {
    const size_t threads = threads_of(limit);
    if (modulus.is_none()) return multiply(a, b, nullptr, threads);
    const Digits n(modulus.ptr());
    const Span<u32> digits = n.digits;
    if (n.negative || !digits.size) throw nb::value_error("the modulus must be positive");
    if (digits.size > LONG_DIVISION_DIGITS)
        return reduce_all(multiply(a, b, nullptr, threads), make_int(digits, false), threads);
    const IntLimbs limbs(modulus);
    Remainders residue(limbs.size);
    return multiply(a, b, &residue, threads);
}

nb::tuple bit_lengths(nb::handle integers) {
    if (is_vector(integers) && !as_vector(integers)->ring) {
        const Entries a = as_vector(integers)->entries();
        return nb::make_tuple(8 * a.width, 8 * a.bytes());
    }
    const nb::tuple values = tuple_of(integers);
    size_t most = 0, total = 0;
    for (size_t i = 0, size = values.size(); i < size; ++i) {
        const size_t bits = symcore::bit_length(Digits(item_at(values, i)).digits);
        most = std::max(most, bits), total += bits;
    }
    return nb::make_tuple(most, total);
}

} // namespace

void bind_mul_integers(nb::module_& module) {
    module.def("mul_integers", mul_integers, nb::arg(), nb::arg(), nb::arg().none(), nb::arg());
    module.def("bit_lengths", bit_lengths);
}

} // namespace symcore
