#ifndef MEC_HANDOUT_LANES_H
#define MEC_HANDOUT_LANES_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// The edges of each class up to the last that has one, heaviest first.
using Classes = std::vector<std::vector<EdgeId>>;

/// Gives each edge one of `lanes` lanes, so that the edges of a class differ and each vertex of the
/// plain instance sees each lane about equally often. No class may be larger than `lanes`.
/// An edge keeps its lane in `kept`, unless that is no lane, or a heavier edge of its class has it.
///
/// Even for a round robin, a perfect balance is a design that may not exist (four teams on two
/// courts). So this anneals the sum of the squared counts, for a bounded amount of work.
std::vector<int> deal_lanes(const Instance& plain, const Classes& classes, int lanes,
                            const std::vector<int>& kept, Terminator& terminator);

}  // namespace mec

#endif
