// The checkers of split schedules and of Birkhoff sums. They read the caller's own input, count in
// the caller's own numbers, and share no code with the methods.
#ifndef MEC_PREEMPTIVE_CHECKER_H
#define MEC_PREEMPTIVE_CHECKER_H

#include <mec/preemptive.h>
#include <mec/views.h>

#include <optional>
#include <string>
#include <vector>

#include "base/terminator.h"
#include "base/types.h"

namespace mec::preemptive {

struct PiecesVerdict {
    /// What is wrong, and with which edges; or else the rounds and the cost.
    std::optional<std::string> fault;
    std::vector<std::int64_t> edges;
    PreemptiveTimes times;
};

/// Checks that each round is a matching, and that each edge's amounts add up to its weight within
/// the share `tolerance` of it, or with a `window` to no more. Switches and rounds may have any
/// numbers.
PiecesVerdict check_pieces(const EdgeView& graph, const WeightView& weights,
                           const PreemptiveOptions& options, const std::vector<Piece>& pieces,
                           double tolerance, Terminator& terminator);

/// The most by which the terms miss one of `entries`, which are those above 0, row by row. Nothing
/// unless each term is a permutation of them, with a coefficient above 0.
std::optional<double> check_terms(int order, const std::vector<MatrixEntry>& entries,
                                  const BirkhoffResult& terms, Terminator& terminator);

}  // namespace mec::preemptive

#endif
