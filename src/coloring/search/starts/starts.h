// The one place where a search's first colorings are chosen.
#ifndef MEC_COLORING_SEARCH_STARTS_STARTS_H
#define MEC_COLORING_SEARCH_STARTS_STARTS_H

#include <functional>
#include <optional>
#include <vector>

#include "coloring/search/state/incumbent.h"
#include "model/shape.h"

namespace mec {

/// Offers greedy, TREES on a forest, the caller's `given` labels, and colorings with few classes.
/// `last_resort` is needed only if lists or `max_colors` can defeat all of those.
///
/// Returns the cost of the better of greedy and TREES, whether or not it respects `max_colors`.
double offer_starts(Incumbent& incumbent, const Shape& shape, Terminator& terminator,
                    const std::optional<std::vector<int>>& given = {},
                    const std::function<Coloring()>& last_resort = {});

}  // namespace mec

#endif
