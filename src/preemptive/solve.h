// From a task to the pieces of a schedule, which are not checked yet.
#ifndef MEC_PREEMPTIVE_SOLVE_H
#define MEC_PREEMPTIVE_SOLVE_H

#include "preemptive/model/task.h"

namespace mec::preemptive {

/// Fills in the pieces, the bound, `optimal`, `unsplit_cost`, the techniques, and the stop reason
/// if that is `gap`. The rounds of the start are matchings.
PreemptiveResult solve(Task task, Terminator& terminator);

/// The same, for options that have a window.
PreemptiveResult serve_window(const Task& task, Terminator& terminator);

}  // namespace mec::preemptive

#endif
