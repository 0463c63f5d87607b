// A square matrix in ticks, and the ways to take terms from it. Each one's file tells how it works.
#ifndef MEC_PREEMPTIVE_BIRKHOFF_SQUARE_H
#define MEC_PREEMPTIVE_BIRKHOFF_SQUARE_H

#include <vector>

#include "preemptive/model/board.h"

namespace mec::preemptive {

/// Its entries above 0, row by row. They are the edges from the rows, which are the vertices
/// 0..order-1, to the columns, which follow them.
struct Square {
    int order = 0;
    Demands entries;
    /// The first entry of each row, and then their number.
    std::vector<EdgeId> starts;
    /// So much of an entry may be left over. If it is 0, all lines have exactly one sum.
    Time negligible = 0;

    [[nodiscard]] int row(EdgeId e) const { return entries.ends[e].u; }
    [[nodiscard]] int column(EdgeId e) const { return entries.ends[e].v - order; }
};

/// Each round is a perfect matching, and its length the coefficient. No entry is served too much.
using Terms = Schedule;

/// Adds terms until no more than `square.negligible` is left of an entry, or no permutation is,
/// whatever the terminator says. Returns the most that is left of an entry.
Time complete_terms(Terms& terms, const Square& square, Terminator& terminator);

/// The most entries that a line has `left`. Each needs a term of its own.
int fullest_line(const Square& square, const std::vector<Time>& left);

/// No sum has fewer terms. It stops at `enough`, and does about `budget` work at most.
int fewest_terms(const Square& square, int enough, Work budget, Terminator& terminator);

/// The board of a search for few terms, which has ended. The matrix has an entry in each line.
/// Where its sums differ, `negligible` may have to grow. The first sum is
/// completed whatever the terminator says.
Board decompose(Square& square, Terminator& terminator);

}  // namespace mec::preemptive

#endif
