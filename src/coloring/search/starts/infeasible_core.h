// Says why rules cannot be met: a few edges that have no coloring even on their own, and the rules
// that it takes to show that.
//
// It takes ever more edges around the place of the trouble until they are refuted, and then drops
// edges and rules for as long as the rest stays refuted.
#ifndef MEC_COLORING_SEARCH_STARTS_INFEASIBLE_CORE_H
#define MEC_COLORING_SEARCH_STARTS_INFEASIBLE_CORE_H

#include <optional>

#include "model/instance.h"

namespace mec {

/// Any coloring of an instance that is not plain. Throws `undecided` if the budget or the time ends
/// first, and `infeasible` with such edges and rules. The work on those is bounded, so that a hard
/// case keeps more edges.
Coloring color_within_rules(const Instance& instance, std::optional<int> max_colors, Work budget,
                            Terminator& terminator);

/// Throws `infeasible` for an instance that is known to have no coloring, when there is no time
/// left to look for such edges. `least_colors` is a lower bound.
[[noreturn]] void refuse_in_haste(const Instance& instance, std::optional<int> max_colors,
                                  int least_colors);

}  // namespace mec

#endif
