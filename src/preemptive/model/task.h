// A caller's problem in ticks, and the way between its schedules and the pieces that a caller sees.
#ifndef MEC_PREEMPTIVE_MODEL_TASK_H
#define MEC_PREEMPTIVE_MODEL_TASK_H

#include <mec/preemptive.h>

#include <vector>

#include "model/shape.h"
#include "preemptive/model/clock.h"

namespace mec::preemptive {

struct Task {
    /// The instance is plain and has an edge above 0, and the options are valid.
    Task(const Instance& instance, const PreemptiveOptions& options, Terminator& terminator);

    /// The pieces of a trimmed schedule, by the caller's edges.
    ///
    /// An edge fills its longest rounds first. Its amounts are multiples of its weight's last
    /// binary digit, so they add up to it exactly, in any order. Dust goes to the piece before it,
    /// and a round that has nothing else vanishes.
    [[nodiscard]] std::vector<Piece> pieces_of(Schedule schedule, Terminator& terminator) const;

    /// The other way, for pieces whose rounds are matchings, whatever their amounts.
    [[nodiscard]] Schedule schedule_of(const std::vector<Piece>& pieces) const;

    const Instance& instance;
    const PreemptiveOptions& options;
    Shape shape;
    Clock clock;
    /// The instance's edges above 0, which are its first.
    Demands demands;
    Fabric fabric;
};

/// Drops the empty pieces and sorts the others by edge. Numbers the switches in use from 0, and the
/// rounds of each.
void renumber(std::vector<Piece>& pieces);

}  // namespace mec::preemptive

#endif
