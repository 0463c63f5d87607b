// Grows resources of capacity 1 into maximal cliques: sets of edges that exclude each other in
// pairs.
//
// Under `distance` a resource holds every edge at a vertex or two. So what an edge excludes is
// marked by vertices where it can be, and a step takes time for the vertices around, not the edges.
#ifndef MEC_COLORING_BOUNDS_CLIQUES_H
#define MEC_COLORING_BOUNDS_CLIQUES_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// Adds to `grown` a clique around each of `resources` in turn, unless an earlier one covers it. A
/// clique takes the heaviest edge that fits, and once a bounded amount of work is spent, none.
void add_cliques(const Instance& instance, const std::vector<Resource>& resources, Resources& grown,
                 Terminator& terminator);

}  // namespace mec

#endif
