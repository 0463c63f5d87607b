// Rounds that fit in a given time, taken away one by one.
//
// A vertex's slack is the time that is left less its load. A round uses slack up where it leaves a
// vertex idle, so it must match the vertices that have none. On a bipartite graph it always can.
// A vertex risks only a part of its slack on one round, because while it has some it can finish
// edges that are shorter than the round, and that is what keeps the rounds few.
#ifndef MEC_PREEMPTIVE_EXACT_PEEL_H
#define MEC_PREEMPTIVE_EXACT_PEEL_H

#include <vector>

#include "preemptive/model/schedule.h"

namespace mec::preemptive {

struct Peeling {
    /// Each finishes an edge or takes a vertex's last slack, so there are at most m + n.
    Schedule rounds;
    /// Empty if the rounds serve the demands. Else what they leave of the edges within one of these
    /// odd sets does not fit in the time that they leave.
    std::vector<std::vector<Vertex>> odd_sets;
};

/// No load may be above `time`. Past `most_pieces`, or once the terminator stops it, the rest is
/// served whole, and late.
Peeling peel(const Demands& demands, Time time, Work most_pieces, Terminator& terminator);

}  // namespace mec::preemptive

#endif
