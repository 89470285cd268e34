#include "keys.hpp"

namespace symcore {
namespace {

// Merges two runs from both ends at once, without branches: two chains of loads overlap.
template <size_t N>
void merge_runs(u32* out, const u32* in, size_t start, size_t middle, size_t stop, const u64* keys,
                Keys<N> k) {
    auto less = [&](u32 x, u32 y) { return k.less(keys + x * k.width(), keys + y * k.width()); };
    size_t i = start, j = middle, i_end = middle, j_end = stop, low = start, high = stop;
    while (size_t steps = std::min(i_end - i, j_end - j) / 2)
        while (steps--) {
            const bool right = less(in[j], in[i]), left = less(in[j_end - 1], in[i_end - 1]);
            out[low++] = in[right ? j : i], out[--high] = in[(left ? i_end : j_end) - 1];
            j += right, i += !right, i_end -= left, j_end -= !left;
        }
    while (i < i_end && j < j_end) out[low++] = less(in[j], in[i]) ? in[j++] : in[i++];
    std::copy(in + j, in + j_end, std::copy(in + i, in + i_end, out + low));
}

constexpr size_t FEWEST_BY_BYTES = 512;

// Sorts by each byte in which the keys differ, the lowest first. False if that takes more passes.
bool sort_by_bytes(u32* order, u32* spare, const u64* keys, size_t count, size_t limbs,
                   size_t most_passes) {
    std::vector<std::pair<size_t, int>> bytes; // as a limb and a shift
    for (size_t limb = 0; limb < limbs; ++limb) {
        u64 differing = 0;
        for (size_t i = 0; i < count; ++i) differing |= keys[i * limbs + limb] ^ keys[limb];
        for (int shift = 0; shift < 64; shift += 8)
            if (Byte(differing >> shift)) bytes.emplace_back(limb, shift);
    }
    if (bytes.size() > most_passes) return false;
    if (bytes.size() % 2) std::swap(order, spare);
    std::iota(order, order + count, 0);
    Scratch<Byte> storage(count);
    Byte* const digits = storage;
    for (const auto& [limb, shift] : bytes) {
        u32 next[257] = {};
        for (size_t i = 0; i < count; ++i)
            ++next[1 + (digits[i] = Byte(keys[i * limbs + limb] >> shift))];
        std::partial_sum(next, next + 256, next);
        for (size_t i = 0; i < count; ++i) spare[next[digits[order[i]]]++] = order[i];
        std::swap(order, spare), checkpoint();
    }
    return true;
}

} // namespace

void sort_keys(u32* order, const u64* keys, size_t count, size_t limbs) {
    if (count > MAX_TERMS) throw std::bad_alloc();
    Scratch<u32> spare(count), starts(count + 2);
    with_keys(limbs, [&](auto k) {
        size_t runs = 0;
        for (size_t i = 0; i < count; ++i) {
            starts[runs] = u32(i);
            runs += !i || k.less(keys + i * k.width(), keys + (i - 1) * k.width());
        }
        const size_t passes = size_t(ceil_log2(runs));
        if (count >= FEWEST_BY_BYTES && passes > 2 &&
            sort_by_bytes(order, spare, keys, count, limbs, passes + passes / 2))
            return;
        u32 *from = order, *to = spare;
        if (passes % 2) std::swap(from, to);
        std::iota(from, from + count, 0);
        for (Progress progress; runs > 1; runs = (runs + 1) / 2, std::swap(from, to)) {
            starts[runs] = starts[runs + 1] = u32(count);
            for (size_t run = 0; run < runs; run += 2) {
                merge_runs(to, from, starts[run], starts[run + 1], starts[run + 2], keys, k);
                progress.add(starts[run + 2] - starts[run]);
                starts[run / 2] = starts[run];
            }
        }
    });
}

} // namespace symcore
