// The disjunctive graph as a propagator of the SAT solver. A literal says that one edge ends before
// another begins. The true ones give each edge a head and a tail: the longest path before it, and
// after it. A literal whose path would be longer than the limit is false.
//
// Heads and tails are no variables of the solver. Each rise of one is recorded with its cause, and
// only when a conflict asks for a reason is it traced back to literals, so that learnt clauses
// speak of the order alone (Siala, Artigues and Hebrard 2015).
#ifndef MEC_ASYNCHRONOUS_PRECEDENCES_H
#define MEC_ASYNCHRONOUS_PRECEDENCES_H

#include <vector>

#include "asynchronous/shop.h"
#include "engine/sat/sat_solver.h"

namespace mec::asynchronous {

class Precedences {
public:
    /// `first` ends before `second` begins.
    struct Pair {
        EdgeId first = none;
        EdgeId second = none;
    };

    Precedences(const Shop& shop, Terminator& terminator);
    Precedences(const Precedences&) = delete;
    Precedences& operator=(const Precedences&) = delete;

    SatSolver& solver() { return solver_; }

    /// A new variable whose literal stands for `pair`. If `or_reverse`, its negation stands for the
    /// opposite order, and otherwise for nothing.
    Literal add(Pair pair, bool or_reverse);
    /// For each literal.
    [[nodiscard]] const std::vector<Pair>& pairs() const { return pairs_; }

    /// The longest makespan that is allowed from now on. It must never rise. True if it is new.
    bool set_limit(Time limit);

    /// Each edge at its head.
    [[nodiscard]] Plan earliest() const;

private:
    /// Twice an edge for its head, plus 1 for its tail.
    using Node = int;
    struct Arc {
        Node to;
        Literal literal;
    };
    /// A node's reach has risen along an arc. Rises are named by their places in `rises_`.
    struct Rise {
        Time value;
        Node node;
        /// The node's rise before this one.
        int previous = none;
        /// The rise at the arc's other end, or `none` if this holds without any decision.
        int cause = none;
        Literal literal = none;
        /// The arcs on its path, and the size of the solver's trail when it was made.
        int depth = 0;
        int trail = 0;
    };
    /// A head and a tail that together are too long by `excess` + 1, and the literals behind them.
    struct Overrun {
        int first = none;
        int second = none;
        Time excess = 0;
        bool is_traced = false;
        std::vector<Literal> reason;
    };

    bool propagate();
    bool relax(Node from, Arc arc);
    void enqueue(Node node);
    Time trace(int rise, Time spare, std::vector<Literal>& reason);
    Span<Literal> explain(Overrun& overrun);

    const Shop& shop_;
    Terminator& terminator_;
    SatSolver solver_;
    Time limit_ = none;
    bool must_revise_all_ = true;
    std::vector<Pair> pairs_;
    /// For each variable that this has set.
    std::vector<Overrun> overruns_;

    /// For each node. Its reach is the head or tail plus the edge's length.
    std::vector<std::vector<Arc>> arcs_;
    std::vector<Time> reach_;
    std::vector<int> last_rise_;
    std::vector<char> is_queued_;

    std::vector<Rise> rises_;
    std::vector<Node> queue_;
    /// How much of the solver's trail has been read.
    int read_ = 0;
    Overrun conflict_;
    Work work_ = 0;
};

}  // namespace mec::asynchronous

#endif
