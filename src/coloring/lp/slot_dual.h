// Turns any proposed dual solution of the slot program into a bound that is certain.
//
// Let each resource charge a multiplier on each tier, so that a tier's multipliers, each times its
// resource's capacity, add up to no more than its price. Between two tiers, let multipliers be
// linear in the price; the same then holds there. The edges of a class then pay no more than the
// class costs. So every coloring costs at least the sum, over the edges, of the least that each can
// pay at a price that it fits. That least is on a tier, or at the edge's own price.
//
// The multipliers are made whole numbers and cut to fit their prices, and the sum is taken in
// integers. A solver's error can weaken the bound, but never raise it past the optimum.
#ifndef MEC_COLORING_LP_SLOT_DUAL_H
#define MEC_COLORING_LP_SLOT_DUAL_H

#include <optional>
#include <vector>

#include "coloring/lp/kinds_model.h"

namespace mec {

/// No coloring (within the limits) costs less, whatever numbers `solution` holds.
Ticks certified_bound(const SlotModel& model, const SlotSolution& solution);
/// With a solution for each kind of class. An edge pays its least over the kinds that it may take.
Ticks certified_bound(const KindsModel& model, const std::vector<SlotSolution>& solutions);

/// The whole numbers behind such a bound.
struct WholeDual {
    Ticks bound = 0;
    /// The multipliers count in 2^-shift ticks.
    int shift = 0;
    /// Laid out as a solution's.
    std::vector<Ticks> multipliers;
};

/// With no more digits than it takes to keep the certified bound, or `enough` if that is less.
/// Nothing if the limits' multipliers are so large that the unit would be above a tick.
std::optional<WholeDual> whole_dual(const SlotModel& model, const SlotSolution& solution,
                                    Ticks enough);

}  // namespace mec

#endif
