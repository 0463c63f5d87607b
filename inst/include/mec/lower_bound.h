#ifndef MEC_LOWER_BOUND_H
#define MEC_LOWER_BOUND_H

#include <mec/control.h>
#include <mec/options.h>
#include <mec/problem.h>
#include <mec/views.h>

namespace mec {

/// A cost that no coloring goes below.
///
/// Throws `Error`: `invalid_weights`, `invalid_argument`, `wrong_graph`, `too_large`, and
/// `library_failure` if GLPK fails.
double lower_bound(const EdgeView& graph, const WeightView& weights,
                   BoundMethod method = BoundMethod::degree, const Rules& rules = {},
                   const Control& control = {});

}  // namespace mec

#endif
