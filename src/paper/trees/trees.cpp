#include "paper/trees/trees.h"

#include <mec/error.h>

#include <string>
#include <utility>

#include "coloring/classic/greedy.h"
#include "model/coloring.h"
#include "model/shape.h"

namespace mec {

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
    if (!rooting.met_cycle) return rooting;
    const Shape shape = shape_of(instance, terminator);
    throw Error(ErrorKind::wrong_graph,
                std::string("The method \"") + method + "\" needs a forest, and this graph has " +
                    (shape.simple ? "a cycle" : "parallel edges") + ". The methods \"auto\" and " +
                    (shape.bipartite ? "\"bipartite\"" : "\"general\"") + " fit it.");
}

Outcome run_trees(const Instance& instance, Terminator& terminator) {
    Coloring by_trees(instance.edge_count());
    color_light_edges(instance, require_forest(instance, "trees", terminator), 0, by_trees,
                      terminator);
    Outcome outcome;
    outcome.coloring = cheaper(instance, std::move(by_trees), color_greedily(instance, terminator));
    outcome.guarantee = trees_guarantee;
    return outcome;
}

}  // namespace mec
