// Where to split a case that its multipliers leave open.
//
// Where the solution buys part of a class, or else on whether two edges share a class. After all
// splits of that kind the groups are a clique, and the floor is exact.
#ifndef MEC_VERIFY_CERTIFICATE_SPLITS_H
#define MEC_VERIFY_CERTIFICATE_SPLITS_H

#include <optional>
#include <vector>

#include "verify/certificate/case.h"

namespace mec::certificate {

/// `slots` are bought on each tier by a good solution of the case's `model`. Nothing if the case
/// is a single coloring, or too large for splits on pairs.
std::optional<Split> choose_split(const Case& at, const SlotModel& model,
                                  const std::vector<double>& slots, Terminator& terminator);

}  // namespace mec::certificate

#endif
