// Ends a split schedule's edges sooner by cutting them anew.
#ifndef MEC_REFINE_POURING_H
#define MEC_REFINE_POURING_H

#include <mec/preemptive.h>

#include <vector>

#include "model/instance.h"

namespace mec {

/// A split schedule on one clock. A piece's `round` is its place in `rounds`.
struct TimedPieces {
    std::vector<Piece> pieces;
    std::vector<PreemptiveRound> rounds;
    std::vector<double> starts;

    [[nodiscard]] double end(const Piece& piece) const {
        return starts[piece.round] + piece.amount;
    }
};

/// Pours each edge in turn, the most urgent first, into the first rounds in which both its ends are
/// free, if it then ends sooner. No round gets longer. `priorities` go by the instance's edges.
std::vector<Piece> poured(const Instance& instance, const std::vector<double>& priorities,
                          const TimedPieces& schedule, Terminator& terminator);

}  // namespace mec

#endif
