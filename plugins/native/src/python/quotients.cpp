// Division entry by entry, with one inversion in all.
#include "bindings.hpp"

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

} // namespace

void bind_quotients(nb::class_<Ring>& cls) {
    cls.def("quotients", quotients, nb::arg().none(), nb::arg());
}

} // namespace symcore
