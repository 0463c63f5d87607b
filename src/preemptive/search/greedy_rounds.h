// A schedule built round by round, each the one that gains most for its time.
//
// A vertex still has to spend its load, and a setup for each of its edges. A round takes off that
// what it serves, and a setup if it finishes the edge. Gains count for more at the vertices that
// have most to spend, since those decide when the schedule ends. For a few lengths, an auction
// finds the matching that gains most. With all vertices alike and no reward for finishing, this is
// Eclipse (Bojja Venkatakrishnan, Alizadeh and Viswanath 2016).
#ifndef MEC_PREEMPTIVE_SEARCH_GREEDY_ROUNDS_H
#define MEC_PREEMPTIVE_SEARCH_GREEDY_ROUNDS_H

#include <vector>

#include "preemptive/model/backlog.h"

namespace mec::preemptive {

class GreedyRounds {
public:
    struct Taste {
        /// What it reckons that a round costs, in ticks.
        double setup = 0.0;
        /// A vertex that has this share less to spend than the busiest counts for 1/e as much.
        double focus = 0.1;
        /// How many lengths it tries for each round.
        int lengths = 4;
    };

    /// The demands and the terminator must outlive this.
    GreedyRounds(const Demands& demands, Taste taste, Terminator& terminator);

    [[nodiscard]] bool done() const { return backlog_.busy().empty(); }
    void add_round();

    [[nodiscard]] const Schedule& rounds() const { return rounds_; }
    /// The rounds so far, and the rest whole.
    [[nodiscard]] Schedule schedule() const { return backlog_.completed(rounds_); }

private:
    struct Choice {
        Round round;
        double gain_rate = 0.0;
    };

    void weigh_vertices();
    [[nodiscard]] std::vector<Time> lengths_to_try() const;
    [[nodiscard]] double gain(EdgeId e, Time length) const;
    [[nodiscard]] std::vector<EdgeId> heavy_matching(Time length);
    void make_maximal(Round& round) const;
    [[nodiscard]] Choice best_length(std::vector<EdgeId> matching) const;

    Taste taste_;
    Terminator& terminator_;
    Backlog backlog_;
    Schedule rounds_;
    std::vector<double> urgency_;
    /// The last auction that each edge was offered in.
    std::vector<int> offered_;
    int auctions_ = 0;
};

}  // namespace mec::preemptive

#endif
