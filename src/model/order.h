// Every order rule is one idea: a least distance between the classes of two edges, ordered or not.
//
// Pairs would take quadratic memory, so distances are stated between sets of edges, the groups. Two
// edges of a group are at least its gap apart, either way round. Each edge of the next group comes
// at least the lag after each edge of this one. Groups that follow each other so are a chain.
#ifndef MEC_MODEL_ORDER_H
#define MEC_MODEL_ORDER_H

#include <algorithm>
#include <vector>

#include "model/resources.h"

namespace mec {

using OrderGroup = int;

/// An edge lies at least `before` classes before its partner, or at least `after` classes after it.
struct Distance {
    /// Rules a side out.
    static constexpr int never = 1 << 30;

    int before = never;
    int after = never;

    [[nodiscard]] bool holds(Color own, Color partner) const {
        return partner - own >= before || own - partner >= after;
    }
};

class Order {
public:
    /// There must be a member. A `lag` of 0 ends the chain, and the lags of one chain are equal. A
    /// `gap` of 1 must follow from the resources, and only serves the bounds.
    void add(Source source, Span<EdgeId> members, int gap, int lag);

    /// Lists each edge's groups and sorts the edges, once all groups are added.
    void index(int edge_count, Terminator& terminator);

    /// The same rules on some edges alone. `ids` has each edge's new id, or `none`.
    [[nodiscard]] Order of_edges(const std::vector<EdgeId>& ids) const;
    [[nodiscard]] Order without(Rule rule) const;

    [[nodiscard]] int size() const { return groups_.size(); }
    [[nodiscard]] Source source(OrderGroup t) const { return groups_.source(t); }
    [[nodiscard]] Span<EdgeId> members(OrderGroup t) const { return groups_.users(t); }
    [[nodiscard]] int gap(OrderGroup t) const { return distances_[t].gap; }
    /// To group t + 1, and from group t - 1. It is 0 at the ends of a chain.
    [[nodiscard]] int lag(OrderGroup t) const { return distances_[t].lag; }
    [[nodiscard]] int lag_into(OrderGroup t) const { return t > 0 ? lag(t - 1) : 0; }
    /// The largest gap or lag, and at least 1.
    [[nodiscard]] int longest() const { return longest_; }
    /// Some group has a lag.
    [[nodiscard]] bool has_chains() const { return has_chains_; }

    [[nodiscard]] Span<OrderGroup> of(EdgeId e) const {
        return size() > 0 ? groups_.of(e) : Span<OrderGroup>(nullptr, nullptr);
    }
    /// Each edge after all that must come before it. It lacks those on or after a cycle, which no
    /// instance has. Empty if there is no group.
    [[nodiscard]] const std::vector<EdgeId>& sorted() const { return sorted_; }

    /// Calls `visit(partner, distance)` for each edge from which `e` must keep a distance, perhaps
    /// more than once. Returns the number of calls, which is the size of the groups around `e`.
    template <class Visit>
    Work visit_partners(EdgeId e, Visit visit) const {
        Work calls = 0;
        const auto visit_group = [&](OrderGroup t, Distance distance) {
            for (const EdgeId partner : members(t)) {
                if (partner != e) visit(partner, distance);
            }
            calls += count(members(t));
        };
        for (const OrderGroup t : of(e)) {
            if (lag_into(t) > 0) visit_group(t - 1, {Distance::never, lag_into(t)});
            if (lag(t) > 0) visit_group(t + 1, {lag(t), Distance::never});
            if (gap(t) > 1) visit_group(t, {gap(t), gap(t)});
        }
        return calls;
    }

    /// Whether `e` in class `c` keeps its distance from all edges that have a color.
    [[nodiscard]] bool allows(EdgeId e, Color c, const Coloring& coloring) const;

private:
    struct Distances {
        int gap;
        int lag;
    };

    void sort_edges(int edge_count, Terminator& terminator);

    /// Only its lists of users and of uses serve here.
    Resources groups_;
    std::vector<Distances> distances_;
    std::vector<EdgeId> sorted_;
    int longest_ = 1;
    bool has_chains_ = false;
};

}  // namespace mec

#endif
