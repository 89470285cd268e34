#include "product.hpp"

#include <cmath>
#include <vector>

#include "parallel.hpp"

namespace symcore {
namespace {

using Layout = IntegerProduct::Layout;
constexpr size_t CHUNK = 256;

// Upper bounds on the norms of a polynomial, in units of its highest digit position.
struct Norms {
    size_t digits = 0, terms;
    double largest = 0, sum = 0, squares = 0;

    explicit Norms(const Coefficients& a) : terms(a.size) {
        for (const Coefficient& c : a) digits = std::max(digits, c.digits.size);
        for (const Coefficient& c : a) {
            const double top = c.digits.size == digits ? c.digits[digits - 1] : 0;
            const double next =
                digits > 1 && c.digits.size + 1 >= digits ? c.digits[digits - 2] : 0;
            const double x = top + (next + 1) / (1 << DIGIT_BITS);
            largest = std::max(largest, x), sum += x, squares += x * x;
        }
    }
};

// Room for the sign, with a margin that covers rounding and lets the top digit alone tell it.
size_t primes_for_signed(double bits) { return primes_for<u32>(bits + 1.01); }

Layout choose_layout(const Norms& a, const Norms& b, size_t length) {
    Layout best{0, MAX_LENGTH + 1, 0};
    double best_cost = INFINITY;
    auto consider = [&](Layout layout) {
        if (layout.primes > MAX_PRIMES || layout.stride > MAX_LENGTH / length) return;
        // Transforms are linear in the number of primes, and conversions are quadratic.
        const size_t size = std::max(layout.stride * length, MIN_SIZE);
        const double cost = double(size * layout.primes * (25 + layout.primes));
        if (cost < best_cost) best = layout, best_cost = cost;
    };
    // Holder's inequality bounds every coefficient of the product.
    const size_t widest = std::max(a.digits, b.digits);
    const double bound =
        std::min({a.largest * b.sum, a.sum * b.largest, std::sqrt(a.squares * b.squares)});
    const double unit = double(DIGIT_BITS * (a.digits + b.digits - 2));
    if (widest < MAX_PRIMES) consider({widest, 1, primes_for_signed(unit + std::log2(bound))});
    for (size_t width = 1; width < std::min(widest, MAX_PRIMES); ++width) {
        const size_t in_a = ceil_div(a.digits, width), in_b = ceil_div(b.digits, width);
        const double products = double(std::min(a.terms, b.terms)) * double(std::min(in_a, in_b));
        const size_t bits = DIGIT_BITS * (std::min(width, a.digits) + std::min(width, b.digits));
        consider({width, in_a + in_b - 1, primes_for_signed(double(bits) + std::log2(products))});
    }
    check_length(best.stride);
    return best;
}

// The pieces of the non-zero coefficients, with a row for each digit and a last row of signs.
// A negative piece has its digits complemented, which adds 2^(DIGIT_BITS * width) - 1 to it.
class Pieces final : public Operand {
public:
    Pieces(const Coefficients& a, size_t digits, Layout layout) {
        const size_t width = std::min(layout.width, digits);
        for (const Coefficient& c : a)
            count_ += width == digits ? 1 : ceil_div(c.digits.size, width);
        const size_t stride = round_up(count_, 2 * MAX_LANES) + MAX_LANES;
        storage_ = Buffer<u32>((width + 2) * stride);
        rows_ = {storage_, stride, width + 1};
        positions_ = rows_[width + 1];
        size_t i = 0;
        for (const Coefficient& c : a) {
            const u32 flip = -u32(c.negative) & DIGIT_MASK;
            for (size_t at = 0, piece = 0; at < c.digits.size; at += width, ++piece, ++i) {
                for (size_t d = 0; d < width; ++d)
                    rows_[d][i] = (at + d < c.digits.size ? c.digits[at + d] : 0) ^ flip;
                rows_[width][i] = c.negative;
                positions_[i] = u32(c.index * layout.stride + piece);
            }
        }
        length = positions_[count_ - 1] + 1;
    }

    using Operand::load;
    void load(u32* out, size_t from, size_t count, const Prime& prime) const override {
        const Modulus<u32>& m = prime.modulus;
        u32 weights[MAX_PRIMES + 1] = {m.weight(1)};
        for (size_t d = 1; d < rows_.count; ++d) weights[d] = m.mul(weights[d - 1], DIGIT_MASK + 1);
        weights[rows_.count - 1] = m.sub(weights[0], weights[rows_.count - 1]);

        const size_t first = find(from), stop = find(from + count);
        if (stop - first == count)
            return kernels().small.from_digits(out, rows_.from(first), weights, count, prime);
        std::fill_n(out, count, 0);
        for (size_t at = first; at < stop; at += CHUNK) {
            u32 residues[CHUNK];
            const size_t some = std::min(CHUNK, stop - at);
            kernels().small.from_digits(residues, rows_.from(at), weights, some, prime);
            for (size_t i = 0; i < some; ++i) out[positions_[at + i] - from] = residues[i];
        }
    }

private:
    size_t find(size_t position) const {
        return size_t(std::lower_bound(positions_, positions_ + count_, position) - positions_);
    }

    Buffer<u32> storage_;
    Rows rows_;
    u32* positions_;
    size_t count_ = 0;
};

// Carries signed column sums into digits of the absolute value. Returns whether it is negative.
bool carry(u32* digits, const std::vector<i64>& sums) {
    for (i64 sign : {1, -1}) {
        i64 rest = 0;
        for (size_t i = 0; i < sums.size(); ++i, rest >>= DIGIT_BITS)
            digits[i] = u32((rest += sign * sums[i]) & DIGIT_MASK);
        if (rest >= 0) return sign < 0;
    }
    return true;
}

} // namespace

IntegerProduct::IntegerProduct(const Coefficients& a, const Coefficients& b, size_t threads) {
    const Norms norms_a(a), norms_b(b);
    layout_ = choose_layout(norms_a, norms_b, a.back().index + b.back().index + 1);
    const Pieces x(a, norms_a.digits, layout_);
    std::optional<Pieces> other;
    const Pieces& y = &a == &b ? x : other.emplace(b, norms_b.digits, layout_);
    pieces_ = x.length + y.length - 1;
    const auto [shorter, longer] = std::minmax(x.length, y.length);
    const Plan plan = plan_product(shorter, longer, {layout_.primes, nullptr});
    const Images& images = images_.emplace(product(plan, x, y, threads));
    threads = useful_threads(pieces_ * layout_.primes, threads);
    for_chunks(pieces_, CHUNK, threads, [&](size_t from, size_t count) {
        images.to_mixed_radix(from, count);
        kernels().small.positional(images.rows<u32>().from(from), count);
    });
}

void IntegerProduct::read(const std::function<void(const Coefficient&)>& take) const {
    const Rows rows = images_->rows<u32>();
    const size_t top = rows.count - 1, stride = layout_.stride;
    auto give = [&](size_t index, Span<u32> digits, bool negative) {
        digits = digits.trimmed();
        if (digits.size) take({index, digits, negative});
    };
    if (stride == 1) {
        for (size_t from = 0; from < pieces_; from += CHUNK) {
            const size_t count = std::min(CHUNK, pieces_ - from);
            u32 any[CHUNK] = {}, digits[MAX_PRIMES];
            for (size_t d = 0; d <= top; ++d)
                for (size_t i = 0; i < count; ++i) any[i] |= rows[d][from + i];
            for (size_t i = 0; i < count; ++i) {
                if (!any[i]) continue;
                for (size_t d = 0; d <= top; ++d) digits[d] = rows[d][from + i] & DIGIT_MASK;
                give(from + i, {digits, rows.count}, any[i] & SIGN_BIT);
            }
        }
        return;
    }
    std::vector<i64> sums((stride - 1) * layout_.width + rows.count + 1);
    std::vector<u32> digits(sums.size());
    for (size_t from = 0; from < pieces_; from += stride) {
        std::fill(sums.begin(), sums.end(), 0);
        for (size_t i = 0; i < std::min(stride, pieces_ - from); ++i) {
            const i64 sign = rows[top][from + i] & SIGN_BIT ? -1 : 1;
            for (size_t d = 0; d <= top; ++d)
                sums[i * layout_.width + d] += sign * (rows[d][from + i] & DIGIT_MASK);
        }
        const bool negative = carry(digits.data(), sums);
        give(from / stride, {digits.data(), digits.size()}, negative);
    }
}

} // namespace symcore
