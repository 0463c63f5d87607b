// The classes that each edge may take.
//
// Classes then have numbers that matter to the caller. At first each color is its own number, and
// under an order it stays so. Otherwise the lists are compressed: the numbers that some list names
// become the colors 0..named()-1, ascending. All other numbers follow as further colors, also
// ascending. Only edges without a list can take those, so they are interchangeable.
#ifndef MEC_MODEL_CLASS_LISTS_H
#define MEC_MODEL_CLASS_LISTS_H

#include <mec/rule.h>

#include <algorithm>
#include <cstdint>
#include <vector>

#include "base/types.h"

namespace mec {

/// A bit for each rule.
using RuleSet = std::uint16_t;

inline RuleSet set_of(Rule rule) {
    return static_cast<RuleSet>(1U << static_cast<unsigned>(rule));
}

/// In the order of `Rule`.
std::vector<Rule> rules_of(RuleSet set);

class ClassLists {
public:
    /// Takes the next edge. `colors` must ascend. Without `sources` it has no list, and no
    /// `colors`.
    void add(Span<Color> colors, RuleSet sources);

    /// The same lists, with a color for each number that they name and then for all others.
    [[nodiscard]] ClassLists compressed() const;
    /// The same lists, in which each color is its own number, counted from the number `first`. They
    /// lose the numbers before that.
    [[nodiscard]] ClassLists numbered_from(int first) const;
    /// The lists of some edges alone, with the same colors.
    [[nodiscard]] ClassLists of_edges(const std::vector<EdgeId>& edges) const;

    /// Whether some edge has a list.
    [[nodiscard]] bool any() const { return all_sources_ != 0; }
    [[nodiscard]] int named() const { return count(numbers_); }
    [[nodiscard]] bool has_list(EdgeId e) const { return sources(e) != 0; }
    /// The rules that made the list of `e`, and those that made any list.
    [[nodiscard]] RuleSet sources(EdgeId e) const { return any() ? sources_[e] : RuleSet{0}; }
    [[nodiscard]] RuleSet sources() const { return all_sources_; }
    /// Some edge must have a list. It is empty if `e` has none.
    [[nodiscard]] Span<Color> of(EdgeId e) const {
        return {colors_.data() + starts_[e], colors_.data() + starts_[e + 1]};
    }
    [[nodiscard]] bool allows(EdgeId e, Color c) const {
        return !has_list(e) || std::binary_search(of(e).begin(), of(e).end(), c);
    }

    /// The first color from `c` on that `e` may take, and the last up to `c`; or `none`.
    [[nodiscard]] Color first_from(EdgeId e, Color c) const;
    [[nodiscard]] Color last_up_to(EdgeId e, Color c) const;

    /// The caller's number of a color, and back.
    [[nodiscard]] int number(Color c) const;
    [[nodiscard]] Color color(int number) const;

    /// For each of the colors 0..colors-1, a label that it shares with just those colors that are
    /// on the same lists.
    [[nodiscard]] std::vector<int> kinds(int colors) const;

private:
    std::vector<int> numbers_;
    std::vector<RuleSet> sources_;
    std::vector<int> starts_{0};
    std::vector<Color> colors_;
    RuleSet all_sources_ = 0;
};

}  // namespace mec

#endif
