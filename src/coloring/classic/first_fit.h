// First fit under rules: an edge takes the first class in which all its resources have room.
#ifndef MEC_COLORING_CLASSIC_FIRST_FIT_H
#define MEC_COLORING_CLASSIC_FIRST_FIT_H

#include <optional>

#include "model/instance.h"

namespace mec {

/// Greedy, on any instance. Under lists an edge prefers a class that has an edge already, since
/// that one is heavier. Under an order the most urgent edges go first. Nothing if an edge finds
/// every class on its list full.
std::optional<Coloring> color_by_first_fit(const Instance& instance, Terminator& terminator);

/// Under a `max_size` of `size`, first fit lets the first edge that finds no room lead the next
/// class far too early. So here edge e first tries class (e + room) / size, which leaves the
/// classes before it some room for those that cannot. The instance must not be numbered.
Coloring color_by_rank(const Instance& instance, int size, int room, Terminator& terminator);

/// First fit in breadth-first order, whatever the weights. On a forest under `distance` alone, that
/// takes the fewest classes. The instance must be neither plain nor numbered.
Coloring color_outwards(const Instance& instance, Terminator& terminator);

/// First fit, with the edges whose resources have most users first, whatever the weights. That
/// suits a graph with hubs under `distance`. The instance must be neither plain nor numbered.
Coloring color_fullest_first(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
