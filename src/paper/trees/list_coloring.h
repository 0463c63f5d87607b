// List edge-coloring of a forest, by a bipartite matching at each vertex.
//
// From the leaves up, a vertex matches its child edges to distinct colors, and pins those colors
// that every such matching uses: the edge above it cannot have them. From the root down, a child
// edge that holds the color of the edge above gives way along an alternating path.
//
// The matchings are many and mostly tiny, must be interruptible, and read lists that may share
// their storage. A library's would need a graph built for each, quadratic in size on a star.
#ifndef MEC_PAPER_TREES_LIST_COLORING_H
#define MEC_PAPER_TREES_LIST_COLORING_H

#include <optional>
#include <vector>

#include "model/instance.h"
#include "paper/trees/trees.h"

namespace mec {

/// The colors that each edge may take.
using ColorLists = std::vector<Span<Color>>;

/// A coloring from `lists`, whose colors are 0..color_count-1.
///
/// Nothing if there is none, or if the terminator has stopped. Memory O(m + color_count).
std::optional<Coloring> color_from_lists(const Instance& forest, const Rooting& rooting,
                                         const ColorLists& lists, int color_count,
                                         Terminator& terminator);

}  // namespace mec

#endif
