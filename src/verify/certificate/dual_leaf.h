// From a slot model and its dual to the lemmas and the leaf of a proof.
//
// The model's first resource stands for the floor, and its limits for the splits above the leaf.
// The checker works the multipliers of both out for itself, at least as well, so a leaf has none.
#ifndef MEC_VERIFY_CERTIFICATE_DUAL_LEAF_H
#define MEC_VERIFY_CERTIFICATE_DUAL_LEAF_H

#include <vector>

#include "coloring/lp/slot_model.h"
#include "verify/certificate/proof.h"

namespace mec::certificate {

/// Adds a lemma for each resource of `model` but the first, and returns them in that order. The
/// first demands are `edges`.
std::vector<int> add_lemmas(const SlotModel& model, const std::vector<EdgeId>& edges, Proof& proof);

/// The leaf of a floor, with the multipliers of `dual` on `lemmas` if those raise its bound. They
/// get no more digits than it takes to prove `enough`.
Leaf with_multipliers(Leaf floor, const SlotModel& model, const SlotSolution& dual,
                      const std::vector<int>& lemmas, const Levels& levels, Ticks enough);

}  // namespace mec::certificate

#endif
