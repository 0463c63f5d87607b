// The parts of the search for a split schedule. Each one's file tells how it works.
#ifndef MEC_PREEMPTIVE_SEARCH_SEARCH_H
#define MEC_PREEMPTIVE_SEARCH_SEARCH_H

#include <memory>

#include "preemptive/model/board.h"
#include "preemptive/model/task.h"

namespace mec::preemptive {

/// What no schedule goes below.
struct Floor {
    /// On the fabric at hand.
    double cost = 0.0;
    /// Of all rounds together.
    Time length = 0;
    int rounds = 0;
};

/// Given that no schedule is shorter than `shortest` on one switch, and in about `budget` work.
Floor floor_of(const Task& task, double shortest, Work budget, Terminator& terminator);

/// The techniques. They follow changes to the task's fabric and to the floor, which must outlive
/// them. Without a setup, the squeezer goes on to drop rounds once it is at the floor's cost.
std::unique_ptr<Technique<Board>> make_peeler(const Task& task, Terminator& terminator);
std::unique_ptr<Technique<Board>> make_squeezer(const Task& task, const Floor& floor,
                                                Terminator& terminator);

/// The squeezer has the memory for this schedule.
bool can_squeeze(const Task& task, const Schedule& schedule);

/// A valid schedule with these matchings, or some of them, and the best lengths, rounded to simple
/// fractions. If that takes more than `budget`, it is the schedule as given.
Schedule fit_lengths(Schedule schedule, const Task& task, Work budget, Terminator& terminator);

/// Gives each round, longest first, to the switch that ends soonest (Graham 1969).
Schedule deal_whole(Schedule schedule, const Fabric& fabric);

/// As much of the rounds as ends by `end`. It fills one switch after another, and cuts the round
/// that would pass the end (McNaughton 1959).
Schedule pack(Schedule rounds, const Fabric& fabric, double end, Terminator& terminator);

/// Packs all the rounds, to an early end: at most (the cost on one switch + (switches - 1) * setup)
/// / switches, plus a tick.
Schedule deal(const Schedule& schedule, const Fabric& fabric, Terminator& terminator);

}  // namespace mec::preemptive

#endif
