#include "preemptive/search/mender.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace mec::preemptive {
namespace {

constexpr double penalty_growth = 1.3;
constexpr double largest_penalty = 1e30;
constexpr int longest_chain = 40;
constexpr int donors = 8;
/// A step looks at edges all over the working schedule. It counts once more for each so many edges,
/// since those no longer fit in a cache.
constexpr int cached_edges = 60'000;
constexpr int slowest_step = 5;

}  // namespace

Mender::Mender(const Demands& demands, Random& random, Terminator& terminator)
    : random_(random),
      terminator_(terminator),
      slowness_(std::min(slowest_step, 1 + demands.edge_count() / cached_edges)),
      penalties_(demands.edge_count(), 1.0) {}

/// What the sum rises by if the rounds of `e` get longer by `change`.
inline double Mender::loss(EdgeId e, Time change) const {
    const Time before = std::min(Time{0}, working_->surplus(e));
    const Time after = std::min(Time{0}, working_->surplus(e) + change);
    return penalties_[e] * real(before - after);
}

/// Frees `start` in the round `from`, for `e`. It gives up past `limit`. The edge `gone` has left.
Mender::Chain Mender::cheapest_chain(EdgeId e, Vertex start, int from, int to, double limit,
                                     EdgeId gone) {
    const WorkingSchedule& working = *working_;
    const Vertex far_end = working.ends(e).other(start);
    Chain best{start, from, to, 0, none, false, std::numeric_limits<double>::infinity()};
    Chain chain{start, from, to};
    for (Vertex v = start; chain.moved < longest_chain; ++chain.moved) {
        work_ += 4;
        const EdgeId f = working.at(v, from);
        chain.closed = f == e;
        if (f == none || f == gone || f == e) return chain.loss <= best.loss ? chain : best;
        if (const double sum = chain.loss + loss(f, -working.length(from)); sum < best.loss) {
            best.moved = chain.moved;
            best.evicted = f;
            best.loss = sum;
        }
        chain.loss += loss(f, working.length(to) - working.length(from));
        v = working.ends(f).other(v);
        const bool blocks = v == far_end && to == chain.from;
        if (blocks || chain.loss >= std::min(limit, best.loss)) break;
        std::swap(from, to);
    }
    return best;
}

void Mender::try_evictions(EdgeId e, Move& best) {
    const WorkingSchedule& working = *working_;
    const auto [u, v] = working.ends(e);
    own_.clear();
    const int rounds = working.round_count();
    for (int i = 0, r = random_.below(rounds); i < rounds; ++i, r = r + 1 < rounds ? r + 1 : 0) {
        const EdgeId f = working.at(u, r);
        const EdgeId g = working.at(v, r);
        if (f == e) {
            own_.push_back(r);
            continue;
        }
        const Time length = working.length(r);
        double sum = loss(e, length);
        if (f != none) sum += loss(f, -length);
        if (g != none && g != f) sum += loss(g, -length);
        if (sum >= best.loss) continue;
        best = {none, r, {Chain{u, r, r, 0, f}, Chain{v, r, r, 0, g == f ? none : g}}, sum};
    }
    work_ += 4 * rounds;
}

void Mender::try_longer_rounds(EdgeId e, Move& best) {
    const WorkingSchedule& working = *working_;
    const auto [u, v] = working.ends(e);
    const int from = own_[random_.below(count(own_))];
    const int rounds = working.round_count();
    for (int i = 0, to = random_.below(rounds); i < rounds;
         ++i, to = to + 1 < rounds ? to + 1 : 0) {
        const Time longer = working.length(to) - working.length(from);
        if (longer <= 0 || working.at(u, to) == e) continue;
        const double own = loss(e, longer);
        const double limit = best.loss - own;
        if (limit <= 0.0) continue;
        const Chain first = cheapest_chain(e, u, to, from, limit, none);
        if (first.loss >= limit) continue;
        const Chain second =
            first.closed ? Chain{}
                         : cheapest_chain(e, v, to, from, limit - first.loss, first.evicted);
        if (second.closed || first.loss + second.loss >= limit) continue;
        best = {from, to, {first, second}, own + first.loss + second.loss};
    }
    work_ += rounds;
}

void Mender::make(EdgeId e, const Move& move) {
    WorkingSchedule& working = *working_;
    if (move.from != none) working.lift(e, move.from);
    moving_.clear();
    for (Chain chain : move.chains) {
        for (int i = 0; i < chain.moved; ++i, std::swap(chain.from, chain.to)) {
            const EdgeId f = working.at(chain.start, chain.from);
            working.lift(f, chain.from);
            moving_.emplace_back(f, chain.to);
            chain.start = working.ends(f).other(chain.start);
        }
        if (chain.evicted != none) working.lift(chain.evicted, chain.from);
    }
    for (const auto& [f, r] : moving_) working.place(f, r);
    working.place(e, move.to);
    for (const int r : own_) {
        if (working.runs_in(e, r) && working.surplus(e) >= working.length(r)) working.lift(e, r);
    }
    work_ += 30 + 15 * count(moving_);
}

bool Mender::shift_time(EdgeId e) {
    WorkingSchedule& working = *working_;
    const int to = own_[random_.below(count(own_))];
    const Time wanted = -working.surplus(e);
    double gain = 0.0;
    for (const EdgeId f : working.round(to).edges) {
        if (working.surplus(f) < 0) gain -= loss(f, wanted);
    }
    work_ += count(working.round(to).edges);
    int best = none;
    double least = gain;
    for (int i = 0; i < donors; ++i) {
        const int from = random_.below(working.round_count());
        const Round& donor = working.round(from);
        work_ += 4;
        if (donor.on_switch != working.round(to).on_switch || donor.length < wanted) continue;
        if (working.runs_in(e, from)) continue;
        double sum = 0.0;
        for (const EdgeId f : donor.edges) {
            ++work_;
            if (working.surplus(f) >= wanted) continue;
            sum += working.runs_in(f, to) ? -loss(f, wanted) : loss(f, -wanted);
            if (sum >= least) break;
        }
        if (sum >= least) continue;
        least = sum;
        best = from;
    }
    if (best == none) return false;
    working.set_length(best, working.length(best) - wanted);
    working.set_length(to, working.length(to) + wanted);
    work_ += 2 * Work{count(working.round(best).edges) + count(working.round(to).edges)};
    return true;
}

void Mender::relax() {
    for (double& penalty : penalties_) penalty = std::sqrt(penalty);
    work_ += count(penalties_);
}

bool Mender::mend(WorkingSchedule& working, Work budget) {
    working_ = &working;
    const std::vector<EdgeId>& short_edges = working.short_edges();
    while (!short_edges.empty() && budget > 0) {
        const EdgeId e = short_edges[random_.below(count(short_edges))];
        Move best;
        try_evictions(e, best);
        if (!own_.empty()) try_longer_rounds(e, best);
        if (best.to != none) {
            make(e, best);
        } else if (own_.empty() || !shift_time(e)) {
            penalties_[e] *= penalty_growth;
            if (penalties_[e] > largest_penalty) relax();
        }
        const Work work = slowness_ * (std::exchange(work_, 0) + 20);
        budget -= work;
        if (terminator_.spend(work)) break;
    }
    return short_edges.empty();
}

}  // namespace mec::preemptive
