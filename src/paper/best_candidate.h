// The best of the colorings that a method builds from parts, compared exactly.
#ifndef MEC_PAPER_BEST_CANDIDATE_H
#define MEC_PAPER_BEST_CANDIDATE_H

#include <optional>
#include <vector>

#include "model/instance.h"
#include "model/levels.h"
#include "model/outcome.h"

namespace mec {

/// The edges first..last-1.
std::vector<EdgeId> edge_range(EdgeId first, EdgeId last);

/// The cost of the classes of the edges from `first` on; the heavier edges are not read.
Ticks cost_from(const Levels& levels, const Coloring& coloring, EdgeId first);

/// A coloring in the making, each part in classes of its own.
struct Parts {
    Coloring coloring;
    int classes = 0;
};

/// Colors `edges`, which ascend, with few new classes. False if the terminator stops it.
bool color_apart(const Instance& instance, const std::vector<EdgeId>& edges, bool bipartite,
                 Parts& parts, Terminator& terminator);

class BestCandidate {
public:
    /// The references must outlive this.
    BestCandidate(const Instance& instance, const Levels& levels, Terminator& terminator);

    /// Keeps the coloring if it is the cheapest so far, and tells the terminator's callback.
    void offer(Coloring coloring);

    /// Above every cost until the first offer.
    [[nodiscard]] Ticks cost() const { return cost_; }

    /// The method's own result. There must have been an offer.
    Outcome finished(std::optional<double> guarantee);

    /// The better of the best candidate, if there is one, and greedy.
    Outcome cut_short();

private:
    const Instance& instance_;
    const Levels& levels_;
    Terminator& terminator_;
    Coloring coloring_;
    Ticks cost_;
};

}  // namespace mec

#endif
