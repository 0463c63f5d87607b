// How the core reads a caller's graph and weights: where they lie, without a copy.
//
// An `igraph_t` and a pointer to an `igraph_vector_t` convert by themselves, so a call reads
// `max_edge_coloring(graph, &weights)`. The R package defines MEC_WITHOUT_IGRAPH, and views R's
// vectors.
#ifndef MEC_VIEWS_H
#define MEC_VIEWS_H

#ifndef MEC_WITHOUT_IGRAPH
#include <igraph.h>
#endif

#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace mec {

using Vertex = int;

struct Edge {
    Vertex u = -1;
    Vertex v = -1;

    [[nodiscard]] Vertex other(Vertex end) const { return u ^ v ^ end; }
};

/// A graph as its caller has it: with loops, isolated vertices and edges in any order.
class EdgeView {
public:
    /// Edge `e` runs from `ends(e).u` to `ends(e).v`, both in 0..vertex_count-1.
    EdgeView(std::int64_t vertex_count, std::int64_t edge_count, bool directed,
             std::function<Edge(int)> ends)
        : vertex_count_(vertex_count),
          edge_count_(edge_count),
          directed_(directed),
          ends_(std::move(ends)) {}
#ifndef MEC_WITHOUT_IGRAPH
    EdgeView(const igraph_t& graph)
        : EdgeView(igraph_vcount(&graph), igraph_ecount(&graph), igraph_is_directed(&graph),
                   [&graph](int e) {
                       return Edge{static_cast<Vertex>(IGRAPH_FROM(&graph, e)),
                                   static_cast<Vertex>(IGRAPH_TO(&graph, e))};
                   }) {}
#endif

    [[nodiscard]] std::int64_t vertex_count() const {
        return vertex_count_;
    }
    [[nodiscard]] std::int64_t edge_count() const {
        return edge_count_;
    }
    [[nodiscard]] bool directed() const {
        return directed_;
    }
    /// Only for a graph within `size_limit`.
    [[nodiscard]] Edge ends(int e) const {
        return ends_(e);
    }

private:
    std::int64_t vertex_count_;
    std::int64_t edge_count_;
    bool directed_;
    std::function<Edge(int)> ends_;
};

/// A weight for each edge. Without any, or with a null pointer, all are 1.
class WeightView {
public:
    WeightView() = default;
    WeightView(const double* first, const double* last) : first_(first), size_(last - first) {}
    WeightView(const std::vector<double>& values)
        : WeightView(values.data(), values.data() + values.size()) {}
#ifndef MEC_WITHOUT_IGRAPH
    WeightView(const igraph_vector_t* values) {
        if (values != nullptr)
            *this = {VECTOR(*values), VECTOR(*values) + igraph_vector_size(values)};
    }
#endif

    /// Nothing if none are given.
    [[nodiscard]] std::optional<std::int64_t> size() const {
        return size_;
    }
    [[nodiscard]] const double* data() const {
        return first_;
    }
    double operator[](int e) const {
        return size_ ? first_[e] : 1.0;
    }

private:
    const double* first_ = nullptr;
    std::optional<std::int64_t> size_;
};

}  // namespace mec

#endif
