// Branch and cut on the whole slot program. It always splits the case of the lowest bound, so it is
// a proof of that bound whenever it stops.
#ifndef MEC_VERIFY_CERTIFICATE_CASE_TREE_H
#define MEC_VERIFY_CERTIFICATE_CASE_TREE_H

#include <optional>

#include "verify/certificate/case.h"

namespace mec::certificate {

/// Splits the root of `proof`, which is the case `root` and has a leaf, until every leaf proves
/// `goal`, the terminator has counted to `end`, or the proof is as large as it may be. `start` is a
/// solution of the root's model. Throws `library_failure`, and `proof` is still one.
void grow_case_tree(Proof& proof, Case root, std::optional<SlotSolution> start, Ticks goal,
                    Work end, Terminator& terminator);

}  // namespace mec::certificate

#endif
