// Depth-first search that gives one edge after another a slot, and propagates.
#ifndef MEC_COLORING_SEARCH_PROVE_EDGE_BRANCHING_H
#define MEC_COLORING_SEARCH_PROVE_EDGE_BRANCHING_H

#include <vector>

#include "base/random.h"
#include "coloring/search/propagate/choices.h"
#include "coloring/search/state/incumbent.h"

namespace mec {

enum class Answer { colorable, refuted, unknown };

/// Decides whether the graph can be colored under `caps`. A coloring goes to the incumbent. The
/// answer is `unknown` only if the budget runs out or the terminator stops it. Leaves the
/// propagator as it was.
Answer branch_on_edges(const Caps& caps, Propagator& propagator, Incumbent& incumbent, Work budget,
                       Terminator& terminator);

/// The complete search where classes have numbers, so that the cap tree does not apply.
///
/// The classes' weights so far, sorted and raised to the floor, bound the cost; and a class loses
/// the edges that would lift that bound to the best cost. It restarts ever more rarely, and keeps
/// what it learnt of where clashes show.
class ListBranching {
public:
    /// The incumbent need not have a coloring, nor the instance lists.
    ListBranching(Incumbent& incumbent, Terminator& terminator);

    /// Goes on from where it left off. True once it has tried everything: the incumbent is then
    /// optimal, or there is no coloring at all.
    bool advance(Work budget);
    [[nodiscard]] bool finished() const { return incumbent_.optimal(); }

    [[nodiscard]] const Propagator& propagator() const { return propagator_; }

private:
    bool extend();
    void weigh_slots();
    bool bound_cost();
    [[nodiscard]] EdgeId next_edge() const;
    bool choose(EdgeId e);

    Incumbent& incumbent_;
    const Levels& levels_;
    Terminator& terminator_;
    Random random_;
    int slots_;
    Propagator propagator_;
    Choices choices_;
    int restarts_ = 0;
    Work patience_;
    /// The level that each slot is sure to have.
    Caps weights_;
    /// What it adds to the bound if a slot rises from each level to the highest.
    std::vector<Ticks> rises_;
};

}  // namespace mec

#endif
