#ifndef MEC_PREEMPTIVE_WINDOW_MOST_SERVED_H
#define MEC_PREEMPTIVE_WINDOW_MOST_SERVED_H

#include "preemptive/model/task.h"

namespace mec::preemptive {

/// A bound on what a `window` of so many ticks serves of the `wanted` ticks of each edge. `plan`, a
/// copy of the demands, is cut down to what a good solution of its relaxation serves.
double most_served(const Task& task, double window, const std::vector<double>& wanted,
                   Demands& plan, Terminator& terminator);

/// What prices on the rounds' lengths tell of a good schedule.
struct Outline {
    double bound = 0.0;
    /// The share of each edge's worth that its places in the rounds cost. It is low for an edge
    /// that will find room anyway.
    std::vector<double> scarcity;
    /// Rounds without edges, longest first, that fill the window.
    std::vector<Schedule> starts;
};

/// Tightens a `bound`. Without a setup, or on a problem too large to price, it tells nothing new.
Outline price_lengths(const Task& task, double window, const std::vector<double>& wanted,
                      double bound, Terminator& terminator);

}  // namespace mec::preemptive

#endif
