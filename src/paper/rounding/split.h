// Splits: give the first few classes to edges that relieve the fullest vertices, and leave the
// other edges to first fit. It needs two classes for each slot, but now starts some slots late.
#ifndef MEC_PAPER_ROUNDING_SPLIT_H
#define MEC_PAPER_ROUNDING_SPLIT_H

#include <optional>
#include <vector>

#include "model/shape.h"
#include "paper/rounding/blocks.h"

namespace mec {

// Each split returns its edges in ascending order, or nothing if there is no such set.

/// At most `slots` edges at each vertex of a bipartite graph, such that for every k >= slots no
/// vertex has more than k - slots other edges with a deadline up to k. Feasible deadlines have
/// them.
std::optional<std::vector<EdgeId>> split_by_flow(const Instance& bipartite,
                                                 const std::vector<bool>& side,
                                                 const Deadlines& deadlines, int slots,
                                                 Terminator& terminator);

/// A matching of edges with deadlines below `horizon`, such that for every k below `horizon` no
/// vertex has more than k - 1 other edges with a deadline up to k. There is one if some coloring
/// keeps all deadlines below `horizon`. Also nothing if the terminator stops it.
std::optional<std::vector<EdgeId>> split_by_matching(const Instance& instance,
                                                     const Deadlines& deadlines, int horizon,
                                                     Terminator& terminator);

/// Colors `split`, which must be bipartite, with as many classes as its degree, and then all other
/// edges by first fit, heaviest first. Nothing if the terminator stops it.
///
/// After `split_by_flow` with a slots, the profile is a up to k = a, and then 2k - a - 1. After
/// `split_by_matching` it is 1, then 2k - 2, and 2k - 1 from the horizon on.
std::optional<Coloring> color_after_split(const Instance& instance,
                                          const std::vector<EdgeId>& split, Terminator& terminator);

}  // namespace mec

#endif
