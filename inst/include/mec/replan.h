#ifndef MEC_REPLAN_H
#define MEC_REPLAN_H

#include <mec/control.h>
#include <mec/problem.h>
#include <mec/result.h>
#include <mec/views.h>

#include <cstdint>
#include <optional>
#include <vector>

namespace mec {

/// In place of a previous class, for an edge that the old schedule did not have.
inline constexpr int new_edge = -1;

struct ReplanOptions {
    /// They speak of the changed graph.
    Rules rules;
    /// The schedule from scratch gets up to half of a time limit.
    Control control;
    /// Only the classes below this may be used.
    std::optional<int> max_colors;
    /// The classes below this have run: they keep their edges and take no others.
    int done = 0;
    /// The share by which the cost may be above that of the best schedule found from scratch.
    /// Infinity allows any cost.
    double slack = 0.02;
    /// Empty, or under `done` for each edge the first class that it may take, unless it has run.
    /// That lets finished edges which the graph leaves out hold the others back.
    std::vector<int> earliest;
};

/// Its classes keep their numbers, so some may be empty. `lower_bound` and `optimal` speak of the
/// cost, among the schedules that keep the classes which have run. `trace` and `techniques` are
/// those of the schedule from scratch.
struct Replanned : Result {
    /// The old edges whose class has changed, ascending.
    std::vector<std::int64_t> moved;
};

/// Schedules a changed graph within `slack` of a schedule from scratch, and moves as few edges from
/// their previous class as it can find. That number is not proved to be the least.
///
/// `previous` has for each edge of `graph` its class in the old schedule, or `new_edge`. It need
/// not keep the rules.
///
/// Throws as `max_edge_coloring` does; `invalid_coloring` for a `previous` of the wrong length or
/// out of range; and `infeasible` with their edges if the classes that have run break a rule.
Replanned replan(const EdgeView& graph, const WeightView& weights, const std::vector<int>& previous,
                 const ReplanOptions& options = {});

}  // namespace mec

#endif
