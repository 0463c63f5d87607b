#ifndef MEC_MODEL_OUTCOME_H
#define MEC_MODEL_OUTCOME_H

#include <mec/result.h>

#include <optional>
#include <vector>

#include "base/types.h"

namespace mec {

/// What a method hands back. The degree bound, and the optimality that follows from meeting it,
/// are added afterwards for every method.
struct Outcome {
    Coloring coloring;
    /// Only where the caller needs it before the checker has counted it.
    double cost = 0.0;
    std::optional<double> guarantee;
    /// The terminator ended the method before it had done its work.
    bool cut_short = false;
    /// A bound of the method's own.
    double lower_bound = 0.0;
    /// The most that it proved with odd sets, and with those or the linear program. The rest of its
    /// bound is the work of searching.
    double odd_set_bound = 0.0;
    double lp_bound = 0.0;
    /// Set only on a comparison in `Ticks`, never on one of doubles.
    bool optimal = false;
    bool reached_gap = false;
    std::vector<TracePoint> trace;
    std::vector<TechniqueStatistics> techniques;
};

}  // namespace mec

#endif
