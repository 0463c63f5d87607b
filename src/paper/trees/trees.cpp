#include "paper/trees/trees.h"

#include <mec/error.h>

#include <algorithm>
#include <string>
#include <utility>

#include "base/large_vectors.h"
#include "coloring/classic/greedy.h"
#include "model/coloring.h"
#include "model/shape.h"

namespace mec {
namespace {

/// The price of the edges at a vertex of the highest degree: a lower bound, found without a pass
/// over all edges.
double busiest_load(const Instance& instance) {
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        const Span<EdgeId> edges = instance.incident(v);
        if (count(edges) == instance.max_degree())
            return total_price(instance, {edges.begin(), edges.end()});
    }
    return 0.0;
}

}  // namespace

// Takes off leaves until none is left. A vertex keeps the exclusive or of its remaining edges,
// which at a leaf is its one edge. Unlike a search from the root, this reads no list out of order.
Rooting root_forest(const Instance& forest, Terminator& terminator) {
    const int vertices = forest.vertex_count();
    Rooting rooting{large_vector<Vertex>(vertices + 1), large_vector<EdgeId>(vertices)};
    auto& [leaves, edges] = rooting;
    auto degrees = large_vector<int>(vertices);
    int found = 0;
    for (Vertex v = 0; v < vertices; ++v) {
        // One more edge, `none`, keeps a vertex from being a leaf until it is the last of its tree.
        const bool is_root = v == forest.edge(0).u;
        edges[v] = is_root ? none : 0;
        for (const EdgeId e : forest.incident(v)) edges[v] ^= e;
        degrees[v] = forest.degree(v) + (is_root ? 1 : 0);
        leaves[found] = v;
        found += degrees[v] == 1 ? 1 : 0;
    }
    for (int next = 0; next < found; ++next) {
        terminator.spend(2);
        const Vertex leaf = leaves[next];
        if (degrees[leaf] == 0) edges[leaf] = none;
        if (edges[leaf] == none) continue;
        const Vertex parent = forest.edge(edges[leaf]).other(leaf);
        edges[parent] ^= edges[leaf];
        leaves[found] = parent;
        found += --degrees[parent] == 1 ? 1 : 0;
    }
    leaves.resize(found);
    std::reverse(leaves.begin(), leaves.end());
    return rooting;
}

void color_light_edges(const Instance& forest, const Rooting& rooting, EdgeId first,
                       Coloring& coloring, Terminator& terminator) {
    for (const Vertex v : rooting.top_down) {
        const EdgeId above = rooting.edge_above[v];
        const Color taken = above >= first ? coloring[above] : none;
        Color next = 0;
        for (const EdgeId e : forest.incident(v)) {
            terminator.spend();
            if (e < first || e == above) continue;
            if (next == taken) ++next;
            coloring[e] = next++;
        }
    }
}

Coloring color_forest(const Instance& forest, Terminator& terminator) {
    Coloring coloring(forest.edge_count());
    color_light_edges(forest, root_forest(forest, terminator), 0, coloring, terminator);
    return coloring;
}

Rooting require_forest(const Instance& instance, const char* method, Terminator& terminator) {
    Rooting rooting = root_forest(instance, terminator);
    if (count(rooting.top_down) == instance.vertex_count()) return rooting;
    const Shape shape = shape_of(instance, terminator);
    throw Error(ErrorKind::wrong_graph,
                std::string("The method \"") + method + "\" needs a forest, and this graph has " +
                    (shape.simple ? "a cycle" : "parallel edges") + ". The methods \"auto\" and " +
                    (shape.bipartite ? "\"bipartite\"" : "\"general\"") + " fit it.");
}

Outcome run_trees(const Instance& instance, Terminator& terminator) {
    const Rooting rooting = require_forest(instance, "trees", terminator);
    Outcome outcome;
    outcome.coloring = color_greedily(instance, terminator);
    outcome.guarantee = trees_guarantee;
    // The margin covers the rounding of both sums.
    outcome.cut_short = terminator.poll() && cost(instance, outcome.coloring) <
                                                 0.999 * trees_guarantee * busiest_load(instance);
    if (outcome.cut_short) return outcome;
    Coloring by_trees(instance.edge_count());
    color_light_edges(instance, rooting, 0, by_trees, terminator);
    outcome.coloring = cheaper(instance, std::move(by_trees), std::move(outcome.coloring));
    return outcome;
}

}  // namespace mec
