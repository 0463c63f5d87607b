// The cheapest coloring of a forest with at most k classes (Proposition 2).
//
// Cap the weight of each class, and an edge may take the classes whose cap it fits: a list
// coloring. The paper tries every choice of caps. Here each cap has a range, and one list coloring
// with the highest caps that could still beat the best cost rules out all choices within the
// ranges at once. If it succeeds instead, the widest range is halved.
#ifndef MEC_PAPER_TREES_FOREST_OPTIMUM_H
#define MEC_PAPER_TREES_FOREST_OPTIMUM_H

#include <optional>
#include <vector>

#include "model/instance.h"
#include "model/levels.h"
#include "paper/trees/list_coloring.h"

namespace mec {

/// No optimum needs more classes than this: an edge meets at most 2 (max_degree - 1) others.
int most_useful_colors(const Instance& instance);

/// A search that its caller steps through, to be able to give up on it.
class ForestOptimum {
public:
    /// Looks for colorings that cost less than `limit`. `max_colors` is at least the maximum
    /// degree. The levels are the forest's own, or those of an instance of which it is the heavy
    /// side of a cut. All three references must outlive this.
    ForestOptimum(const Instance& forest, const Levels& levels, int max_colors, Ticks limit,
                  Terminator& terminator);

    /// Does at most one list coloring. False once the search is over or the terminator has stopped.
    bool step();

    /// The cheapest coloring so far, if one is below the limit.
    [[nodiscard]] const std::optional<Coloring>& best() const { return best_; }

private:
    /// A slot's cap is at `level` or lighter, and after that, heavier.
    struct Branch {
        int slot = 0;
        Level level = 0;
        bool heavier = false;
    };

    [[nodiscard]] Ticks price(Level level) const;
    [[nodiscard]] Level heaviest_within(Ticks price_limit, Level heavy, Level light) const;
    bool narrow_ranges();
    std::optional<Coloring> color_under_highest_caps();
    void branch();
    bool backtrack();

    const Instance& forest_;
    const Levels& levels_;
    Terminator& terminator_;
    Rooting rooting_;
    /// The level past the forest's lightest edge, which closes a slot.
    Level closed_;
    /// 0..k-1. Every list is a prefix of it.
    std::vector<Color> slots_;
    /// The terms of the degree bound, and the ends of each cap's range under the branches.
    std::vector<Level> floors_, lightest_, heaviest_;
    std::vector<Branch> branches_;
    Ticks limit_;
    std::optional<Coloring> best_;
};

}  // namespace mec

#endif
