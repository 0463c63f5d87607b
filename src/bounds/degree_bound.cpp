#include "bounds/degree_bound.h"

#include <algorithm>

#include "model/coloring.h"
#include "model/large_vectors.h"

namespace mec {

std::vector<EdgeId> degree_leaders(const Instance& instance) {
    auto leaders = large_vector<EdgeId>(instance.max_degree(), instance.edge_count());
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        const auto edges = instance.incident(v);
        for (int i = 0; i < count(edges); ++i) leaders[i] = std::min(leaders[i], edges[i]);
    }
    return leaders;
}

double degree_bound(const Instance& instance) {
    return total_price(instance, degree_leaders(instance));
}

}  // namespace mec
