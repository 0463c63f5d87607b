#include "model/shape.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/large_vectors.h"

namespace mec {
namespace {

constexpr int lookahead = 16;

/// Fills in the sides by breadth-first search, and returns the number of components; or `none` at
/// the first odd cycle.
int assign_sides(const Instance& instance, std::vector<bool>& side, Terminator& terminator) {
    std::vector<bool> reached(instance.vertex_count());
    std::vector<Vertex> queue;
    reserve_large(queue, instance.vertex_count());
    int components = 0;
    for (int root = 0, head = 0; root < instance.vertex_count(); ++root) {
        if (reached[root]) continue;
        ++components;
        reached[root] = true;
        for (queue.push_back(root); head < count(queue); ++head) {
            const Vertex v = queue[head];
            for (const EdgeId e : instance.incident(v)) {
                terminator.spend();
                const Vertex w = instance.edge(e).other(v);
                if (reached[w] && side[w] == side[v]) return none;
                if (reached[w]) continue;
                reached[w] = true;
                side[w] = !side[v];
                queue.push_back(w);
            }
        }
    }
    return components;
}

bool has_parallel_edges(const Instance& instance, Terminator& terminator) {
    auto last_from = large_vector<Vertex>(instance.vertex_count(), none);
    // The vertices' lists lie end to end, so the edges that come next are known.
    const EdgeId* const end = instance.incident(instance.vertex_count() - 1).end();
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        for (const EdgeId& e : instance.incident(v)) {
            if (end - &e > lookahead) __builtin_prefetch(&instance.edge((&e)[lookahead]));
            if (std::exchange(last_from[instance.edge(e).other(v)], v) == v) return true;
            terminator.spend();
        }
    }
    return false;
}

}  // namespace

Shape shape_of(const Instance& instance, Terminator& terminator) {
    Shape shape;
    shape.side.resize(instance.vertex_count());
    const int components = assign_sides(instance, shape.side, terminator);
    shape.bipartite = components != none;
    shape.forest = shape.bipartite && instance.edge_count() == instance.vertex_count() - components;
    shape.simple = shape.forest || !has_parallel_edges(instance, terminator);
    return shape;
}

std::vector<Vertex> component_roots(const Instance& instance, Terminator& terminator) {
    std::vector<Vertex> parents(instance.vertex_count());
    std::iota(parents.begin(), parents.end(), 0);
    const auto root = [&](Vertex v) {
        while (parents[v] != v) v = parents[v] = parents[parents[v]];
        return v;
    };
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const Vertex u = root(instance.edge(e).u);
        const Vertex v = root(instance.edge(e).v);
        parents[std::max(u, v)] = std::min(u, v);
        terminator.spend(8);
    }
    for (Vertex& parent : parents) parent = parents[parent];
    return parents;
}

}  // namespace mec
