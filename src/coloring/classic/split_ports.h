// Koenig and Vizing under `ports` and `max_size`.
//
// Split each vertex into one for each port, and deal its edges among them. A coloring of that plain
// graph keeps the ports, and evening it out over enough classes keeps the size.
#ifndef MEC_COLORING_CLASSIC_SPLIT_PORTS_H
#define MEC_COLORING_CLASSIC_SPLIT_PORTS_H

#include <optional>

#include "model/instance.h"

namespace mec {

/// A plain instance of the same edges, with a vertex for each `fold` ports. Edges are dealt to
/// those heaviest first, so that they give the same degree bound.
Instance split_ports(const Instance& instance, int fold, Terminator& terminator);

/// A coloring with few classes, whatever the weights: the fewest if the graph is `bipartite`
/// (Hakimi and Kariv 1986). Nothing under any other rule, or if the terminator stops it.
std::optional<Coloring> color_by_splitting(const Instance& instance, bool bipartite,
                                           Terminator& terminator);

}  // namespace mec

#endif
