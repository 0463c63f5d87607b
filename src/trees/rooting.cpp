#include "trees/rooting.h"

namespace mec {

Rooting root_forest(const Instance& forest, Terminator& terminator) {
    Rooting rooting;
    rooting.edge_above.assign(forest.vertex_count(), none);
    std::vector<Vertex>& queue = rooting.top_down;
    queue.reserve(forest.vertex_count());
    std::vector<bool> reached(forest.edge_count());
    for (int heaviest = 0, head = 0; heaviest < forest.edge_count(); ++heaviest) {
        if (reached[heaviest]) continue;
        for (queue.push_back(forest.edge(heaviest).u); head < count(queue); ++head) {
            const Vertex v = queue[head];
            for (const EdgeId e : forest.incident(v)) {
                terminator.spend();
                if (reached[e]) continue;
                reached[e] = true;
                queue.push_back(forest.edge(e).other(v));
                rooting.edge_above[queue.back()] = e;
            }
        }
    }
    return rooting;
}

}  // namespace mec
