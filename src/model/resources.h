// Every rule about what may share a class is one idea. An edge uses some resources, and a class
// holds at most a resource's capacity of its users. docs/rules.md lists each rule's resources.
#ifndef MEC_MODEL_RESOURCES_H
#define MEC_MODEL_RESOURCES_H

#include <mec/rule.h>

#include <vector>

#include "base/terminator.h"
#include "base/types.h"

namespace mec {

using Resource = int;

/// Which edges a resource, or a group of the order, has. Methods go by this, and not by its rule.
enum class Scope : unsigned char {
    port,          ///< Those at a vertex of the instance. Or a component's, which share its ports.
    vertex,        ///< Those at one of the caller's vertices, both ways under `duplex`.
    parallel,      ///< Those between two vertices.
    all,           ///< Every edge.
    clique,        ///< Any that exclude each other. More may exclude them all.
    chain,         ///< Some along a chain of the order.
    vertex_chain,  ///< The same at one vertex, whose distances the vertex's own gap stretches.
};

/// Where a resource or a group comes from.
struct Source {
    /// With `key`, for messages.
    Rule rule = Rule::ports;
    Scope scope = Scope::port;
    /// What the rule counts by, in the caller's ids: a vertex, plus the number of vertices for a
    /// receiver under `duplex`; an edge; a group of `conflicts`; a pair of `network`; a member. Or
    /// `none`.
    int key = none;
};

class Resources {
public:
    /// `users` must ascend. A resource that has room for all of them at once is left out.
    void add(Source source, int capacity, Span<EdgeId> users);

    /// Lists each edge's resources, once all are added.
    void index(int edge_count, Terminator& terminator);

    [[nodiscard]] int size() const { return count(capacities_); }
    /// The pairs of a resource and a user.
    [[nodiscard]] int use_count() const { return count(users_); }
    [[nodiscard]] Source source(Resource r) const { return sources_[r]; }
    [[nodiscard]] int capacity(Resource r) const { return capacities_[r]; }
    [[nodiscard]] Span<EdgeId> users(Resource r) const {
        return {users_.data() + first_users_[r], users_.data() + first_users_[r + 1]};
    }

    /// In the order in which they were added.
    [[nodiscard]] Span<Resource> of(EdgeId e) const {
        return {uses_.data() + first_uses_[e], uses_.data() + first_uses_[e + 1]};
    }
    /// Numbers the uses: that of `of(e)[i]` is `first_use(e) + i`.
    [[nodiscard]] int first_use(EdgeId e) const { return first_uses_[e]; }

private:
    std::vector<Source> sources_;
    std::vector<int> capacities_;
    std::vector<int> first_users_{0};
    std::vector<EdgeId> users_;
    std::vector<int> first_uses_;
    std::vector<Resource> uses_;
};

}  // namespace mec

#endif
