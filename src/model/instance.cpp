#include "model/instance.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/heaviest_first.h"
#include "model/large_vectors.h"

namespace mec {

Instance::Instance(int vertex_count, std::vector<Edge> edges, std::vector<double> weights,
                   double setup, Terminator& terminator)
    : edges_(std::move(edges)), weights_(std::move(weights)), setup_(setup) {
    const int used_vertices = renumber_vertices(vertex_count, terminator);
    origins_ = sort_heaviest_first(edges_, weights_, terminator);
    index_incidence(used_vertices, terminator);
}

int Instance::renumber_vertices(int vertex_count, Terminator& terminator) {
    std::vector<bool> used(vertex_count);
    for (const Edge& edge : edges_) {
        used[edge.u] = true;
        used[edge.v] = true;
        terminator.spend();
    }
    const auto used_count = static_cast<int>(std::count(used.begin(), used.end(), true));
    if (used_count == vertex_count) return used_count;

    std::vector<Vertex> number(vertex_count, none);
    for (Vertex v = 0, next = 0; v < vertex_count; ++v) {
        if (used[v]) number[v] = next++;
    }
    for (Edge& edge : edges_) {
        edge = {number[edge.u], number[edge.v]};
        terminator.spend();
    }
    return used_count;
}

void Instance::index_incidence(int vertex_count, Terminator& terminator) {
    offsets_ = large_vector<int>(vertex_count + 1);
    for (const Edge& edge : edges_) {
        ++offsets_[edge.u];
        ++offsets_[edge.v];
        terminator.spend();
    }
    max_degree_ = *std::max_element(offsets_.begin(), offsets_.end());
    std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());

    // Filling each list from its end leaves every offset at the start of its list.
    resize_in_steps(incident_, 2 * edges_.size(), terminator);
    for (EdgeId e = edge_count() - 1; e >= 0; --e) {
        incident_[--offsets_[edges_[e].u]] = e;
        incident_[--offsets_[edges_[e].v]] = e;
        terminator.spend();
    }
}

Instance subinstance(const Instance& instance, const std::vector<EdgeId>& edges,
                     Terminator& terminator) {
    std::vector<Edge> ends;
    std::vector<double> weights;
    ends.reserve(edges.size());
    weights.reserve(edges.size());
    for (const EdgeId e : edges) {
        ends.push_back(instance.edge(e));
        weights.push_back(instance.weight(e));
    }
    return {instance.vertex_count(), std::move(ends), std::move(weights), instance.setup(),
            terminator};
}

}  // namespace mec
