// An odd set S is tight if its edges need all the time there is: every round must then hold
// (|S| - 1) / 2 of them, so at most one edge leaves S in a round. The problem falls into two: one
// in which S is a single vertex, and one in which all the rest is. Their schedules fit together
// along the edges that leave S.
#ifndef MEC_PREEMPTIVE_EXACT_TIGHT_CUT_H
#define MEC_PREEMPTIVE_EXACT_TIGHT_CUT_H

#include <vector>

#include "preemptive/model/schedule.h"

namespace mec::preemptive {

class TightCut {
public:
    enum Side { outside, inside };

    /// `left` is what each edge still needs, and may be 0.
    TightCut(const Demands& demands, const std::vector<Time>& left, const std::vector<Vertex>& set,
             Time time);

    /// The other side is its vertex 0. Inside, edges to that vertex also stand for idle time.
    [[nodiscard]] const Demands& part(Side side) const { return parts_[side].demands; }

    /// The odd set of the whole that is as full as this odd set of a part.
    [[nodiscard]] std::vector<Vertex> lift(Side side, const std::vector<Vertex>& set) const;

    /// A schedule of the whole. It is as long as the longer of the two, up to the set's slack.
    [[nodiscard]] Schedule join(const Schedule& outer, const Schedule& inner) const;

private:
    struct Part {
        Demands demands{1, {}, {}};
        /// Those of the whole, or `none`.
        std::vector<Vertex> vertices{none};
        std::vector<EdgeId> edges;
    };

    /// Gives every vertex inside the load `time`, as far as whole ticks allow.
    void fill_inside(Time time);

    /// A part's rounds in the edges of the whole, by the edge that crosses the cut. The rounds that
    /// have none come last.
    [[nodiscard]] std::vector<Schedule> by_crossing(Side side, const Schedule& schedule) const;

    std::vector<Part> parts_;
    /// In ascending order.
    std::vector<EdgeId> crossing_;
};

}  // namespace mec::preemptive

#endif
