// A long round that wastes no more of any vertex's time than the vertex can spare.
//
// For a round of length L, a vertex that cannot spare L must be matched, and an edge may be used if
// both its ends can spare the time for which it would be done early. Such a matching is grown by
// Edmonds' search from each vertex that needs it. Where the search fails, L falls. Boost's search
// can neither prefer some vertices nor tell why it failed, and shortest.h needs the reason.
#ifndef MEC_PREEMPTIVE_EXACT_COVERING_MATCHER_H
#define MEC_PREEMPTIVE_EXACT_COVERING_MATCHER_H

#include <optional>
#include <vector>

#include "preemptive/model/backlog.h"

namespace mec::preemptive {

class CoveringMatcher {
public:
    /// Both must outlive this.
    CoveringMatcher(const Backlog& backlog, Terminator& terminator);

    /// A maximal matching, with a length within a few percent of the longest that `spare` allows.
    /// Nothing if no matching covers the busy vertices that can spare nothing.
    std::optional<Round> match(const std::vector<Time>& spare);

    /// After a failure, odd sets of vertices that can spare nothing. Their edges to the outside
    /// lead to fewer vertices than there are sets (Tutte 1947).
    [[nodiscard]] std::vector<std::vector<Vertex>> odd_components() const;

private:
    struct Node {
        EdgeId matched = none;
        /// The edge by which the search came.
        EdgeId reached_by = none;
        /// Of its blossom.
        Vertex base = none;
        bool outer = false;
        /// For walks to the root.
        Work visit = 0;
    };

    [[nodiscard]] Time spare(Vertex v) const { return (*spare_)[v]; }
    [[nodiscard]] Vertex across(EdgeId e, Vertex v) const { return backlog_.ends(e).other(v); }
    [[nodiscard]] Vertex mate(Vertex v) const { return across(nodes_[v].matched, v); }

    bool cover_all(const std::vector<Vertex>& order);
    void match_greedily(Vertex v);
    bool cover(Vertex root);
    void reach(Vertex v);
    void make_outer(Vertex v);
    void shrink_blossom(Vertex u, Vertex v, EdgeId bridge);
    void augment_to(Vertex v);

    const Backlog& backlog_;
    Terminator& terminator_;
    const std::vector<Time>* spare_ = nullptr;
    Time length_ = 0;
    /// No length above this would let the last search go further.
    Time next_length_ = 0;
    std::vector<Node> nodes_;
    std::vector<Vertex> tree_;
    std::vector<Vertex> queue_;
    Work visits_ = 0;
};

}  // namespace mec::preemptive

#endif
