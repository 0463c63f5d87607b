#ifndef MEC_MODEL_SHAPE_H
#define MEC_MODEL_SHAPE_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// The kind of graph, which decides the methods that apply and what they guarantee.
struct Shape {
    bool bipartite = true;
    /// No cycle, and so no parallel edges.
    bool forest = true;
    /// No parallel edges.
    bool simple = true;
    /// For a bipartite graph, the side of each vertex.
    std::vector<bool> side;
};

/// Time O(n + m). igraph's own tests would need a second copy of the
/// graph, with loops and ports unfolded, and could not be interrupted.
Shape shape_of(const Instance& instance, Terminator& terminator);

/// For each vertex, the lowest vertex of its component.
std::vector<Vertex> component_roots(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
