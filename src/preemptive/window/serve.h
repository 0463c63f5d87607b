// From an instance to the split schedule that serves most of it within a window.
//
// If everything may fit, it is scheduled as without a window. Otherwise rounds are built greedily,
// both for the demands and for what the bound's program serves of them, and the best are improved.
#ifndef MEC_PREEMPTIVE_WINDOW_SERVE_H
#define MEC_PREEMPTIVE_WINDOW_SERVE_H

#include "preemptive/solve.h"

namespace mec::preemptive {

/// As `solve`, for options that have a window. It gives one schedule.
Solution serve_window(const Instance& instance, const PreemptiveOptions& options,
                      Terminator& terminator);

}  // namespace mec::preemptive

#endif
