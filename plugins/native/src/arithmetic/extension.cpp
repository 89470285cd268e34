#include "extension.hpp"

#include "euclid.hpp"
#include "matrix/product.hpp"

namespace symcore {
namespace {

// Large matrices repay the blocks of the matrix product.
void rows_times(const Arithmetic& m, Byte* out, const Byte* a, const Byte* b, MatrixShape shape) {
    if (shape.rows < 8 || shape.columns < 24) return m.matmul(out, a, shape.inner, b, shape);
    MatrixArithmetic(m, m).multiply(out, a, b, shape);
}

} // namespace

size_t Extension::most_degree(const Arithmetic& base) {
    constexpr size_t MOST_SLOT = 1024;
    const auto* below = dynamic_cast<const Extension*>(&base);
    const Arithmetic& ground = below ? below->ground_ : base;
    const size_t most_rank = ground.weight > 1 ? 48 : ground.prefers_blocks && !below ? 384 : 128;
    return below ? std::min(most_rank / below->rank_, (MOST_SLOT / below->slot_ + 1) / 2)
                 : most_rank;
}

std::shared_ptr<const Extension> Extension::make(SharedArithmetic base, Entries modulus) {
    if (modulus.size - 1 > most_degree(*base)) return nullptr;
    const auto* below = dynamic_cast<const Extension*>(base.get());
    return std::shared_ptr<const Extension>(new Extension(std::move(base), below, modulus));
}

Extension::Extension(SharedArithmetic base, const Extension* below, Entries modulus)
    : Arithmetic((modulus.size - 1) * base->width), base_(std::move(base)),
      ground_(below ? below->ground_ : *base_), degree_(modulus.size - 1),
      rank_(width / ground_.width), run_(below ? below->run_ : degree_), modulus_(modulus.bytes()) {
    const size_t inner = below ? below->slot_ : 1, coefficient = base_->width;
    slot_ = (2 * degree_ - 1) * inner;
    for (size_t i = 0; i < degree_; ++i)
        for (const size_t place : below ? below->places_ : std::vector<size_t>{0})
            places_.push_back(i * inner + place);
    copy_padded(modulus_, modulus, modulus.size);
    std::memcpy(one_.data(), base_->one(), coefficient);
    set_cost(ground_.cost * double(ground_.prefers_blocks ? slot_ * slot_ : slot_ * rank_));
    weight += slot_ * rank_ * ground_.weight / 4 + 16; // single products are reduced too
    prefers_blocks = true, most_length = ground_.most_length / slot_;

    reduction_ = Buffer<Byte>(slot_ * width);
    std::memset(reduction_, 0, inner * width);
    for (size_t j = 0; j < inner; ++j)
        std::memcpy(reduction_ + j * width, below ? below->reduction_ + j * coefficient : one(),
                    coefficient);
    for (size_t place = inner; place < slot_; ++place)
        times_generator(reduction_ + place * width, reduction_ + (place - inner) * width);
    const size_t tail = std::max<size_t>(1, modulus.first(degree_).trimmed().size);
    if (!below && rank_ > 4 * tail && double(rank_ * (rank_ - 4 * tail)) * ground_.cost > 50)
        tail_ = tail;
}

void Extension::times_generator(Byte* out, const Byte* a) const {
    const size_t coefficient = base_->width;
    const Byte* top = a + width - coefficient;
    if (is_zero(top, coefficient)) {
        std::memset(out, 0, coefficient);
        return void(std::memcpy(out + coefficient, a, width - coefficient));
    }
    base_->scale(out, modulus_, top, degree_);
    base_->neg(out, out, 1);
    base_->sub(out + coefficient, a, out + coefficient, degree_ - 1);
}

void Extension::spread(Byte* out, Entries a) const {
    const size_t unit = ground_.width;
    if (a.size > 1 || run_ < rank_) std::memset(out, 0, spread_size(a.size) * unit);
    if (a.size > 2 * run_) // column by column, as short copies of an unknown length are slow
        for (size_t j = 0; j < rank_; ++j)
            copy_strided(out + places_[j] * unit, slot_, a.data + j * unit, ptrdiff_t(rank_),
                         a.size, unit);
    else
        for (size_t i = 0; i < a.size; ++i)
            for (size_t j = 0; j < rank_; j += run_)
                std::memcpy(out + (i * slot_ + places_[j]) * unit, a[i] + j * unit, run_ * unit);
}

void Extension::reduce(Byte* out, const Byte* slots, size_t count, size_t used) const {
    if (tail_ && used > rank_) return fold(out, slots, count, used);
    // The first places are coordinates already. That is worth a call where a row is dear.
    const size_t kept = !is_tower() && rank_ * ground_.weight >= 16 && used >= rank_ ? rank_ : 0;
    ground_.matmul(out, slots + kept * ground_.width, slot_, reduction_ + kept * width,
                   {count, used - kept, rank_});
    for (size_t i = 0; kept && i < count; ++i)
        add(out + i * width, out + i * width, slots + i * slot_ * ground_.width, 1);
}

// Where a^k is a short polynomial, the upper half of a slot times that is nearly reduced. The
// few places that still stick out go the same way.
void Extension::fold(Byte* out, const Byte* slots, size_t count, size_t used) const {
    const size_t unit = ground_.width, length = std::max(used - rank_ + tail_ - 1, rank_);
    Padded tail(ground_.view(reduction_ + rank_ * width, tail_), tail_), upper(used - rank_, unit);
    Values product(ground_, length);
    for (size_t i = 0; i < count; ++i, out += width, slots += slot_ * unit) {
        std::memcpy(upper.data(), slots + width, (used - rank_) * unit);
        ground_.convolve(product[0], tail.entries(), upper.entries(), 0, length);
        add(out, slots, product[0], 1);
        if (const size_t excess = length - rank_) {
            ground_.convolve(product[0], ground_.view(product[rank_], excess), tail.entries(), 0,
                             excess + tail_ - 1);
            ground_.add(out, out, product[0], excess + tail_ - 1);
        }
    }
}

// Short operands, such as the generator, cost less. So do squares.
void Extension::multiply(Byte* out, const Byte* a, const Byte* b) const {
    const size_t size = spread_size(1);
    Values room(ground_, slot_ + 2 * size);
    auto polynomial = [&](const Byte* value, Byte* copy) {
        if (is_tower()) spread(copy, view(value, 1));
        return ground_.view(is_tower() ? copy : value, size).trimmed();
    };
    const Entries x = polynomial(a, room[slot_]),
                  y = a == b ? x : polynomial(b, room[slot_ + size]);
    const size_t length = product_length(x.size, y.size);
    if (length) mul_schoolbook(ground_, room[0], x, y, length);
    length <= run_ ? copy_padded(out, room.first(length), rank_) : reduce(out, room[0], 1, length);
}

void Extension::pointwise(Byte* out, const Byte* a, const Byte* b, size_t count) const {
    for (size_t at = 0; at < count * width; at += width) multiply(out + at, a + at, b + at);
}

void Extension::matrix_of(Byte* out, const Byte* c) const {
    if (!is_tower()) {
        std::memcpy(out, c, width);
        for (size_t j = 1; j < rank_; ++j) times_generator(out + j * width, out + (j - 1) * width);
        return;
    }
    Values rows(ground_, rank_ * slot_);
    std::memset(rows[0], 0, rank_ * slot_ * ground_.width);
    for (size_t j = 0; j < rank_; ++j) spread(rows[j * slot_ + places_[j]], view(c, 1));
    reduce(out, rows[0], rank_, slot_);
}

void Extension::sums(Byte* out, Factors x, Factors y, size_t count, size_t terms) const {
    Values left(ground_, spread_size(1)), slots(ground_, 2 * slot_);
    Padded right(spread_size(1), ground_.width);
    Byte *sum = slots[0], *product = slots[slot_];
    for (size_t i = 0; i < count; ++i) {
        if (!terms) std::memset(sum, 0, slot_ * ground_.width);
        for (size_t j = 0; j < terms; ++j) {
            spread(left[0], view(x.at<Byte>(i, j), 1)),
                spread(right.data(), view(y.at<Byte>(i, j), 1));
            ground_.convolve(j ? product : sum, left.first(spread_size(1)), right.entries(), 0,
                             slot_);
            if (j) ground_.add(sum, sum, product, slot_);
        }
        reduce(out + i * width, sum, 1, slot_);
    }
}

// A factor of the last row cancels, so each floor of a tower takes one inversion.
bool Extension::invert(Byte* out, const Byte* a) const {
    EuclidGoal goal{1, true};
    goal.up_to_factors = true;
    const Euclid<Arithmetic> euclid(*base_, base_->view(modulus_, degree_ + 1),
                                    base_->view(a, degree_).trimmed(), goal);
    const Entries last = euclid.entry(1, 0), cofactor = euclid.entry(1, 2);
    Values inverse(*base_, 1);
    if (last.size != 1 || !base_->invert(inverse[0], last.data)) return false;
    copy_padded(out, cofactor, degree_);
    return base_->scale(out, out, inverse[0], degree_), true;
}

void Extension::mul_fast(Byte* out, Entries a, Entries b, size_t threads) const {
    const size_t length = a.size + b.size - 1;
    Values x(ground_, spread_size(a.size)), y(ground_, a.is(b) ? 0 : spread_size(b.size));
    Values slots(ground_, length * slot_);
    spread(x[0], a);
    if (!a.is(b)) spread(y[0], b);
    ground_.mul_fast(slots[0], x.first(spread_size(a.size)),
                     (a.is(b) ? x : y).first(spread_size(b.size)), threads);
    with_checkpoints(length, weight, [&](size_t from, size_t count) {
        reduce(out + from * width, slots[from * slot_], count, slot_);
    });
}

Arithmetic::Crossover Extension::crossover() const {
    const Crossover inner = ground_.crossover();
    return {ceil_div(inner.threshold, slot_), inner.overhead / (slot_ * slot_)};
}

void Extension::scale(Byte* out, const Byte* a, const Byte* c, size_t count) const {
    if (!repays_matrix(count)) {
        for (size_t at = 0; at < count * width; at += width) multiply(out + at, a + at, c);
        return;
    }
    constexpr size_t CHUNK = 64;
    Values matrix(*this, rank_), copy(*this, out == a ? CHUNK : 0);
    matrix_of(matrix[0], c);
    if (out != a) return rows_times(ground_, out, a, matrix[0], {count, rank_, rank_});
    for (size_t at = 0; at < count; at += CHUNK) {
        const size_t some = std::min(CHUNK, count - at);
        std::memcpy(copy[0], a + at * width, some * width);
        rows_times(ground_, out + at * width, copy[0], matrix[0], {some, rank_, rank_});
    }
}

void Extension::convolve(Byte* out, Entries x, Entries y, size_t from, size_t to) const {
    // Only a window of each operand counts.
    x = x.first(to), y = y.first(to);
    for (auto [f, g] : {std::pair(&x, &y), std::pair(&y, &x)}) {
        const size_t unused = std::min(f->size, from < g->size ? 0 : from - g->size + 1);
        if (!g->size || unused == f->size) return void(std::memset(out, 0, (to - from) * width));
        *f = f->from(unused), from -= unused, to -= unused;
    }
    Values left(ground_, spread_size(x.size)), slots(ground_, (to - from) * slot_);
    Padded right(spread_size(y.size), ground_.width);
    spread(left[0], x), spread(right.data(), y);
    ground_.convolve(slots[0], left.first(spread_size(x.size)), right.entries(), from * slot_,
                     to * slot_);
    reduce(out, slots[0], to - from, slot_);
}

// Each result is a row of three values times their three matrices.
void Extension::combine(Byte* out, const Byte* x, const Byte* y, const Byte* w,
                        size_t count) const {
    if (!repays_matrix(count)) return Arithmetic::combine(out, x, y, w, count);
    constexpr size_t CHUNK = 64;
    Values matrices(*this, 3 * rank_), rows(*this, 3 * CHUNK);
    const Byte* sources[] = {x, y, y - width};
    for (size_t j = 0; j < 3; ++j) matrix_of(matrices[j * rank_], w + j * width);
    for (size_t at = 0; at < count; at += CHUNK) {
        const size_t some = std::min(CHUNK, count - at);
        for (size_t j = 0; j < 3; ++j)
            copy_strided(rows[j], 3, sources[j] + at * width, 1, some, width);
        rows_times(ground_, out + at * width, rows[0], matrices[0], {some, 3 * rank_, rank_});
    }
}

void Extension::matmul(Byte* out, const Byte* a, size_t stride, const Byte* b,
                       MatrixShape shape) const {
    if (!repays_matrix(shape.columns)) return Arithmetic::matmul(out, a, stride, b, shape);
    const size_t row = shape.columns * width;
    Values multiple(*this, shape.columns);
    std::memset(out, 0, shape.rows * row);
    for (size_t i = 0; i < shape.rows; ++i)
        for (size_t j = 0; j < shape.inner; ++j) {
            scale(multiple[0], b + j * row, a + (i * stride + j) * width, shape.columns);
            add(out + i * row, out + i * row, multiple[0], shape.columns);
        }
}

} // namespace symcore
