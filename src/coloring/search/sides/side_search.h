// A whole search on an easier problem, inside a technique. Its bound holds for the real problem.
#ifndef MEC_COLORING_SEARCH_SIDES_SIDE_SEARCH_H
#define MEC_COLORING_SEARCH_SIDES_SIDE_SEARCH_H

#include <vector>

#include "coloring/search/techniques.h"

namespace mec {

class SideSearch {
public:
    /// Edge i of `instance` is edge `edges[i]` of the board's, and those ascend. The board's
    /// coloring must be one of `instance` within `max_colors`.
    SideSearch(Instance instance, std::vector<EdgeId> edges, const Incumbent& board, int max_colors,
               const Tuning& tuning, Terminator& terminator);

    /// Takes in the board's coloring, and goes on from where it left off.
    void run(const Incumbent& board, Budget budget);

    [[nodiscard]] const std::vector<EdgeId>& edges() const { return edges_; }
    /// It counts in the board's ticks.
    [[nodiscard]] const Incumbent& incumbent() const { return incumbent_; }

private:
    void follow(const Incumbent& board);
    Portfolio<Incumbent> start(const Incumbent& board);

    Terminator& terminator_;
    Instance instance_;
    std::vector<EdgeId> edges_;
    Levels levels_;
    Incumbent incumbent_;
    Portfolio<Incumbent> portfolio_;
};

}  // namespace mec

#endif
