#include "row_sums.hpp"

#include <optional>

#include "arithmetic/words.hpp"

namespace symcore {
namespace {

template <class T>
bool all_zero(const T* data, size_t count) {
    const Byte* bytes = reinterpret_cast<const Byte*>(data);
    return !*bytes && !std::memcmp(bytes, bytes + 1, count * sizeof(T) - 1);
}

class DividingByUnit : public RowSums {
public:
    DividingByUnit(const Arithmetic& m, Entries row, const Byte* inverse)
        : RowSums(m.width), m_(m), row_(row), inverse_(inverse) {}

    Outcome divide(Byte* quotient, Byte* negative, const Byte* value) override {
        m_.mul(quotient, value, inverse_), m_.neg(negative, quotient, 1);
        return Outcome::DONE;
    }

protected:
    const Arithmetic& m_;
    Entries row_;
    const Byte* inverse_;
};

template <class T>
class WordSums final : public DividingByUnit {
public:
    WordSums(const Words<T>& m, Entries row, const Byte* inverse)
        : DividingByUnit(m, row, inverse), modulus_(m.m) {}

    void start(Entries values) override {
        sums_.assign(values.size, {}), rows_ = 0;
        for (size_t i = 0; i < values.size; ++i)
            modulus_.accumulate(sums_[i], *as<T>(values[i]), 1);
    }
    void extend(size_t count) override { sums_.resize(count); }
    void add(const Byte* c, size_t from, const u32* numbers, size_t count, size_t offset) override {
        const Modulus<T> m = modulus_;
        const T factor = *as<T>(c), *row = as<T>(row_[from]);
        auto* sums = sums_.data() + offset;
        if constexpr (sizeof(T) == 4)
            if (++rows_ < m.batch) { // no sum can be near its ceiling yet
                for (size_t j = 0; j < count; ++j) sums[numbers[j]] += u64(factor) * row[j];
                return;
            }
        for (size_t j = 0; j < count; ++j) m.accumulate(sums[numbers[j]], factor, row[j]);
    }
    void read(Byte* out, const u32* numbers, size_t count) override {
        for (size_t j = 0; j < count; ++j) as<T>(out)[j] = modulus_.reduce(sums_[numbers[j]]);
    }

    bool are_untouched(size_t start, size_t count) const override {
        return all_zero(&sums_[start], count);
    }

private:
    const Modulus<T>& modulus_;
    std::vector<typename Modulus<T>::Sum> sums_;
    size_t rows_ = 0; // added since the start
};

// Any arithmetic: the sums are fetched into a row, so that its loops do the work.
class ValueSums final : public DividingByUnit {
public:
    ValueSums(const Arithmetic& m, Entries row, const Byte* inverse)
        : DividingByUnit(m, row, inverse), products_(m, row.size), old_(m, row.size) {}

    void start(Entries values) override { sums_.assign(values.data, values.data + values.bytes()); }
    void extend(size_t count) override { sums_.resize(checked_bytes(count, width)); }
    void add(const Byte* c, size_t from, const u32* numbers, size_t count, size_t offset) override {
        Byte* const sums = sums_.data() + offset * width;
        for (size_t j = 0; j < count; ++j) std::memcpy(old_[j], sums + numbers[j] * width, width);
        m_.scale(products_[0], row_[from], c, count), m_.add(old_[0], old_[0], products_[0], count);
        for (size_t j = 0; j < count; ++j) std::memcpy(sums + numbers[j] * width, old_[j], width);
    }
    bool are_untouched(size_t start, size_t count) const override {
        return all_zero(&sums_[start * width], count * width);
    }
    void read(Byte* out, const u32* numbers, size_t count) override {
        for (size_t j = 0; j < count; ++j)
            std::memcpy(out + j * width, &sums_[numbers[j] * width], width);
    }

private:
    Values products_, old_;
    std::vector<Byte> sums_;
};

class IntegerSums final : public RowSums {
public:
    IntegerSums(size_t limbs, Fixed row)
        : RowSums(8 * limbs), limbs_(limbs), row_(row), scratch_(3 * limbs + row.width) {
        if (limbs > 2 || row.width > 1) list_ = to_list(row);
    }

    void start(Entries values) override {
        sums_.assign(as<u64>(values.data), as<u64>(values.data) + values.size * limbs_);
    }
    void extend(size_t count) override { sums_.resize(checked_bytes(count, limbs_)); }
    void add(const Byte* c, size_t from, const u32* numbers, size_t count, size_t offset) override {
        u64* sums = sums_.data() + offset * limbs_;
        if (row_.width == 1 && limbs_ <= 2) {
            const u64* row = row_[from];
            if (limbs_ == 1) return add_short<u64>(sums, c, row, numbers, count);
            return add_short<u128>(sums, c, row, numbers, count);
        }
        const Integer x = from_signed(scratch_.data(), as<u64>(c), limbs_);
        u64* product = scratch_.data() + limbs_;
        for (size_t j = 0; j < count; ++j) {
            const Integer y = list_[from + j];
            const size_t size = multiply(product, x.size, y.size).size;
            to_signed(product, {{product, size}, x.negative != y.negative}, limbs_);
            u64* sum = sums + numbers[j] * limbs_;
            add_limbs(sum, sum, product, limbs_);
        }
    }
    void read(Byte* out, const u32* numbers, size_t count) override {
        for (size_t j = 0; j < count; ++j)
            for (size_t i = 0; i < limbs_; ++i)
                as<u64>(out)[j * limbs_ + i] = sums_[numbers[j] * limbs_ + i];
    }
    bool are_untouched(size_t start, size_t count) const override {
        return all_zero(&sums_[start * limbs_], count * limbs_);
    }
    Outcome divide(Byte* quotient, Byte* negative, const Byte* value) override {
        if (!divisor_) {
            const Integer lead = row_.at(row_.size - 1, scratch_.data());
            if (!lead.size.size) return Outcome::GIVEN_UP;
            divisor_.emplace(lead.size), negative_ = lead.negative;
            taken_bits_ = height(row_) + size_t(ceil_log2(row_.size)) + 2;
        }
        const Integer x = from_signed(scratch_.data(), as<u64>(value), limbs_);
        divisor_->divide(x.size);
        if (divisor_->remainder().size) return Outcome::REMAINDER;
        const Integer q{divisor_->quotient(), x.negative != negative_};
        if (bit_length(q.size) + taken_bits_ > 64 * limbs_) return Outcome::TOO_NARROW;
        to_signed(as<u64>(quotient), q, limbs_), to_signed(as<u64>(negative), -q, limbs_);
        return Outcome::DONE;
    }

private:
    template <class T>
    static void add_short(u64* sums, const Byte* c, const u64* row, const u32* numbers,
                          size_t count) {
        T factor, sum;
        std::memcpy(&factor, c, sizeof(T));
        for (size_t j = 0; j < count; ++j) {
            u64* place = sums + numbers[j] * (sizeof(T) / 8);
            std::memcpy(&sum, place, sizeof(T));
            sum += factor * T(i64(row[j]));
            std::memcpy(place, &sum, sizeof(T));
        }
    }

    size_t limbs_;
    Fixed row_;
    IntegerList list_;
    Limbs sums_, scratch_;
    std::optional<Divisor> divisor_;
    bool negative_ = false;
    size_t taken_bits_ = 0; // of a sum, beyond those of the quotients in it
};

} // namespace

std::unique_ptr<RowSums> ring_sums(const Arithmetic& m, Entries row, const Byte* inverse) {
    if (auto* narrow = dynamic_cast<const Words<u32>*>(&m))
        return std::make_unique<WordSums<u32>>(*narrow, row, inverse);
    if (auto* wide = dynamic_cast<const Words<u64>*>(&m))
        return std::make_unique<WordSums<u64>>(*wide, row, inverse);
    return std::make_unique<ValueSums>(m, row, inverse);
}

std::unique_ptr<RowSums> integer_sums(size_t limbs, Fixed row) {
    return std::make_unique<IntegerSums>(limbs, row);
}

} // namespace symcore
