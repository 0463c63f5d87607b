#ifndef MEC_ASYNCHRONOUS_SOLVE_H
#define MEC_ASYNCHRONOUS_SOLVE_H

#include <mec/result.h>

#include <vector>

#include "asynchronous/shop.h"

namespace mec::asynchronous {

struct Solution {
    Plan plan;
    Time bound = 0;
    bool reached_gap = false;
    std::vector<TechniqueStatistics> techniques;
};

/// Searches for the least makespan, until that is within `gap` of the bound. `start` is empty, or
/// a list of the edges to begin with. Without a time limit the work is bounded.
Solution solve(const Shop& shop, const std::vector<EdgeId>& start, double gap,
               Terminator& terminator);

}  // namespace mec::asynchronous

#endif
