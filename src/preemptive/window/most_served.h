#ifndef MEC_PREEMPTIVE_WINDOW_MOST_SERVED_H
#define MEC_PREEMPTIVE_WINDOW_MOST_SERVED_H

#include "preemptive/model/task.h"

namespace mec::preemptive {

/// A bound on what a `window` of so many ticks serves of the `wanted` ticks of each edge. `plan`, a
/// copy of the demands, is cut down to what a good solution of its relaxation serves.
double most_served(const Task& task, double window, const std::vector<double>& wanted,
                   Demands& plan, Terminator& terminator);

}  // namespace mec::preemptive

#endif
