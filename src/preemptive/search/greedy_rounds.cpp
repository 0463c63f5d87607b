#include "preemptive/search/greedy_rounds.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "coloring/sweep/auction.h"

namespace mec::preemptive {
namespace {

/// A vertex offers so many of the edges that a round would finish, and as many that it would cut.
constexpr int offers_per_side = 5;
constexpr double least_urgency = 0.01;
/// As a share of the distance between two quantiles.
constexpr double first_quantile = 0.3;
/// As a share of the mean urgency.
constexpr double bid_increment = 0.005;

}  // namespace

GreedyRounds::GreedyRounds(const Demands& demands, Taste taste, Terminator& terminator)
    : taste_(taste),
      terminator_(terminator),
      backlog_(demands, terminator),
      urgency_(demands.vertex_count),
      offered_(demands.edge_count()) {}

void GreedyRounds::weigh_vertices() {
    double most = 0.0;
    for (const Vertex v : backlog_.busy()) {
        urgency_[v] = real(backlog_.load(v)) + taste_.setup * count(backlog_.arcs(v));
        most = std::max(most, urgency_[v]);
    }
    for (const Vertex v : backlog_.busy()) {
        // Close to exp(-behind), but the same on every machine.
        const double behind = (1.0 - urgency_[v] / most) / taste_.focus;
        const double root = 1.0 / (1.0 + behind / 4 + behind * behind / 32);
        urgency_[v] = root * root * root * root + least_urgency * urgency_[v] / most;
    }
    terminator_.spend(6 * Work{count(backlog_.busy())});
}

/// Quantiles of the vertices' heaviest edges, by urgency.
std::vector<Time> GreedyRounds::lengths_to_try() const {
    std::vector<std::pair<Time, double>> heaviest;
    double total = 0.0;
    for (const Vertex v : backlog_.busy()) {
        heaviest.emplace_back(backlog_.arcs(v).front().left, urgency_[v]);
        total += urgency_[v];
    }
    std::sort(heaviest.begin(), heaviest.end());
    terminator_.spend(20 * Work{count(heaviest)});
    std::vector<Time> lengths;
    double passed = 0.0;
    int quantiles = 0;
    for (const auto& [length, urgency] : heaviest) {
        passed += urgency;
        for (; quantiles < taste_.lengths &&
               passed * taste_.lengths >= total * (quantiles + first_quantile);
             ++quantiles) {
            if (lengths.empty() || lengths.back() != length) lengths.push_back(length);
        }
    }
    return lengths;
}

/// For each tick that the round and its setup take.
double GreedyRounds::gain(EdgeId e, Time length) const {
    const auto [u, v] = backlog_.ends(e);
    const Time left = backlog_.left(e);
    const double saved = left <= length ? real(left) + taste_.setup : real(length);
    return (urgency_[u] + urgency_[v]) * saved / (real(length) + taste_.setup);
}

std::vector<EdgeId> GreedyRounds::heavy_matching(Time length) {
    ++auctions_;
    std::vector<Offer> offers;
    std::vector<EdgeId> edges;
    std::vector<float> prices(backlog_.vertex_count());
    double mean = 0.0;
    for (const Vertex v : backlog_.busy()) {
        const std::vector<Arc>& arcs = backlog_.arcs(v);
        const int within = backlog_.first_within(v, length);
        const int first = std::max(0, within - offers_per_side);
        const int last = std::min(count(arcs), first + 2 * offers_per_side);
        for (int i = first; i < last; ++i) {
            const EdgeId e = arcs[i].edge;
            if (std::exchange(offered_[e], auctions_) == auctions_) continue;
            offers.push_back({backlog_.ends(e), static_cast<float>(gain(e, length))});
            edges.push_back(e);
        }
        const double best = real(std::min(length, arcs.front().left)) + taste_.setup;
        prices[v] = static_cast<float>(urgency_[v] * best / (real(length) + taste_.setup));
        mean += urgency_[v] / count(backlog_.busy());
    }
    terminator_.spend(8 * Work{count(offers)} + backlog_.vertex_count());
    const auto increment = static_cast<float>(bid_increment * mean);
    std::vector<EdgeId> matching = match_by_auction(offers, prices, increment, terminator_);
    for (EdgeId& e : matching) e = edges[e];
    return matching;
}

/// The auction sees only a few edges of each vertex.
void GreedyRounds::make_maximal(Round& round) const {
    std::vector<bool> matched(backlog_.vertex_count());
    const auto mark = [&](EdgeId e) {
        matched[backlog_.ends(e).u] = matched[backlog_.ends(e).v] = true;
    };
    for (const EdgeId e : round.edges) mark(e);
    for (const Vertex v : backlog_.busy()) {
        if (matched[v]) continue;
        EdgeId best = none;
        for (const Arc& arc : backlog_.arcs(v)) {
            if (matched[arc.to]) continue;
            if (best == none || gain(arc.edge, round.length) > gain(best, round.length)) {
                best = arc.edge;
            }
        }
        terminator_.spend(count(backlog_.arcs(v)));
        if (best == none) continue;
        mark(best);
        round.edges.push_back(best);
    }
}

/// The best length for a matching is that of one of its edges.
GreedyRounds::Choice GreedyRounds::best_length(std::vector<EdgeId> matching) const {
    const auto weight = [this](EdgeId e) {
        return urgency_[backlog_.ends(e).u] + urgency_[backlog_.ends(e).v];
    };
    std::sort(matching.begin(), matching.end(), [this](EdgeId a, EdgeId b) {
        return std::pair(backlog_.left(a), a) < std::pair(backlog_.left(b), b);
    });
    terminator_.spend(30 * Work{count(matching)});
    double running = 0.0;
    for (const EdgeId e : matching) running += weight(e);
    double finished = 0.0;
    Choice choice;
    for (const EdgeId e : matching) {
        const double length = real(backlog_.left(e));
        running -= weight(e);
        finished += weight(e) * (length + taste_.setup);
        const double rate = (finished + running * length) / (length + taste_.setup);
        if (rate >= choice.gain_rate) choice = {{backlog_.left(e), {}}, rate};
    }
    choice.round.edges = std::move(matching);
    return choice;
}

void GreedyRounds::add_round() {
    weigh_vertices();
    Choice best;
    const auto try_length = [&](Time length) {
        Round round{length, heavy_matching(length)};
        make_maximal(round);
        Choice choice = best_length(std::move(round.edges));
        if (choice.gain_rate >= best.gain_rate) best = std::move(choice);
    };
    for (const Time length : lengths_to_try()) try_length(length);
    try_length(best.round.length);
    backlog_.serve(best.round);
    rounds_.push_back(std::move(best.round));
}

}  // namespace mec::preemptive
