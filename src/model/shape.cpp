#include "model/shape.h"

#include "model/large_vectors.h"

namespace mec {

Shape shape_of(const Instance& instance, Terminator& terminator) {
    const int vertex_count = instance.vertex_count();
    Shape shape;
    shape.side.resize(vertex_count);
    // The vertex whose edges last led here; a root is its own.
    auto last_from = large_vector<Vertex>(vertex_count, none);
    std::vector<Vertex> queue;
    reserve_large(queue, vertex_count);
    int components = 0;
    for (int root = 0, head = 0; root < vertex_count; ++root) {
        if (last_from[root] != none) continue;
        ++components;
        last_from[root] = root;
        queue.push_back(root);
        for (; head < count(queue); ++head) {
            const Vertex v = queue[head];
            const bool side = shape.side[v];
            for (const EdgeId e : instance.incident(v)) {
                const Vertex w = instance.edge(e).other(v);
                if (last_from[w] == none) {
                    shape.side[w] = !side;
                    queue.push_back(w);
                }
                if (shape.side[w] == side) shape.bipartite = false;
                if (last_from[w] == v) shape.simple = false;
                last_from[w] = v;
                terminator.spend();
            }
        }
    }
    shape.forest = instance.edge_count() == vertex_count - components;
    return shape;
}

}  // namespace mec
