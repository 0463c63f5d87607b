// The one form in which methods see a problem.
//
// Loops and duplex ports are already unfolded, so an instance is an undirected multigraph with no
// loop and no isolated vertex. Edges are numbered heaviest first, ties in input order. So "at
// least as heavy" is a comparison of ids, and the heaviest edges are a prefix.
#ifndef MEC_MODEL_INSTANCE_H
#define MEC_MODEL_INSTANCE_H

#include <vector>

#include "model/terminator.h"
#include "model/types.h"

namespace mec {

class Instance {
public:
    /// Sorts the edges and renumbers the vertices that have any. Ends must differ and lie in
    /// 0..vertex_count-1; weights and setup must be finite and not negative. Time O(n + m).
    Instance(int vertex_count, std::vector<Edge> edges, std::vector<double> weights, double setup,
             Terminator& terminator);

    [[nodiscard]] int vertex_count() const { return count(offsets_) - 1; }
    [[nodiscard]] int edge_count() const { return count(edges_); }
    [[nodiscard]] int max_degree() const { return max_degree_; }
    [[nodiscard]] int degree(Vertex v) const { return offsets_[v + 1] - offsets_[v]; }
    [[nodiscard]] const Edge& edge(EdgeId e) const { return edges_[e]; }

    /// The edges at `v`, heaviest first. The lists of all vertices lie end to end, in order.
    [[nodiscard]] Span<EdgeId> incident(Vertex v) const {
        return {incident_.data() + offsets_[v], incident_.data() + offsets_[v + 1]};
    }

    [[nodiscard]] double weight(EdgeId e) const { return weights_[e]; }
    [[nodiscard]] double setup() const { return setup_; }

    /// What a class costs when `e` is its heaviest edge. Every ratio holds with prices in place
    /// of weights, so methods need no other treatment of the setup.
    [[nodiscard]] double price(EdgeId e) const { return weights_[e] + setup_; }

    /// The position of `e` among the edges that this instance was made from.
    [[nodiscard]] int origin(EdgeId e) const { return origins_[e]; }

private:
    int renumber_vertices(int vertex_count, Terminator& terminator);
    void index_incidence(int vertex_count, Terminator& terminator);

    std::vector<Edge> edges_;
    std::vector<double> weights_;
    std::vector<int> origins_;
    std::vector<int> offsets_;
    std::vector<EdgeId> incident_;
    double setup_;
    int max_degree_ = 0;
};

/// The instance of some edges alone. With `edges` in ascending order, its edge i is `edges[i]`.
Instance subinstance(const Instance& instance, const std::vector<EdgeId>& edges,
                     Terminator& terminator);

}  // namespace mec

#endif
