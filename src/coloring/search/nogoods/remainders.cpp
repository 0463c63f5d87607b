#include "coloring/search/nogoods/remainders.h"

#include <algorithm>

#include "coloring/bounds/degree_bound.h"

namespace mec {

Remainders::Remainders(const Instance& instance, const Levels& levels, int class_size,
                       Terminator& terminator)
    : class_size_(class_size),
      terminator_(terminator),
      leaders_(degree_leaders(instance)),
      exclusions_(static_cast<std::size_t>(instance.edge_count()) * word_bits),
      entries_(instance.edge_count() + 1) {
    for (EdgeId e = 0, i = 0; e < instance.edge_count(); e += class_size, ++i) {
        if (i == count(leaders_)) leaders_.push_back(e);
        leaders_[i] = std::min(leaders_[i], e);
    }
    std::vector<Word> later(instance.edge_count() + word_bits);
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        if (instance.capacity(r) > 1) continue;
        const Span<EdgeId> users = instance.users(r);
        for (int i = 0; i < count(users); ++i) {
            for (int j = i + 1; j < count(users) && users[j] - users[i] < word_bits; ++j) {
                later[users[i]] |= mask_of(users[j] - users[i]);
                terminator.spend();
            }
        }
    }
    for (EdgeId first = 0; first < instance.edge_count(); ++first) {
        prices_.push_back(levels.price(levels.of(first)));
        Word* window = &exclusions_[static_cast<std::size_t>(first) * word_bits];
        for (int i = 0; i < word_bits; ++i) {
            const Word after = later[first + i] << i;
            window[i] |= after;
            for (Word rest = after; rest != 0; rest &= rest - 1) {
                window[lowest_bit(rest)] |= mask_of(i);
            }
            terminator.spend(1 + bit_count(after));
        }
    }
}

Remainder& Remainders::at(EdgeId prefix, int edges) {
    auto& row = entries_[prefix];
    if (count(row) <= edges - prefix) row.resize(edges - prefix + 1);
    auto& entry = row[edges - prefix];
    if (!entry) entry = std::make_unique<Remainder>(first_bounds(prefix, edges));
    return *entry;
}

/// The degree bound of the prefix, and as many classes as the edges fill.
Remainder Remainders::first_bounds(EdgeId prefix, int edges) const {
    Remainder remainder;
    remainder.prefix = prefix;
    remainder.edges = edges;
    const int classes = (edges + class_size_ - 1) / class_size_;
    if (classes > prefix) {
        remainder.least = remainder.by_size = unreachable;
        return remainder;
    }
    for (int i = 0; i < classes; ++i) remainder.by_size += price(std::min(leaders_[i], prefix - 1));
    remainder.least = remainder.by_size;
    for (int i = classes; i < count(leaders_) && leaders_[i] < prefix; ++i) {
        remainder.least += price(leaders_[i]);
    }
    terminator_.spend(50 + count(leaders_));
    return remainder;
}

}  // namespace mec
