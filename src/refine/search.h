#ifndef MEC_REFINE_SEARCH_H
#define MEC_REFINE_SEARCH_H

#include "refine/refining.h"

namespace mec {

/// A plan that is no worse than `start`, which must keep the rules and the ceiling. It ends early
/// for a measure that meets its bound. Without a time limit it does `effort` times its usual work.
Plan refined_plan(const Refining& problem, const Plan& start, const Values& bounds, double effort,
                  Terminator& terminator);

}  // namespace mec

#endif
