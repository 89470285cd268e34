#include "primes.hpp"

#include "curves.hpp"
#include "ints.hpp"
#include "sieve.hpp"
#include "unlocked.hpp"
#include "word_primes.hpp"

namespace symcore {
namespace {

// It remembers whose it is: digits that fit one modulus can overflow with another.
struct Coordinate {
    Lockstep digits;
    nb::object owner;
};

u64 word(nb::handle n) { return word_of(n, ~u64(0), "the number must be in [0, 2^64)"); }

u64 divisor(nb::handle number) {
    const u64 n = word(number);
    if (n < 4 || is_word_prime(n)) throw nb::value_error("the number must be composite");
    return compute(double(n >> 32), [&] { return word_divisor(n); });
}

std::vector<Limbs> naturals(nb::handle values) {
    std::vector<Limbs> numbers;
    for (nb::handle value : tuple_of(values)) {
        const IntLimbs x(value);
        if (x.negative || bit_length(x.size) > MAX_CURVE_BITS)
            throw nb::value_error("expected a residue");
        numbers.emplace_back(x.size.begin(), x.size.end());
    }
    return numbers;
}

std::vector<u32> short_numbers(nb::handle values) {
    std::vector<u32> numbers;
    for (nb::handle value : tuple_of(values))
        numbers.push_back(u32(word_of(value, MAX_SIEVE_PRIME, "expected a number up to 2^30")));
    return numbers;
}

nb::list sieve_hits(nb::handle prime_list, nb::handle root_list, nb::handle leading,
                    nb::handle term_list, nb::handle half, nb::handle least) {
    const std::vector<u32> primes = short_numbers(prime_list), roots = short_numbers(root_list);
    const std::vector<Limbs> terms = naturals(term_list);
    const IntLimbs a(leading);
    const auto radius = u32(word_of(half, MAX_SIEVE_RADIUS, "the radius must be in [0, 2^24]"));
    const auto threshold = Byte(word_of(least, 255, "the threshold must be a byte"));
    bool fits = primes.size() == roots.size() && !a.negative && terms.size() - 1 < MAX_SIEVE_TERMS;
    for (size_t k = 0; fits && k < primes.size(); ++k)
        fits = primes[k] > 1 && primes[k] & 1 && roots[k] < primes[k];
    if (!fits) throw nb::value_error("expected odd primes with their roots, and 1 to 24 terms");
    const double work = double((radius + primes.size()) << terms.size());
    nb::list found;
    for (const SieveHit& hit :
         compute(work, [&] { return sieve(primes, roots, a.size, terms, radius, threshold); })) {
        nb::list places;
        for (const u32 place : hit.places) places.append(place);
        found.append(nb::make_tuple(hit.mask, hit.x, places));
    }
    return found;
}

void construct(Curves* self, nb::handle modulus, nb::handle constants) {
    const IntLimbs n(modulus);
    const size_t bits = bit_length(n.size);
    if (n.negative || bits < 2 || bits > MAX_CURVE_BITS || !(n.size[0] & 1))
        throw nb::value_error("the modulus must be odd, and from 3 to MAX_CURVE_BITS bits");
    const std::vector<Limbs> numbers = naturals(constants);
    if (numbers.empty()) throw nb::value_error("there must be a curve");
    new (self) Curves(n.size, numbers);
}

// The methods, which check that their operands belong to these curves.
struct Batch {
    nb::handle self;
    const Curves& curves;

    explicit Batch(nb::handle object) : self(object), curves(instance<Curves>(object)) {}

    template <class T>
    static const T& instance(nb::handle object) {
        if (!nb::isinstance<T>(object) || !nb::inst_ready(object))
            nb::raise_type_error("unexpected %.100s", Py_TYPE(object.ptr())->tp_name);
        return *nb::inst_ptr<T>(object);
    }
    const Lockstep& read(nb::handle object) const {
        const Coordinate& a = instance<Coordinate>(object);
        if (!a.owner.is(self)) throw nb::value_error("the coordinate belongs to other curves");
        return a.digits;
    }
    PointView read(const nb::tuple& point) const {
        if (point.size() != 2) throw nb::value_error("a point has two coordinates");
        return {read(nb::handle(point[0])), read(nb::handle(point[1]))};
    }
    std::vector<const Lockstep*> read_all(const nb::tuple& items) const {
        std::vector<const Lockstep*> all;
        for (nb::handle item : items) all.push_back(&read(item));
        return all;
    }
    nb::object wrap(Lockstep&& a) const {
        return nb::cast(Coordinate{std::move(a), nb::borrow(self)});
    }
    nb::object wrap(CurvePoint&& p) const {
        return nb::make_tuple(wrap(std::move(p.x)), wrap(std::move(p.z)));
    }
};

nb::object pack(nb::handle self, nb::handle residues) {
    const Batch b(self);
    const std::vector<Limbs> numbers = naturals(residues);
    if (numbers.size() != b.curves.count()) throw nb::value_error("expected one for each curve");
    return b.wrap(b.curves.pack(numbers));
}

nb::list unpack(nb::handle self, nb::handle a) {
    const Batch b(self);
    nb::list numbers;
    for (const Limbs& x : b.curves.unpack(b.read(a))) numbers.append(make_int({natural(x), false}));
    return numbers;
}

nb::object mul(nb::handle self, nb::handle x, nb::handle y) {
    const Batch b(self);
    return b.wrap(b.curves.mul(b.read(x), b.read(y)));
}

nb::object add(nb::handle self, const nb::tuple& p, const nb::tuple& q, const nb::tuple& apart) {
    const Batch b(self);
    return b.wrap(b.curves.add(b.read(p), b.read(q), b.read(apart)));
}

nb::object multiple(nb::handle self, const nb::tuple& point, nb::handle factor) {
    const Batch b(self);
    const IntLimbs k(factor);
    if (k.negative || !k.size.size) throw nb::value_error("the factor must be positive");
    const PointView p = b.read(point);
    const double work = 640 * double(k.size.size) * b.curves.product_work();
    return b.wrap(compute(work, [&] { return b.curves.multiple(p, k.size); }));
}

nb::object differences(nb::handle self, nb::handle first, nb::handle second,
                       const nb::bytes& mask) {
    const Batch b(self);
    const nb::tuple kept[2] = {tuple_of(first), tuple_of(second)};
    const auto xs = b.read_all(kept[0]), ys = b.read_all(kept[1]);
    if (mask.size() != u128(xs.size()) * ys.size())
        throw nb::value_error("the mask must have a byte for each pair");
    const char* flags = mask.c_str();
    return b.wrap(compute(double(mask.size()) * b.curves.product_work(), [&] {
        return b.curves.differences({xs.data(), xs.size()}, {ys.data(), ys.size()}, flags);
    }));
}

} // namespace

void bind_primes(nb::module_& module) {
    module.def("is_word_prime", [](nb::handle n) { return is_word_prime(word(n)); });
    module.def("word_divisor", divisor);
    module.def("sieve", sieve_hits);
    module.attr("MAX_CURVE_BITS") = MAX_CURVE_BITS;
    nb::class_<Coordinate>(module, "Lockstep", nb::is_final());
    nb::class_<Curves>(module, "Curves", nb::is_final())
        .def("__init__", construct)
        .def("pack", pack)
        .def("unpack", unpack)
        .def("mul", mul)
        .def("add", add)
        .def("multiple", multiple)
        .def("differences", differences);
}

} // namespace symcore
