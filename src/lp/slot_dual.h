// Turns any proposed dual solution of the slot program into a bound that is certain.
//
// Let each vertex charge a toll on each tier, with the tolls of a tier adding up to no more than
// its price. The edges of a class share no vertex, so the tolls at their ends add up to no more
// than the class costs. So every coloring costs at least the sum, over the edges, of the cheapest
// pair of tolls on a tier that the edge fits.
//
// The tolls are made whole numbers and cut to fit their prices, and the sum is taken in integers.
// A solver's error can weaken the bound, but never raise it past the optimum.
#ifndef MEC_LP_SLOT_DUAL_H
#define MEC_LP_SLOT_DUAL_H

#include "lp/slot_model.h"

namespace mec {

/// No coloring (within `max_slots`) costs less, whatever numbers `solution` holds.
Ticks certified_bound(const SlotModel& model, const SlotSolution& solution);

}  // namespace mec

#endif
