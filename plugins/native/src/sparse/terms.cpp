#include "terms.hpp"

#include "keys.hpp"

namespace symcore {

void TermList::reserve(size_t count) {
    if (count <= capacity_) return;
    capacity_ = std::max({count, 2 * capacity_, size_t(16)});
    Buffer<u64> keys(checked_bytes(capacity_, limbs_));
    Buffer<Byte> values(checked_bytes(capacity_, width_));
    std::copy_n(key(0), size_ * limbs_, static_cast<u64*>(keys));
    std::copy_n(value(0), size_ * width_, static_cast<Byte*>(values));
    keys_ = std::move(keys), values_ = std::move(values);
}

void TermList::push(const u64* monomial, const Byte* coefficient) {
    resize(size_ + 1);
    std::copy_n(monomial, limbs_, key(size_ - 1));
    std::copy_n(coefficient, width_, value(size_ - 1));
}

namespace {

constexpr size_t BAND_PAIRS = 1 << 14, PAIRS_IN_A_ROW = 32, SAMPLES = 8;

// Monomials that cut the products into bands of about one size, whose tables fit the cache.
template <size_t N>
Limbs band_ends(Fixed a, Fixed b, Keys<N> k) {
    const size_t bands = size_t(u128(a.size) * b.size / (BAND_PAIRS + PAIRS_IN_A_ROW * a.size));
    if (bands < 2) return {};
    const size_t count = bands * SAMPLES, width = k.width();
    Limbs samples(checked_bytes(count, width)), ends;
    for (u64 i = 0, state = 1; i < count; ++i) {
        state = state * 6364136223846793005 + 1442695040888963407;
        add_limbs(&samples[i * width], a[i * a.size / count], b[u128(state) * b.size >> 64], width);
    }
    Buffer<u32> order(count);
    sort_keys(order, samples.data(), count, width);
    for (size_t i = SAMPLES; i < count; i += SAMPLES)
        ends.insert(ends.end(), &samples[order[i] * width], &samples[order[i] * width] + width);
    return ends;
}

template <size_t N>
void multiply(TermList& out, Fixed a, Entries values, Fixed b, RowSums& sums, Keys<N> k) {
    const size_t width = k.width();
    const Limbs ends = band_ends(a, b, k);
    KeyTable<N> table(k);
    table.reserve(std::min(a.size * b.size, BAND_PAIRS));
    Scratch<u32> numbers(b.size), done(a.size); // how far each row has come
    Scratch<u64> rest(width);
    std::fill_n(static_cast<u32*>(done), a.size, 0);
    Progress progress;
    for (size_t band = 0; band <= ends.size(); band += width) {
        if (band) table.clear();
        sums.start(values.first(0));
        for (size_t i = 0; i < a.size; ++i) {
            size_t stop = b.size;
            if (band < ends.size()) {
                if (sub_limbs(rest, &ends[band], a[i], width)) break;
                for (stop = done[i]; stop < b.size && k.less(b[stop], rest);) ++stop;
            }
            if (const size_t count = stop - done[i]) {
                table.find_row(numbers, a[i], b[done[i]], count);
                sums.extend(table.size()), sums.add(values[i], done[i], numbers, count, 0);
                done[i] = u32(stop), progress.add(count * sums.width);
            }
        }
        Scratch<u32> order(table.size());
        sort_keys(order, table[0], table.size(), width);
        const size_t start = out.size();
        size_t kept = start;
        out.reserve(start + table.size()), sums.read(out.value(start), order, table.size());
        for (size_t j = 0; j < table.size(); ++j) {
            if (is_zero(out.value(start + j), sums.width)) continue;
            if (kept < start + j) std::memcpy(out.value(kept), out.value(start + j), sums.width);
            k.copy(out.key(kept++), table[order[j]]);
        }
        out.resize(kept);
    }
}

constexpr size_t MOST_ARRAY_BYTES = 1 << 22, LEAST_ARRAY_PAIRS = 1 << 9;

// Where the digits of the keys add without carries and span a small box, a key's place in that box
// serves as its number. That takes no search and no sort. False if they do not.
template <class Digit>
bool multiply_in_box(TermList& out, Fixed a, Entries values, Fixed b, RowSums& sums) {
    constexpr size_t BITS = 8 * sizeof(Digit), DIGITS = 64 / BITS;
    const size_t most =
        size_t(std::min<u128>(u128(a.size) * b.size, MOST_ARRAY_BYTES / sums.width));
    size_t sides[DIGITS] = {}, strides[DIGITS], length = 1;
    for (const Fixed keys : {a, b}) {
        Digit highest[DIGITS] = {};
        for (size_t i = 0; i < keys.size; ++i)
            for (size_t d = 0; d < DIGITS; ++d)
                highest[d] = std::max(highest[d], Digit(*keys[i] >> BITS * d));
        for (size_t d = 0; d < DIGITS; ++d) sides[d] += highest[d];
    }
    for (size_t d = 0; d < DIGITS; ++d)
        if (strides[d] = length; sides[d]++ >> BITS || (length *= sides[d]) > most) return false;
    auto place = [&](u64 key) {
        size_t sum = 0;
        for (size_t d = 0; d < DIGITS; ++d) sum += Digit(key >> BITS * d) * strides[d];
        return u32(sum);
    };
    Scratch<u32> places(b.size), numbers(std::max(b.size, sides[0]));
    for (size_t j = 0; j < b.size; ++j) places[j] = place(*b[j]);
    sums.start(values.first(0)), sums.extend(length);
    Progress progress;
    for (size_t i = 0; i < a.size; ++i)
        sums.add(values[i], 0, places, b.size, place(*a[i])), progress.add(b.size * sums.width);
    // Read one row of the lowest digit at a time, and count the others up.
    Scratch<Byte> row(sides[0] * sums.width);
    for (u64 start = 0, key = 0; start < length; start += sides[0]) {
        if (!sums.are_untouched(start, sides[0])) {
            std::iota(&numbers[0], &numbers[sides[0]], u32(start)),
                sums.read(row, numbers, sides[0]);
            for (u64 j = 0, monomial = key; j < sides[0]; ++j, ++monomial)
                if (const Byte* value = row + j * sums.width; !is_zero(value, sums.width))
                    out.push(&monomial, value);
        }
        for (size_t d = 1; d < DIGITS; ++d) {
            const u64 digit = Digit(key >> BITS * d), next = digit + 1 < sides[d] ? digit + 1 : 0;
            if (key += (next - digit) << BITS * d; next) break;
        }
    }
    return true;
}

constexpr size_t MOST_TABLE_BYTES = size_t(1) << 31;

// The table holds a - q b. Its leading term is the dividend's next, or else the top of a heap of
// the monomials that the dividend lacks. In an exact division those are few.
template <size_t N>
Outcome divide(TermList& quotient, TermList& remainder, Fixed a, Entries values, Fixed b,
               RowSums& sums, const DivisionRules& rules, Keys<N> k) {
    const size_t width = k.width();
    KeyTable<N> table(k);
    Scratch<u32> numbers(std::max(a.size, b.size));
    Scratch<u64> factor(width), negative(width);
    Scratch<Byte> value(sums.width), q(sums.width), minus_q(sums.width);
    auto is_monomial = [&](const u64* key) {
        if (rules.negated) negate_limbs(negative, key, width), key = negative;
        for (size_t i = 0; i < width; ++i)
            if (key[i] & rules.guards[i]) return false;
        return true;
    };
    std::fill_n(static_cast<u64*>(factor), width, 0);
    table.reserve(a.size + b.size), table.find_row(numbers, factor, a.data, a.size);
    if (table.size() != a.size) return Outcome::GIVEN_UP;
    sums.start(values);
    std::vector<u32> heap;
    auto lower = [&](u32 x, u32 y) { return k.less(table[x], table[y]); };
    Progress progress;
    for (u32 left = u32(a.size); left || !heap.empty();) {
        u32 top;
        if (heap.empty() || (left && lower(heap[0], left - 1)))
            top = --left;
        else
            top = heap[0], std::pop_heap(heap.begin(), heap.end(), lower), heap.pop_back();
        sums.read(value, &top, 1), progress.add(8);
        if (is_zero(value, sums.width)) continue;
        // In lex order, degrees can rise as we go.
        if (!is_monomial(table[top]))
            return rules.exact && rules.in_domain ? Outcome::REMAINDER : Outcome::GIVEN_UP;
        if (quotient.size() + remainder.size() >= rules.most_terms) return Outcome::GIVEN_UP;
        if (sub_limbs(factor, table[top], b[b.size - 1], width) || !is_monomial(factor)) {
            if (rules.exact) return Outcome::REMAINDER;
            remainder.push(table[top], value);
            continue;
        }
        if (Outcome step = sums.divide(q, minus_q, value); step != Outcome::DONE) return step;
        quotient.push(factor, q);
        size_t known = table.size();
        if ((known + b.size) * (sums.width + 8 * width) > MOST_TABLE_BYTES + values.bytes())
            return Outcome::GIVEN_UP;
        table.find_row(numbers, factor, b.data, b.size - 1);
        sums.extend(table.size()), sums.add(minus_q, 0, numbers, b.size - 1, 0);
        for (; known < table.size(); ++known)
            heap.push_back(u32(known)), std::push_heap(heap.begin(), heap.end(), lower);
        progress.add(b.size * sums.width);
    }
    return Outcome::DONE;
}

} // namespace

void multiply_terms(TermList& out, Fixed a, Entries values, Fixed b, RowSums& sums) {
    if (std::max(a.size, b.size) > MAX_TERMS) throw std::bad_alloc();
    if (a.width == 1 && a.size * b.size >= LEAST_ARRAY_PAIRS &&
        (multiply_in_box<Byte>(out, a, values, b, sums) ||
         multiply_in_box<std::uint16_t>(out, a, values, b, sums)))
        return;
    with_keys(a.width, [&](auto k) { multiply(out, a, values, b, sums, k); });
}

Outcome divide_terms(TermList& quotient, TermList& remainder, Fixed a, Entries values, Fixed b,
                     RowSums& sums, const DivisionRules& rules) {
    return with_keys(
        a.width, [&](auto k) { return divide(quotient, remainder, a, values, b, sums, rules, k); });
}

} // namespace symcore
