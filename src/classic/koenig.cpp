// An edge whose ends have no free color in common has a free at one end and b at the other. In a
// bipartite graph the two a-b chains that start at its ends are different, so flipping either
// frees a color for it. The chains of a few such pairs are walked in step, and the shortest is
// flipped. That keeps long paths from being flipped over and over, and lets the walks wait for
// memory together.
#include "classic/koenig.h"

#include <vector>

#include "model/partial_coloring.h"

namespace mec {
namespace {

constexpr int most_pairs = 8;

/// `start` lacks `free`, and flipping frees `held` there. The walk has come to `at`.
struct Chain {
    Vertex start;
    Color held;
    Color free;
    Vertex at;
};

void collect_chains(const PartialColoring& coloring, Edge edge, std::vector<Chain>& chains) {
    chains.clear();
    Color a = none;
    Color b = none;
    for (int pair = 0; pair < most_pairs; ++pair) {
        a = coloring.used().first_free(edge.u, a + 1, coloring.capacity());
        b = coloring.used().first_free(edge.v, b + 1, coloring.capacity());
        if (a == none || b == none) break;
        chains.push_back({edge.u, b, a, edge.u});
        chains.push_back({edge.v, a, b, edge.v});
    }
}

Chain shortest(const PartialColoring& coloring, std::vector<Chain>& chains,
               Terminator& terminator) {
    for (bool even = true;; even = !even) {
        for (Chain& chain : chains) {
            chain.at = coloring.hop(chain.at, even ? chain.held : chain.free).to;
            if (chain.at == none) return chain;
        }
        terminator.spend(2 * count(chains));
    }
}

/// Edges that it does not get to have no color.
Coloring color_edges(const Instance& bipartite, bool may_stop, Terminator& terminator) {
    const int colors = bipartite.max_degree();
    PartialColoring coloring(bipartite, colors, terminator);
    std::vector<Chain> chains;
    for (EdgeId e = 0; e < bipartite.edge_count(); ++e) {
        const Edge edge = bipartite.edge(e);
        Color color = coloring.used().first_free(edge.u, edge.v, 0, colors);
        if (color == none) {
            collect_chains(coloring, edge, chains);
            const Chain chain = shortest(coloring, chains, terminator);
            coloring.flip_chain(chain.start, chain.held, chain.free);
            color = chain.held;
        }
        coloring.assign(e, color);
        if (terminator.spend(4) && may_stop) break;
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
