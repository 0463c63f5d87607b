// Judges a coloring that leaves edges out. The others must be a coloring under the same rules, and
// none of them may have to come after one that is left out.
#ifndef MEC_VERIFY_CHECKER_PARTIAL_CHECKER_H
#define MEC_VERIFY_CHECKER_PARTIAL_CHECKER_H

#include "verify/checker/checker.h"

namespace mec {

/// `color` has an entry for each edge, negative if it is left out. The other input must be valid.
std::optional<Breach> find_partial_breach(const EdgeView& graph, const std::vector<int>& color,
                                          const Rules& rules, Terminator& terminator);

}  // namespace mec

#endif
