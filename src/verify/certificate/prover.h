// Finds a proof of a lower bound afresh, by the cheapest means that reach it: the degree bound, odd
// sets, the slot program, and then case splits on that program.
#ifndef MEC_VERIFY_CERTIFICATE_PROVER_H
#define MEC_VERIFY_CERTIFICATE_PROVER_H

#include <optional>

#include "verify/certificate/proof.h"

namespace mec::certificate {

/// A proof of `goal`, or of as much as the time limit allows, or without one a fixed amount of
/// work. The instance has no rules but resources, and some coloring within `max_colors`.
Proof prove(const Instance& instance, const Levels& levels, std::optional<int> max_colors,
            Ticks goal, Terminator& terminator);

}  // namespace mec::certificate

#endif
