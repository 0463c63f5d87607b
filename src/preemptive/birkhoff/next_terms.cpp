#include "preemptive/birkhoff/next_terms.h"

#include <algorithm>
#include <cstring>
#include <limits>
#include <utility>

namespace mec::preemptive {
namespace {

constexpr int frequent_values = 6;
constexpr int large_values = 5;
/// In bits: what breaks ties, the least bid, and what a row gains by not being left out.
constexpr float noise = 0.1F;
constexpr float bid = 0.4F;
constexpr float row_gain = 100.0F;

/// Within 0.09 of log2(x), and the same on every machine.
float digits(Time x) {
    const auto value = static_cast<float>(x);
    std::int32_t pattern = 0;
    std::memcpy(&pattern, &value, sizeof pattern);
    return static_cast<float>(pattern) * 0x1p-23F - 127.0F;
}

}  // namespace

NextTerms::NextTerms(const Square& square, float presence, Terminator& terminator)
    : square_(square),
      presence_(presence),
      terminator_(terminator),
      random_(terminator.seed()),
      gains_(square.entries.edge_count()),
      own_bits_(gains_.size()) {
    while (square.negligible >> (blur_ + 1) > 0) ++blur_;
    std::size_t size = 64;
    while (size < 4 * gains_.size()) size *= 2;
    tallies_.resize(size);
}

/// A value that no entry has gets a free place, which it holds only once it has entries.
inline NextTerms::Tally& NextTerms::tally(Time value) {
    const Time key = (value + (Time{1} << blur_) / 2) >> blur_;
    std::size_t place = static_cast<std::uint64_t>(key) * 0x9e3779b97f4a7c15U >> 40;
    for (;; ++place) {
        Tally& found = tallies_[place & (tallies_.size() - 1)];
        if (found.key == key) return found;
        if (found.entries == 0 && !found.held) return found = {key, 0, false};
    }
}

inline float NextTerms::bits(Time value, bool repeated) const {
    if (value <= square_.negligible) return 0.0F;
    const float own = digits(value >> blur_);
    return presence_ + (repeated ? std::min(own, name_bits_) : own);
}

void NextTerms::offer(const std::vector<EdgeId>& entries) {
    const std::vector<Time>& left = *left_;
    Time coefficient = std::numeric_limits<Time>::max();
    for (const EdgeId e : entries) coefficient = std::min(coefficient, left[e]);
    float total = total_bits_;
    for (const EdgeId e : entries) total -= remove(left[e]);
    for (const EdgeId e : entries) total += add(left[e] - coefficient);
    // Last in, first out, so that each is still found where it was put.
    for (auto e = entries.rbegin(); e != entries.rend(); ++e) remove(left[*e] - coefficient);
    for (const EdgeId e : entries) add(left[e]);
    terminator_.spend(20 + 12 * Work{count(entries)});
    (*listen_)(coefficient, entries, total);
}

// Each returns the bits of the entry.
float NextTerms::add(Time value) {
    return bits(value, tally(value).entries++ > 0);
}

float NextTerms::remove(Time value) {
    return bits(value, --tally(value).entries > 0);
}

void NextTerms::offer_all(std::vector<EdgeId>& entries, unsigned taken) {
    const int row = count(entries);
    if (row == square_.order) return offer(entries);
    for (EdgeId e = square_.starts[row]; e < square_.starts[row + 1]; ++e) {
        const unsigned column = 1U << square_.column(e);
        if ((*left_)[e] == 0 || (taken & column) != 0) continue;
        entries.push_back(e);
        offer_all(entries, taken | column);
        entries.pop_back();
    }
}

/// False if it finds no permutation that has so much left.
bool NextTerms::offer_best(Time coefficient) {
    const std::vector<Time>& left = *left_;
    const Time least = std::max(Time{1}, coefficient - square_.negligible);
    for (EdgeId e = 0; e < count(left); ++e) {
        gains_[e] = 0.0F;
        if (left[e] < least) continue;
        const Time rest = std::max(Time{0}, left[e] - coefficient);
        gains_[e] = row_gain + own_bits_[e] - bits(rest, tally(rest).entries > 0) +
                    noise * static_cast<float>(random_.uniform());
    }
    terminator_.spend(count(left));
    const std::vector<EdgeId> entries =
        heavy_matching(square_.entries, gains_, bid, 0.5F, terminator_);
    if (count(entries) < square_.order) return false;
    offer(entries);
    return true;
}

/// An entry that only one term touches shows that term's coefficient.
void NextTerms::offer_frequent(const std::vector<Time>& values) {
    std::vector<std::pair<int, Time>> frequent;
    for (const Time value : values) {
        const int entries = tally(value).entries;
        if (entries > 1) frequent.emplace_back(entries, value);
    }
    std::sort(frequent.rbegin(), frequent.rend());
    frequent.resize(std::min(count(frequent), frequent_values));
    for (const auto& [entries, value] : frequent) offer_best(value);
}

/// About the largest that a permutation allows, and some below it.
void NextTerms::offer_large(const std::vector<Time>& values) {
    int found = 0;
    int stride = 1;
    for (int i = 0; i < count(values) && found < large_values;) {
        if (offer_best(values[i])) {
            stride = ++found;
        } else {
            stride += (stride + 1) / 2;
        }
        const bool is_last = i + 1 == count(values);
        i = is_last ? i + 1 : std::min(i + stride, count(values) - 1);
    }
    if (found == 0) offer_best(1);
}

void NextTerms::list(const std::vector<Time>& left, const Listener& listen) {
    left_ = &left;
    listen_ = &listen;
    std::fill(tallies_.begin(), tallies_.end(), Tally{});
    name_bits_ = digits(count(left));
    total_bits_ = 0.0F;
    for (const Time value : left) {
        total_bits_ += add(value);
        tally(value).held = true;
    }
    terminator_.spend(8 * Work{count(left)});
    if (exhaustive()) {
        std::vector<EdgeId> entries;
        return offer_all(entries, 0);
    }
    std::vector<Time> largest(square_.entries.vertex_count);
    for (EdgeId e = 0; e < count(left); ++e) {
        own_bits_[e] = bits(left[e], tally(left[e]).entries > 1);
        const auto [u, v] = square_.entries.ends[e];
        largest[u] = std::max(largest[u], left[e]);
        largest[v] = std::max(largest[v], left[e]);
    }
    const Time most = *std::min_element(largest.begin(), largest.end()) + square_.negligible;
    std::vector<Time> values;
    for (const Time value : left) {
        if (value > square_.negligible && value <= most) values.push_back(value);
    }
    std::sort(values.rbegin(), values.rend());
    terminator_.spend(20 * Work{count(values)});
    const auto equal = [this](Time a, Time b) { return a - b <= square_.negligible; };
    values.erase(std::unique(values.begin(), values.end(), equal), values.end());
    offer_frequent(values);
    offer_large(values);
}

}  // namespace mec::preemptive
