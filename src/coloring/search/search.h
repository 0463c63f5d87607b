#ifndef MEC_COLORING_SEARCH_SEARCH_H
#define MEC_COLORING_SEARCH_SEARCH_H

#include <mec/options.h>

#include "model/instance.h"
#include "model/outcome.h"

namespace mec {

/// The methods "auto" and "exact", which differ only in when they give up.
///
/// The result is never worse than greedy, than TREES on a forest, or than `options.start`, among
/// those within `max_colors`. The start must be valid. Throws `infeasible` or `undecided`.
Outcome run_search(const Instance& given, const Options& options, Terminator& terminator);

}  // namespace mec

#endif
