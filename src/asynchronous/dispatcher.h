// Dispatching (Graham 1966): time moves from one edge's end to the next, and whenever resources
// come free, those with most work left choose first which edge to start. Without rules, a schedule
// that never leaves both ends of a waiting edge idle is within twice the optimum, and on most
// graphs the busiest vertex never waits at all.
#ifndef MEC_ASYNCHRONOUS_DISPATCHER_H
#define MEC_ASYNCHRONOUS_DISPATCHER_H

#include <functional>

#include "asynchronous/shop.h"

namespace mec::asynchronous {

/// How much a resource wants to start an edge, given the most work that any other resource of the
/// edge has left, per unit of capacity.
using Preference = std::function<double(EdgeId, double work_left)>;

/// A resource with many edges looks first at those that come first in `list`, which has all edges.
/// It always finishes, but once the terminator has stopped, in haste.
Plan dispatch(const Shop& shop, const std::vector<EdgeId>& list, const Preference& prefer,
              Terminator& terminator);

}  // namespace mec::asynchronous

#endif
