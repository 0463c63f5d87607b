// The cap tree as a technique, with repair to try its caps.
#ifndef MEC_COLORING_SEARCH_PROVE_CAP_BRANCHING_H
#define MEC_COLORING_SEARCH_PROVE_CAP_BRANCHING_H

#include "coloring/search/prove/cap_tree.h"
#include "coloring/search/state/coloring_technique.h"

namespace mec {

class CapBranching : public ColoringTechnique {
public:
    using ColoringTechnique::ColoringTechnique;

private:
    static constexpr int most_node_bytes = 1 << 27;

    void advance(Budget budget) override { tree_.advance(budget.now, &search_); }

    int node_bytes_ = 128 + 2 * incumbent_.slots() * static_cast<int>(sizeof(Level));
    LocalSearch search_{incumbent_, terminator_};
    CapTree tree_{incumbent_, terminator_, most_node_bytes / node_bytes_};
};

}  // namespace mec

#endif
