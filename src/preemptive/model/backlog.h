// What is left of the demands while rounds are taken away one by one.
#ifndef MEC_PREEMPTIVE_MODEL_BACKLOG_H
#define MEC_PREEMPTIVE_MODEL_BACKLOG_H

#include <vector>

#include "preemptive/model/schedule.h"

namespace mec::preemptive {

/// An edge as one of its ends sees it.
struct Arc {
    Time left = 0;
    EdgeId edge = none;
    Vertex to = none;
};

class Backlog {
public:
    /// Both must outlive this.
    Backlog(const Demands& demands, Terminator& terminator);

    /// A time limit, if any, is long enough to make one and to go on from it.
    static bool is_affordable(const Demands& demands, const Terminator& terminator) {
        return demands.edge_count() <= 1e7 * terminator.time_limit().value_or(1.0);
    }

    [[nodiscard]] int vertex_count() const { return demands_->vertex_count; }
    [[nodiscard]] const Edge& ends(EdgeId e) const { return demands_->ends[e]; }
    [[nodiscard]] Time left(EdgeId e) const { return left_[e]; }
    [[nodiscard]] Time load(Vertex v) const { return loads_[v]; }
    /// The edges at `v` that have something left, those with most first.
    [[nodiscard]] const std::vector<Arc>& arcs(Vertex v) const { return arcs_[v]; }
    /// The place among them of the first that a round of `length` would finish.
    [[nodiscard]] int first_within(Vertex v, Time length) const;
    /// The vertices that have such an edge.
    [[nodiscard]] const std::vector<Vertex>& busy() const { return busy_; }

    void serve(const Round& round);

private:
    void lower(Vertex v, EdgeId e, Time left);

    const Demands* demands_;
    Terminator* terminator_;
    std::vector<Time> left_;
    std::vector<Time> loads_;
    std::vector<std::vector<Arc>> arcs_;
    std::vector<Vertex> busy_;
};

}  // namespace mec::preemptive

#endif
