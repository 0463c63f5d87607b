// From an instance to split schedules and a bound.
//
// The rounds are found for one switch: by the exact method if they cost nothing, and else by a
// portfolio that starts from a coloring. For several switches they are then dealt out, and the
// portfolio goes on there.
#ifndef MEC_PREEMPTIVE_SOLVE_H
#define MEC_PREEMPTIVE_SOLVE_H

#include <mec/preemptive.h>

#include <vector>

#include "base/terminator.h"
#include "model/instance.h"

namespace mec::preemptive {

struct Solution {
    /// One that cuts no edge, and then the best, if that is another. Neither is checked yet.
    std::vector<std::vector<Piece>> schedules;
    /// On the cost, or with a window on what is served.
    double bound = 0.0;
    /// Of the last.
    bool optimal = false;
    bool reached_gap = false;
    std::vector<TechniqueStatistics> techniques;
};

/// The instance is plain and has an edge above 0. The options are valid, and their start has passed
/// `renumber`.
Solution solve(const Instance& instance, const PreemptiveOptions& options, Terminator& terminator);

}  // namespace mec::preemptive

#endif
