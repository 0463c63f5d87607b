// The disjunctive graph as a propagator of the SAT solver. A literal says that one edge ends before
// another begins. The true ones give each edge a head and a tail: the longest path before it, and
// after it. A literal whose path would be longer than the limit is false.
//
// Heads and tails are no variables of the solver. Each rise of one is recorded with its cause, and
// a reason is traced back along those to literals, so that learnt clauses speak of the order alone
// (Siala, Artigues and Hebrard 2015).
#ifndef MEC_ASYNCHRONOUS_PRECEDENCES_H
#define MEC_ASYNCHRONOUS_PRECEDENCES_H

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

    Precedences(const Shop& shop, Terminator& terminator) : shop_(shop), terminator_(terminator) {
        for (Node node = 0; node < count(arcs_); ++node) {
            reach_.push_back(shop.head[node % 2][node / 2] + shop.length[node / 2]);
            last_rise_.push_back(node);
            rises_.push_back({reach_.back(), node});
        }
    }
    Precedences(const Precedences&) = delete;
    Precedences& operator=(const Precedences&) = delete;

    SatSolver& solver() { return solver_; }

    /// A new variable whose literal stands for `pair`. If `or_reverse`, its negation stands for the
    /// opposite order, and otherwise for nothing.
    Literal add(Pair pair, bool or_reverse) {
        const Literal literal = solver_.add_variable();
        for (const Pair meant : {pair, or_reverse ? Pair{pair.second, pair.first} : Pair{}}) {
            if (meant.first != none) {
                arcs_[2 * meant.first].push_back({2 * meant.second, count(pairs_)});
                arcs_[2 * meant.second + 1].push_back({2 * meant.first + 1, count(pairs_)});
            }
            pairs_.push_back(meant);
        }
        terminator_.spend(60);
        return literal;
    }
    /// For each literal.
    [[nodiscard]] const std::vector<Pair>& pairs() const { return pairs_; }

    /// The longest makespan that is allowed from now on. It must never rise. True if it is new.
    bool set_limit(Time limit) {
        if (std::exchange(limit_, limit) == limit) return false;
        for (Node node = 0; node < count(arcs_); ++node) enqueue(node);
        return true;
    }

    /// Each edge at its head.
    [[nodiscard]] Plan earliest() const {
        Plan plan{{}, 0};
        for (EdgeId e = 0; e < shop_.size(); ++e) {
            plan.begin.push_back(reach_[2 * e] - shop_.length[e]);
            plan.makespan = std::max(plan.makespan, reach_[2 * e]);
        }
        return plan;
    }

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

    void enqueue(Node node) {
        if (std::exchange(is_queued_[node], 1) == 0) queue_.push_back(node);
    }

    /// Adds to `reason_` a path that gives the rise its value, less at most `spare`, and returns
    /// the rest of that. Earlier rises need fewer decisions, so it takes the earliest that will do.
    Time trace(int rise, Time spare) {
        while (rises_[rise].cause != none) {
            const Rise& at = rises_[rise];
            const Time step = at.value - rises_[at.previous].value;
            if (step <= spare) {
                spare -= step;
                rise = at.previous;
            } else {
                reason_.push_back(negated(at.literal));
                rise = at.cause;
            }
            work_ += 3;
        }
        return spare;
    }

    /// The arc's literal must not be false. False after a conflict.
    bool relax(Node from, Arc arc) {
        const Time excess = reach_[from] + reach_[arc.to ^ 1] - limit_ - 1;
        reason_.clear();
        if (excess >= 0) {
            trace(last_rise_[arc.to ^ 1], trace(last_rise_[from], excess));
            return solver_.imply(negated(arc.literal), reason_);
        }
        const Time value = reach_[from] + shop_.length[arc.to / 2];
        if (!solver_.is_true(arc.literal) || value <= reach_[arc.to]) return true;
        const int cause = last_rise_[from];
        const int depth = rises_[cause].depth + 1;
        rises_.push_back({value, arc.to, last_rise_[arc.to], solver_.level() > 0 ? cause : none,
                          arc.literal, depth, read_});
        reach_[arc.to] = value;
        last_rise_[arc.to] = count(rises_) - 1;
        enqueue(arc.to);
        work_ += 8;
        if (depth < shop_.size()) return true;
        // So long a path has a cycle, which could go round for ages before it met the limit.
        trace(last_rise_[arc.to], 0);
        return solver_.imply(none, reason_);
    }

    bool propagate() {
        int next = std::min(read_, solver_.take_unchanged());
        for (; rises_.back().trail > next; rises_.pop_back()) {
            const Rise& undone = rises_.back();
            last_rise_[undone.node] = undone.previous;
            reach_[undone.node] = rises_[undone.previous].value;
        }
        read_ = count(solver_.trail());
        bool consistent = true;
        for (; next < read_ && consistent; ++next) {
            const Literal literal = solver_.trail()[next];
            const auto [first, second] = pairs_[literal];
            consistent = first == none || (relax(2 * first, {2 * second, literal}) &&
                                           relax(2 * second + 1, {2 * first + 1, literal}));
            work_ += 6;
        }
        for (int i = 0; i < count(queue_); ++i) {
            const Node node = queue_[i];
            is_queued_[node] = 0;
            if (!consistent) continue;
            const Time reach = reach_[node];
            for (const Arc arc : arcs_[node]) {
                if (solver_.is_false(arc.literal)) continue;
                if (!solver_.is_true(arc.literal) && reach + reach_[arc.to ^ 1] <= limit_) continue;
                consistent = relax(node, arc);
                if (!consistent) break;
            }
            work_ += 4 + 2 * Work{count(arcs_[node])};
        }
        queue_.clear();
        terminator_.spend(std::exchange(work_, 0));
        return consistent;
    }

    const Shop& shop_;
    Terminator& terminator_;
    SatSolver solver_{terminator_, [this] { return propagate(); }};
    Time limit_ = none;
    std::vector<Pair> pairs_;

    /// For each node. Its reach is the head or tail plus the edge's length.
    std::vector<std::vector<Arc>> arcs_{2 * shop_.length.size()};
    std::vector<Time> reach_;
    std::vector<int> last_rise_;
    std::vector<char> is_queued_ = std::vector<char>(arcs_.size());

    std::vector<Rise> rises_;
    std::vector<Node> queue_;
    /// How much of the solver's trail has been read.
    int read_ = 0;
    std::vector<Literal> reason_;
    Work work_ = 0;
};

}  // namespace mec::asynchronous

#endif
