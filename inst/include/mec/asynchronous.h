// Scheduling without rounds: each edge runs whole, from a time of its own, after a setup of its
// own. That is file-transfer scheduling (Coffman, Garey, Johnson and LaPaugh 1985), and on a
// complete bipartite graph the open shop.
//
// `ports`, `max_size`, `distance`, `network`, `conflicts` and `members` limit what runs at one
// moment, setups included. Under `before` and `sequence`, an edge's setup begins after the other
// has ended. An edge that takes no time keeps only the order.
//
// Each function throws as `max_edge_coloring` does for the graph, weights and rules;
// `invalid_argument` for a rule that counts classes; `too_large` past `asynchronous_size_limit`;
// and `invalid_coloring`, with the edges at fault, for a `start` that is no schedule.
#ifndef MEC_ASYNCHRONOUS_H
#define MEC_ASYNCHRONOUS_H

#include <mec/control.h>
#include <mec/problem.h>
#include <mec/result.h>
#include <mec/timetable.h>
#include <mec/views.h>

#include <cstdint>
#include <vector>

namespace mec {

/// The most edges.
inline constexpr std::int64_t asynchronous_size_limit = 10'000'000;

struct AsynchronousOptions {
    Rules rules;
    Control control;
    /// Stop once cost <= (1 + gap) * lower_bound.
    double gap = 0.0;
    /// Empty, or a schedule to improve: an earlier result's `start`, or that of a coloring's
    /// `timetable`. The result is no longer. Times >= 0 that break the rules count as an order.
    std::vector<double> start;
};

struct AsynchronousResult {
    /// When each edge starts, which is after its setup. It ends its weight later.
    std::vector<double> start;
    /// The makespan: when the last edge ends.
    double cost = 0.0;
    double lower_bound = 0.0;
    /// cost / lower_bound - 1.
    double gap = 0.0;
    /// Proved: exactly for whole weights whose sum is below 2^53, and else up to a relative 1e-12.
    bool optimal = false;
    StopReason stop_reason = StopReason::finished;
    double seconds = 0.0;
    std::vector<TechniqueStatistics> techniques;
};

/// A short schedule that has passed a checker, and a lower bound. Without a time limit, the search
/// does about a second of work, and where the weights are nearly equal also that of
/// `max_edge_coloring`. Stopped early on a large graph, it returns the rounds of a greedy coloring.
AsynchronousResult asynchronous_schedule(const EdgeView& graph, const WeightView& weights,
                                         const AsynchronousOptions& options = {});

/// The makespan of the schedule in which the edges start at these times. Time O(m log m), plus the
/// size of the rules.
double asynchronous_cost(const EdgeView& graph, const WeightView& weights,
                         const std::vector<double>& start, const Rules& rules = {},
                         const Control& control = {});

/// Gives each edge of such a schedule a lane and its ports. It uses as few lanes as there are edges
/// at one moment, and the two ports of an edge need not be equal.
TimetableColumns asynchronous_timetable(const EdgeView& graph, const WeightView& weights,
                                        const std::vector<double>& start, const Rules& rules = {},
                                        const Control& control = {});

}  // namespace mec

#endif
