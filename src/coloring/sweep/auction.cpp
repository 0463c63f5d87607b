#include "coloring/sweep/auction.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "base/random.h"
#include "base/tuning.h"

namespace mec {
namespace {

struct Option {
    Vertex to = none;
    float value = 0.0F;
    /// `none` for staying idle.
    int offer = none;
};

/// The option that each vertex ends up with. No two lead to the same vertex.
std::vector<Option> assign(const std::vector<Offer>& offers, std::vector<float>& prices,
                           float increment, Terminator& terminator) {
    const int vertices = count(prices);
    std::vector<int> starts(vertices + 1);
    for (const Offer& offer : offers) {
        ++starts[offer.ends.u];
        ++starts[offer.ends.v];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Option> options(2 * offers.size());
    for (int i = 0; i < count(offers); ++i) {
        const auto [ends, value] = offers[i];
        options[--starts[ends.u]] = {ends.v, value, i};
        options[--starts[ends.v]] = {ends.u, value, i};
    }

    std::vector<Option> chosen(vertices);
    std::vector<Vertex> owners(vertices, none);
    std::vector<Vertex> bidders;
    for (Vertex v = 0; v < vertices; ++v) {
        if (starts[v] < starts[v + 1]) bidders.push_back(v);
    }
    const Work doubling = Work{Tuning::Sweep::bids_per_doubling} * count(bidders);
    Work work = 2 * vertices + 3 * Work{count(offers)};
    std::vector<Vertex> outbid;
    for (Work bids = 0; !bidders.empty(); bidders.swap(outbid), outbid.clear()) {
        for (const Vertex v : bidders) {
            int best = none;
            float most = -prices[v];
            float second = std::numeric_limits<float>::lowest();
            for (int i = starts[v]; i < starts[v + 1]; ++i) {
                const float gain = options[i].value - prices[options[i].to];
                second = std::max(second, std::min(gain, most));
                best = gain > most ? i : best;
                most = std::max(most, gain);
            }
            chosen[v] = best == none ? Option{v} : options[best];
            prices[chosen[v].to] += most - second + increment;
            const Vertex loser = std::exchange(owners[chosen[v].to], v);
            if (loser != none) outbid.push_back(loser);
            if (++bids % doubling == 0) increment *= 2.0F;
            work += 4 + (starts[v + 1] - starts[v]) / 2;
        }
        terminator.spend(std::exchange(work, 0));
    }
    return chosen;
}

/// Adds the heaviest way to take every other edge of a cycle.
void take_alternately(const std::vector<Option>& cycle, std::vector<int>& matching) {
    const int size = count(cycle);
    const int taken = size / 2;
    const auto at = [&](int i) -> const Option& { return cycle[i % size]; };
    // Moving the start on by two drops one edge and adds one, and on an odd cycle gets everywhere.
    int best = 0;
    float gain = 0.0F;
    if (size % 2 == 0) {
        for (int i = 0; i < size; i += 2) gain += at(i + 1).value - at(i).value;
        best = gain > 0.0F ? 1 : 0;
    } else {
        float most = 0.0F;
        for (int start = 0; start < 2 * size; start += 2) {
            gain += at(start + 2 * taken).value - at(start).value;
            if (gain <= most) continue;
            most = gain;
            best = start + 2;
        }
    }
    for (int i = 0; i < taken; ++i) matching.push_back(at(best + 2 * i).offer);
}

/// Returns the number of odd cycles, each of which leaves a vertex out.
int round_cycles(std::vector<Option> chosen, std::vector<int>& matching) {
    int odd_cycles = 0;
    std::vector<Option> cycle;
    for (Vertex start = 0; start < count(chosen); ++start) {
        cycle.clear();
        for (Vertex v = start; chosen[v].offer != none; v = cycle.back().to) {
            cycle.push_back(std::exchange(chosen[v], {}));
        }
        take_alternately(cycle, matching);
        odd_cycles += count(cycle) % 2;
    }
    return odd_cycles;
}

/// The offers that cross a cut. The matching's do, and it splits the other vertices evenly.
std::vector<int> across_a_cut(const std::vector<Offer>& offers, const std::vector<int>& matching,
                              int vertices, Random& random) {
    std::vector<int> sides(vertices, none);
    for (const int i : matching) {
        sides[offers[i].ends.u] = random.below(2);
        sides[offers[i].ends.v] = 1 - sides[offers[i].ends.u];
    }
    std::vector<int> crossing;
    for (int i = 0, next = 0; i < count(offers); ++i) {
        for (const Vertex v : {offers[i].ends.u, offers[i].ends.v}) {
            if (sides[v] == none) sides[v] = next ^= 1;
        }
        if (sides[offers[i].ends.u] != sides[offers[i].ends.v]) crossing.push_back(i);
    }
    return crossing;
}

float value_of(const std::vector<Offer>& offers, const std::vector<int>& matching) {
    float sum = 0.0F;
    for (const int i : matching) sum += offers[i].value;
    return sum;
}

}  // namespace

std::vector<int> match_by_auction(const std::vector<Offer>& offers, std::vector<float> prices,
                                  float increment, Terminator& terminator) {
    std::vector<int> matching;
    if (round_cycles(assign(offers, prices, increment, terminator), matching) == 0) return matching;
    Random random(terminator.seed() + matching.front());
    for (int cut = 0; cut < Tuning::Sweep::cuts_tried; ++cut) {
        const std::vector<int> crossing = across_a_cut(offers, matching, count(prices), random);
        std::vector<Offer> bipartite;
        bipartite.reserve(crossing.size());
        for (const int i : crossing) bipartite.push_back(offers[i]);
        std::vector<int> other;
        std::vector<float> from = prices;
        round_cycles(assign(bipartite, from, increment, terminator), other);
        for (int& i : other) i = crossing[i];
        if (value_of(offers, other) > value_of(offers, matching)) matching = std::move(other);
    }
    return matching;
}

}  // namespace mec
