// Serves the short edges of a working schedule without making any switch end later.
//
// It takes a short edge and makes the best of these moves, if that lowers the sum over all edges of
// penalty times shortfall:
//
// - the edge joins a round, and the two in its way leave;
// - it changes one of its rounds for a longer one, along a Kempe chain of the two;
// - time shifts to one of its rounds from another.
//
// If none does, its penalty grows, until it gets its way (Morris's breakout method, 1993).
#ifndef MEC_PREEMPTIVE_SEARCH_MENDER_H
#define MEC_PREEMPTIVE_SEARCH_MENDER_H

#include <array>
#include <vector>

#include "base/random.h"
#include "preemptive/search/working_schedule.h"

namespace mec::preemptive {

class Mender {
public:
    /// All three must outlive this.
    Mender(const Demands& demands, Random& random, Terminator& terminator);

    /// True once no edge is short; false after `budget` work.
    bool mend(WorkingSchedule& working, Work budget);

    /// Lets the penalties fade, for the next working schedule.
    void relax();

private:
    /// Edges that take turns in two rounds. The first `moved` change rounds, and then one may
    /// leave.
    struct Chain {
        Vertex start = none;
        int from = none;
        int to = none;
        int moved = 0;
        EdgeId evicted = none;
        /// It leads back to the edge that it makes way for.
        bool closed = false;
        double loss = 0.0;
    };

    /// The edge leaves the round `from`, if any, and joins `to` once the chains have made way.
    struct Move {
        int from = none;
        int to = none;
        std::array<Chain, 2> chains{};
        double loss = 0.0;
    };

    [[nodiscard]] double loss(EdgeId e, Time change) const;
    Chain cheapest_chain(EdgeId e, Vertex start, int from, int to, double limit, EdgeId gone);
    void try_evictions(EdgeId e, Move& best);
    void try_longer_rounds(EdgeId e, Move& best);
    void make(EdgeId e, const Move& move);
    bool shift_time(EdgeId e);

    Random& random_;
    Terminator& terminator_;
    int slowness_;
    WorkingSchedule* working_ = nullptr;
    std::vector<double> penalties_;
    /// The rounds of the edge at hand.
    std::vector<int> own_;
    std::vector<std::pair<EdgeId, int>> moving_;
    Work work_ = 0;
};

}  // namespace mec::preemptive

#endif
