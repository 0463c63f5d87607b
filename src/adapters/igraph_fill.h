// Adds a long edge list to an `igraph_t` in a way that can be abandoned.
//
// `igraph_add_edges` cannot be interrupted, and on ten million edges it spends seconds following
// linked lists to sort them. Three counting sorts make the same indexes in less time, with no
// scratch memory for the edges. They write the fields that igraph_datatype.h describes, so a test
// compares the outcome with igraph's own, and an igraph newer than 1.x takes the slow way.
#ifndef MEC_ADAPTERS_IGRAPH_FILL_H
#define MEC_ADAPTERS_IGRAPH_FILL_H

#include <igraph.h>

#include "model/terminator.h"
#include "model/types.h"

namespace mec {

/// Gives `graph`, which has vertices but no edges, the edges `from[e]` to `to[e]`, where the first
/// vertex has the id `first_id`. Time O(n + m).
///
/// Throws `invalid_argument` if an end is no vertex or the lists differ in length. After any
/// exception `graph` is fit only to be destroyed.
void fill_edges(igraph_t& graph, Span<int> from, Span<int> to, int first_id,
                Terminator& terminator);

}  // namespace mec

#endif
