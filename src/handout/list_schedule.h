// List scheduling (Graham 1966): each edge of a list in turn starts once all that it needs is free.
// The list is the classes in order, or what the search without rounds has found.
#ifndef MEC_HANDOUT_LIST_SCHEDULE_H
#define MEC_HANDOUT_LIST_SCHEDULE_H

#include <mec/views.h>

#include <vector>

#include "handout/lanes.h"
#include "handout/ports.h"

namespace mec {

struct Pace {
    /// Without it, an edge also waits for its class.
    bool asap = false;
    /// No edge from this class on starts before those of the earlier classes have ended.
    int done = 0;
    int lanes = 0;
    /// A new lane opens for an edge that would have to wait for one.
    bool adds_lanes = false;
    /// An empty class takes the setup, and weighs as much as the lightest edge.
    bool keep_empty = false;
};

/// When each edge starts; never later than with its class. It runs for its weight in `weights`, the
/// caller's, which the instance may have raised from 0. Edges take `ports`, which may be null if
/// every vertex has one. Under `asap` an edge may change its entry in `lanes` for a lane that is
/// free sooner. Time O(m log m) plus the size of the model.
std::vector<double> list_schedule(const Instance& instance, const WeightView& weights,
                                  const Classes& classes, const Pace& pace, Ports* ports,
                                  std::vector<int>& lanes, Terminator& terminator);

/// The same without classes, for a `list` of all edges that keeps the order. The starts are in the
/// caller's order of edges. An edge that takes no time waits for the order alone.
std::vector<double> list_schedule(const Instance& instance, const std::vector<EdgeId>& list,
                                  Terminator& terminator);

}  // namespace mec

#endif
