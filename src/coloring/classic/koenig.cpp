// In a bipartite graph the two chains that start at an edge's ends are different, so flipping
// either frees a color for it.
#include "coloring/classic/koenig.h"

#include "coloring/classic/kempe.h"

namespace mec {
namespace {

/// Edges that it does not get to have no color.
Coloring color_edges(const Instance& bipartite, bool may_stop, Terminator& terminator) {
    PartialColoring coloring(bipartite, bipartite.max_degree(), terminator);
    KempeChains chains(coloring, terminator);
    for (EdgeId e = 0; e < bipartite.edge_count(); ++e) {
        chains.insert(e);
        if (terminator.stopped() && may_stop) break;
    }
    return coloring.colors();
}

}  // namespace

std::optional<Coloring> color_koenig(const Instance& bipartite, Terminator& terminator) {
    Coloring coloring = color_edges(bipartite, true, terminator);
    if (terminator.stopped()) return std::nullopt;
    return coloring;
}

Coloring finish_koenig(const Instance& bipartite, Terminator& terminator) {
    return color_edges(bipartite, false, terminator);
}

}  // namespace mec
