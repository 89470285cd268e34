// Division entry by entry: with one inversion in all, or in a small field by logarithms.
#include "bindings.hpp"
#include "numbering.hpp"

namespace symcore {
namespace {

// Montgomery's trick, on rows of entries: out = a / b, or 1 / b if a is null. On the way down `out`
// holds the products of the rows so far. Only the last of those is inverted, in the same way.
bool divide(const Arithmetic& m, Byte* out, const Byte* a, const Byte* b, size_t count) {
    const size_t lanes = std::clamp<size_t>(count / 8, 1, 2048 / m.width + 1),
                 row = lanes * m.width;
    const size_t rows = ceil_div(count, lanes), last = count - (rows - 1) * lanes;
    Values total(m, lanes), inverse(m, lanes);
    Progress progress;
    std::memcpy(total[0], b, row);
    for (size_t i = 1; i < rows; ++i, progress.add(4 * lanes * m.weight)) {
        const size_t some = i + 1 < rows ? lanes : last;
        std::memcpy(out + i * row, total[0], some * m.width);
        m.pointwise(total[0], total[0], b + i * row, some);
    }
    if (!(lanes == 1 ? m.invert(inverse[0], total[0])
                     : divide(m, inverse[0], nullptr, total[0], lanes)))
        return false;
    for (size_t i = rows; i--; progress.add(12 * lanes * m.weight)) {
        const size_t some = i + 1 < rows ? lanes : last;
        if (i) {
            m.pointwise(out + i * row, out + i * row, inverse[0], some);
            m.pointwise(inverse[0], inverse[0], b + i * row, some);
        } else {
            std::memcpy(out, inverse[0], row);
        }
        if (a) m.pointwise(out + i * row, out + i * row, a + i * row, some);
    }
    return true;
}

nb::object quotients(const Ring& ring, nb::handle first, nb::handle second) {
    const Packed b = ring.operand(second), a = first.is_none() ? b : ring.operand(first);
    const size_t count = std::min(a.size, b.size);
    Result result(ring, count);
    Byte* out = result.data();
    const Byte* dividends = first.is_none() ? nullptr : a.data;
    const bool found = !count || compute(16 * double(count * ring.m.weight), [&] {
        return divide(ring.m, out, dividends, b.data, count);
    });
    return found ? result.whole() : nb::none();
}

// Tables for a field of at most 2^16 elements, which are built once the work so far repays them.
class Logarithms {
public:
    explicit Logarithms(nb::handle ring)
        : object_(nb::borrow(ring)), ring_(nb::cast<const Ring&>(ring)), n_(ring_) {
        u64 order = n_.largest && n_.largest < MOST ? 1 : MOST + 1;
        for (size_t k = 0; k < n_.rank && order <= MOST; ++k) order *= n_.largest + 1;
        if (order > MOST) throw nb::value_error("the ring is too large for tables");
        units_ = u32(order - 1);
    }

    nb::object pointwise(nb::handle first, nb::handle second) {
        const Packed a = ring_.operand(first), b = ring_.operand(second);
        const size_t count = std::min(a.size, b.size);
        Result result(ring_, count);
        if (is_ready(count))
            combine(result.data(), a.data, b.data, count, logs_.data());
        else
            ring_.m.pointwise(result.data(), a.data, b.data, count);
        return result.whole();
    }

    nb::object divide(nb::handle first, nb::handle second) {
        const Packed b = ring_.operand(second);
        if (first.is_none() || !is_ready(4 * b.size)) return quotients(ring_, first, b.object);
        const Packed a = ring_.operand(first);
        const size_t count = std::min(a.size, b.size);
        Result result(ring_, count);
        return combine(result.data(), a.data, b.data, count, negated_.data()) ? result.whole()
                                                                              : nb::none();
    }

private:
    static constexpr u64 MOST = 1 << 16, MOST_PAIRS = 8;
    using Short = std::uint16_t;

    bool is_ready(size_t count) {
        if (work_ <= 4 * units_ && (work_ += count) > 4 * units_) build();
        return !logs_.empty();
    }

    // A ring that is no field has no generator, and gets no tables.
    void build() {
        const Arithmetic& m = ring_.m;
        Scalar generator(ring_), power_of(ring_);
        auto is_one = [&](u64 exponent) {
            return power(m, power_of, generator, {&exponent, 1}), m.is_one(power_of);
        };
        auto generates = [&] {
            for (u32 d = 1; d * d <= units_; ++d)
                if (units_ % d == 0 && ((d < units_ && is_one(d)) || (d > 1 && is_one(units_ / d))))
                    return false;
            return is_one(units_);
        };
        u32 index = 1;
        while (index <= units_ && (n_.set_index(generator, index), !generates())) ++index;
        if (index > units_) return;
        Values all(m, units_);
        powers(m, all[0], generator, units_);
        // The logarithm of 0 is so large that any sum with it finds a 0 among the powers.
        std::vector<u32> logs(units_ + 1, 2 * units_), negated(logs);
        std::vector<Short> indices(4 * units_ + 1);
        for (u32 k = 0; k < units_; ++k) {
            const u64 number = n_.index(all[k]);
            logs[number] = k, negated[number] = units_ - k;
            indices[k] = indices[k + units_] = Short(number);
        }
        if (n_.rank > 1) values_ = Buffer<Byte>((units_ + 1) * m.width);
        for (u32 k = 0; n_.rank > 1 && k <= units_; ++k) n_.set_index(values_ + k * m.width, k);
        indices_ = std::move(indices), negated_ = std::move(negated), logs_ = std::move(logs);
    }

    // Adds the logarithms of a to others of b. False if b has a 0.
    bool combine(Byte* out, const Byte* a, const Byte* b, size_t count, const u32* others) const {
        const u32* logs = logs_.data();
        const Short* indices = indices_.data();
        const Byte* values = values_;
        // The upper half of a word with two digits, times these, is their share of the index.
        u64 weights[MOST_PAIRS];
        for (u64 k = 0, power = 1, radix = n_.largest + 1; k < MOST_PAIRS;
             ++k, power *= radix * radix)
            weights[k] = power << 32 | (2 * k + 1 < n_.rank ? power * radix : 0);
        auto loop = [=](Numbering n, size_t rank, size_t digit) __attribute__((always_inline)) {
            n.rank = rank, n.width = digit; // constants unroll the loops
            auto index = [&](const Byte* value) __attribute__((always_inline)) {
                if (digit != 4 || !PY_LITTLE_ENDIAN) return n.index(value);
                u64 sum = 0;
                for (size_t k = 0; 2 * k < rank; ++k) {
                    u64 pair;
                    std::memcpy(&pair, value + 8 * k, 8);
                    sum += pair * weights[k];
                }
                return sum >> 32;
            };
            const size_t width = rank * digit;
            u64 zeros = 0;
#pragma GCC unroll 2
            for (size_t at = 0; at < count * width; at += width) {
                const u64 y = index(b + at), z = indices[logs[index(a + at)] + others[y]];
                zeros |= y - 1;
                if (rank == 1)
                    n.set_digit(out + at, z);
                else
                    std::memcpy(out + at, values + z * width, width);
            }
            return !(zeros >> 63);
        };
        if (n_.rank == 1 && n_.width != 4) return n_.width == 1 ? loop(n_, 1, 1) : loop(n_, 1, 8);
        switch (n_.width == 4 ? n_.rank : 0) {
        case 2: return loop(n_, 2, 4);
        case 3: return loop(n_, 3, 4);
        case 4: return loop(n_, 4, 4);
        case 5: return loop(n_, 5, 4);
        case 6: return loop(n_, 6, 4);
        default: return loop(n_, n_.rank, n_.width);
        }
    }

    const nb::object object_;
    const Ring& ring_;
    const Numbering n_;
    u32 units_;
    size_t work_ = 0;
    std::vector<u32> logs_, negated_;
    std::vector<Short> indices_;
    Buffer<Byte> values_;
};

} // namespace

void bind_quotients(nb::module_& module, nb::class_<Ring>& cls) {
    cls.def("quotients", quotients, nb::arg().none(), nb::arg());
    nb::class_<Logarithms>(module, "Logarithms", nb::is_final())
        .def(nb::init<nb::handle>())
        .def("pointwise", &Logarithms::pointwise)
        .def("quotients", &Logarithms::divide, nb::arg().none(), nb::arg());
}

} // namespace symcore
