// Between a schedule in ticks and the pieces that a caller sees.
#ifndef MEC_PREEMPTIVE_MODEL_PIECES_H
#define MEC_PREEMPTIVE_MODEL_PIECES_H

#include <mec/preemptive.h>

#include <vector>

#include "model/instance.h"
#include "preemptive/model/clock.h"
#include "preemptive/model/schedule.h"

namespace mec::preemptive {

/// The pieces of a schedule, by the caller's edges. The demands are the first edges of `instance`.
///
/// An edge fills its longest rounds first. Its amounts are multiples of its weight's last binary
/// digit, so they add up to it exactly, in any order. Dust goes to the piece before it, and a round
/// that has nothing else vanishes.
std::vector<Piece> pieces_of(Schedule schedule, const Demands& demands, const Instance& instance,
                             const Clock& clock, Terminator& terminator);

/// Drops the empty pieces and sorts the others by edge. Numbers the switches in use from 0, and the
/// rounds of each.
void renumber(std::vector<Piece>& pieces);

/// The other way, for pieces that have passed the checker and `renumber`.
Schedule schedule_of(const std::vector<Piece>& pieces, const Demands& demands,
                     const Instance& instance, const Clock& clock);

}  // namespace mec::preemptive

#endif
