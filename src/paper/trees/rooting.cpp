#include "paper/trees/rooting.h"

namespace mec {

Rooting root_forest(const Instance& forest, Terminator& terminator) {
    Rooting rooting;
    rooting.edge_above.assign(forest.vertex_count(), none);
    std::vector<Vertex>& queue = rooting.top_down;
    queue.reserve(forest.vertex_count());
    std::vector<bool> reached(forest.vertex_count());
    for (int heaviest = 0, head = 0; heaviest < forest.edge_count(); ++heaviest) {
        const Vertex root = forest.edge(heaviest).u;
        if (reached[root]) continue;
        reached[root] = true;
        for (queue.push_back(root); head < count(queue); ++head) {
            const Vertex v = queue[head];
            for (const EdgeId e : forest.incident(v)) {
                terminator.spend();
                if (e == rooting.edge_above[v]) continue;
                const Vertex child = forest.edge(e).other(v);
                rooting.met_cycle = reached[child];
                if (rooting.met_cycle) return rooting;
                reached[child] = true;
                rooting.edge_above[child] = e;
                queue.push_back(child);
            }
        }
    }
    return rooting;
}

}  // namespace mec
