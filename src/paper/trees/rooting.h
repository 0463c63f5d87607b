// A forest hung from its roots, so that loops can do the work of recursion.
//
// It also serves any subset of the edges: a vertex whose edge upward is left out is a root there.
#ifndef MEC_PAPER_TREES_ROOTING_H
#define MEC_PAPER_TREES_ROOTING_H

#include <vector>

#include "model/instance.h"

namespace mec {

struct Rooting {
    /// Every vertex, each after its parent.
    std::vector<Vertex> top_down;
    /// The edge from each vertex to its parent; `none` at a root.
    std::vector<EdgeId> edge_above;
    /// The graph is no forest after all, and the rest is incomplete.
    bool met_cycle = false;
};

/// Roots each tree at an end of its heaviest edge. It always finishes. Time O(m).
Rooting root_forest(const Instance& forest, Terminator& terminator);

}  // namespace mec

#endif
