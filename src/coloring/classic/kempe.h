// Coloring an edge by flipping a Kempe chain.
#ifndef MEC_COLORING_CLASSIC_KEMPE_H
#define MEC_COLORING_CLASSIC_KEMPE_H

#include <optional>
#include <vector>

#include "engine/tables/partial_coloring.h"

namespace mec {

class KempeChains {
public:
    /// The instance must be plain, and the coloring's capacity at least its maximum degree.
    KempeChains(PartialColoring& coloring, Terminator& terminator)
        : coloring_(coloring), terminator_(terminator) {}

    /// Colors `e` with at most one flip, or else changes nothing. Never fails on a bipartite graph.
    bool insert(EdgeId e);

    /// The same for whichever of a few edges has the shortest chain. None may have a color.
    bool insert_one_of(const std::vector<EdgeId>& edges);

private:
    /// `start` is an end of `edge` and lacks `free`, and flipping frees `held` there. The walk has
    /// come to `at`.
    struct Chain {
        EdgeId edge;
        Vertex start;
        Color held;
        Color free;
        Vertex at;
    };

    bool insert_or_collect(EdgeId e, int pairs);
    bool flip_shortest();
    std::optional<Chain> shortest();

    PartialColoring& coloring_;
    Terminator& terminator_;
    std::vector<Chain> chains_;
};

/// Moves the edges whose color in `start` is `colors` or more into the lower colors, of which there
/// must be at least the maximum degree. Weights play no part.
///
/// Nothing if an edge resists, the work runs out, or the terminator stops it. That proves nothing.
std::optional<Coloring> squeeze_colors(const Instance& instance, const Coloring& start, int colors,
                                       Work budget, Terminator& terminator);

}  // namespace mec

#endif
