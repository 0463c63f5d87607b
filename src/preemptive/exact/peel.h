// Schedules from which rounds are peeled one by one. Each function's file tells how it works.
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

/// How a peeling weighs few rounds against idle time.
struct Thrift {
    /// What a round is reckoned to cost, in ticks.
    double setup = 0.0;
    /// A vertex may always idle for so many setups in a round.
    double waste = 0.5;
    /// Of a slack s, a vertex of d edges risks so many times s / sqrt(d) on a round, and
    /// more as setups are a larger share of its load.
    double risk = 1.0;
};

/// Past so many pieces, or once the terminator has counted up to `end` or says stop, the rest is
/// served whole, and late.
struct Effort {
    Work pieces = 0;
    Work end = 0;
};

/// Rounds that fit in `time`, or in the largest load. With a setup it takes the time that it must,
/// and never gets stuck.
Peeling peel(const Demands& demands, Time time, Thrift thrift, Effort effort,
             Terminator& terminator);

struct Shortest {
    Schedule schedule;
    /// No schedule is shorter, even one that cuts ticks.
    double bound = 0.0;
};

/// The schedule meets the bound on a bipartite graph, and elsewhere up to a few ticks for each cut.
/// If `enough` is above the bound, it may take that long, and then needs fewer rounds.
Shortest shortest_schedule(const Demands& demands, Time enough, Effort effort,
                           Terminator& terminator);

}  // namespace mec::preemptive

#endif
