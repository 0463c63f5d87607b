// Who hosts each edge.
#ifndef MEC_REFINE_HOSTS_H
#define MEC_REFINE_HOSTS_H

#include "base/random.h"
#include "refine/refining.h"

namespace mec {

/// Gives the edges between each two vertices their mates. Where edges may turn, it turns as few as
/// it takes for each of the two to host half of them.
void pair_up(Refining& problem, Plan& plan);

/// The same classes, with hosts that have no more breaks. It stops at `fewest` of them.
Plan with_best_hosts(const Refining& problem, Plan plan, double fewest, Work budget, Random& random,
                     Terminator& terminator);

}  // namespace mec

#endif
