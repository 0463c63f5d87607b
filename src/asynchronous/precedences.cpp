#include "asynchronous/precedences.h"

namespace mec::asynchronous {

Precedences::Precedences(const Shop& shop, Terminator& terminator)
    : shop_(shop),
      terminator_(terminator),
      solver_(
          terminator, [this] { return propagate(); },
          [this](int variable) { return explain(overruns_[variable]); }),
      arcs_(2 * shop.length.size()),
      is_queued_(arcs_.size()) {
    for (Node node = 0; node < count(arcs_); ++node) {
        reach_.push_back(shop.head[node % 2][node / 2] + shop.length[node / 2]);
        last_rise_.push_back(node);
        rises_.push_back({reach_.back(), node});
    }
}

Literal Precedences::add(Pair pair, bool or_reverse) {
    const Literal literal = solver_.add_variable();
    overruns_.emplace_back();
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

bool Precedences::set_limit(Time limit) {
    if (std::exchange(limit_, limit) == limit) return false;
    must_revise_all_ = true;
    return true;
}

Plan Precedences::earliest() const {
    Plan plan;
    for (EdgeId e = 0; e < shop_.size(); ++e) {
        plan.begin.push_back(reach_[2 * e] - shop_.length[e]);
        plan.makespan = std::max(plan.makespan, reach_[2 * e]);
    }
    return plan;
}

void Precedences::enqueue(Node node) {
    if (std::exchange(is_queued_[node], 1) == 0) queue_.push_back(node);
}

/// Adds the literals of a path that gives the rise its value, less at most `spare`. Earlier rises
/// need fewer decisions, so it takes the earliest that will do. Returns what is left of `spare`.
Time Precedences::trace(int rise, Time spare, std::vector<Literal>& reason) {
    while (rises_[rise].cause != none) {
        const Rise& at = rises_[rise];
        const Time step = at.value - rises_[at.previous].value;
        if (step <= spare) {
            spare -= step;
            rise = at.previous;
        } else {
            reason.push_back(negated(at.literal));
            rise = at.cause;
        }
        work_ += 3;
    }
    return spare;
}

Span<Literal> Precedences::explain(Overrun& overrun) {
    if (!std::exchange(overrun.is_traced, true)) {
        overrun.reason.clear();
        trace(overrun.second, trace(overrun.first, overrun.excess, overrun.reason), overrun.reason);
    }
    return overrun.reason;
}

/// The arc's literal must not be false. False after a conflict.
bool Precedences::relax(Node from, Arc arc) {
    const Time excess = reach_[from] + reach_[arc.to ^ 1] - limit_ - 1;
    const bool holds = solver_.is_true(arc.literal);
    if (excess >= 0) {
        Overrun& overrun = holds ? conflict_ : overruns_[arc.literal / 2];
        overrun.first = last_rise_[from];
        overrun.second = last_rise_[arc.to ^ 1];
        overrun.excess = excess;
        overrun.is_traced = false;
        if (!holds) return solver_.imply_lazily(negated(arc.literal));
        explain(overrun);
        return solver_.imply(negated(arc.literal), overrun.reason);
    }
    const Time value = reach_[from] + shop_.length[arc.to / 2];
    if (!holds || value <= reach_[arc.to]) return true;
    const int cause = last_rise_[from];
    const int depth = rises_[cause].depth + 1;
    rises_.push_back({value, arc.to, last_rise_[arc.to], solver_.level() > 0 ? cause : none,
                      arc.literal, depth, read_});
    reach_[arc.to] = value;
    last_rise_[arc.to] = count(rises_) - 1;
    enqueue(arc.to);
    work_ += 8;
    if (depth < shop_.size()) return true;
    // So long a path has a cycle. One of short edges could go round for ages before it met the
    // limit.
    conflict_.reason.clear();
    trace(last_rise_[arc.to], 0, conflict_.reason);
    return solver_.imply(none, conflict_.reason);
}

bool Precedences::propagate() {
    int next = std::min(read_, solver_.take_unchanged());
    for (; rises_.back().trail > next; rises_.pop_back()) {
        const Rise& undone = rises_.back();
        last_rise_[undone.node] = undone.previous;
        reach_[undone.node] = rises_[undone.previous].value;
    }
    read_ = count(solver_.trail());
    if (std::exchange(must_revise_all_, false)) {
        for (Node node = 0; node < count(arcs_); ++node) enqueue(node);
    }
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

}  // namespace mec::asynchronous
