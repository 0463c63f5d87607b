// The checker's test of each rule, straight from the rule's own words. It
// knows nothing of resources. Each test takes time near linear in the input.
#ifndef MEC_VERIFY_CHECKER_RULE_CHECKER_H
#define MEC_VERIFY_CHECKER_RULE_CHECKER_H

#include <mec/problem.h>
#include <mec/result.h>

#include <optional>
#include <vector>

#include "base/terminator.h"
#include "base/types.h"

namespace mec {

struct Breach {
    Clash edges;
    Rule rule = Rule::ports;
};

/// An edge and the ports that it takes: under `duplex`, receivers are numbered after all senders.
struct PortUse {
    int edge;
    int from;
    int to;
};

/// A coloring, class by class.
struct ClassTable {
    /// Each edge's class.
    std::vector<int> of;
    /// By class, and within one by edge.
    std::vector<PortUse> uses;
    /// Where each class ends in `uses`.
    std::vector<int> ends;
    /// So many edges are left out. They are the first class, which is none to the rules.
    int left_out = 0;
    int port_count = 0;
    /// The port at which vertex 0 receives.
    int first_receiver = 0;
};

/// A breach of any of the valid `rules`. Of two edges that are out of order, the first is the one
/// that should come first. `color` is what `table` was made from.
std::optional<Breach> find_breach(const Rules& rules, const std::vector<int>& color,
                                  const ClassTable& table, Terminator& terminator);

}  // namespace mec

#endif
