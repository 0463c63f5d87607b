// Between a schedule in ticks and the pieces that a caller sees.
#ifndef MEC_PREEMPTIVE_MODEL_PIECES_H
#define MEC_PREEMPTIVE_MODEL_PIECES_H

#include <mec/preemptive.h>

#include <vector>

#include "model/instance.h"
#include "preemptive/model/clock.h"
#include "preemptive/model/schedule.h"

namespace mec::preemptive {

Clock clock_for(const Instance& instance, const PreemptiveOptions& options, bool bipartite);

/// The edges above 0, which are the first.
Demands demands_of(const Instance& instance, const PreemptiveOptions& options, const Clock& clock);

/// The pieces of a schedule, by the caller's edges. The demands are the first edges of `instance`.
///
/// An edge fills its longest rounds first. Its amounts are multiples of its weight's last binary
/// digit, so they add up to it exactly, in any order. Dust goes to the piece before it, and a round
/// that has nothing else vanishes. `in_window`, all rounds together grow by no more than dust.
std::vector<Piece> pieces_of(Schedule schedule, const Demands& demands, const Instance& instance,
                             const Clock& clock, Terminator& terminator, bool in_window = false);

/// Drops the empty pieces and sorts the others by edge. Numbers the switches in use from 0, and the
/// rounds of each.
void renumber(std::vector<Piece>& pieces);

/// The other way, for pieces that have passed the checker and `renumber`. If they are `complete`,
/// each edge's last piece makes up for rounding.
Schedule schedule_of(const std::vector<Piece>& pieces, const Demands& demands,
                     const Instance& instance, const Clock& clock, bool complete = true);

}  // namespace mec::preemptive

#endif
