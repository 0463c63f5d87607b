// The way in: a caller's graph and weights, validated and turned into an instance.
#ifndef MEC_API_INPUT_H
#define MEC_API_INPUT_H

#include <mec/problem.h>
#include <mec/views.h>

#include <cmath>
#include <optional>
#include <string>

#include "model/instance.h"

namespace mec {

/// Throws `invalid_argument` unless the condition holds.
void require_argument(bool condition, const std::string& message);

inline void validate_max_colors(std::optional<int> max_colors) {
    require_argument(max_colors.value_or(0) >= 0, "`max_colors` must not be negative.");
}

inline void validate_gap(double gap) {
    require_argument(std::isfinite(gap) && gap >= 0.0, "`gap` must be finite and not negative.");
}

/// Throws `too_large`, `wrong_graph`, `invalid_argument` or `invalid_weights` unless the input is
/// a problem that has a cost.
void validate_input(const EdgeView& graph, const WeightView& weights, const Rules& rules);

/// Validates the input. A loop becomes an edge to a leaf of its own; under `duplex` each vertex
/// becomes a sender and a receiver. `origin(e)` is the edge's id in `graph`. The lists of
/// classes lose those from `max_colors` on. Under `keep_empty`, a weight of 0 becomes the least
/// positive one. A cycle in the order throws `infeasible`.
Instance make_instance(const EdgeView& graph, const WeightView& weights, const Rules& rules,
                       Terminator& terminator, std::optional<int> max_colors = std::nullopt);

/// A caller's class number for each edge, in the instance's order. Throws `invalid_coloring` unless
/// there is one for each edge, from `least` up to the limit on class numbers.
Coloring read_class_numbers(const Instance& instance, const std::vector<int>& numbers, int least);

}  // namespace mec

#endif
