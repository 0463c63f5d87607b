// Resources that no rule states, and that every coloring respects all the same. They raise the
// degree bound, the slot LP and propagation at once.
//
// Edges that exclude each other in pairs are one resource of capacity 1: so `distance` and
// `conflicts` grow into cliques. And a connected graph with an odd number p of ports holds at most
// (p - 1) / 2 edges in a class.
#ifndef MEC_COLORING_BOUNDS_IMPLIED_RESOURCES_H
#define MEC_COLORING_BOUNDS_IMPLIED_RESOURCES_H

#include "model/instance.h"

namespace mec {

/// An instance with the same edges and the same valid colorings. Each clique counts as one of
/// `conflicts`, whichever rules it comes from. A plain instance stays as it is. Work is linear in
/// its size.
Instance with_implied_resources(Instance instance, Terminator& terminator);

/// Adds a resource for each component with an odd number of ports whose edges thereby need more
/// classes than any one vertex does.
void add_odd_components(const Instance& instance, Resources& resources, Terminator& terminator);

}  // namespace mec

#endif
