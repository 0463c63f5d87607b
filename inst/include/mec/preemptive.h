#ifndef MEC_PREEMPTIVE_H
#define MEC_PREEMPTIVE_H

#include <igraph.h>
#include <mec/preemptive_types.h>

namespace mec {

/// Schedules the edges in rounds, each a matching, where an edge may be cut into pieces that run in
/// different rounds. A round lasts as long as its largest piece, after a setup.
///
/// The graph and the weights are read as by `max_edge_coloring`. Without a time limit, a gap or a
/// step, the result costs no more than that function's with the same seed. With `setup` = 0 and no
/// `step` it is optimal, unless that takes millions of pieces. An edge's amounts add up to its
/// weight exactly.
///
/// Throws `Error`: `invalid_weights`; `invalid_argument`; `invalid_coloring` for a bad `start`;
/// `wrong_graph`; and `too_large` past `preemptive_size_limit` or `switch_limit`.
PreemptiveResult preemptive_schedule(const igraph_t& graph, const igraph_vector_t* weights,
                                     const PreemptiveOptions& options = {});

/// Checks pieces from anywhere, and tells how long their rounds take. An edge's amounts may miss
/// its weight by a relative 1e-9. Of the options it heeds `duplex`, `setup`, `switches` and `step`.
///
/// Throws `Error`: `invalid_coloring` if they are no schedule, and else as above.
PreemptiveTimes preemptive_times(const igraph_t& graph, const igraph_vector_t* weights,
                                 const std::vector<Piece>& pieces,
                                 const PreemptiveOptions& options = {});

/// Writes a square matrix whose rows and columns all have one sum as a weighted sum of few
/// permutation matrices (Birkhoff 1946). Whole numbers up to 2^53 are decomposed exactly.
///
/// Throws `Error`: `invalid_weights` for an entry that is negative or not finite;
/// `invalid_argument` for a matrix that is not square; `UnequalSums`; and `too_large`.
BirkhoffResult birkhoff(const igraph_matrix_t& matrix, const BirkhoffOptions& options = {});

}  // namespace mec

#endif
