// Judges a coloring against the caller's own graph and weights.
//
// It shares no code with the methods, not even the instance, so a fault in unfolding loops and
// ports or in sorting edges cannot hide a fault in a result.
#ifndef MEC_VERIFY_CHECKER_CHECKER_H
#define MEC_VERIFY_CHECKER_CHECKER_H

#include <mec/problem.h>
#include <mec/result.h>
#include <mec/views.h>

#include <optional>
#include <vector>

#include "base/terminator.h"
#include "verify/checker/rule_checker.h"

namespace mec {

struct Verdict {
    std::optional<Breach> breach;
    /// The heaviest weight of each class that is not empty, by ascending color.
    std::vector<double> class_weights;
    /// Under `keep_empty`, the empty classes before the last, and what any class weighs at least.
    int empty_classes = 0;
    double empty_weight = 0.0;
    double cost = 0.0;
};

/// `color` has any integer for each edge, none negative under `keep_empty`, or it throws
/// `invalid_coloring`. The rest of the input must be valid. With a breach, the verdict holds
/// nothing else.
Verdict check_coloring(const EdgeView& graph, const WeightView& weights,
                       const std::vector<int>& color, const Rules& rules, Terminator& terminator);

/// `color` has an entry for each edge, negative if it is left out. The others must keep the rules,
/// and none of them may have to come after one that is left out. The input must be valid.
std::optional<Breach> find_partial_breach(const EdgeView& graph, const std::vector<int>& color,
                                          const Rules& rules, Terminator& terminator);

}  // namespace mec

#endif
