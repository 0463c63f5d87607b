// The checker's test of each order rule, straight from the rule's own words. It knows nothing of
// tiers. Each test takes time near linear in the input.
#ifndef MEC_VERIFY_CHECKER_ORDER_CHECKER_H
#define MEC_VERIFY_CHECKER_ORDER_CHECKER_H

#include <mec/problem.h>
#include <mec/views.h>

#include <optional>
#include <vector>

#include "verify/checker/rule_checker.h"

namespace mec {

/// A breach of one of the order rules, which must be valid. Of two edges that are out of order, the
/// first is the one that should come first.
std::optional<Breach> find_order_breach(const EdgeView& graph, const Rules& rules,
                                        const std::vector<int>& color, Terminator& terminator);

}  // namespace mec

#endif
