// The one form in which methods see a problem.
//
// Loops and duplex ports are already unfolded, so an instance is an undirected multigraph with no
// loop and no isolated vertex. Edges are numbered heaviest first, ties in input order. So "at
// least as heavy" is a comparison of ids, and the heaviest edges are a prefix.
//
// What may share a class is stated as resources. In a plain instance they are the vertices, each
// with capacity 1, and nothing is stored for them. Where classes have numbers that matter, lists
// and an order say which an edge may take.
#ifndef MEC_MODEL_INSTANCE_H
#define MEC_MODEL_INSTANCE_H

#include <array>
#include <memory>
#include <vector>

#include "base/terminator.h"
#include "base/types.h"
#include "model/class_lists.h"
#include "model/order.h"
#include "model/resources.h"

namespace mec {

/// The rules of an instance that is not plain.
struct Constraints {
    /// For each vertex. The resources imply them.
    std::vector<int> ports;
    Resources resources;
    ClassLists lists;
    Order order{};
    bool keep_empty = false;

    /// The resources say no more than that each class is a matching.
    [[nodiscard]] bool are_matchings() const;
};

/// The resources of one edge.
class Uses {
public:
    explicit Uses(Edge edge) : ends_{edge.u, edge.v} {}
    explicit Uses(Span<Resource> listed) : listed_(listed.begin()), size_(count(listed)) {}

    [[nodiscard]] const Resource* begin() const {
        return listed_ != nullptr ? listed_ : ends_.data();
    }
    [[nodiscard]] const Resource* end() const { return begin() + size_; }
    [[nodiscard]] int size() const { return size_; }

private:
    std::array<Resource, 2> ends_{};
    const Resource* listed_ = nullptr;
    int size_ = 2;
};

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

    /// Replaces the rules, and indexes their resources.
    void constrain(Constraints constraints, Terminator& terminator);

    /// A class is any matching. Only then do Kempe chains, Koenig and Vizing apply.
    [[nodiscard]] bool plain() const { return constraints_ == nullptr; }
    /// Empty in a plain instance.
    [[nodiscard]] const Constraints& constraints() const {
        return plain() ? no_constraints : *constraints_;
    }
    [[nodiscard]] const ClassLists& lists() const { return constraints().lists; }
    [[nodiscard]] const Order& order() const { return constraints().order; }
    [[nodiscard]] int ports(Vertex v) const { return plain() ? 1 : constraints_->ports[v]; }

    /// Classes keep their numbers: there are lists, or the instance is ordered.
    [[nodiscard]] bool numbered() const { return ordered() || lists().any(); }
    /// There are groups, or lists under `keep_empty`. A color is then the class's number itself,
    /// and no two are interchangeable.
    [[nodiscard]] bool ordered() const { return horizon_ > 0; }
    /// An empty class before the last has the price of the lightest edge. It also holds for an
    /// order that never needs an empty class, where it changes no optimum.
    [[nodiscard]] bool keeps_empty() const { return keeps_empty_; }
    /// If it is ordered, `close_up` brings any coloring below this class.
    [[nodiscard]] int horizon() const { return horizon_; }

    /// Every vertex has one port. Time O(n) under rules.
    [[nodiscard]] bool matchings() const;

    [[nodiscard]] int resource_count() const {
        return plain() ? vertex_count() : constraints_->resources.size();
    }
    [[nodiscard]] Source source(Resource r) const {
        return plain() ? Source{} : constraints_->resources.source(r);
    }
    /// The resource that limits the size of a class, or `none`.
    [[nodiscard]] Resource size_resource() const { return size_resource_; }
    /// The most users of `r` in one class.
    [[nodiscard]] int capacity(Resource r) const {
        return plain() ? 1 : constraints_->resources.capacity(r);
    }
    /// Heaviest first. The lists of all resources lie end to end, in order.
    [[nodiscard]] Span<EdgeId> users(Resource r) const {
        return plain() ? incident(r) : constraints_->resources.users(r);
    }
    /// Under rules, an edge may have any number of resources, or none.
    [[nodiscard]] Uses resources(EdgeId e) const {
        return plain() ? Uses(edges_[e]) : Uses(constraints_->resources.of(e));
    }
    /// The pairs of a resource and a user.
    [[nodiscard]] int use_count() const {
        return plain() ? count(incident_) : constraints_->resources.use_count();
    }
    /// The classes that the busiest resource needs: `max_degree()` in a plain instance.
    [[nodiscard]] int least_classes() const { return least_classes_; }

private:
    static const Constraints no_constraints;

    int renumber_vertices(int vertex_count, Terminator& terminator);
    void index_incidence(int vertex_count, Terminator& terminator);

    std::vector<Edge> edges_;
    std::vector<double> weights_;
    std::vector<int> origins_;
    std::vector<int> offsets_;
    std::vector<EdgeId> incident_;
    double setup_;
    int max_degree_ = 0;
    int least_classes_ = 0;
    int horizon_ = 0;
    Resource size_resource_ = none;
    bool keeps_empty_ = false;
    std::shared_ptr<const Constraints> constraints_;
};

/// The instance of some edges alone, under the same rules. With `edges` in ascending order, its
/// edge i is `edges[i]`.
Instance subinstance(const Instance& instance, const std::vector<EdgeId>& edges,
                     Terminator& terminator);

/// The same edges in the same order and under the same rules, each at the price 1.
Instance with_unit_weights(const Instance& instance, Terminator& terminator);

/// The same edges in the same order, without lists, order and `keep_empty`. The resources stay, so
/// its bounds hold for `instance`. It is plain if those are the vertices.
Instance without_numbering(const Instance& instance, Terminator& terminator);

/// The same instance, in which each color is the caller's number of a class.
Instance with_own_numbers(Instance instance, Terminator& terminator);

/// It is not numbered, a class is just a set of edges of which no two exclude each other, and the
/// edges have many resources, but few enough pairs to list. On average, the resource of a use has
/// at most `most_mean_users`. Time O(resources).
bool is_vertex_coloring(const Instance& instance, Work most_mean_users = Distance::never);

/// The most classes that the order rules use.
int highest_horizon(const Instance& instance);

/// If there is a coloring, an optimal one has only colors below this.
int color_limit(const Instance& instance);

/// First fit gives no edge without a list a color past so many, in whatever order it goes.
/// It takes no account of an order.
int first_fit_classes(const Instance& instance);

}  // namespace mec

#endif
