// What is known of the edges that remain when a coloring's lightest classes are taken away.
//
// They are a prefix of the edges, which holds the leader of every remaining class, and some lighter
// ones, the leftovers. Bounds on them are generalized: if one used a leftover only to fill a class,
// and never for its endpoints, it also holds with any other edge in its place. Such a leftover is
// "unnamed", and those that a bound does need are its "culprits". So remainders with the same
// prefix and the same number of edges share one entry.
#ifndef MEC_COLORING_SEARCH_NOGOODS_REMAINDERS_H
#define MEC_COLORING_SEARCH_NOGOODS_REMAINDERS_H

#include <memory>
#include <vector>

#include "base/bits.h"
#include "model/levels.h"

namespace mec {

/// Above any price, with room to add prices to it.
inline constexpr Ticks unreachable = Ticks{1} << 124;

/// A set of edges from some first one on is a word, in which bit i stands for the edge first + i.
struct Remainder {
    EdgeId prefix = 0;
    /// With the leftovers.
    int edges = 0;
    /// A bound from the number of edges alone. It can only grow as the prefix shrinks.
    Ticks by_size = 0;
    /// The best bound that needs no leftover, and the least that such a bound cannot exceed.
    Ticks least = 0;
    Ticks reached = unreachable;
    /// With all of `culprits[i]`, from `prefix` on, among the leftovers, `bounds[i]` is a bound.
    std::vector<Word> culprits;
    std::vector<Ticks> bounds;
    /// The last class that succeeded. Its size is 0 if none has.
    EdgeId last_leader = none;
    int last_size = 0;
};

class Remainders {
public:
    Remainders(const Instance& instance, const Levels& levels, int class_size,
               Terminator& terminator);

    /// The reference stays valid.
    Remainder& at(EdgeId prefix, int edges);

    /// For each of the 64 edges from `first` on, those of them that cannot share its class.
    [[nodiscard]] const Word* exclusions(EdgeId first) const {
        return &exclusions_[static_cast<std::size_t>(first) * word_bits];
    }

    [[nodiscard]] Ticks price(EdgeId e) const { return prices_[e]; }

private:
    [[nodiscard]] Remainder first_bounds(EdgeId prefix, int edges) const;

    int class_size_;
    Terminator& terminator_;
    std::vector<EdgeId> leaders_;
    std::vector<Ticks> prices_;
    std::vector<Word> exclusions_;
    /// By prefix, and by the number of leftovers.
    std::vector<std::vector<std::unique_ptr<Remainder>>> entries_;
};

/// No class holds more of these edges: so many groups, whose members exclude each other, cover
/// them.
inline int most_that_fit(Word edges, const Word* exclusions) {
    int groups = 0;
    for (; edges != 0; ++groups) {
        for (Word group = edges; group != 0; group &= exclusions[lowest_bit(group)]) {
            edges ^= mask_of(lowest_bit(group));
        }
    }
    return groups;
}

}  // namespace mec

#endif
