// Lower bounds on the makespan. Each rests on a set of edges of which only so many run at once.
#ifndef MEC_ASYNCHRONOUS_BOUNDS_H
#define MEC_ASYNCHRONOUS_BOUNDS_H

#include "asynchronous/shop.h"

namespace mec::asynchronous {

/// The longest chain, and what each resource needs. `instance` has the shop's edges, and may have
/// more resources. Time O(m log m) plus the size of the model.
Time resource_bound(const Shop& shop, const Instance& instance, Terminator& terminator);

/// Raises `bound` by cliques of edges that exclude each other, and by odd sets of vertices, among s
/// of which only (s - 1) / 2 edges run at once. Its work is limited. It may call igraph.
Time implied_bound(const Shop& shop, Time bound, Terminator& terminator);

/// The most work that a resource has per unit of capacity, from the weights and not from ticks.
double largest_load(const Instance& instance);

}  // namespace mec::asynchronous

#endif
