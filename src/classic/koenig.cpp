// An edge whose ends have no free color in common has a free at one end and b at the other. In a
// bipartite graph the two a-b chains that start at its ends are different, so flipping either
// frees a color for it. Both are walked in step and the shorter is flipped, which keeps long paths
// from being flipped over and over.
#include "classic/koenig.h"

#include <utility>

#include "model/partial_coloring.h"

namespace mec {
namespace {

/// Whether the chain from `u`, which lacks `a`, is no longer than that from `v`, which lacks `b`.
bool first_chain_is_shorter(const PartialColoring& coloring, Vertex u, Vertex v, Color a, Color b) {
    for (;; std::swap(a, b)) {
        u = coloring.hop(u, b).to;
        if (u == none) return true;
        v = coloring.hop(v, a).to;
        if (v == none) return false;
    }
}

}  // namespace

std::optional<Coloring> color_koenig(const Instance& bipartite, Terminator& terminator) {
    const int colors = bipartite.max_degree();
    PartialColoring coloring(bipartite, colors, terminator);
    for (EdgeId e = 0; e < bipartite.edge_count(); ++e) {
        auto [u, v] = bipartite.edge(e);
        Color color = coloring.used().first_free(u, v, 0, colors);
        int length = 0;
        if (color == none) {
            Color a = coloring.used().first_free(u, 0, colors);
            Color b = coloring.used().first_free(v, 0, colors);
            if (!first_chain_is_shorter(coloring, u, v, a, b)) {
                std::swap(u, v);
                std::swap(a, b);
            }
            length = coloring.flip_chain(u, b, a);
            color = b;
        }
        coloring.assign(e, color);
        if (terminator.spend(4 + 3 * length)) return std::nullopt;
    }
    return coloring.colors();
}

}  // namespace mec
