// The fast products of Modulus, and the classes Transform and Spectrum.
#include "binary.hpp"
#include "modular.hpp"
#include "ring.hpp"
#include "unlocked.hpp"

namespace symcore {
namespace {

// With this many terms, the first eight primes still hold a sum for any modulus and size.
constexpr u64 MAX_TERMS = u64(1) << 48;

template <class T, class Multiply>
nb::object fast_product(const Modulus<T>& m, nb::handle first, nb::handle second,
                        const Multiply& multiply) {
    const Span<T> a = entries(first, m).trimmed(), b = entries(second, m).trimmed();
    const size_t length = product_length(a.size, b.size);
    check_length(length);
    Result<T> result(length, m);
    if (length) compute(TRANSFORM_WORK * double(length), [&] { multiply(result.data(), a, b); });
    return result.trimmed();
}

nb::object ring_mul_ntt(const Ring& ring, nb::handle first, nb::handle second, nb::handle limit) {
    const size_t threads = threads_of(limit);
    const Prime* own = ring.own_prime();
    return ring.visit([&](auto& m) {
        return fast_product(m, first, second, [&](auto* out, auto a, auto b) {
            mul_ntt(out, a, b, m, own, threads);
        });
    });
}

nb::object ring_mul_binary(const Ring& ring, nb::handle first, nb::handle second,
                           nb::handle limit) {
    if (ring.largest != 1) throw nb::value_error("mul_binary needs the modulus 2");
    const size_t threads = threads_of(limit);
    return fast_product(Modulus<u32>(1), first, second,
                        [&](u32* out, auto a, auto b) { mul_binary(out, a, b, threads); });
}

// What two spectra must share to be multiplied.
struct Format {
    u64 largest;
    const Kernels* kernels;
    size_t size, crt_primes;

    bool operator==(const Format& other) const {
        return largest == other.largest && kernels == other.kernels && size == other.size &&
               crt_primes == other.crt_primes;
    }
};

struct Spectrum {
    Format format;
    Buffer<u32> data;
};

class Transform {
public:
    Transform(const Ring& ring, size_t min_size, size_t terms, size_t threads)
        : plan_(plan_sums(min_size, terms, ring.largest, ring.own_prime())), ring_(ring),
          terms_(terms), threads_(threads) {}

    size_t size() const { return plan_.size; }

    Spectrum forward(nb::handle vector) const {
        return ring_.visit([&](auto& m) {
            const auto a = entries(vector, m);
            return Spectrum{format(), compute(work(1) + double(a.size), [&] {
                                return cyclic_spectrum(plan_, a, m, threads_);
                            })};
        });
    }

    nb::object inverse(nb::handle products, nb::handle from, nb::handle to) const {
        const nb::tuple pairs = tuple_of(products);
        const size_t start = count_of(from), stop = count_of(to), count = pairs.size();
        if (start > stop || stop > size()) throw nb::value_error("need start <= stop <= size");
        if (count > terms_) throw nb::value_error("more pairs than the Transform was made for");
        Scratch<const u32*> factors(2 * count);
        for (size_t i = 0; i < 2 * count; ++i) factors[i] = factor(pairs[i / 2], i % 2);
        return ring_.visit([&](auto& m) {
            if (!count) return make_vector({nullptr, 0}, stop - start, m);
            Result result(stop - start, m);
            compute(work(count), [&] {
                const Images images = sum_of_products(plan_, {factors, count}, threads_);
                recombine(result.data(), images, start, stop - start, m, threads_);
            });
            return result.whole();
        });
    }

private:
    Format format() const {
        return {ring_.largest, plan_.kernels, size(), plan_.primes.own ? 0 : plan_.primes.count};
    }
    double work(size_t terms) const { return TRANSFORM_WORK / 2 * double(size() * terms); }

    const u32* factor(nb::handle pair, size_t side) const {
        const Spectrum* spectrum = nullptr;
        if (!PyTuple_Check(pair.ptr()) || PyTuple_GET_SIZE(pair.ptr()) != 2 ||
            !nb::try_cast(nb::handle(PyTuple_GET_ITEM(pair.ptr(), side)), spectrum, false) ||
            !spectrum)
            throw nb::type_error("expected tuples of two Spectra");
        if (!(spectrum->format == format()))
            throw nb::value_error("the Spectrum comes from a different kind of Transform");
        return spectrum->data;
    }

    Plan plan_;
    Ring ring_; // copied after the plan is made, so it shares the tables that the plan points at
    size_t terms_, threads_;
};

Transform ring_transform(const Ring& ring, nb::handle min_size, nb::handle terms,
                         nb::handle threads) {
    const size_t count = word_of(terms, MAX_TERMS, "terms must be in [1, 2^48]");
    if (!count) throw nb::value_error("terms must be in [1, 2^48]");
    return {ring, count_of(min_size), count, threads_of(threads)};
}

} // namespace

void bind_transforms(nb::module_& module, nb::class_<Ring>& cls) {
    module.attr("MAX_LENGTH") = MAX_LENGTH;
    nb::class_<Spectrum>(module, "Spectrum", nb::is_final());
    nb::class_<Transform>(module, "Transform", nb::is_final())
        .def_prop_ro("size", &Transform::size)
        .def("forward", &Transform::forward)
        .def("inverse", &Transform::inverse);
    cls.def("mul_ntt", ring_mul_ntt)
        .def("mul_binary", ring_mul_binary)
        .def("transform", ring_transform)
        .def_prop_ro("ntt_threshold", [](const Ring& ring) {
            return ntt_threshold(ring.largest, ring.own_prime());
        });
}

} // namespace symcore
