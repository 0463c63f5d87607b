#ifndef MEC_CHECK_H
#define MEC_CHECK_H

#include <mec/control.h>
#include <mec/problem.h>
#include <mec/result.h>
#include <mec/views.h>

#include <optional>
#include <vector>

namespace mec {

/// Finds a clash in `color`, which has any integer for each edge. Nothing if it keeps all rules.
/// It always finishes, unless `control.should_stop` throws.
///
/// Throws `Error`: `invalid_coloring` for a wrong length or, under `keep_empty`, a negative color;
/// `wrong_graph` for `duplex` on an undirected graph, `invalid_argument` or `too_large` for a bad
/// rule. Time O(n + m), or O(n + m log m) if the colors are spread widely, plus the size of the
/// rules.
std::optional<Clash> find_clash(const EdgeView& graph, const std::vector<int>& color,
                                const Rules& rules = {}, const Control& control = {});

/// The sum of each class's heaviest weight, plus the setup of each class. Under `keep_empty`, the
/// empty classes from 0 on count too.
///
/// Throws as `find_clash` does, `invalid_weights`, and `invalid_coloring` with the edges and the
/// rule of a clash.
double coloring_cost(const EdgeView& graph, const WeightView& weights,
                     const std::vector<int>& color, const Rules& rules = {},
                     const Control& control = {});

}  // namespace mec

#endif
