#include "preemptive/window/filling.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/sum.h"
#include "coloring/sweep/auction.h"

namespace mec::preemptive {
namespace {

/// As a share of the best offer.
constexpr float least_bid = 0.002F;

}  // namespace

Filling::Filling(const Window& window, const Schedule& rounds, Terminator& terminator)
    : window_(&window), terminator_(&terminator), covered_(window.wanted.size()) {
    // The switches are filled one after another, so a round may be cut in two.
    int on_switch = 0;
    int first = 0;
    Time used = 0;
    for (const Round& round : rounds) {
        for (Time rest = round.length; rest > 0 && on_switch < window.fabric.switches;) {
            const Time length = std::min(rest, window.time_for(count(rounds_) - first + 1) - used);
            if (length <= 0) {
                std::tie(on_switch, first, used) = std::tuple(on_switch + 1, count(rounds_), 0);
                continue;
            }
            cover(rounds_.emplace_back(Round{length, round.edges, on_switch}), 1);
            used += length;
            rest -= length;
        }
    }
}

double Filling::served() const {
    Sum sum;
    for (EdgeId e = 0; e < count(covered_); ++e)
        sum.add(std::min(window_->wanted[e], real(covered_[e])));
    terminator_->spend(count(covered_));
    return sum.value();
}

void Filling::cover(const Round& round, int sign) {
    for (const EdgeId e : round.edges) covered_[e] += sign * round.length;
}

void Filling::rematch(Round& round) {
    cover(round, -1);
    const auto gain = [&](EdgeId e) { return std::min(left(e), real(round.length)); };
    const auto total = [&](const std::vector<EdgeId>& edges) {
        double sum = 0.0;
        for (const EdgeId e : edges) sum += gain(e);
        return sum;
    };
    std::vector<Offer> offers;
    std::vector<EdgeId> edges;
    std::vector<float> prices(window_->demands.vertex_count);
    for (EdgeId e = 0; e < count(covered_); ++e) {
        if (gain(e) == 0.0) continue;
        const Offer& offer =
            offers.emplace_back(Offer{window_->demands.ends[e], static_cast<float>(gain(e))});
        edges.push_back(e);
        for (const Vertex v : {offer.ends.u, offer.ends.v})
            prices[v] = std::max(prices[v], offer.value / 2);
    }
    terminator_->spend(20 + 2 * Work{count(covered_)});
    const float increment = 2 * least_bid * *std::max_element(prices.begin(), prices.end());
    std::vector<EdgeId> matching =
        match_by_auction(offers, std::move(prices), increment, *terminator_);
    for (EdgeId& e : matching) e = edges[e];
    if (total(matching) >= total(round.edges)) round.edges = std::move(matching);
    cover(round, 1);
}

void Filling::rematch_all() {
    for (int i = count(rounds_) - 1; i >= 0 && !terminator_->stopped(); --i) rematch(rounds_[i]);
}

/// As the first round grows, its edges end one by one, and those of the second begin to be cut. The
/// gain stops rising after as many of those events as the first has edges of its own.
void Filling::share_time(Round& first, Round& second) {
    cover(first, -1);
    cover(second, -1);
    const Time both = first.length + second.length;
    std::vector<Time> events;
    int rising = 0;
    for (Round* round : {&first, &second}) std::sort(round->edges.begin(), round->edges.end());
    for (const auto& [own, other] : {std::pair(&first, &second), std::pair(&second, &first)}) {
        for (const EdgeId e : own->edges) {
            if (std::binary_search(other->edges.begin(), other->edges.end(), e)) continue;
            const Time need = std::clamp(window_->demands.need[e] - covered_[e], Time{0}, both);
            events.push_back(own == &first ? need : both - need);
            rising += own == &first ? 1 : 0;
        }
    }
    events.push_back(0);
    std::nth_element(events.begin(), events.begin() + rising, events.end());
    first.length = events[rising];
    second.length = both - first.length;
    cover(first, 1);
    cover(second, 1);
    terminator_->spend(20 * Work{count(events)});
}

void Filling::move(Random& random) {
    const int on_switch = random.below(window_->fabric.switches);
    random.shuffle(rounds_);
    const auto is_elsewhere = [&](const Round& round) { return round.on_switch != on_switch; };
    const int first_here = static_cast<int>(
        std::stable_partition(rounds_.begin(), rounds_.end(), is_elsewhere) - rounds_.begin());
    const int removed = std::min(count(rounds_) - first_here, random.between(1, 3));
    const int first_new = count(rounds_) - removed;
    const int added = std::max(1, removed + (random.one_in(2) ? 0 : random.between(-1, 1)));
    Time room = window_->time_for(first_new - first_here + added);
    for (int i = first_here; i < first_new; ++i) room -= rounds_[i].length;
    terminator_->spend(50 + piece_count(rounds_) / 2);
    if (room <= 0) return;

    // A new round is about as long as one that it replaces.
    std::vector<double> parts(added);
    double sum = 0.0;
    for (int i = 0; i < added; ++i) {
        const double like = removed > 0 ? real(rounds_[first_new + i % removed].length) : 1.0;
        sum += parts[i] = like * (0.3 + random.uniform());
    }
    for (; count(rounds_) > first_new; rounds_.pop_back()) cover(rounds_.back(), -1);
    Time rest = room;
    for (int i = 0; i < added; ++i) {
        const Time length =
            i + 1 < added ? std::min(rest, static_cast<Time>(real(room) * parts[i] / sum)) : rest;
        rest -= length;
        rematch(rounds_.emplace_back(Round{length, {}, on_switch}));
    }
    for (const bool last : {false, true}) {
        for (int i = first_new; i < count(rounds_); ++i) {
            for (int j = std::max(first_here, first_new - 6); j < i; ++j)
                share_time(rounds_[i], rounds_[j]);
        }
        for (int i = first_new; i < count(rounds_) && !last && count(rounds_) > first_here + 1; ++i)
            rematch(rounds_[i]);
    }
    const auto is_empty = [](const Round& round) {
        return round.length == 0 || round.edges.empty();
    };
    rounds_.erase(std::remove_if(rounds_.begin(), rounds_.end(), is_empty), rounds_.end());
}

}  // namespace mec::preemptive
