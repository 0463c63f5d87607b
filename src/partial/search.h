// The most valuable edges that fit into so many slots.
//
// First fit gives a start. Then the relaxation chooses edges, and repair colors them, which is
// optimal on a bipartite graph without rules (Koenig 1916). Annealing trades those that did not
// fit: a move forces an edge in, finds slots for those that it evicts, and fills the room that is
// left. Branch and bound closes small problems.
#ifndef MEC_PARTIAL_SEARCH_H
#define MEC_PARTIAL_SEARCH_H

#include <mec/partial.h>

#include "model/instance.h"

namespace mec::partial {

/// The instance has an edge, and the caller's numbers as its colors. `start` keeps the rules.
/// It fills in `color`, in the instance's order, `upper_bound`, `optimal` and `stop_reason`.
PartialResult choose(const Instance& instance, const PartialOptions& options, const Coloring& start,
                     Terminator& terminator);

}  // namespace mec::partial

#endif
