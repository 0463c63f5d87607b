#ifndef MEC_PARTIAL_H
#define MEC_PARTIAL_H

#include <mec/control.h>
#include <mec/problem.h>
#include <mec/result.h>
#include <mec/views.h>

#include <optional>
#include <vector>

namespace mec {

/// In place of a class, for an edge that has none.
inline constexpr int left_out = -1;

struct PartialOptions {
    /// `setup` must be 0. An edge that is left out still joins others under `distance` = 2.
    Rules rules;
    Control control;
    /// Only the classes below this may be used. It must be given.
    int max_colors = 0;
    /// A class or `left_out` for each edge. It must keep the rules, and may have too many classes.
    std::optional<std::vector<int>> start;
    /// Stop once `upper_bound <= (1 + gap) * value`.
    double gap = 0.0;
};

/// A coloring of some of the edges that has passed the checker, and what is proved about it.
struct PartialResult {
    /// The class of each edge, or `left_out`.
    std::vector<int> color;
    /// The sum of the weights of the edges that have a class.
    double value = 0.0;
    double upper_bound = 0.0;
    /// `upper_bound / value - 1`, and 0 when both are 0.
    double gap = 0.0;
    /// Proved: exactly for whole weights up to 2^53, and else up to a relative 1e-12.
    bool optimal = false;
    StopReason stop_reason = StopReason::finished;
    double seconds = 0.0;
};

/// Colors the edges of greatest total weight that fit into `max_colors` classes: without rules, the
/// heaviest k disjoint matchings. An edge is left out if one is that must come before it.
///
/// Throws as `max_edge_coloring` does, but `infeasible` only for a cycle in the order.
PartialResult partial_edge_coloring(const EdgeView& graph, const WeightView& weights,
                                    const PartialOptions& options);

/// Checks such a coloring from anywhere, and returns its value. Throws `invalid_coloring`.
double partial_value(const EdgeView& graph, const WeightView& weights,
                     const std::vector<int>& color, const Rules& rules = {});

}  // namespace mec

#endif
