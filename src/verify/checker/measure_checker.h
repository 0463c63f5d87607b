// Counts the measures of a valid schedule from their definitions, on the caller's own input.
#ifndef MEC_VERIFY_CHECKER_MEASURE_CHECKER_H
#define MEC_VERIFY_CHECKER_MEASURE_CHECKER_H

#include <mec/refine.h>

#include <vector>

#include "verify/checker/checker.h"

namespace mec {

/// One for each of `options.minimize`. `verdict` is the coloring's, and `turned` has a flag for
/// each edge.
std::vector<double> count_measures(const EdgeView& graph, const WeightView& weights,
                                   const std::vector<int>& color, const std::vector<bool>& turned,
                                   const Verdict& verdict, const RefineOptions& options);

}  // namespace mec

#endif
