#include "extension.hpp"

#include "euclid.hpp"

namespace symcore {

std::shared_ptr<const Extension> Extension::make(SharedArithmetic base, Entries modulus) {
    constexpr size_t MOST_SLOT = 1024;
    const auto* below = dynamic_cast<const Extension*>(base.get());
    const size_t k = modulus.size - 1, rank = k * (below ? below->rank_ : 1);
    const size_t most_rank = (below ? below->ground_ : *base).prefers_blocks ? 128 : 48;
    if (rank > most_rank || (2 * k - 1) * (below ? below->slot_ : 1) > MOST_SLOT) return nullptr;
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
    Padded power(view(one(), 1), 2); // of a, and room for one more coefficient
    Values multiple(*this, 1);
    for (size_t i = 0; i < 2 * degree_ - 1; ++i) {
        for (size_t j = 0; j < inner; ++j)
            base_->scale(reduction_ + (i * inner + j) * width, power.data(),
                         below ? below->reduction_ + j * coefficient : base_->one(), degree_);
        std::memmove(power.data() + coefficient, power.data(), width);
        std::memset(power.data(), 0, coefficient);
        base_->scale(multiple[0], modulus_, power.data() + width, degree_);
        sub(power.data(), power.data(), multiple[0], 1);
    }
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

void Extension::reduce(Byte* out, const Byte* slots, size_t count) const {
    // The first places are coordinates already. That is worth a call where a row is dear.
    const size_t kept = run_ == rank_ && rank_ * ground_.weight >= 16 ? rank_ : 0;
    ground_.matmul(out, slots + kept * ground_.width, slot_, reduction_ + kept * width,
                   {count, slot_ - kept, rank_});
    for (size_t i = 0; kept && i < count; ++i)
        add(out + i * width, out + i * width, slots + i * slot_ * ground_.width, 1);
}

void Extension::matrix_of(Byte* out, const Byte* c) const {
    Values rows(ground_, rank_ * slot_);
    std::memset(rows[0], 0, rank_ * slot_ * ground_.width);
    for (size_t j = 0; j < rank_; ++j) spread(rows[j * slot_ + places_[j]], view(c, 1));
    reduce(out, rows[0], rank_);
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
        reduce(out + i * width, sum, 1);
    }
}

bool Extension::invert(Byte* out, const Byte* a) const {
    const Euclid<Arithmetic> euclid(*base_, base_->view(modulus_, degree_ + 1),
                                    base_->view(a, degree_).trimmed(), {1, true});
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
        reduce(out + from * width, slots[from * slot_], count);
    });
}

Arithmetic::Crossover Extension::crossover() const {
    const Crossover inner = ground_.crossover();
    return {ceil_div(inner.threshold, slot_), inner.overhead / (slot_ * slot_)};
}

void Extension::scale(Byte* out, const Byte* a, const Byte* c, size_t count) const {
    if (!repays_matrix(count)) return Arithmetic::scale(out, a, c, count);
    constexpr size_t CHUNK = 64;
    Values matrix(*this, rank_), copy(*this, out == a ? CHUNK : 0);
    matrix_of(matrix[0], c);
    if (out != a) return ground_.matmul(out, a, rank_, matrix[0], {count, rank_, rank_});
    for (size_t at = 0; at < count; at += CHUNK) {
        const size_t some = std::min(CHUNK, count - at);
        std::memcpy(copy[0], a + at * width, some * width);
        ground_.matmul(out + at * width, copy[0], rank_, matrix[0], {some, rank_, rank_});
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
    reduce(out, slots[0], to - from);
}

// Each result is a row of three values times their three matrices.
void Extension::combine(Byte* out, const Byte* x, const Byte* y, const Byte* w,
                        size_t count) const {
    if (!repays_matrix(count)) return Arithmetic::combine(out, x, y, w, count);
    constexpr size_t CHUNK = 32;
    Values matrices(*this, 3 * rank_), rows(*this, 3 * CHUNK);
    const Byte* sources[] = {x, y, y - width};
    for (size_t j = 0; j < 3; ++j) matrix_of(matrices[j * rank_], w + j * width);
    for (size_t at = 0; at < count; at += CHUNK) {
        const size_t some = std::min(CHUNK, count - at);
        for (size_t j = 0; j < 3; ++j)
            copy_strided(rows[j], 3, sources[j] + at * width, 1, some, width);
        ground_.matmul(out + at * width, rows[0], 3 * rank_, matrices[0], {some, 3 * rank_, rank_});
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
