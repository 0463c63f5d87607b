#ifndef MEC_LOWER_BOUND_H
#define MEC_LOWER_BOUND_H

#include <mec/control.h>
#include <mec/options.h>
#include <mec/problem.h>
#include <mec/views.h>

#include <optional>

namespace mec {

/// A cost that no coloring with at most `max_colors` classes goes below.
///
/// Throws `Error`: `invalid_weights`, `invalid_argument`, `wrong_graph`, `too_large`,
/// `library_failure` if GLPK fails, and `infeasible` if counting shows that `max_colors` is too
/// few.
double lower_bound(const EdgeView& graph, const WeightView& weights,
                   BoundMethod method = BoundMethod::degree, const Rules& rules = {},
                   const Control& control = {}, std::optional<int> max_colors = {});

}  // namespace mec

#endif
