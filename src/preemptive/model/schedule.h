// A schedule as the methods hand it around. It has no amounts: an edge is served if the lengths of
// its rounds add up to its need, or more.
#ifndef MEC_PREEMPTIVE_MODEL_SCHEDULE_H
#define MEC_PREEMPTIVE_MODEL_SCHEDULE_H

#include <vector>

#include "base/terminator.h"
#include "preemptive/model/demands.h"

namespace mec::preemptive {

struct Round {
    Time length = 0;
    /// A matching.
    std::vector<EdgeId> edges;
    int on_switch = 0;
};

using Schedule = std::vector<Round>;

/// When the last switch ends, in ticks.
double cost_of(const Schedule& schedule, const Fabric& fabric);

/// The lengths of all rounds together.
Time length_of(const Schedule& schedule);

/// That sum is far from overflowing, as it is for the schedule of first fit.
bool is_countable(const Schedule& schedule);

/// The same rounds, one after another.
Schedule on_one_switch(Schedule schedule);

Work piece_count(const Schedule& schedule);

/// A round for each class. The coloring may go on past the demands' edges.
Schedule whole_rounds(const Demands& demands, const Coloring& coloring);

/// What each edge still needs.
std::vector<Time> left_after(const Demands& demands, const Schedule& rounds);

/// `rounds`, and then rounds that serve what is `left` of each edge without a cut, by first fit.
Schedule serve_whole(Schedule rounds, const Demands& demands, const std::vector<Time>& left,
                     Terminator& terminator);

/// Takes away the pieces, the time and the rounds that no edge needs, and puts the longest rounds
/// first. An edge that is not served in full loses nothing.
void trim(Schedule& schedule, const Demands& demands);

}  // namespace mec::preemptive

#endif
