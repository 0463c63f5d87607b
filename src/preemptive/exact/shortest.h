// The shortest schedule when rounds cost nothing, on any graph.
//
// Its length is the larger of the largest load and of 2 w(S) / (|S| - 1) over the odd sets S
// (Edmonds 1965). There are too many of those to watch. So rounds are peeled off as if there were
// none, until that gets stuck, which shows a set that no longer fits. The rounds are then taken
// back to the moment at which that set became tight, and the problem is cut in two there. A set
// that did not fit at the start raises the length, and is the proof that it has to.
#ifndef MEC_PREEMPTIVE_EXACT_SHORTEST_H
#define MEC_PREEMPTIVE_EXACT_SHORTEST_H

#include "preemptive/model/schedule.h"

namespace mec::preemptive {

struct Shortest {
    Schedule schedule;
    /// No schedule is shorter, even one that cuts ticks.
    double bound = 0.0;
};

/// The schedule meets the bound on a bipartite graph, and elsewhere up to a few ticks for each cut.
/// If `enough` is above the bound, it may take that long, and then needs fewer rounds. If it would
/// have more than about `most_pieces`, or the terminator stops it, it is valid but longer.
Shortest shortest_schedule(const Demands& demands, Time enough, Work most_pieces,
                           Terminator& terminator);

}  // namespace mec::preemptive

#endif
