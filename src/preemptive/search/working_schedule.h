// A schedule that can be changed quickly, and that may leave edges short of their need.
#ifndef MEC_PREEMPTIVE_SEARCH_WORKING_SCHEDULE_H
#define MEC_PREEMPTIVE_SEARCH_WORKING_SCHEDULE_H

#include <cstddef>
#include <vector>

#include "base/indexed_sets.h"
#include "preemptive/model/schedule.h"

namespace mec::preemptive {

class WorkingSchedule {
public:
    /// The demands must outlive this. Memory is O(vertices * rounds).
    WorkingSchedule(const Demands& demands, const Schedule& schedule);

    [[nodiscard]] Schedule schedule() const { return trimmed(rounds_, *demands_); }

    [[nodiscard]] const Edge& ends(EdgeId e) const { return demands_->ends[e]; }
    [[nodiscard]] int round_count() const { return count(rounds_); }
    [[nodiscard]] const Schedule& rounds() const { return rounds_; }
    [[nodiscard]] const Round& round(int r) const { return rounds_[r]; }
    [[nodiscard]] Time length(int r) const { return lengths_[r]; }
    /// The edge that `v` has in round `r`, or `none`.
    [[nodiscard]] EdgeId at(Vertex v, int r) const { return at_[cell(v, r)]; }
    [[nodiscard]] bool runs_in(EdgeId e, int r) const { return at(ends(e).u, r) == e; }
    /// The lengths of an edge's rounds, less its need.
    [[nodiscard]] Time surplus(EdgeId e) const { return surplus_[e]; }
    /// Those whose surplus is below 0.
    [[nodiscard]] const std::vector<EdgeId>& short_edges() const { return short_[0]; }
    /// The work of copying it.
    [[nodiscard]] Work size() const { return Work{count(at_)} / 4 + count(surplus_); }

    /// Both ends must be free in the round.
    void place(EdgeId e, int r);
    void lift(EdgeId e, int r);
    void set_length(int r, Time length);

    /// There is room for one more round.
    [[nodiscard]] bool has_room() const { return round_count() < stride_; }
    /// Adds an empty round of length 0, and returns its number.
    int add_round(int on_switch);
    /// The last round takes its number.
    void remove_round(int r);

private:
    [[nodiscard]] std::size_t cell(Vertex v, int r) const {
        return static_cast<std::size_t>(v) * stride_ + r;
    }
    void credit(EdgeId e, Time time);

    const Demands* demands_;
    int stride_;
    Schedule rounds_;
    /// Again, side by side for the inner loops.
    std::vector<Time> lengths_;
    std::vector<EdgeId> at_;
    /// In the cell of an edge's first end, its place in the round's edges.
    std::vector<int> places_;
    std::vector<Time> surplus_;
    IndexedSets short_;
};

}  // namespace mec::preemptive

#endif
