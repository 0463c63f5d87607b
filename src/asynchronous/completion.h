// Another objective on the same lists: the sum of each edge's end times its priority.
#ifndef MEC_ASYNCHRONOUS_COMPLETION_H
#define MEC_ASYNCHRONOUS_COMPLETION_H

#include <vector>

#include "asynchronous/shop.h"

namespace mec::asynchronous {

/// Anneals from the schedule of `list`, among those whose makespan is at most `longest`, and stops
/// early at `bound`. Those two are in the weights' unit. Without a time limit the work is bounded.
Plan complete_sooner(const Shop& shop, const std::vector<EdgeId>& list,
                     const std::vector<double>& priority, double longest, double bound,
                     Terminator& terminator);

}  // namespace mec::asynchronous

#endif
